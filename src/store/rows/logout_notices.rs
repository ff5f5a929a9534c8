//! Which clients have logout notices that are due.

use chrono::{DateTime, Utc};
use sea_orm::ConnectionTrait;
use uuid::Uuid;

use crate::{
    model::{ClientId, Result},
    store::Db,
};

/// With their lines: the first of each line, then the second, and so on. Within a line, first those that have not failed.
pub async fn waiting_clients(db: &Db, now: DateTime<Utc>) -> Result<Vec<(Uuid, ClientId)>> {
    let text = "SELECT line, client_id FROM (
            SELECT line, client_id, MIN(next_attempt_at) AS since,
                ROW_NUMBER() OVER (PARTITION BY line ORDER BY MAX(attempts), MIN(next_attempt_at)) AS place
            FROM logout_notices WHERE next_attempt_at <= $1 AND expires_at > $1 GROUP BY line, client_id
        ) AS waiting WHERE place <= 8 ORDER BY place, since LIMIT 500";
    let rows = db.query_all_raw(db.sql(text, [now.into()])).await?;
    rows.iter().map(|row| Ok((row.try_get_by_index(0)?, row.try_get_by_index(1)?))).collect()
}
