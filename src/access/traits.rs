//! What a member has besides their rung.

use std::{collections::HashMap, sync::OnceLock};

use serde_json::Value;

use super::{Attributes, list::List};
use crate::ids::GroupId;

/// About what a name takes in memory, besides its text.
const NAME_BYTES: usize = 48;

pub struct GroupName {
    pub id: GroupId,
    pub name: String,
}

pub struct Traits {
    /// Their own and their groups', sorted.
    pub custom_roles: Vec<String>,
    pub groups: Vec<GroupName>,
    pub external_id: Option<String>,
    pub attributes: Attributes,
    /// For each custom role that is not their own, the position of the first group that has it.
    givers: Vec<Option<usize>>,
    group_list: OnceLock<List>,
    /// Of all that a condition can name.
    fact_bytes: usize,
}

impl Traits {
    pub const fn none() -> Self {
        Self {
            custom_roles: Vec::new(),
            groups: Vec::new(),
            external_id: None,
            attributes: Attributes::NONE,
            givers: Vec::new(),
            group_list: OnceLock::new(),
            fact_bytes: 0,
        }
    }

    /// Each group comes with its custom roles.
    pub fn new(
        own_roles: &[String],
        groups: Vec<(GroupName, &[String])>,
        external_id: Option<String>,
        attributes: Attributes,
    ) -> Self {
        let given = groups.iter().zip(0..).flat_map(|((_, roles), at)| roles.iter().map(move |name| (name, Some(at))));
        let mut first_givers = HashMap::new();
        for (name, giver) in own_roles.iter().map(|name| (name, None)).chain(given) {
            first_givers.entry(name).or_insert(giver);
        }
        let mut roles = Vec::from_iter(first_givers);
        roles.sort_unstable();
        let (custom_roles, givers) = roles.into_iter().map(|(name, giver)| (name.clone(), giver)).unzip();
        let groups = Vec::from_iter(groups.into_iter().map(|(group, _)| group));
        let fact_bytes = attributes.json().len()
            + external_id.as_ref().map_or(0, String::len)
            + groups.iter().map(|group| NAME_BYTES + group.name.len()).sum::<usize>();
        Self { custom_roles, groups, external_id, attributes, givers, group_list: OnceLock::new(), fact_bytes }
    }

    /// `None` if the role is their own.
    pub(super) fn group_giving(&self, role: &str) -> Option<&GroupName> {
        let position = self.custom_roles.binary_search_by(|held| held.as_str().cmp(role)).ok()?;
        self.groups.get(self.givers[position]?)
    }

    /// Rows hold a group's id, and shared rules can know only its name. So this has both.
    pub(super) fn group_list(&self) -> Option<&List> {
        let both = |group: &GroupName| [Value::from(group.id.to_string()), Value::from(group.name.as_str())];
        let list = || List::of(&Vec::from_iter(self.groups.iter().flat_map(both)));
        (!self.groups.is_empty()).then(|| self.group_list.get_or_init(list))
    }

    pub(super) fn fact_bytes(&self) -> usize {
        self.fact_bytes
    }

    /// About what they take in memory.
    pub fn bytes(&self) -> usize {
        let roles = self.custom_roles.iter().map(|name| NAME_BYTES + name.len());
        size_of::<Self>() + 2 * self.fact_bytes + self.attributes.bytes() + roles.sum::<usize>()
    }
}
