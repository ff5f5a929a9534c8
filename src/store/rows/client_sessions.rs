//! A user's sign-ins to clients: rotating their refresh tokens, and ending them with the logout notices that this takes.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, FromQueryResult, QueryFilter, QuerySelect, QueryTrait,
    sea_query::Expr,
};
use uuid::Uuid;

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
        new_id,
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

#[derive(FromQueryResult)]
struct Listener {
    id: ClientId,
    app_id: Option<AppId>,
    listens: bool,
}

/// Notices take turns by line. The self-registered callers of an app's APIs have one apart from that app's clients.
fn line(client: ClientId, host: &Listener) -> Uuid {
    let own = host.app_id.map_or(host.id.0, |app| app.0);
    if client == host.id { own } else { Uuid::from_u128(!own.as_u128()) }
}

/// Whether there are any such sign-ins.
async fn announce(tx: &mut Tx, user: UserId, theirs: Expr) -> Result<bool> {
    let columns = [Column::ClientId, Column::Sid, Column::HostId, Column::Redeemed];
    let found = Entity::find().filter(theirs).select_only().columns(columns);
    let found: Vec<(ClientId, SessionId, ClientId, bool)> = found.into_tuple().all(&**tx).await?;
    if found.is_empty() {
        return Ok(false);
    }
    let known: BTreeMap<_, _> =
        found.into_iter().filter_map(|(client, sid, host, told)| told.then_some(((client, sid), host))).collect();
    let ids: BTreeSet<_> = known.iter().flat_map(|((client, _), host)| [*client, *host]).collect();
    let clients = client::Entity::find().filter(client::Column::Id.is_in(ids)).select_only();
    let clients = clients.columns([client::Column::Id, client::Column::AppId]);
    let clients = clients.expr_as(client::Column::BackchannelLogoutUri.is_not_null(), "listens");
    let clients: Vec<Listener> = clients.into_model().all(&**tx).await?;
    let (now, find) = (tx.now(), |id| clients.iter().find(|client| client.id == id));
    let notice = |((client_id, sid), host)| {
        let client = find(client_id).filter(|client| client.listens)?;
        Some(logout_notice::Model {
            id: new_id(),
            line: line(client_id, find(host).unwrap_or(client)),
            client_id,
            user_id: user,
            sid,
            attempts: 0,
            last_error: None,
            next_attempt_at: now,
            expires_at: now + NOTICE_LIFETIME,
        })
    };
    tx.queue_logout_notices(known.into_iter().filter_map(notice).collect()).await?;
    tx.touch(Topic::User(user));
    Ok(true)
}

/// The scope must hold the user, or rely on them, so that no other change holds these rows.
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

/// For a member who now has `role`, or is none any more.
pub async fn end_unadmitted(tx: &mut Tx, app: AppId, user: UserId, role: Option<Role>) -> Result<()> {
    let above = Role::ALL.iter().copied().filter(|other| Some(*other) > role);
    let closed = client::Entity::find().filter(client::Column::AppId.eq(app).and(client::Column::MinRole.is_in(above)));
    let closed = closed.select_only().column(client::Column::Id).into_query();
    end(tx, user, Some(Column::HostId.in_subquery(closed))).await
}
