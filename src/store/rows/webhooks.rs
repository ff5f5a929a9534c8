//! Which webhooks have deliveries waiting.

use chrono::{DateTime, Utc};
use sea_orm::{ConnectionTrait, QueryResult, sea_query::Expr};

use crate::{
    model::{AppId, Result, WebhookId},
    store::{
        Db,
        entity::{webhook, webhook_delivery},
        query::still_there,
    },
};

pub struct Waiting {
    pub id: WebhookId,
    pub app: Option<AppId>,
    pub due_at: DateTime<Utc>,
}

/// Longest overdue first. It costs the same however long a dead endpoint's backlog is.
pub async fn waiting(db: &Db) -> Result<Vec<Waiting>> {
    let text = "SELECT * FROM (
            SELECT id, app_id,
                (SELECT MIN(next_attempt_at) FROM webhook_deliveries
                    WHERE webhook_id = webhooks.id AND next_attempt_at IS NOT NULL) AS due_at
            FROM webhooks WHERE enabled
        ) AS hooks WHERE due_at IS NOT NULL ORDER BY due_at";
    let read = |row: QueryResult| {
        Ok(Waiting { id: row.try_get_by_index(0)?, app: row.try_get_by_index(1)?, due_at: row.try_get_by_index(2)? })
    };
    db.query_all_raw(db.sql(text, [])).await?.into_iter().map(read).collect()
}

/// Selects the deliveries whose webhook is still there.
pub fn has_webhook() -> Expr {
    still_there::<webhook::Entity>(webhook::Column::Id, webhook_delivery::Column::WebhookId)
}
