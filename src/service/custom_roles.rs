use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, Set};

use super::{
    Context,
    authorize::{Authorized, ManagePolicies, ReadApp},
    invites, lookup, policies,
};
use crate::{
    access::{MAX_CUSTOM_ROLES, check_custom_role_name},
    model::{Action, AppId, Error, InField, Party, PartyKind, Result, UserId, quoted},
    store::{
        Db, Json, Topic, Tx,
        entity::{custom_role, invite, member_role},
        insert_all,
    },
    text::t,
};

pub async fn list(ctx: &Context, by: &Authorized<ReadApp>) -> Result<Vec<String>> {
    Ok(lookup::policy_set(ctx, by.app_id()).await?.roles.clone())
}

pub(super) async fn names(db: &Db, app: AppId) -> Result<Vec<String>> {
    let roles =
        custom_role::Entity::find().filter(custom_role::Column::AppId.eq(app)).order_by_asc(custom_role::Column::Name);
    Ok(roles.all(db).await?.into_iter().map(|role| role.name).collect())
}

/// The names, sorted and each once.
pub(super) async fn require_known(db: &Db, app: AppId, mut wanted: Vec<String>) -> Result<Vec<String>> {
    let known = if wanted.is_empty() { Vec::new() } else { names(db, app).await? };
    if let Some(unknown) = wanted.iter().find(|name| !known.contains(name)) {
        return Err(Error::invalid("custom_roles", format!("{} is not a custom role of this app.", quoted(unknown))));
    }
    wanted.sort();
    wanted.dedup();
    Ok(wanted)
}

/// Replaces a member's custom roles.
pub(super) async fn assign(tx: &Tx, app_id: AppId, user_id: UserId, names: &[String]) -> Result<()> {
    let held = member_role::Entity::delete_many()
        .filter(member_role::Column::AppId.eq(app_id))
        .filter(member_role::Column::UserId.eq(user_id));
    held.exec(&**tx).await?;
    let rows: Vec<_> = names.iter().map(|name| member_role::Model { app_id, user_id, name: name.clone() }).collect();
    Ok(insert_all(tx, rows).await?)
}

pub async fn create(ctx: &Context, by: Authorized<ManagePolicies>, name: &str) -> Result<()> {
    check_custom_role_name(name).in_field("name")?;
    let (tx, by) = by.begin(ctx).await?;
    let existing = names(&tx, by.app_id()).await?;
    if existing.iter().any(|other| other == name) {
        return Err(Error::conflict(format!("The role {} exists.", quoted(name))).at("name"));
    }
    if existing.len() >= MAX_CUSTOM_ROLES {
        return Err(Error::invalid("name", format!("An app has at most {MAX_CUSTOM_ROLES} custom roles.")));
    }
    insert_all(&tx, [custom_role::Model { app_id: by.app_id(), name: name.into() }]).await?;
    tx.commit_with(by.event(Action::RoleCreated, Party::new(PartyKind::Role, None, name))).await
}

pub async fn delete(ctx: &Context, by: Authorized<ManagePolicies>, name: &str) -> Result<()> {
    let (mut tx, by) = by.begin(ctx).await?;
    let set = policies::load_set(&tx, by.app_id()).await?;
    let name = set.roles.iter().find(|role| *role == name).ok_or_else(|| Error::not_found(t!(no_such_custom_role)))?;
    if let Some(policy) = set.policies.iter().find(|policy| policy.roles.contains(name)) {
        return Err(Error::conflict(format!(
            "The policy to {} names this role. Change or delete it first.",
            policy.what()
        )));
    }
    remove(&mut tx, by.app_id(), std::slice::from_ref(name)).await?;
    tx.commit_with(by.event(Action::RoleDeleted, Party::new(PartyKind::Role, None, name))).await
}

/// Takes the roles from members and pending invites too, so that a later role of the same name starts empty.
pub(super) async fn remove(tx: &mut Tx, app: AppId, names: &[String]) -> Result<()> {
    custom_role::Entity::delete_many()
        .filter(custom_role::Column::AppId.eq(app))
        .filter(custom_role::Column::Name.is_in(names))
        .exec(&**tx)
        .await?;
    for invite in invites::pending_in(app).filter(invite::Column::CustomRoles.ne("[]")).all(&**tx).await? {
        let kept = Json(invite.custom_roles.0.iter().filter(|name| !names.contains(name)).cloned().collect());
        if kept != invite.custom_roles {
            invite::Entity::update(invite::ActiveModel {
                id: Set(invite.id),
                custom_roles: Set(kept),
                ..Default::default()
            })
            .exec(&**tx)
            .await?;
            tx.touch(Topic::Invites(app));
        }
    }
    Ok(())
}
