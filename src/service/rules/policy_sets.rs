//! Replacing all of an app's own rules. Only the difference is written and audited.

use chrono::{DateTime, Utc};

use super::{
    replacement::{Before, Replacement, Submitted},
    rule_tests::shared_for,
};
use crate::{
    access::PolicySetDraft,
    model::{Action, Error, ReplacedSet, Result, quoted},
    service::{
        Context,
        chores::{self, Task},
        gate::{
            lookup,
            proofs::{Authorized, InApp, ManagePolicies},
        },
    },
    store::{
        Db,
        rows::{
            self,
            policies::{Extras, SharedRules, Slice},
        },
    },
    text::t,
};

async fn validate(ctx: &Context, by: &InApp, draft: PolicySetDraft) -> Result<Submitted> {
    Submitted::validate(draft, lookup::shared_rules(ctx, by.app()).await?.roles.clone()).await
}

/// With the shared roles.
async fn plan(db: &Db, by: &InApp, mut submitted: Submitted, now: DateTime<Utc>) -> Result<(Replacement, Vec<String>)> {
    let (app, shared_roles) = (by.app_id(), super::custom_roles::shared_in(db, by).await?);
    if let Some(gone) = submitted.set.borrowed_roles().iter().find(|name| !shared_roles.contains(name)) {
        return Err(Error::invalid("policies", t!(invalid_policy_role, name = quoted(gone))));
    }
    let outline = rows::policies::outline(db, app).await?;
    let mut difference = submitted.difference(outline.iter().map(|entry| entry.id).collect());
    for slice in Slice::covering(outline) {
        slice.read(db, app).await?.iter().try_for_each(|old| difference.compare(old))?;
    }
    let before = Before { roles: rows::custom_roles::names(db, app).await?, extras: Extras::of_app(db, app).await? };
    let has_tests = submitted.set.tests.as_ref().map_or(before.extras.has_tests(), |tests| !tests.is_empty());
    let shared = if has_tests { shared_for(db, by).await? } else { SharedRules::default() };
    Ok((Replacement::plan(db, submitted.set, difference, before, Some((app, shared)), now).await?, shared_roles))
}

pub async fn dry_run(ctx: &Context, by: Authorized<ManagePolicies>, draft: PolicySetDraft) -> Result<ReplacedSet> {
    let _turn = ctx.store.walks().turn_for_a_dry_run(by.app_id()).await;
    let (db, submitted) = (ctx.store.read(), validate(ctx, &by, draft).await?);
    if by.standing().archived {
        return Err(Error::archived());
    }
    let (replacement, shared_roles) = plan(db, &by, submitted, ctx.clock.now()).await?;
    let lost = Vec::from_iter(replacement.removed_roles().into_iter().filter(|name| !shared_roles.contains(name)));
    replacement.into_dry_run(rows::custom_roles::holders(db, Some(by.app_id()), &lost).await?).await
}

/// All or nothing. Members keep the custom roles that the new set still has, and those that all apps share.
pub async fn replace(ctx: &Context, by: Authorized<ManagePolicies>, draft: PolicySetDraft) -> Result<ReplacedSet> {
    let submitted = validate(ctx, &by, draft).await?;
    let (mut tx, by) = by.begin(ctx).await?;
    let (app, (mut replacement, shared_roles)) = (by.app_id(), plan(&tx, &by, submitted, tx.now()).await?);
    replacement.require_passing()?;
    let event = replacement.noted_in(by.event(Action::PolicySetReplaced, by.app().party()));
    let (still_shared, lost): (Vec<_>, _) =
        replacement.removed_roles().into_iter().partition(|name| shared_roles.contains(name));
    rows::custom_roles::set_own(&tx, app, &still_shared, false).await?;
    let rest = chores::start(&mut tx, Task::RemoveRoles { app, names: lost, after: None }).await?;
    rows::policies::delete(&tx, app, replacement.outdated.iter().map(|policy| policy.id).collect()).await?;
    rows::custom_roles::add(&tx, app, &replacement.added_roles()).await?;
    rows::policies::insert(&tx, app, std::mem::take(&mut replacement.fresh)).await?;
    if replacement.extras != replacement.before.extras {
        std::mem::take(&mut replacement.extras).save(&tx, app).await?;
    }
    tx.commit_with(event).await?;
    rest.finish(ctx).await;
    Ok(replacement.into_saved())
}
