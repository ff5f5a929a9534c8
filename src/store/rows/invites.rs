//! Open invites, and closing them.

use std::collections::{HashMap, HashSet};

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select, Set};

use crate::{
    failure::failure,
    model::{AppId, InviteId, InviteStatus, Result},
    store::{
        Json, Topic, Tx,
        entity::{invite, outbox},
    },
};

const IDS_PER_QUERY: usize = 1_000;
const LISTS_PER_QUERY: u64 = 500;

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
    let accepted_at = (status == InviteStatus::Accepted).then(|| tx.now());
    for ids in ids.chunks(IDS_PER_QUERY) {
        let closed = invite::ActiveModel { status: Set(status), accepted_at: Set(accepted_at), ..Default::default() };
        invite::Entity::update_many().set(closed).filter(invite::Column::Id.is_in(ids.to_vec())).exec(&**tx).await?;
        cancel_mail(tx, ids).await?;
    }
    Ok(())
}

/// Takes custom roles from the open invites. Those of one import hold the same list, so they change together.
pub async fn withdraw_roles(tx: &mut Tx, app: AppId, names: &[String]) -> Result<()> {
    use invite::Column;
    let names: HashSet<&String> = names.iter().collect();
    let holders = pending_in(app).filter(Column::CustomRoles.ne("[]")).order_by_asc(Column::Id).limit(LISTS_PER_QUERY);
    let (holders, mut after) = (holders.select_only().columns([Column::Id, Column::CustomRoles]), None::<InviteId>);
    loop {
        let slice = holders.clone().apply_if(after, |rest, after| rest.filter(Column::Id.gt(after)));
        let mut by_list: HashMap<String, Vec<InviteId>> = HashMap::new();
        for (id, list) in slice.into_tuple::<(InviteId, String)>().all(&**tx).await? {
            by_list.entry(list).or_default().push(id);
            after = Some(id);
        }
        if by_list.is_empty() {
            return Ok(());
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
    }
}
