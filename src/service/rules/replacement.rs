//! A set that is to take the place of a stored one: an app's, or the shared one.

use std::{collections::HashSet, sync::Arc};

use chrono::{DateTime, Utc};
use serde::Serialize;

use super::{
    policy_difference::{Difference, Outcome},
    rule_tests,
};
use crate::{
    access::{Chapter, Policy, PolicySet, PolicySetDraft, Requirement, Requirements, RuleTest, Rules, ValidSet},
    heavy,
    model::{AppId, DryRun, PolicyHeading, PolicyId, ReplacedSet, Result, RoleLoss, SetParts, TestResult},
    store::{
        Db, Event, new_id,
        rows::policies::{Extras, SharedRules, Usage},
    },
};

pub struct Submitted {
    pub set: ValidSet,
    /// The id that each policy was sent with.
    named: Vec<Option<PolicyId>>,
}

impl Submitted {
    pub async fn validate(draft: PolicySetDraft, shared_roles: Vec<String>) -> Result<Self> {
        let work = move || {
            let named = draft.policies.iter().map(|policy| policy.id).collect();
            let set = draft.validate(&shared_roles, new_id)?;
            Usage::of(&set.policies).require_within_limits().map(|()| Self { set, named })
        };
        heavy::run(work).await?
    }

    /// Takes the policies out of the set.
    pub fn difference(&mut self, stored: HashSet<PolicyId>) -> Difference {
        Difference::new(std::mem::take(&mut self.set.policies), &self.named, stored)
    }
}

/// What is stored besides the policies.
pub struct Before {
    pub roles: Vec<String>,
    pub extras: Extras,
}

pub struct Replacement {
    pub set: PolicySet,
    pub extras: Extras,
    pub before: Before,
    pub fresh: Vec<Policy>,
    pub outdated: Vec<PolicyHeading>,
    outdated_json: String,
    results: Vec<TestResult>,
}

pub fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}

fn only_in<T: Clone + PartialEq>(these: &[T], those: &[T]) -> Vec<T> {
    these.iter().filter(|one| !those.contains(one)).cloned().collect()
}

impl Replacement {
    /// Keeps what was left out, and runs the tests. `place` is the app with the rules that it shares.
    pub async fn plan(
        db: &Db,
        ValidSet { roles, requirements, tests, .. }: ValidSet,
        difference: Difference,
        before: Before,
        place: Option<(AppId, SharedRules)>,
        now: DateTime<Utc>,
    ) -> Result<Self> {
        let work = move || {
            let Outcome { all: policies, fresh, outdated, outdated_json } = difference.finish()?;
            let requirements = requirements.map_or_else(|| before.extras.parse_requirements(), Ok)?;
            let stored_tests = before.extras.parse_tests()?;
            let shared_roles = place.iter().flat_map(|(_, shared)| shared.roles.iter());
            RuleTest::check_roles(
                tests.as_deref().unwrap_or_default(),
                &stored_tests,
                roles.iter().chain(shared_roles),
            )?;
            let tests = tests.unwrap_or(stored_tests);
            let extras = Extras { requirements: json(&requirements), tests: json(&tests) };
            let set = PolicySet { roles, policies, requirements, tests };
            let results = if set.tests.is_empty() { Vec::new() } else { test(&set, place, now)? };
            Ok(Self { set, extras, before, fresh, outdated, outdated_json, results })
        };
        db.work_on(heavy::ANY_BYTES, work).await?
    }

    pub fn require_passing(&self) -> Result<()> {
        rule_tests::require_passed(&self.results)
    }

    pub fn added_roles(&self) -> Vec<String> {
        only_in(&self.set.roles, &self.before.roles)
    }

    pub fn removed_roles(&self) -> Vec<String> {
        only_in(&self.before.roles, &self.set.roles)
    }

    /// Of the policies, only those that differ.
    pub fn noted_in(&mut self, event: Event) -> Event {
        let (before, after) = (self.before.extras.clone(), self.extras.clone());
        (event.changed("roles", &self.before.roles, &self.set.roles))
            .changed_json("policies", std::mem::take(&mut self.outdated_json), json(&self.fresh))
            .changed_json("requirements", before.requirements, after.requirements)
            .changed_json("tests", before.tests, after.tests)
    }

    pub fn into_saved(self) -> ReplacedSet {
        ReplacedSet { set: self.set, dry_run: None }
    }

    pub async fn into_dry_run(
        self,
        (losing_roles, losing_roles_truncated): (Vec<RoleLoss>, bool),
    ) -> Result<ReplacedSet> {
        let work = move || {
            let (added_roles, removed_roles) = (self.added_roles(), self.removed_roles());
            let (now, then): (_, Vec<Requirement>) = (&self.set.requirements, self.before.extras.parse_requirements()?);
            let outdated: HashSet<PolicyId> = self.outdated.iter().map(|policy| policy.id).collect();
            let heading = |Policy { id, entity, action, .. }| PolicyHeading { id, entity, action };
            let (changed_policies, added): (Vec<_>, _) =
                self.fresh.into_iter().map(heading).partition(|policy| outdated.contains(&policy.id));
            let is_gone = |policy: &PolicyHeading| changed_policies.iter().all(|changed| changed.id != policy.id);
            let removed = self.outdated.into_iter().filter(is_gone).collect();
            let report = DryRun {
                passed: self.results.iter().all(|result| result.passed),
                tests: self.results,
                added: SetParts { roles: added_roles, policies: added, requirements: only_in(now, &then) },
                removed: SetParts { roles: removed_roles, policies: removed, requirements: only_in(&then, now) },
                changed_policies,
                losing_roles,
                losing_roles_truncated,
            };
            Ok(ReplacedSet { set: self.set, dry_run: Some(report) })
        };
        heavy::run(work).await?
    }
}

fn test(set: &PolicySet, place: Option<(AppId, SharedRules)>, now: DateTime<Utc>) -> Result<Vec<TestResult>> {
    let (app, shared) = place.unzip();
    let requirements = Arc::new(Requirements::new(set.requirements.clone(), app.is_none()));
    let rules = Rules::from_iter(set.policies.iter().cloned());
    let policies = Chapter::Policies(Arc::new(if app.is_none() { rules.shared() } else { rules }));
    let chapters = Vec::from_iter(shared.unwrap_or_default().chapters(Some(requirements)).chain([policies]));
    rule_tests::run(&set.tests, &chapters, app, now)
}
