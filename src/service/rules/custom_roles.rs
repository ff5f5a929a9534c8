use crate::{
    access::{MAX_CUSTOM_ROLES, check_custom_role_name},
    model::{Action, CustomRole, Error, InField, Party, PartyKind, Result, humanize, quoted},
    service::{
        Context,
        chores::{self, Task},
        gate::{
            lookup,
            proofs::{Authorized, InApp, ManagePolicies, ReadApp},
        },
    },
    store::{Db, rows},
    text::t,
};

/// The app's own and the shared ones, by name.
pub async fn list(ctx: &Context, by: &Authorized<ReadApp>) -> Result<Vec<CustomRole>> {
    let (own, shared) = (lookup::policy_set(ctx, by.app_id()).await?, lookup::shared_rules(ctx, by.app()).await?);
    let all = own.roles.iter().map(|name| (name, false)).chain(shared.roles.iter().map(|name| (name, true)));
    let mut roles = Vec::from_iter(all.map(|(name, shared)| CustomRole { name: name.clone(), shared }));
    roles.sort_by(|first, second| first.name.cmp(&second.name));
    roles.dedup_by(|second, first| first.name == second.name);
    Ok(roles)
}

/// A personal space has none.
pub(super) async fn shared_in(db: &Db, by: &InApp) -> Result<Vec<String>> {
    if by.app().personal { Ok(Vec::new()) } else { rows::custom_roles::shared(db).await }
}

/// Those that the app's policies can name.
pub(super) async fn usable(db: &Db, by: &InApp) -> Result<Vec<String>> {
    Ok([rows::custom_roles::names(db, by.app_id()).await?, shared_in(db, by).await?].concat())
}

pub async fn create(ctx: &Context, by: Authorized<ManagePolicies>, name: &str) -> Result<()> {
    check_custom_role_name(name).in_field("name")?;
    let (tx, by) = by.begin(ctx).await?;
    let existing = rows::custom_roles::names(&tx, by.app_id()).await?;
    if existing.iter().chain(&shared_in(&tx, &by).await?).any(|other| other == name) {
        return Err(Error::conflict(t!(error_custom_role_exists, role = quoted(name))).at("name"));
    }
    if existing.len() >= MAX_CUSTOM_ROLES {
        return Err(Error::invalid("name", t!(error_custom_role_limit, max = MAX_CUSTOM_ROLES)));
    }
    rows::custom_roles::add(&tx, by.app_id(), &[name.into()]).await?;
    tx.commit_with(by.event(Action::RoleCreated, Party::new(PartyKind::Role, None, name))).await
}

/// Members keep a role that all apps share, too.
pub async fn delete(ctx: &Context, by: Authorized<ManagePolicies>, name: &str) -> Result<()> {
    let (mut tx, by) = by.begin(ctx).await?;
    let roles = rows::custom_roles::names(&tx, by.app_id()).await?;
    let is_shared = shared_in(&tx, &by).await?.iter().any(|role| role == name);
    let missing = || match is_shared {
        true => Error::forbidden(t!(error_custom_role_shared)),
        false => Error::not_found(t!(no_such_custom_role)),
    };
    let name = roles.iter().find(|role| *role == name).ok_or_else(missing)?;
    let event = by.event(Action::RoleDeleted, Party::new(PartyKind::Role, None, name));
    if is_shared {
        rows::custom_roles::set_own(&tx, by.app_id(), std::slice::from_ref(name), false).await?;
        return tx.commit_with(event).await;
    }
    if let Some((action, entity)) = rows::policies::naming_role(&tx, by.app_id(), name).await? {
        let (action, entity) = (humanize(&action), humanize(&entity));
        return Err(Error::conflict(t!(error_custom_role_in_use, action, entity)));
    }
    let task = Task::RemoveRoles { app: by.app_id(), names: vec![name.clone()], after: None };
    let rest = chores::start(&mut tx, task).await?;
    tx.commit_with(event).await?;
    rest.finish(ctx).await;
    Ok(())
}
