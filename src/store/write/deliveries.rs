//! Queues a change's audit rows for the webhooks that want them. Doing it here means that no change can forget to.

use std::collections::{BTreeSet, HashMap};

use chrono::TimeDelta;
use sea_orm::{ColumnTrait, DbErr, EntityTrait, ExprTrait, QueryFilter};

use crate::{
    model::{Action, AppId, DeliveryStatus, names_action},
    store::{
        Db,
        entity::{audit_event, webhook, webhook_delivery},
        insert_all, new_id,
    },
};

/// How long a delivery is tried.
pub const DELIVERY_WINDOW: TimeDelta = TimeDelta::days(3);

fn wants(hook: &webhook::Model, event: &audit_event::Model) -> bool {
    match event.action {
        // Its endpoint does not know the secret yet.
        Action::WebhookCreated if event.target_id == Some(hook.id.0) => false,
        Action::WebhookTested if event.target_id == Some(hook.id.0) => true,
        action => hook.events.0.iter().any(|pattern| names_action(pattern, action)),
    }
}

fn delivery(hook: &webhook::Model, event: &audit_event::Model) -> webhook_delivery::Model {
    webhook_delivery::Model {
        id: new_id(),
        webhook_id: hook.id,
        event_id: event.id,
        action: event.action,
        status: DeliveryStatus::Pending,
        attempts: 0,
        next_attempt_at: Some(event.at),
        last_attempt_at: None,
        last_error: None,
        give_up_at: event.at + DELIVERY_WINDOW,
        created_at: event.at,
    }
}

/// Whether there were any. An app's webhooks get its own log, and the installation's get all of it.
pub(super) async fn queue(db: &Db, events: &[audit_event::Model]) -> Result<bool, DbErr> {
    if events.is_empty() {
        return Ok(false);
    }
    let apps: BTreeSet<AppId> = events.iter().filter_map(|event| event.app_id).collect();
    let near = webhook::Column::AppId.is_null().or(webhook::Column::AppId.is_in(apps));
    let mut hooks: HashMap<Option<AppId>, Vec<webhook::Model>> = HashMap::new();
    for hook in webhook::Entity::find().filter(near).filter(webhook::Column::Enabled.eq(true)).all(db).await? {
        hooks.entry(hook.app_id).or_default().push(hook);
    }
    let mut deliveries = Vec::new();
    for event in events {
        let readers = hooks.get(&None).into_iter().chain(event.app_id.and_then(|app| hooks.get(&Some(app))));
        deliveries.extend(readers.flatten().filter(|hook| wants(hook, event)).map(|hook| delivery(hook, event)));
    }
    let has_any = !deliveries.is_empty();
    insert_all(db, deliveries).await.map(|()| has_any)
}
