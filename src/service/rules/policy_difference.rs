//! How the policies of a set that was sent differ from the stored ones.

use std::collections::{HashMap, HashSet, VecDeque};

use crate::{
    access::{MAX_APP_BYTES, Policy},
    model::{PolicyHeading, PolicyId, Result},
    store::rows::policies::Stored,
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
pub struct Difference {
    sent: Vec<(Policy, Fate)>,
    by_id: HashMap<PolicyId, usize>,
    by_content: HashMap<[String; 4], VecDeque<usize>>,
    /// The stored policies that are removed or changed, and how they read.
    outdated: Vec<PolicyHeading>,
    outdated_json: Vec<String>,
    outdated_bytes: usize,
}

pub struct Outcome {
    /// In the order in which they are stored and tried.
    pub all: Vec<Policy>,
    /// Those that must be written, in that order.
    pub fresh: Vec<Policy>,
    /// The stored ones that are removed or changed.
    pub outdated: Vec<PolicyHeading>,
    /// How those read, as a list in JSON.
    pub outdated_json: String,
}

fn place(index: usize) -> String {
    format!("policies[{index}].")
}

impl Difference {
    /// `named` are the ids that the policies were sent with, and `free` those of the stored ones.
    pub fn new(policies: Vec<Policy>, named: &[Option<PolicyId>], mut free: HashSet<PolicyId>) -> Self {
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

    pub fn compare(&mut self, old: &Stored) -> Result<()> {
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
        self.outdated.push(old.heading());
        self.outdated_bytes += old.bytes();
        self.outdated_json.push(if self.outdated_bytes <= MAX_APP_BYTES { old.json() } else { old.json_heading() });
        Ok(())
    }

    pub fn finish(mut self) -> Result<Outcome> {
        for (index, (policy, _)) in self.sent.iter().enumerate().filter(|(_, (_, fate))| *fate == Fate::Added) {
            policy.check_strings(&place(index), None)?;
        }
        self.sent.sort_by_key(|(policy, _)| policy.id);
        let fresh =
            self.sent.iter().filter(|(_, fate)| *fate != Fate::Kept).map(|(policy, _)| policy.clone()).collect();
        let all = self.sent.into_iter().map(|(policy, _)| policy).collect();
        Ok(Outcome {
            all,
            fresh,
            outdated: self.outdated,
            outdated_json: format!("[{}]", self.outdated_json.join(",")),
        })
    }
}
