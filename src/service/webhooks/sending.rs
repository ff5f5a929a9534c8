//! Sending the deliveries that are due, and noting how it went.

use std::sync::Arc;

use axum::http::StatusCode;
use chrono::{DateTime, TimeDelta, Utc};
use futures::future::join_all;
use sea_orm::{
    ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect, Set,
    sea_query::{Expr, LockBehavior, LockType},
};
use url::Url;

use super::{endpoints, signing};
use crate::{
    crypto::random_bytes,
    failure::failure,
    model::{Action, DeliveryStatus, Party, Result, WebhookEvent, WebhookId},
    outbound::{self, Reach},
    service::{
        Context,
        operations::audit,
        turns::{self, Due, LEASE, Queue, Round},
    },
    store::{
        Event, Scope, Tx,
        entity::{
            app, webhook,
            webhook_delivery::{ActiveModel, Column, Entity, Model},
        },
        rows, unless_held,
    },
    text::t,
};

/// After each failed attempt, in seconds. The last repeats.
const RETRIES: [i64; 9] = [5, 30, 120, 600, 1_800, 3_600, 7_200, 14_400, 28_800];
/// So that a body fits what web frameworks take by default.
const MAX_CHANGES_BYTES: usize = 64 << 10;

/// The endpoint's answer, or why there is none.
type Outcome = Result<StatusCode, String>;

struct Deliveries;

impl Queue for Deliveries {
    type Recipient = WebhookId;
    const WIDTH: u64 = 8;
    const OF_A_LINE: usize = endpoints::MAX_OF_AN_APP;

    async fn queued(ctx: &Context) {
        ctx.store.deliveries_queued().await;
    }

    async fn due(ctx: &Context) -> Result<Option<Vec<Due<WebhookId>>>> {
        let (waiting, now) = (rows::webhooks::waiting(ctx.store.read()).await?, ctx.clock.now());
        let due = waiting.iter().filter(|hook| hook.due_at <= now);
        let due = due.map(|hook| Due {
            recipient: hook.id,
            line: hook.app.map_or(hook.id.0, |app| app.0),
            has_own_place: hook.app.is_none(),
        });
        Ok((!waiting.is_empty()).then(|| due.collect()))
    }

    async fn send_some(ctx: &Context, hook: WebhookId, calls: u64) -> Result<Round> {
        let Some((hook, deliveries)) = lease(ctx, hook, calls).await? else { return Ok(Round::NoneDue) };
        let outcomes = join_all(deliveries.iter().map(|delivery| send(ctx, &hook, delivery))).await;
        let any_arrived = outcomes.iter().flatten().any(StatusCode::is_success);
        // It may refuse only these events, and want those behind them.
        let is_choosy = outcomes.iter().flatten().any(|status| matches!(status.as_u16(), 400 | 413 | 422));
        let is_gone = outcomes.contains(&Ok(StatusCode::GONE));
        let tx = ctx.write(Scope::bookkeeping()).await?;
        for (delivery, outcome) in deliveries.iter().zip(outcomes) {
            note(&tx, delivery, outcome).await?;
        }
        if any_arrived == hook.failing_since.is_some() {
            let health =
                webhook::ActiveModel { failing_since: Set((!any_arrived).then(|| tx.now())), ..Default::default() };
            let row = unless_held::<webhook::Entity>(webhook::Column::Id, is_unchanged(&hook));
            webhook::Entity::update_many().set(health).filter(row).exec(&*tx).await?;
        }
        tx.commit().await?;
        if is_gone {
            turn_off(ctx, &hook).await?;
        }
        Ok(if any_arrived || is_choosy { Round::Answered } else { Round::Failed })
    }
}

pub async fn send_until_stopped(ctx: &Arc<Context>) {
    turns::take_until_stopped::<Deliveries>(ctx).await;
}

/// An answer says nothing about a URL that has replaced the one that gave it.
fn is_unchanged(hook: &webhook::Model) -> Expr {
    webhook::Column::Id.eq(hook.id).and(webhook::Column::Url.eq(&hook.url)).and(webhook::Column::Enabled.eq(true))
}

/// Takes some of a webhook's deliveries for this node.
async fn lease(ctx: &Context, hook: WebhookId, calls: u64) -> Result<Option<(webhook::Model, Vec<Model>)>> {
    let tx = ctx.write(Scope::bookkeeping()).await?;
    let due = Entity::find().filter(Column::WebhookId.eq(hook)).filter(Column::NextAttemptAt.lte(tx.now()));
    let first = due.order_by_asc(Column::NextAttemptAt).limit(calls);
    let deliveries = first.lock_with_behavior(LockType::Update, LockBehavior::SkipLocked).all(&*tx).await?;
    let hook = webhook::Entity::find_by_id(hook).one(&*tx).await?;
    let Some(hook) = hook.filter(|hook| hook.enabled && !deliveries.is_empty()) else { return Ok(None) };
    let leased =
        Entity::update_many().set(ActiveModel { next_attempt_at: Set(Some(tx.now() + LEASE)), ..Default::default() });
    leased.filter(Column::Id.is_in(deliveries.iter().map(|delivery| delivery.id))).exec(&*tx).await?;
    tx.commit().await.map(|()| Some((hook, deliveries)))
}

