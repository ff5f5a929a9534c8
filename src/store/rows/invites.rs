//! Open invites, and closing them.

use std::collections::{HashMap, HashSet};

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select, Set};

use super::apps;
use crate::{
    failure::failure,
    model::{Action, AppId, InviteId, InviteStatus, Result, UserId},
    store::{
        Author, Json, Topic, Tx,
        entity::{invite, outbox, service_key},
    },
};

const IDS_PER_QUERY: usize = 1_000;

/// Expired invites stay pending in the table until a new one replaces them, so that they can be resent.
pub fn pending_in(app: AppId) -> Select<invite::Entity> {
    invite::Entity::find()
        .filter(invite::Column::AppId.eq(app))
        .filter(invite::Column::Status.eq(InviteStatus::Pending))
}

pub fn pending_to(app: AppId, email: &str) -> Select<invite::Entity> {
    pending_in(app).filter(invite::Column::Email.eq(email))
}

pub fn pending_from(sender: UserId) -> Select<invite::Entity> {
    invite::Entity::find()
        .filter(invite::Column::InvitedBy.eq(sender))
        .filter(invite::Column::Status.eq(InviteStatus::Pending))
}

pub fn pending_from_revoked_keys() -> Select<invite::Entity> {
    let keys = service_key::Entity::find().select_only().column(service_key::Column::Id).into_query();
    invite::Entity::find()
        .filter(invite::Column::Status.eq(InviteStatus::Pending))
        .filter(invite::Column::ServiceKeyId.is_not_null())
        .filter(invite::Column::ServiceKeyId.not_in_subquery(keys))
}

pub fn status_at(row: &invite::Model, now: DateTime<Utc>) -> InviteStatus {
    if row.status == InviteStatus::Pending && row.expires_at <= now { InviteStatus::Expired } else { row.status }
}

/// After their own rows have been changed: the mail worker locks the two in that order.
pub async fn cancel_mail(tx: &Tx, ids: &[InviteId]) -> Result<()> {
    outbox::Entity::delete_many().filter(outbox::Column::InviteId.is_in(ids.to_vec())).exec(&**tx).await?;
    Ok(())
}

pub async fn close(tx: &Tx, ids: &[InviteId], status: InviteStatus) -> Result<()> {
    let accepted_at = (status == InviteStatus::Accepted).then(|| tx.now());
    for ids in ids.chunks(IDS_PER_QUERY) {
        let closed = invite::ActiveModel { status: Set(status), accepted_at: Set(accepted_at), ..Default::default() };
        invite::Entity::update_many().set(closed).filter(invite::Column::Id.is_in(ids.to_vec())).exec(&**tx).await?;
        cancel_mail(tx, ids).await?;
    }
    Ok(())
}

/// Revokes as many of these invites as the transaction has room for. They must all be pending.
pub async fn revoke_some(tx: &mut Tx, open: Select<invite::Entity>, by: &Author, why: &str) -> Result<()> {
    use invite::Column;
    let open = open.select_only().columns([Column::Id, Column::AppId, Column::Email]);
    // Each comes with an audit row.
    let found: Vec<(InviteId, AppId, String)> = open.limit(tx.room().div_ceil(2)).into_tuple().all(&**tx).await?;
    if found.is_empty() {
        return Ok(());
    }
    tx.spend(2 * found.len());
    close(tx, &Vec::from_iter(found.iter().map(|(id, ..)| *id)), InviteStatus::Revoked).await?;
    let apps = apps::by_ids(tx, found.iter().map(|(_, app, _)| *app).collect()).await?;
    for (id, app, email) in found {
        if let Some(app) = apps.get(&app) {
            tx.record(
                by.event(Action::InviteRevoked, invite::Model::party_of(id, email)).in_app(app).set("reason", why),
            );
        }
    }
    Ok(())
}

/// Takes custom roles from the open invites that follow `after`, as far as there is room, and moves `after` on.
/// Those of one import hold the same list, so they change together.
pub async fn withdraw_roles(tx: &mut Tx, app: AppId, names: &[String], after: &mut Option<InviteId>) -> Result<()> {
    use invite::Column;
    let names: HashSet<&String> = names.iter().collect();
    let rest = pending_in(app).apply_if(*after, |rest, after| rest.filter(Column::Id.gt(after)));
    let slice = rest.order_by_asc(Column::Id).limit(tx.room().div_ceil(2)).select_only();
    let mut by_list: HashMap<String, Vec<InviteId>> = HashMap::new();
    for (id, list) in slice.columns([Column::Id, Column::CustomRoles]).into_tuple().all(&**tx).await? {
        by_list.entry(list).or_default().push(id);
        *after = Some(id);
        tx.spend(2);
    }
    for (list, ids) in by_list {
        let held: Vec<String> = serde_json::from_str(&list).map_err(|cause| failure("read an invite", cause))?;
        if held.iter().any(|name| names.contains(name)) {
            let kept = Json(held.into_iter().filter(|name| !names.contains(name)).collect());
            let changed = invite::ActiveModel { custom_roles: Set(kept), ..Default::default() };
            invite::Entity::update_many().set(changed).filter(Column::Id.is_in(ids)).exec(&**tx).await?;
            tx.touch(Topic::Invites(app));
        }
    }
    Ok(())
}
