//! Managing webhooks. What shows a secret, or sends the log somewhere new, takes a session, as making any credential does.

use chrono::TimeDelta;
use sea_orm::{ActiveModelTrait, EntityTrait, IntoActiveModel, PaginatorTrait, QueryFilter, QueryOrder, Select};
use strum::VariantArray;

use super::signing;
use crate::{
    model::{
        Action, EVERY_EVENT, Error, InField, NewWebhook, Page, Paging, Result, Webhook, WebhookChanges, WebhookId,
        names_action, quoted,
    },
    outbound::Reach,
    service::{
        Context,
        gate::proofs::{Keeper, OwnSession},
        urls,
    },
    store::{Db, Json, Tx, entity::webhook, insert_all, new_id, page_of},
    text::t,
};

/// Each multiplies the rows that a change writes.
pub(super) const MAX_OF_AN_APP: usize = 5;
const MAX_OF_THE_INSTALLATION: usize = 10;
const MAX_PATTERNS: usize = 200;
const FORMER_SECRET_LIFE: TimeDelta = TimeDelta::hours(24);

fn view(hook: webhook::Model, secret: Option<String>) -> Webhook {
    let webhook::Model { id, app_id, url, events, enabled, failing_since, created_at, .. } = hook;
    Webhook { id, app_id, url, events: events.0, enabled, failing_since, created_at, secret }
}

fn kept_by(by: &Keeper) -> Select<webhook::Entity> {
    webhook::Entity::find().filter(by.keeps(webhook::Column::AppId))
}

pub(super) async fn find(db: &Db, by: &Keeper, id: WebhookId) -> Result<webhook::Model> {
    let kept = webhook::Entity::find_by_id(id).filter(by.keeps(webhook::Column::AppId));
    kept.one(db).await?.ok_or_else(WebhookId::not_found)
}

async fn save(tx: &Tx, hook: &webhook::Model) -> Result<()> {
    Ok(webhook::Entity::update(hook.clone().into_active_model().reset_all()).exec(&**tx).await.map(drop)?)
}

fn parse_url(ctx: &Context, by: &Keeper, text: &str) -> Result<String> {
    let url = urls::parse_web(text.trim()).in_field("url")?;
    if Reach::of_endpoint(by.app().is_none(), &ctx.config.outbound_allow).rules_out(&url) {
        return Err(Error::invalid("url", t!(outbound_refused)));
    }
    Ok(text.trim().into())
}

/// It is made after its app, and goes with it.
fn reaches_an_apps_webhook(action: Action) -> bool {
    action.is_about_an_app() && !matches!(action, Action::AppCreated | Action::AppDeleted)
}

fn parse_events(by: &Keeper, given: Vec<String>) -> Result<Json<Vec<String>>> {
    let refuse = |problem: String| Err(Error::invalid("events", problem));
    if !(1..=MAX_PATTERNS).contains(&given.len()) {
        return refuse(t!(webhook_events_count, max = MAX_PATTERNS));
    }
    let mut patterns = Vec::new();
    for pattern in given {
        let mut named = Action::VARIANTS.iter().filter(|action| names_action(&pattern, **action)).peekable();
        if named.peek().is_none() {
            return refuse(t!(webhook_event_unknown, event = quoted(&pattern)));
        } else if by.app().is_some() && !named.any(|action| reaches_an_apps_webhook(*action)) {
            return refuse(t!(webhook_event_not_of_an_app, event = quoted(&pattern)));
        } else if !patterns.contains(&pattern) {
            patterns.push(pattern);
        }
    }
    Ok(Json(patterns))
}

/// Newest first.
pub async fn list(ctx: &Context, by: &Keeper, paging: Paging) -> Result<Page<Webhook>> {
    let hooks = kept_by(by).order_by_desc(webhook::Column::Id);
    Ok(page_of(ctx.store.read(), hooks, paging).await?.map(|hook| view(hook, None)))
}

pub async fn get(ctx: &Context, by: &Keeper, id: WebhookId) -> Result<Webhook> {
    Ok(view(find(ctx.store.read(), by, id).await?, None))
}

pub async fn create(ctx: &Context, by: Keeper, session: &OwnSession, input: NewWebhook) -> Result<Webhook> {
    let url = parse_url(ctx, &by, &input.url)?;
    let events = parse_events(&by, input.events.unwrap_or_else(|| vec![EVERY_EVENT.into()]))?;
    let (secret, sealed_secret) = signing::new_secret(&ctx.keyring)?;
    let (tx, by) = by.begin(ctx).await?;
    let max = if by.app().is_some() { MAX_OF_AN_APP } else { MAX_OF_THE_INSTALLATION };
    if kept_by(&by).count(&*tx).await? >= max as u64 {
        return Err(Error::conflict(t!(webhook_too_many, max)));
    }
    let hook = webhook::Model {
        id: new_id(),
        app_id: by.app(),
        url,
        events,
        enabled: true,
        sealed_secret,
        sealed_former_secret: None,
        former_secret_until: None,
        url_set_by: session.id(),
        secret_shown_to: session.id(),
        failing_since: None,
        created_at: tx.now(),
    };
    insert_all(&tx, [hook.clone()]).await?;
    tx.commit_with(by.event(Action::WebhookCreated, hook.party()).set("events", &hook.events.0)).await?;
    Ok(view(hook, Some(secret)))
}

pub async fn update(
    ctx: &Context,
    by: Keeper,
    session: &OwnSession,
    id: WebhookId,
    changes: WebhookChanges,
) -> Result<Webhook> {
    let (tx, by) = by.begin(ctx).await?;
    let before = find(&tx, &by, id).await?;
    let mut hook = before.clone();
    if let Some(url) = changes.url.filter(|url| url.trim() != before.url) {
        (hook.url, hook.url_set_by, hook.failing_since) = (parse_url(ctx, &by, &url)?, session.id(), None);
    }
    hook.events = changes.events.map(|given| parse_events(&by, given)).transpose()?.unwrap_or(hook.events);
    hook.enabled = changes.enabled.unwrap_or(hook.enabled);
    if hook != before {
        save(&tx, &hook).await?;
        let event = (by.event(Action::WebhookUpdated, hook.party()).changed("host", before.host(), hook.host()))
            .set("url", (hook.url != before.url).then_some("replaced"))
            .changed("events", &before.events.0, &hook.events.0)
            .changed("enabled", before.enabled, hook.enabled);
        tx.commit_with(event).await?;
        ctx.store.want_deliveries_sent();
    }
    Ok(view(hook, None))
}

pub async fn rotate_secret(ctx: &Context, by: Keeper, session: &OwnSession, id: WebhookId) -> Result<Webhook> {
    let (secret, sealed_secret) = signing::new_secret(&ctx.keyring)?;
    let (tx, by) = by.begin(ctx).await?;
    let before = find(&tx, &by, id).await?;
    let hook = webhook::Model {
        sealed_secret,
        sealed_former_secret: Some(before.sealed_secret),
        former_secret_until: Some(tx.now() + FORMER_SECRET_LIFE),
        secret_shown_to: session.id(),
        ..before
    };
    save(&tx, &hook).await?;
    tx.commit_with(by.event(Action::WebhookSecretRotated, hook.party())).await?;
    Ok(view(hook, Some(secret)))
}

/// Nothing more is sent. The sweep takes its deliveries.
pub async fn delete(ctx: &Context, by: Keeper, id: WebhookId) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let hook = find(&tx, &by, id).await?;
    webhook::Entity::delete_by_id(id).exec(&*tx).await?;
    tx.commit_with(by.event(Action::WebhookDeleted, hook.party())).await
}
