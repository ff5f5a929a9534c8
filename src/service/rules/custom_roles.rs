use crate::{
    access::{MAX_CUSTOM_ROLES, check_custom_role_name},
    model::{Action, Error, InField, Party, PartyKind, Result, humanize, quoted},
    service::{
        Context,
        chores::{self, Task},
        gate::{
            lookup,
            proofs::{Authorized, ManagePolicies, ReadApp},
        },
    },
    store::{entity::custom_role, insert_all, rows},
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
    let task = Task::RemoveRoles { app: by.app_id(), names: vec![name.clone()], after: None };
    let rest = chores::start(&mut tx, task).await?;
    tx.commit_with(by.event(Action::RoleDeleted, Party::new(PartyKind::Role, None, name))).await?;
    rest.finish(ctx).await;
    Ok(())
}
