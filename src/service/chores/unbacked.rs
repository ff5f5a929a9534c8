//! Pending invites that their sender, as they now are, could not have sent.

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, QueryTrait, Select};

use crate::{
    access::{MemberChange, Role, Standing, Target, judge_member_change},
    model::{AppId, Result, UserId},
    store::{
        Author, Db, Tx,
        entity::{invite, membership, service_key, user},
        rows,
    },
};

/// Stored in the audit log.
const REASON: &str = "its sender can no longer invite";

fn may_invite(held: Option<Role>, superadmin: bool, role: Role) -> bool {
    let standing = Standing { role: held, superadmin, read_only: false, archived: false, personal: false };
    judge_member_change(standing, Target::Newcomer, MemberChange::Grant(role)).is_ok()
}

async fn unbacked(db: &Db, sender: UserId, now: DateTime<Utc>) -> Result<Select<invite::Entity>> {
    let sent = rows::invites::pending_from(sender);
    let Some(user) = user::Entity::find_by_id(sender).one(db).await?.filter(user::Model::is_active) else {
        return Ok(sent);
    };
    let beyond_their_seat = |role: Role| {
        let enough = Role::ALL.iter().copied().filter(|held| may_invite(Some(*held), false, role));
        let seats = rows::members::of_user(sender).filter(rows::members::current(now));
        let seats = seats.filter(membership::Column::Role.is_in(enough));
        let apps = seats.select_only().column(membership::Column::AppId).into_query();
        Condition::all().add(invite::Column::Role.eq(role)).add(invite::Column::AppId.not_in_subquery(apps))
    };
    let needing_a_seat = Role::ALL.iter().copied().filter(|role| !may_invite(None, user.is_superadmin, *role));
    Ok(sent.filter(needing_a_seat.map(beyond_their_seat).fold(Condition::any(), Condition::add)))
}

pub(super) async fn revoke(tx: &mut Tx, app: Option<AppId>, sender: UserId, by: &Author) -> Result<()> {
    let in_app = |invites: Select<invite::Entity>, app| invites.filter(invite::Column::AppId.eq(app));
    // Most members have sent none.
    if rows::invites::pending_from(sender).one(&**tx).await?.is_some() {
        let invites = unbacked(tx, sender, tx.now()).await?.apply_if(app, in_app);
        rows::invites::revoke_some(tx, invites, by, REASON).await?;
    }
    Ok(())
}

pub(super) async fn revoke_those_of_keys(tx: &mut Tx, by: &Author) -> Result<()> {
    rows::invites::revoke_some(tx, rows::invites::pending_from_revoked_keys(), by, REASON).await
}

/// Whether a chore or the sweep has yet to reach this invite.
pub async fn is_being_revoked(db: &Db, invite: &invite::Model, now: DateTime<Utc>) -> Result<bool> {
    if let Some(key) = invite.service_key_id {
        return Ok(service_key::Entity::find_by_id(key).one(db).await?.is_none());
    }
    let Some(sender) = invite.invited_by else { return Ok(false) };
    if rows::chores::about(db, sender).await?.is_empty()
        && rows::members::find_lapsed(db, invite.app_id, sender, now).await?.is_none()
    {
        return Ok(false);
    }
    Ok(unbacked(db, sender, now).await?.filter(invite::Column::Id.eq(invite.id)).one(db).await?.is_some())
}
