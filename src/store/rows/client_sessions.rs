//! A user's sign-ins to clients: rotating their refresh tokens, and ending them with the logout notices that this takes.

use std::collections::BTreeSet;

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait, sea_query::Expr,
};

use crate::{
    access::Role,
    model::{AppId, ClientId, ClientSessionId, Result, SessionId, UserId},
    store::{
        Topic, Tx,
        entity::{
            client,
            client_session::{Column, Entity, Model},
            logout_notice,
        },
        new_id, unless_held,
    },
};

const NOTICE_LIFETIME: TimeDelta = TimeDelta::hours(24);

/// Whether refresh token `number` was the newest and had not lapsed. It is spent then.
pub async fn rotate(tx: &Tx, id: ClientSessionId, number: i64, next_lapses_at: DateTime<Utc>) -> Result<bool> {
    // 16 times of 13 digits and a space.
    let text = "UPDATE client_sessions
        SET rotations = rotations + 1, rotation_times = substr($1 || rotation_times, 1, 224), expires_at = $2
        WHERE id = $3 AND rotations = $4 AND expires_at > $5";
    let time = format!("{} ", tx.now().timestamp_millis());
    let values = [time.into(), next_lapses_at.into(), id.into(), number.into(), tx.now().into()];
    Ok(tx.execute_raw(tx.sql(text, values)).await?.rows_affected() == 1)
}

/// `None` if it is not spent, or was so more than 16 rotations ago.
pub fn spent_at(row: &Model, number: i64) -> Option<DateTime<Utc>> {
    let time = row.rotation_times.split(' ').nth(usize::try_from(row.rotations - 1 - number).ok()?)?;
    DateTime::from_timestamp_millis(time.parse().ok()?)
}

/// Whether there are any such sign-ins.
async fn announce(tx: &mut Tx, user: UserId, theirs: Expr) -> Result<bool> {
    let found = Entity::find().filter(theirs).select_only().columns([Column::ClientId, Column::Sid, Column::Redeemed]);
    let found: Vec<(ClientId, SessionId, bool)> = found.into_tuple().all(&**tx).await?;
    if found.is_empty() {
        return Ok(false);
    }
    let known: BTreeSet<_> =
        found.into_iter().filter_map(|(client, sid, told)| told.then_some((client, sid))).collect();
    let listening = client::Entity::find()
        .filter(client::Column::Id.is_in(known.iter().map(|(client, _)| *client)))
        .filter(client::Column::BackchannelLogoutUri.is_not_null());
    let listening: Vec<ClientId> = listening.select_only().column(client::Column::Id).into_tuple().all(&**tx).await?;
    let now = tx.now();
    let notice = |(client_id, sid)| logout_notice::Model {
        id: new_id(),
        client_id,
        user_id: user,
        sid,
        attempts: 0,
        last_error: None,
        next_attempt_at: now,
        expires_at: now + NOTICE_LIFETIME,
    };
    let notices = known.into_iter().filter(|(client, _)| listening.contains(client)).map(notice);
    tx.queue_logout_notices(notices.collect()).await?;
    tx.touch(Topic::User(user));
    Ok(true)
}

/// The scope must hold the user.
pub async fn end(tx: &mut Tx, user: UserId, which: Option<Expr>) -> Result<()> {
    let theirs = which.into_iter().fold(Column::UserId.eq(user), Expr::and);
    if announce(tx, user, theirs.clone()).await? {
        Entity::delete_many().filter(theirs).exec(&**tx).await?;
    }
    Ok(())
}

/// Every client that was signed in to from this session hears of it, but offline access stays.
pub async fn sign_out(tx: &mut Tx, user: UserId, session: SessionId) -> Result<()> {
    let theirs = Column::UserId.eq(user).and(Column::SessionId.eq(session));
    if announce(tx, user, theirs.clone()).await? {
        let ended = Column::Offline.eq(false).or(Column::Redeemed.eq(false));
        Entity::delete_many().filter(theirs).filter(ended).exec(&**tx).await?;
    }
    Ok(())
}

/// For a member who now has `role`, or is none any more. The scope holds the app, and not the user, so a row that their
/// own change holds is passed over. It allows nothing either way, since each use asks for the seat.
pub async fn end_unadmitted(tx: &mut Tx, app: AppId, user: UserId, role: Option<Role>) -> Result<()> {
    let above = Role::ALL.iter().copied().filter(|other| Some(*other) > role);
    let closed = client::Entity::find().filter(client::Column::AppId.eq(app).and(client::Column::MinRole.is_in(above)));
    let closed = closed.select_only().column(client::Column::Id).into_query();
    let theirs = Column::UserId.eq(user).and(Column::HostId.in_subquery(closed));
    if announce(tx, user, theirs.clone()).await? {
        Entity::delete_many().filter(unless_held::<Entity>(Column::Id, theirs)).exec(&**tx).await?;
    }
    Ok(())
}
