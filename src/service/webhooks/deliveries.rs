//! What a webhook has been sent, and sending something by hand.

use std::time::{Duration, Instant};

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QueryTrait, Select, Set};

use super::endpoints;
use crate::{
    model::{
        Action, DeliveryQuery, DeliveryStatus, Error, Page, Paging, Result, WebhookDelivery, WebhookDeliveryId,
        WebhookId,
    },
    service::{Context, gate::proofs::Keeper},
    store::{
        DELIVERY_WINDOW, Tx,
        entity::{
            webhook,
            webhook_delivery::{ActiveModel, Column, Entity, Model},
        },
        page_of,
    },
    text::t,
};

/// How long whoever sends something by hand waits to hear how it went.
const WAIT: Duration = Duration::from_secs(3);
const LOOK_EVERY: Duration = Duration::from_millis(50);

fn view(row: Model) -> WebhookDelivery {
    let Model { id, event_id, action, status, last_attempt_at, last_error, next_attempt_at, created_at, .. } = row;
    let attempts = row.attempts.try_into().unwrap_or(u32::MAX);
    WebhookDelivery { id, event_id, action, status, attempts, last_attempt_at, last_error, next_attempt_at, created_at }
}

fn newest_first(hook: WebhookId) -> Select<Entity> {
    Entity::find().filter(Column::WebhookId.eq(hook)).order_by_desc(Column::Id)
}

pub async fn list(
    ctx: &Context,
    by: &Keeper,
    hook: WebhookId,
    query: &DeliveryQuery,
    paging: Paging,
) -> Result<Page<WebhookDelivery>> {
    endpoints::find(ctx.store.read(), by, hook).await?;
    let rows = newest_first(hook).apply_if(query.status, |rows, status| rows.filter(Column::Status.eq(status)));
    Ok(page_of(ctx.store.read(), rows, paging).await?.map(view))
}

async fn begin_sending(ctx: &Context, by: Keeper, hook: WebhookId) -> Result<(Tx, Keeper, webhook::Model)> {
    let (tx, by) = by.begin(ctx).await?;
    let hook = endpoints::find(&tx, &by, hook).await?;
    if hook.enabled { Ok((tx, by, hook)) } else { Err(Error::conflict(t!(webhook_is_off))) }
}

/// As it stands once it has had more attempts than `before`, or when that takes too long.
async fn outcome(ctx: &Context, delivery: Select<Entity>, before: i64) -> Result<WebhookDelivery> {
    let began = Instant::now();
    loop {
        let row = delivery.clone().one(ctx.store.read()).await?.ok_or_else(WebhookDeliveryId::not_found)?;
        if row.attempts > before || began.elapsed() > WAIT {
            return Ok(view(row));
        }
        tokio::time::sleep(LOOK_EVERY).await;
    }
}

/// The test is an audit row like any other, which the webhook gets whichever events it names.
pub async fn send_test(ctx: &Context, by: Keeper, hook: WebhookId) -> Result<WebhookDelivery> {
    let (mut tx, by, hook) = begin_sending(ctx, by, hook).await?;
    let event = tx.record_with_id(by.event(Action::WebhookTested, hook.party()));
    tx.commit().await?;
    outcome(ctx, newest_first(hook.id).filter(Column::EventId.eq(event)), 0).await
}

/// Whatever became of it. It is then tried for as long as a new one.
pub async fn send_again(ctx: &Context, by: Keeper, hook: WebhookId, id: WebhookDeliveryId) -> Result<WebhookDelivery> {
    let (tx, by, hook) = begin_sending(ctx, by, hook).await?;
    let delivery = Entity::find_by_id(id).filter(Column::WebhookId.eq(hook.id));
    let before = delivery.clone().one(&*tx).await?.ok_or_else(WebhookDeliveryId::not_found)?;
    let due = ActiveModel {
        status: Set(DeliveryStatus::Pending),
        next_attempt_at: Set(Some(tx.now())),
        give_up_at: Set(tx.now() + DELIVERY_WINDOW),
        ..Default::default()
    };
    Entity::update_many().set(due).filter(Column::Id.eq(id)).exec(&*tx).await?;
    tx.commit_with(by.event(Action::WebhookResent, hook.party()).set("event", before.event_id)).await?;
    ctx.store.want_deliveries_sent();
    outcome(ctx, delivery, before.attempts).await
}
