use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    access::{MAX_CUSTOM_ROLES, check_custom_role_name},
    model::{Action, AppId, Error, InField, Party, PartyKind, Result, humanize, quoted},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Authorized, ManagePolicies, ReadApp},
        },
    },
    store::{Tx, entity::custom_role, insert_all, rows},
    text::t,
};

pub async fn list(ctx: &Context, by: &Authorized<ReadApp>) -> Result<Vec<String>> {
    Ok(lookup::policy_set(ctx, by.app_id()).await?.roles.clone())
}

pub async fn create(ctx: &Context, by: Authorized<ManagePolicies>, name: &str) -> Result<()> {
    check_custom_role_name(name).in_field("name")?;
    let (tx, by) = by.begin(ctx).await?;
    let existing = rows::custom_roles::names(&tx, by.app_id()).await?;
    if existing.iter().any(|other| other == name) {
        return Err(Error::conflict(t!(error_custom_role_exists, role = quoted(name))).at("name"));
    }
    if existing.len() >= MAX_CUSTOM_ROLES {
        return Err(Error::invalid("name", t!(error_custom_role_limit, max = MAX_CUSTOM_ROLES)));
    }
    insert_all(&tx, [custom_role::Model { app_id: by.app_id(), name: name.into() }]).await?;
    tx.commit_with(by.event(Action::RoleCreated, Party::new(PartyKind::Role, None, name))).await
}

pub async fn delete(ctx: &Context, by: Authorized<ManagePolicies>, name: &str) -> Result<()> {
    let (mut tx, by) = by.begin(ctx).await?;
    let roles = rows::custom_roles::names(&tx, by.app_id()).await?;
    let name = roles.iter().find(|role| *role == name).ok_or_else(|| Error::not_found(t!(no_such_custom_role)))?;
    if let Some((action, entity)) = rows::policies::naming_role(&tx, by.app_id(), name).await? {
        let (action, entity) = (humanize(&action), humanize(&entity));
        return Err(Error::conflict(t!(error_custom_role_in_use, action, entity)));
    }
    remove(&mut tx, by.app_id(), std::slice::from_ref(name)).await?;
    tx.commit_with(by.event(Action::RoleDeleted, Party::new(PartyKind::Role, None, name))).await
}

/// Takes the roles from members and pending invites too, so that a later role of the same name starts empty.
pub(super) async fn remove(tx: &mut Tx, app: AppId, names: &[String]) -> Result<()> {
    if names.is_empty() {
        return Ok(());
    }
    custom_role::Entity::delete_many()
        .filter(custom_role::Column::AppId.eq(app))
        .filter(custom_role::Column::Name.is_in(names))
        .exec(&**tx)
        .await?;
    rows::invites::withdraw_roles(tx, app, names).await
}
