//! Conditions that must hold on top of whatever allows, for admins too.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Condition, Subject, clause::Clause, size::Size};

/// In place of an entity or an action.
pub const ANY: &str = "*";

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Requirement {
    /// Or `*` for any.
    pub entity: String,
    /// Or `*` for any.
    pub action: String,
    pub conditions: Vec<Condition>,
}

struct Compiled {
    entity: String,
    action: String,
    clauses: Box<[Clause]>,
    size: Size,
}

#[derive(Default)]
pub struct Requirements {
    all: Vec<Compiled>,
    /// They are every app's.
    pub is_shared: bool,
}

fn covers(pattern: &str, name: &str) -> bool {
    pattern == ANY || pattern == name
}

impl Requirements {
    pub fn new(requirements: Vec<Requirement>, is_shared: bool) -> Self {
        let compile = |Requirement { entity, action, conditions }| {
            let clauses: Box<[_]> = conditions.into_iter().map(Clause::of).collect();
            Compiled { entity, action, size: clauses.iter().map(Clause::size).sum(), clauses }
        };
        Self { all: requirements.into_iter().map(compile).collect(), is_shared }
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    fn about<'a>(&'a self, entity: &'a str, action: &'a str) -> impl Iterator<Item = &'a Compiled> {
        self.all.iter().filter(move |one| covers(&one.entity, entity) && covers(&one.action, action))
    }

    /// Whether every row meets those that apply. `None` if no row can.
    pub(crate) fn met_by_every_row(&self, subject: &Subject<'_>, entity: &str, action: &str) -> Option<bool> {
        self.clauses(entity, action)
            .try_fold(true, |so_far, one| Some(Clause::met_by_every_row(one, subject)? && so_far))
    }

    /// Those of each requirement that applies.
    pub(super) fn clauses<'a>(&'a self, entity: &'a str, action: &'a str) -> impl Iterator<Item = &'a [Clause]> {
        self.about(entity, action).map(|one| &*one.clauses)
    }

    pub fn actions_on<'a>(&'a self, entity: &'a str) -> impl Iterator<Item = &'a str> {
        let named = self.all.iter().filter(move |one| covers(&one.entity, entity) && one.action != ANY);
        named.map(|one| one.action.as_str())
    }

    pub fn size(&self, entity: &str, action: &str) -> Size {
        Size { steps: self.all.len(), ..Size::default() } + self.about(entity, action).map(|one| one.size).sum()
    }

    /// About what they take in memory.
    pub fn bytes(&self) -> usize {
        self.all.iter().map(|one| size_of::<Compiled>() + one.size.bytes).sum()
    }
}
