//! How long a session lives.

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Set};

use crate::{
    model::Result,
    store::{Tx, entity::session},
};

pub const MAX_AGE: TimeDelta = TimeDelta::days(30);

/// When a session ends if it lies idle from `now` on.
pub fn expiry(created_at: DateTime<Utc>, now: DateTime<Utc>, max_idle: TimeDelta) -> DateTime<Utc> {
    (now + max_idle).min(created_at + MAX_AGE)
}

/// Restarts the idle time.
pub async fn extend(tx: &Tx, session: &session::Model, max_idle: TimeDelta) -> Result<()> {
    let row = session::ActiveModel {
        last_seen_at: Set(tx.now()),
        expires_at: Set(expiry(session.created_at, tx.now(), max_idle)),
        ..Default::default()
    };
    session::Entity::update_many().set(row).filter(session::Column::Id.eq(session.id)).exec(&**tx).await?;
    Ok(())
}
