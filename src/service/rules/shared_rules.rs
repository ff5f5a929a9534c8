//! The rules that all apps share, but for personal spaces.

use chrono::{DateTime, Utc};

use super::replacement::{Before, Replacement, Submitted, json};
use crate::{
    access::{PolicySet, PolicySetDraft, Requirement},
    heavy,
    model::{Action, Error, Party, ReplacedSet, Result, quoted},
    service::{
        Context,
        chores::{self, Task},
        gate::proofs::{Authorized, ManagePolicies, Overseer},
    },
    store::{
        Db, Scope, Topic,
        rows::{
            self,
            policies::{Extras, Stored, StoredSet},
        },
    },
    text::t,
};

async fn read(db: &Db, with_tests: bool) -> Result<PolicySet> {
    let stored = StoredSet::read(db).await?;
    let (bytes, parse) = (stored.bytes(), move || {
        Ok(PolicySet {
            policies: stored.parse_policies()?,
            requirements: stored.extras.parse_requirements()?,
            tests: if with_tests { stored.extras.parse_tests()? } else { Vec::new() },
            roles: stored.roles,
        })
    });
    heavy::run_on(bytes, parse).await?
}

pub async fn get(ctx: &Context, _: &Overseer) -> Result<PolicySet> {
    read(ctx.store.read(), true).await
}

/// As an app's admins see them: without the tests, which may tell of other customers.
pub async fn in_app(ctx: &Context, by: &Authorized<ManagePolicies>) -> Result<PolicySet> {
    if by.app().personal { Ok(PolicySet::default()) } else { read(ctx.store.read(), false).await }
}

/// For showing beside the shared ones.
pub async fn own_requirements(ctx: &Context, by: &Authorized<ManagePolicies>) -> Result<Vec<Requirement>> {
    let extras = Extras::of_app(ctx.store.read(), by.app_id()).await?;
    heavy::run_on(extras.requirements.len(), move || extras.parse_requirements()).await?
}

async fn plan(db: &Db, mut submitted: Submitted, now: DateTime<Utc>) -> Result<Replacement> {
    let stored = StoredSet::read(db).await?;
    let (bytes, compare) = (stored.policies.len(), move || {
        let policies = stored.parse_policies()?;
        let mut difference = submitted.difference(policies.iter().map(|policy| policy.id).collect());
        policies.iter().try_for_each(|old| difference.compare(&Stored::of(old)))?;
        Ok::<_, Error>((submitted.set, difference, Before { roles: stored.roles, extras: stored.extras }))
    });
    let (set, difference, before) = db.work_on(bytes, compare).await??;
    Replacement::plan(db, set, difference, before, None, now).await
}

pub async fn dry_run(ctx: &Context, _: &Overseer, draft: PolicySetDraft) -> Result<ReplacedSet> {
    let db = ctx.store.read();
    let replacement = plan(db, Submitted::validate(draft, Vec::new()).await?, ctx.clock.now()).await?;
    let losses = rows::custom_roles::holders(db, None, &replacement.removed_roles()).await?;
    replacement.into_dry_run(losses).await
}

/// All or nothing. Members lose the roles that are left out, unless their app has one of that name.
pub async fn replace(ctx: &Context, by: &Overseer, draft: PolicySetDraft) -> Result<ReplacedSet> {
    let submitted = Submitted::validate(draft, Vec::new()).await?;
    let mut tx = by.begin(ctx, Scope::installation()).await?;
    let mut replacement = plan(&tx, submitted, tx.now()).await?;
    replacement.require_passing()?;
    // It would come back for some of its former holders, and then be taken from new ones.
    if let Some(role) = chores::shared_role_being_removed(&tx, &replacement.added_roles()).await? {
        return Err(Error::conflict(t!(error_shared_role_busy, role = quoted(&role))).at("roles"));
    }
    let event = replacement.noted_in(by.event(Action::SharedRulesReplaced, Party::system()));
    let (roles, extras) = (replacement.set.roles.clone(), replacement.extras.clone());
    StoredSet { roles, policies: json(&replacement.set.policies), extras }.save(&tx).await?;
    let names = replacement.removed_roles();
    if !names.is_empty() {
        tx.touch(Topic::SharedRoles);
    }
    let rest = chores::start(&mut tx, Task::RemoveSharedRoles { names, at: None }).await?;
    tx.commit_with(event).await?;
    rest.finish(ctx).await;
    Ok(replacement.into_saved())
}
