use std::sync::Arc;

use sea_orm::{ActiveModelTrait, ColumnTrait, EntityTrait, IntoActiveModel, PaginatorTrait, QueryFilter};

use super::custom_roles;
use crate::{
    access::{MAX_CUSTOM_ROLES, MAX_POLICIES, Policy, PolicyDraft, PolicySet, PolicySetDraft, Starter},
    model::{Action, Error, Party, PartyKind, PolicyId, Result},
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Authorized, InApp, ManagePolicies},
        },
    },
    store::{Db, Event, entity::policy, insert_all, new_id, rows},
    text::t,
};

fn event(by: &InApp, action: Action, policy: &Policy) -> Event {
    by.event(action, Party::new(PartyKind::Policy, Some(policy.id.0), policy.what()))
}

fn too_many() -> Error {
    Error::invalid("policies", t!(error_policy_limit, policies = MAX_POLICIES, roles = MAX_CUSTOM_ROLES))
}

async fn find(db: &Db, by: &InApp, id: PolicyId) -> Result<Policy> {
    rows::policies::of_app(by.app_id())
        .filter(policy::Column::Id.eq(id))
        .one(db)
        .await?
        .map(rows::policies::from_row)
        .ok_or_else(PolicyId::not_found)
}

pub async fn get_set(ctx: &Context, by: &Authorized<ManagePolicies>) -> Result<Arc<PolicySet>> {
    lookup::policy_set(ctx, by.app_id()).await
}

pub async fn create(ctx: &Context, by: Authorized<ManagePolicies>, draft: PolicyDraft) -> Result<Policy> {
    let (tx, by) = by.begin(ctx).await?;
    let policy = draft.validate(new_id(), &rows::custom_roles::names(&tx, by.app_id()).await?)?;
    if rows::policies::of_app(by.app_id()).count(&*tx).await? >= MAX_POLICIES as u64 {
        return Err(too_many());
    }
    insert_all(&tx, [rows::policies::to_row(by.app_id(), &policy)]).await?;
    tx.commit_with(event(&by, Action::PolicyCreated, &policy).set("policy", &policy)).await?;
    Ok(policy)
}

pub async fn replace(
    ctx: &Context,
    by: Authorized<ManagePolicies>,
    id: PolicyId,
    draft: PolicyDraft,
) -> Result<Policy> {
    let (tx, by) = by.begin(ctx).await?;
    let before = find(&tx, &by, id).await?;
    let policy = draft.validate(id, &rows::custom_roles::names(&tx, by.app_id()).await?)?;
    if policy != before {
        policy::Entity::update(rows::policies::to_row(by.app_id(), &policy).into_active_model().reset_all())
            .exec(&*tx)
            .await?;
        tx.commit_with(event(&by, Action::PolicyUpdated, &policy).changed("policy", before, &policy)).await?;
    }
    Ok(policy)
}

pub async fn delete(ctx: &Context, by: Authorized<ManagePolicies>, id: PolicyId) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let policy = find(&tx, &by, id).await?;
    policy::Entity::delete_by_id(id).exec(&*tx).await?;
    tx.commit_with(event(&by, Action::PolicyDeleted, &policy).unset("policy", &policy)).await
}

/// A policy that names one of the app's, or else says the same as one, takes over its id.
fn keep_ids(policies: &mut [Policy], named: &[Option<PolicyId>], before: &[Policy]) {
    let mut free: Vec<&Policy> = before.iter().collect();
    let mut claim = |fits: &dyn Fn(&Policy) -> bool| free.iter().position(|old| fits(old)).map(|at| free.remove(at).id);
    let by_name: Vec<Option<PolicyId>> = named.iter().map(|id| claim(&|old| Some(old.id) == *id)).collect();
    for (policy, id) in policies.iter_mut().zip(by_name) {
        policy.id = id.or_else(|| claim(&|old| old.says_the_same_as(policy))).unwrap_or(policy.id);
    }
    // The order in which they are stored and tried.
    policies.sort_by_key(|policy| policy.id);
}

/// All or nothing. Members keep the custom roles that the new set still has.
pub async fn replace_set(ctx: &Context, by: Authorized<ManagePolicies>, draft: PolicySetDraft) -> Result<PolicySet> {
    let named: Vec<Option<PolicyId>> = draft.policies.iter().map(|policy| policy.id).collect();
    let mut set = draft.validate(new_id)?;
    let (mut tx, by) = by.begin(ctx).await?;
    let before = rows::policies::load_set(&tx, by.app_id()).await?;
    keep_ids(&mut set.policies, &named, &before.policies);
    let only_in = |these: &[String], those: &[String]| {
        these.iter().filter(|name| !those.contains(name)).cloned().collect::<Vec<_>>()
    };
    custom_roles::remove(&mut tx, by.app_id(), &only_in(&before.roles, &set.roles)).await?;
    policy::Entity::delete_many().filter(policy::Column::AppId.eq(by.app_id())).exec(&*tx).await?;
    rows::policies::insert_set(
        &tx,
        by.app_id(),
        &PolicySet { roles: only_in(&set.roles, &before.roles), policies: set.policies.clone() },
    )
    .await?;
    let event = by.event(Action::PolicySetReplaced, by.app().party()).changed("roles", before.roles, &set.roles);
    tx.commit_with(event.changed("policies", before.policies, &set.policies)).await?;
    Ok(set)
}

/// Adds what the app lacks of a starter set. Returns the number of new policies.
pub async fn add_starter(ctx: &Context, by: Authorized<ManagePolicies>, starter: Starter) -> Result<usize> {
    let mut added = starter.draft().validate(new_id)?;
    let (mut tx, by) = by.begin(ctx).await?;
    let before = rows::policies::load_set(&tx, by.app_id()).await?;
    added.roles.retain(|name| !before.roles.contains(name));
    added.policies.retain(|new| !before.policies.iter().any(|old| old.says_the_same_as(new)));
    if before.policies.len() + added.policies.len() > MAX_POLICIES
        || before.roles.len() + added.roles.len() > MAX_CUSTOM_ROLES
    {
        return Err(too_many());
    }
    rows::policies::insert_set(&tx, by.app_id(), &added).await?;
    for name in &added.roles {
        tx.record(by.event(Action::RoleCreated, Party::new(PartyKind::Role, None, name)));
    }
    for policy in &added.policies {
        tx.record(event(&by, Action::PolicyCreated, policy).set("policy", policy));
    }
    tx.commit().await?;
    Ok(added.policies.len())
}