/// The audit row as the webhook's keepers may read it.
async fn body(ctx: &Context, hook: &webhook::Model, delivery: &Model) -> Result<String> {
    let data = audit::as_read_in(ctx, hook.app_id, delivery.event_id, MAX_CHANGES_BYTES).await?;
    let event = WebhookEvent { action: data.action, timestamp: data.at, data };
    serde_json::to_string(&event).map_err(|cause| failure("write a webhook's body", cause))
}

/// Signed at each attempt, so that it is never old.
async fn send(ctx: &Context, hook: &webhook::Model, delivery: &Model) -> Outcome {
    let body = body(ctx, hook, delivery).await.map_err(|error| error.message)?;
    let (id, now) = (delivery.event_id.to_string(), ctx.clock.now());
    let signature = signing::sign(&ctx.keyring, hook, &id, now, &body).map_err(|error| error.message)?;
    let timestamp = now.timestamp().to_string();
    let headers = [("webhook-id", &*id), ("webhook-timestamp", &timestamp), ("webhook-signature", &signature)];
    let url = Url::parse(&hook.url).map_err(|cause| t!(outbound_failed, cause))?;
    let reach = Reach::of_endpoint(hook.app_id.is_none(), &ctx.config.outbound_allow);
    outbound::post_json(&url, &headers, body, reach).await
}

/// Up to a tenth later than planned, so that what failed together does not come back together.
fn next_attempt(delivery: &Model, now: DateTime<Utc>) -> Option<DateTime<Utc>> {
    let planned = RETRIES[Ord::min(usize::try_from(delivery.attempts).unwrap_or_default(), RETRIES.len() - 1)];
    let wait = TimeDelta::milliseconds(planned * (1_000 + i64::from(random_bytes::<1>()[0] % 100)));
    (now < delivery.give_up_at).then(|| Ord::min(now + wait, delivery.give_up_at))
}

async fn note(tx: &Tx, delivery: &Model, outcome: Outcome) -> Result<()> {
    let problem = outcome.and_then(outbound::require_success).err();
    let next_attempt_at = problem.as_ref().and_then(|_| next_attempt(delivery, tx.now()));
    let status = match (&problem, next_attempt_at) {
        (None, _) => DeliveryStatus::Delivered,
        (Some(_), Some(_)) => DeliveryStatus::Pending,
        (Some(problem), None) => {
            tracing::warn!(webhook = %delivery.webhook_id, event = %delivery.event_id, problem, "a delivery is given up");
            DeliveryStatus::Failed
        }
    };
    let noted = ActiveModel {
        status: Set(status),
        attempts: Set(delivery.attempts + 1),
        next_attempt_at: Set(next_attempt_at),
        last_attempt_at: Set(Some(tx.now())),
        last_error: Set(problem),
        ..Default::default()
    };
    // Not if it has meanwhile arrived by another node, or been asked for again.
    let as_leased = Column::Status.eq(DeliveryStatus::Pending).and(Column::GiveUpAt.eq(delivery.give_up_at));
    let row = unless_held::<Entity>(Column::Id, Column::Id.eq(delivery.id).and(as_leased));
    Ok(Entity::update_many().set(noted).filter(row).exec(&**tx).await.map(drop)?)
}

/// By the standard, 410 says that the endpoint wants no more.
async fn turn_off(ctx: &Context, hook: &webhook::Model) -> Result<()> {
    let tx = ctx.write(hook.app_id.map_or_else(Scope::installation, Scope::app)).await?;
    let off = webhook::Entity::update_many().set(webhook::ActiveModel { enabled: Set(false), ..Default::default() });
    if off.filter(is_unchanged(hook)).exec(&*tx).await?.rows_affected == 0 {
        return Ok(());
    }
    let mut event = Event::new(Action::WebhookUpdated, Party::system(), hook.party()).changed("enabled", true, false);
    if let Some(id) = hook.app_id
        && let Some(app) = app::Entity::find_by_id(id).one(&*tx).await?
    {
        event = event.in_app(&app);
    }
    // Not translated: it is stored in the audit log.
    tx.commit_with(event.set("reason", "its endpoint answered 410")).await
}
