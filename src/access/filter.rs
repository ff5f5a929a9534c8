//! The same decision as a check, for a whole list.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Condition, Dialects, Predicate, Query, Rules, Subject, decide::decide_outright, sql::Alternatives};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum FilterKind {
    All,
    None,
    Where,
}

/// Selects the rows that the single check allows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[non_exhaustive]
pub struct Filter {
    pub kind: FilterKind,
    /// Null unless `kind` is `where`.
    pub condition: Option<Predicate>,
    pub sql: Dialects,
}

/// A `Filter` on its way out. Its tree is JSON already, which takes a tenth of the memory.
pub struct WrittenFilter {
    pub kind: FilterKind,
    /// The parts of the `or` at the top of `condition`.
    pub alternatives: Vec<String>,
    pub sql: Dialects,
}

impl WrittenFilter {
    pub fn constant(allowed: bool) -> Self {
        let kind = if allowed { FilterKind::All } else { FilterKind::None };
        Self { kind, alternatives: Vec::new(), sql: Dialects::constant(allowed) }
    }
}

/// Gathers the ways in which a row can be allowed.
pub enum FilterDraft {
    Constant(bool),
    Open {
        tree: Vec<String>,
        sql: Box<Alternatives>,
        bytes_left: usize,
    },
    /// A later policy without conditions can still make it constant.
    TooLarge,
}

impl FilterDraft {
    pub fn new(subject: &Subject<'_>, action: &str, query: Query, max_bytes: usize) -> Self {
        match decide_outright(subject, action) {
            Some(decision) => Self::Constant(decision.allowed),
            None => Self::Open { tree: Vec::new(), sql: Box::new(Alternatives::within(query)), bytes_left: max_bytes },
        }
    }

    pub fn is_settled(&self) -> bool {
        matches!(self, Self::Constant(_))
    }

    pub fn add_policies(&mut self, subject: &Subject<'_>, rules: &Rules, entity: &str, action: &str) {
        for (rule, _) in rules.held_by(subject, entity, action) {
            match self {
                Self::Constant(_) => return,
                _ if rule.clauses.is_empty() => *self = Self::Constant(true),
                Self::TooLarge => {}
                Self::Open { .. } => {
                    let and = rule.clauses.iter().map(|clause| {
                        let Condition { field, operator, value } = clause.filled_in(subject);
                        Predicate::Compare { field, operator, value }
                    });
                    self.add(&Predicate::And { and: and.collect() });
                }
            }
        }
    }

    /// `uids` are of rows, or of their parents, on which the subject's reach is enough for the action.
    pub fn add_uids(&mut self, column: String, uids: Vec<String>) {
        if !uids.is_empty() {
            self.add(&Predicate::Uids { field: column, uids });
        }
    }

    fn add(&mut self, alternative: &Predicate) {
        let Self::Open { tree, sql, bytes_left } = self else { return };
        let mut json = serde_json::to_string(alternative).unwrap_or_default();
        json.shrink_to_fit();
        match bytes_left.checked_sub(json.len() + sql.add(alternative)) {
            Some(left) => {
                *bytes_left = left;
                tree.push(json);
            }
            None => *self = Self::TooLarge,
        }
    }

    /// `None` if it has outgrown its bytes.
    pub fn finish(self) -> Option<WrittenFilter> {
        match self {
            Self::Constant(allowed) => Some(WrittenFilter::constant(allowed)),
            Self::Open { tree, .. } if tree.is_empty() => Some(WrittenFilter::constant(false)),
            Self::Open { tree, sql, .. } => {
                Some(WrittenFilter { kind: FilterKind::Where, alternatives: tree, sql: sql.finish() })
            }
            Self::TooLarge => None,
        }
    }
}
