//! Open invites, and closing them.

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Select, Set};

use crate::{
    model::{AppId, InviteId, InviteStatus, Result},
    store::{
        Tx,
        entity::{invite, outbox},
    },
};

const IDS_PER_QUERY: usize = 1_000;

/// Expired invites stay pending in the table until a new one replaces them, so that they can be resent.
pub fn pending_in(app: AppId) -> Select<invite::Entity> {
    invite::Entity::find()
        .filter(invite::Column::AppId.eq(app))
        .filter(invite::Column::Status.eq(InviteStatus::Pending))
}

pub fn status_at(row: &invite::Model, now: DateTime<Utc>) -> InviteStatus {
    if row.status == InviteStatus::Pending && row.expires_at <= now { InviteStatus::Expired } else { row.status }
}

pub async fn cancel_mail(tx: &Tx, ids: &[InviteId]) -> Result<()> {
    outbox::Entity::delete_many().filter(outbox::Column::InviteId.is_in(ids.to_vec())).exec(&**tx).await?;
    Ok(())
}

pub async fn close(tx: &Tx, ids: &[InviteId], status: InviteStatus) -> Result<()> {
    for ids in ids.chunks(IDS_PER_QUERY) {
        let closed = invite::ActiveModel { status: Set(status), ..Default::default() };
        invite::Entity::update_many().set(closed).filter(invite::Column::Id.is_in(ids.to_vec())).exec(&**tx).await?;
        cancel_mail(tx, ids).await?;
    }
    Ok(())
}
