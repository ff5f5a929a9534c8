//! Policies, compiled once and indexed by entity and action.

use std::collections::BTreeMap;

use super::{Policy, Role, Subject, clause::Clause, size::Size};
use crate::ids::PolicyId;

/// About what a rule, a group or a role's name takes in memory, besides its lists.
const ITEM_BYTES: usize = 320;

/// Roles are numbered, so that asking whether one is held takes no search.
type RoleNumber = usize;

pub struct Rule {
    pub id: PolicyId,
    roles: Box<[RoleNumber]>,
    pub clauses: Box<[Clause]>,
}

#[derive(Default)]
struct Group {
    rules: Vec<Rule>,
    size: Size,
}

/// An app's policies, or a run of them.
#[derive(Default)]
pub struct Rules {
    /// By entity and action, sorted.
    groups: Vec<((String, String), Group)>,
    role_names: Vec<String>,
    role_numbers: BTreeMap<String, RoleNumber>,
    /// They are every app's.
    pub is_shared: bool,
}

/// The policies come oldest first, and are tried in that order.
impl FromIterator<Policy> for Rules {
    fn from_iter<I: IntoIterator<Item = Policy>>(policies: I) -> Self {
        let (mut rules, mut groups) = (Self::default(), BTreeMap::<_, Group>::new());
        for Policy { id, entity, action, roles, conditions } in policies {
            let roles: Box<[_]> = roles.into_iter().map(|name| rules.number(name)).collect();
            let clauses: Box<[_]> = conditions.into_iter().map(Clause::of).collect();
            let group = groups.entry((entity, action)).or_default();
            let bytes = ITEM_BYTES + size_of_val(&*roles);
            let own = Size { steps: roles.len(), bytes, written_bytes: ITEM_BYTES, ..Size::default() };
            group.size = group.size + own + clauses.iter().map(Clause::size).sum();
            group.rules.push(Rule { id, roles, clauses });
        }
        Self { groups: groups.into_iter().collect(), ..rules }
    }
}

impl Rules {
    fn number(&mut self, name: String) -> RoleNumber {
        *self.role_numbers.entry(name).or_insert_with_key(|name| {
            self.role_names.push(name.clone());
            self.role_names.len() - 1
        })
    }

    fn group(&self, entity: &str, action: &str) -> Option<&Group> {
        let found = self.groups.binary_search_by(|(key, _)| (key.0.as_str(), key.1.as_str()).cmp(&(entity, action)));
        found.ok().map(|position| &self.groups[position].1)
    }

    fn about(&self, entity: &str, action: &str) -> &[Rule] {
        self.group(entity, action).map_or(&[], |group| &group.rules)
    }

    /// By number, whether the subject has each role for the action.
    fn roles_held(&self, subject: &Subject<'_>, action: &str) -> Vec<bool> {
        let rungs = Role::ALL.iter().filter(|rung| subject.standing.rung() >= Some(**rung)).map(|rung| rung.as_str());
        let custom =
            if subject.standing.read_only && action != "read" { &[][..] } else { &subject.traits.custom_roles };
        let mut held = vec![false; self.role_names.len()];
        let mut hold = |name: &str| _ = self.role_numbers.get(name).inspect(|number| held[**number] = true);
        rungs.for_each(&mut hold);
        custom.iter().for_each(|name| hold(name));
        held
    }

    /// The rules whose roles the subject has, each with the first such role.
    pub(super) fn held_by<'a>(
        &'a self,
        subject: &Subject<'_>,
        entity: &str,
        action: &str,
    ) -> impl Iterator<Item = (&'a Rule, &'a str)> + use<'a> {
        let held = self.roles_held(subject, action);
        self.about(entity, action).iter().filter_map(move |rule| {
            rule.roles.iter().find(|number| held[**number]).map(|number| (rule, self.role_names[*number].as_str()))
        })
    }

    /// The roles that the policies about the action name, sorted.
    pub(super) fn roles_for(&self, entity: &str, action: &str) -> Vec<&str> {
        let mut named = vec![false; self.role_names.len()];
        for number in self.about(entity, action).iter().flat_map(|rule| &rule.roles) {
            named[*number] = true;
        }
        self.role_numbers.iter().filter(|(_, number)| named[**number]).map(|(name, _)| name.as_str()).collect()
    }

    /// Whether a policy about the action names one of the subject's roles.
    pub fn concern(&self, subject: &Subject<'_>, entity: &str, action: &str) -> bool {
        self.held_by(subject, entity, action).next().is_some()
    }

    /// Each entity and action that they allow the subject, sorted, with whether that is on every row. An admin passes them all.
    pub(crate) fn allowing(&self, subject: &Subject<'_>) -> impl Iterator<Item = (&str, &str, bool)> {
        let (to_read, to_change) = (self.roles_held(subject, "read"), self.roles_held(subject, "update"));
        let standing = subject.standing;
        self.groups.iter().filter_map(move |((entity, action), group)| {
            let held = if action == "read" { &to_read } else { &to_change };
            let theirs = group.rules.iter().filter(|rule| rule.roles.iter().any(|number| held[*number]));
            let met = theirs.filter_map(|rule| Clause::met_by_every_row(&rule.clauses, subject));
            let on_every_row = met.chain(standing.administers().then_some(true));
            let on_every_row = on_every_row.max().filter(|_| action == "read" || !standing.archived)?;
            Some((entity.as_str(), action.as_str(), on_every_row))
        })
    }

    pub fn actions_on<'a>(&'a self, entity: &'a str) -> impl Iterator<Item = &'a str> {
        self.groups.iter().filter(move |(key, _)| key.0 == entity).map(|(key, _)| key.1.as_str())
    }

    #[must_use]
    pub fn shared(self) -> Self {
        Self { is_shared: true, ..self }
    }

    pub fn size(&self, entity: &str, action: &str) -> Size {
        self.group(entity, action).map(|group| group.size).unwrap_or_default()
    }

    /// About what they take in memory.
    pub fn bytes(&self) -> usize {
        let groups = self.groups.iter().map(|(_, group)| 2 * ITEM_BYTES + group.size.bytes);
        groups.sum::<usize>() + (self.role_names.len() + 2) * ITEM_BYTES
    }
}
