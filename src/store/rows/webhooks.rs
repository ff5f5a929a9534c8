//! Which webhooks have deliveries waiting.

use chrono::{DateTime, Utc};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QueryResult, QuerySelect, QueryTrait,
    sea_query::Expr,
};

use crate::{
    model::{AppId, Result, WebhookId},
    store::{
        Db,
        entity::{webhook, webhook_delivery},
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
    let own = webhook::Column::Id.into_expr().equals(webhook_delivery::Column::WebhookId.as_column_ref());
    Expr::exists(webhook::Entity::find().select_only().column(webhook::Column::Id).filter(own).into_query())
}
