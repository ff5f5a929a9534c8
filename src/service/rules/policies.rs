//! Reading an app's policies, and changing them one at a time.

use std::{collections::HashSet, slice::from_ref, sync::Arc};

use futures::{
    StreamExt, TryStreamExt,
    stream::{self, BoxStream},
};
use sea_orm::{EntityTrait, Set};

use super::{custom_roles, rule_tests::Touched};
use crate::{
    access::{MAX_CUSTOM_ROLES, MAX_POLICIES, Policy, PolicyDraft, Starter},
    heavy,
    model::{Action, AppId, Error, Page, Pagination, Paging, Party, PartyKind, PolicyId, Result},
    service::{
        Context,
        gate::proofs::{Authorized, InApp, ManagePolicies},
    },
    store::{
        Event,
        entity::app,
        new_id,
        rows::{
            self,
            policies::{Extras, Slice, Stored, Usage},
        },
    },
    text::t,
};

/// Each policy as JSON, read as it is wanted.
pub type Listed = BoxStream<'static, Result<String>>;

fn event(by: &InApp, action: Action, policy: &Policy) -> Event {
    by.event(action, Party::new(PartyKind::Policy, Some(policy.id.0), policy.what()))
}

fn listed(ctx: Arc<Context>, app: AppId, slices: Vec<Slice>) -> Listed {
    let read = move |slice: Slice| {
        let ctx = Arc::clone(&ctx);
        async move { slice.read(ctx.store.read(), app).await }
    };
    let as_json = |stored: Vec<Stored>| stream::iter(stored).map(|policy| Ok::<_, Error>(policy.json()));
    stream::iter(slices).then(read).map_ok(as_json).try_flatten().boxed()
}

/// The app's own custom roles, requirements and tests, and all its policies.
pub async fn all(ctx: Arc<Context>, by: &Authorized<ManagePolicies>) -> Result<(Vec<String>, Extras, Listed)> {
    let slices = Slice::all(ctx.store.read(), by.app_id()).await?;
    let roles = rows::custom_roles::names(ctx.store.read(), by.app_id()).await?;
    Ok((roles, Extras::of_app(ctx.store.read(), by.app_id()).await?, listed(ctx, by.app_id(), slices)))
}

pub async fn list(ctx: Arc<Context>, by: &Authorized<ManagePolicies>, paging: Paging) -> Result<(Listed, Pagination)> {
    let page = paging.slice(&rows::policies::outline(ctx.store.read(), by.app_id()).await?);
    Ok((listed(ctx, by.app_id(), Slice::covering(page.data)), page.pagination))
}

/// Only what `show` makes of each policy, and of its size in bytes, is kept.
pub async fn shown<T: Send + 'static>(
    ctx: &Context,
    by: &Authorized<ManagePolicies>,
    paging: Paging,
    show: fn(Policy, usize) -> T,
) -> Result<Page<T>> {
    let page = paging.slice(&rows::policies::outline(ctx.store.read(), by.app_id()).await?);
    let mut data = Vec::new();
    for slice in Slice::covering(page.data) {
        let stored = slice.read(ctx.store.read(), by.app_id()).await?;
        let work = move || stored.iter().map(|policy| Ok(show(policy.parse()?, policy.bytes()))).collect();
        let some: Result<Vec<T>> = heavy::run_on(slice.bytes, work).await?;
        data.extend(some?);
    }
    Ok(Page { data, pagination: page.pagination })
}

pub async fn create(ctx: &Context, by: Authorized<ManagePolicies>, draft: PolicyDraft) -> Result<Policy> {
    let (tx, by) = by.begin(ctx).await?;
    let policy = draft.validate(new_id(), &custom_roles::usable(&tx, &by).await?)?;
    policy.check_strings("", None)?;
    Usage::of(from_ref(&policy)).require_room(&tx, by.app_id(), Usage::default()).await?;
    let tests = Touched::by(&tx, &by, &[&policy]).await?;
    rows::policies::insert(&tx, by.app_id(), vec![policy.clone()]).await?;
    tests.require_still_passing(&tx, &by).await?;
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
    let before = rows::policies::find(&tx, by.app_id(), id).await?.parse()?;
    let policy = draft.validate(id, &custom_roles::usable(&tx, &by).await?)?;
    if policy != before {
        policy.check_strings("", Some(&before))?;
        Usage::of(from_ref(&policy)).require_room(&tx, by.app_id(), Usage::of(from_ref(&before))).await?;
        let tests = Touched::by(&tx, &by, &[&before, &policy]).await?;
        rows::policies::delete(&tx, by.app_id(), vec![id]).await?;
        rows::policies::insert(&tx, by.app_id(), vec![policy.clone()]).await?;
        tests.require_still_passing(&tx, &by).await?;
        tx.commit_with(event(&by, Action::PolicyUpdated, &policy).changed("policy", before, &policy)).await?;
    }
    Ok(policy)
}

pub async fn delete(ctx: &Context, by: Authorized<ManagePolicies>, id: PolicyId) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let policy = rows::policies::find(&tx, by.app_id(), id).await?.parse()?;
    let tests = Touched::by(&tx, &by, &[&policy]).await?;
    rows::policies::delete(&tx, by.app_id(), vec![id]).await?;
    tests.require_still_passing(&tx, &by).await?;
    tx.commit_with(event(&by, Action::PolicyDeleted, &policy).unset("policy", &policy)).await
}

/// Adds what the app lacks of a starter set. Returns the number of new policies.
pub async fn add_starter(ctx: &Context, by: Authorized<ManagePolicies>, starter: Starter) -> Result<usize> {
    let mut added = starter.draft().validate(&[], new_id)?;
    let (mut tx, by) = by.begin(ctx).await?;
    let roles = rows::custom_roles::names(&tx, by.app_id()).await?;
    added.roles.retain(|name| !roles.contains(name));
    let slices = Slice::all(&tx, by.app_id()).await?;
    // As if it had been picked for the new app. One that has policies may be using the workflow.
    if by.app().shows_release_workflow() && slices.iter().all(|slice| slice.count() == 0) {
        let plain = app::ActiveModel { id: Set(by.app_id()), release_workflow: Set(false), ..Default::default() };
        app::Entity::update(plain).exec(&*tx).await?;
        tx.record(by.event(Action::AppUpdated, by.app().party()).changed("release_workflow", true, false));
    }
    for slice in slices {
        if added.policies.iter().any(|new| slice.is_about(&new.entity, &new.action)) {
            let stored = slice.read(&tx, by.app_id()).await?;
            let said: HashSet<_> = stored.iter().map(Stored::says).collect();
            added.policies.retain(|new| !said.contains(&Stored::of(new).says()));
        }
    }
    if roles.len() + added.roles.len() > MAX_CUSTOM_ROLES {
        let message = t!(error_policy_limit, policies = MAX_POLICIES, roles = MAX_CUSTOM_ROLES);
        return Err(Error::invalid("policies", message));
    }
    Usage::of(&added.policies).require_room(&tx, by.app_id(), Usage::default()).await?;
    let tests = Touched::by(&tx, &by, &Vec::from_iter(&added.policies)).await?;
    rows::policies::insert_set(&tx, by.app_id(), &added).await?;
    tests.require_still_passing(&tx, &by).await?;
    for name in &added.roles {
        tx.record(by.event(Action::RoleCreated, Party::new(PartyKind::Role, None, name)));
    }
    for policy in &added.policies {
        tx.record(event(&by, Action::PolicyCreated, policy).set("policy", policy));
    }
    tx.commit().await?;
    Ok(added.policies.len())
}
