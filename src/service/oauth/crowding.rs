//! A user's client sessions are bounded, so that ending them all fits one transaction. A new one pushes out the least needed.

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, EntityTrait, FromQueryResult, QueryFilter, QueryOrder, QuerySelect, Select};

use crate::{
    model::{ClientId, ClientSessionId, Result, SessionId, UserId},
    store::{
        Topic, Tx,
        entity::client_session::{Column, Entity},
        rows,
    },
};

const MAX_PER_CLIENT: u64 = 100;
const MAX_PER_USER: u64 = 1_000;

#[derive(FromQueryResult)]
struct Held {
    id: ClientSessionId,
    client_id: ClientId,
    sid: SessionId,
    offline: bool,
    on_device: bool,
    redeemed: bool,
    expires_at: DateTime<Utc>,
}

/// Least first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    Lapsed,
    /// The same browser has asked that client for another since, as silent sign-ins do.
    UnusedAndReplaced,
    Replaced,
    InUse,
    BeingRedeemed,
}

impl Held {
    fn is_beside(&self, other: &Self) -> bool {
        self.id != other.id && (self.client_id, self.sid) == (other.client_id, other.sid)
    }

    fn need(&self, all: &[Self], now: DateTime<Utc>) -> Need {
        let mut later = all.iter().filter(|other| other.id > self.id && self.is_beside(other));
        match self.redeemed {
            _ if self.expires_at <= now => Need::Lapsed,
            false if later.next().is_some() => Need::UnusedAndReplaced,
            false => Need::BeingRedeemed,
            true if !self.offline && !self.on_device && later.any(|other| other.redeemed) => Need::Replaced,
            true => Need::InUse,
        }
    }
}

/// All of them, if there are `max`.
async fn if_full(tx: &Tx, rows: Select<Entity>, max: u64) -> Result<Option<Vec<Held>>> {
    let last = rows.clone().select_only().column(Column::ClientId).offset(max - 1);
    if last.into_tuple::<ClientId>().one(&**tx).await?.is_none() {
        return Ok(None);
    }
    let columns = [
        Column::Id,
        Column::ClientId,
        Column::Sid,
        Column::Offline,
        Column::OnDevice,
        Column::Redeemed,
        Column::ExpiresAt,
    ];
    Ok(Some(rows.select_only().columns(columns).order_by_asc(Column::Id).into_model().all(&**tx).await?))
}

pub async fn make_room(tx: &mut Tx, user: UserId, client: ClientId) -> Result<()> {
    let theirs = Entity::find().filter(Column::UserId.eq(user));
    let all = match if_full(tx, theirs.clone().filter(Column::ClientId.eq(client)), MAX_PER_CLIENT).await? {
        Some(all) => all,
        None => if_full(tx, theirs, MAX_PER_USER).await?.unwrap_or_default(),
    };
    let Some(least) = all.iter().min_by_key(|held| (held.need(&all, tx.now()), held.expires_at)) else { return Ok(()) };
    // While another of that browser's is left, the client still hears when it ends.
    if all.iter().any(|other| other.redeemed && least.is_beside(other)) {
        Entity::delete_by_id(least.id).exec(&**tx).await?;
        tx.touch(Topic::User(user));
        return Ok(());
    }
    rows::client_sessions::end(tx, user, Some(Column::Id.eq(least.id))).await
}
