//! Replacing all of an app's custom roles and policies. Only the difference is written and audited.

use std::collections::{HashMap, HashSet, VecDeque};

use crate::{
    access::{MAX_APP_BYTES, Policy, PolicySet, PolicySetDraft},
    heavy,
    model::{Action, PolicyId, Result},
    service::{
        Context,
        chores::{self, Task},
        gate::proofs::{Authorized, ManagePolicies},
    },
    store::{
        new_id,
        rows::{
            self,
            policies::{Entry, Slice, Stored, Usage},
        },
    },
};

/// What becomes of a policy that was sent.
#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Added,
    Changed,
    Kept,
}

/// Compares the policies that were sent with the stored ones, as those are read.
/// A policy that names a stored one, or else says the same as one, takes over its id.
struct Difference {
    sent: Vec<(Policy, Fate)>,
    by_id: HashMap<PolicyId, usize>,
    by_content: HashMap<[String; 4], VecDeque<usize>>,
    /// The stored policies that are removed or changed, and how they read.
    outdated: Vec<PolicyId>,
    outdated_json: Vec<String>,
    outdated_bytes: usize,
}

fn place(index: usize) -> String {
    format!("policies[{index}].")
}

impl Difference {
    fn new(policies: Vec<Policy>, named: &[Option<PolicyId>], stored: &[Entry]) -> Self {
        let mut free: HashSet<PolicyId> = stored.iter().map(|entry| entry.id).collect();
        let (mut by_id, mut by_content) = (HashMap::new(), HashMap::<_, VecDeque<_>>::new());
        for (index, (policy, id)) in policies.iter().zip(named).enumerate() {
            match id.filter(|id| free.remove(id)) {
                Some(id) => _ = by_id.insert(id, index),
                None => by_content.entry(Stored::of(policy).says().map(str::to_owned)).or_default().push_back(index),
            }
        }
        let sent = policies.into_iter().map(|policy| (policy, Fate::Added)).collect();
        Self { sent, by_id, by_content, outdated: Vec::new(), outdated_json: Vec::new(), outdated_bytes: 0 }
    }

    fn compare(&mut self, old: &Stored) -> Result<()> {
        let named = self.by_id.get(&old.id).copied();
        if let Some(index) = named.or_else(|| self.by_content.get_mut(&old.says().map(str::to_owned))?.pop_front()) {
            let (policy, fate) = &mut self.sent[index];
            policy.id = old.id;
            if Stored::of(policy).says() == old.says() {
                *fate = Fate::Kept;
                return Ok(());
            }
            *fate = Fate::Changed;
            if policy.check_strings("", None).is_err() {
                policy.check_strings(&place(index), Some(&old.parse()?))?;
            }
        }
        self.outdated.push(old.id);
        self.outdated_bytes += old.bytes();
        self.outdated_json.push(if self.outdated_bytes <= MAX_APP_BYTES { old.json() } else { old.json_heading() });
        Ok(())
    }

    /// All policies, and those that must be written. Both in the order in which they are stored and tried.
    fn finish(&mut self) -> Result<(Vec<Policy>, Vec<Policy>)> {
        for (index, (policy, _)) in self.sent.iter().enumerate().filter(|(_, (_, fate))| *fate == Fate::Added) {
            policy.check_strings(&place(index), None)?;
        }
        self.sent.sort_by_key(|(policy, _)| policy.id);
        let fresh =
            self.sent.iter().filter(|(_, fate)| *fate != Fate::Kept).map(|(policy, _)| policy.clone()).collect();
        Ok((self.sent.drain(..).map(|(policy, _)| policy).collect(), fresh))
    }
}

fn only_in(these: &[String], those: &[String]) -> Vec<String> {
    these.iter().filter(|name| !those.contains(name)).cloned().collect()
}

/// All or nothing. Members keep the custom roles that the new set still has.
pub async fn replace(ctx: &Context, by: Authorized<ManagePolicies>, draft: PolicySetDraft) -> Result<PolicySet> {
    let named: Vec<Option<PolicyId>> = draft.policies.iter().map(|policy| policy.id).collect();
    let validated = move || -> Result<PolicySet> {
        let set = draft.validate(new_id)?;
        Usage::of(&set.policies).require_within_limits().map(|()| set)
    };
    let PolicySet { roles, policies } = heavy::run(validated).await??;
    let (mut tx, by) = by.begin(ctx).await?;
    let outline = rows::policies::outline(&tx, by.app_id()).await?;
    let mut difference = Difference::new(policies, &named, &outline);
    for slice in Slice::covering(outline) {
        slice.read(&tx, by.app_id()).await?.iter().try_for_each(|old| difference.compare(old))?;
    }
    let (policies, fresh) = difference.finish()?;

    let roles_before = rows::custom_roles::names(&tx, by.app_id()).await?;
    let mut event = by.event(Action::PolicySetReplaced, by.app().party()).changed("roles", &roles_before, &roles);
    if !(fresh.is_empty() && difference.outdated.is_empty()) {
        let from = format!("[{}]", difference.outdated_json.join(","));
        event = event.changed_json("policies", from, serde_json::to_string(&fresh).unwrap_or_default());
    }
    let task = Task::RemoveRoles { app: by.app_id(), names: only_in(&roles_before, &roles), after: None };
    let rest = chores::start(&mut tx, task).await?;
    rows::policies::delete(&tx, by.app_id(), difference.outdated).await?;
    let new_roles = PolicySet { roles: only_in(&roles, &roles_before), policies: Vec::new() };
    rows::policies::insert_set(&tx, by.app_id(), &new_roles).await?;
    rows::policies::insert(&tx, by.app_id(), fresh).await?;
    tx.commit_with(event).await?;
    rest.finish(ctx).await;
    Ok(PolicySet { roles, policies })
}
