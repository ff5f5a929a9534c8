//! The same decision as a check, for a whole list.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{
    Chapter, Dialects, Predicate, Query, Subject,
    clause::Clause,
    decide::decide_outright,
    sql::{Writer, json},
};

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
    /// What every row must meet. With any, `condition` is an `and` of these and the `or`.
    pub required: Vec<String>,
    /// The parts of the `or`. With none, there is no `or`.
    pub alternatives: Vec<String>,
    pub sql: Dialects,
}

impl WrittenFilter {
    pub fn constant(allowed: bool) -> Self {
        let kind = if allowed { FilterKind::All } else { FilterKind::None };
        Self { kind, required: Vec::new(), alternatives: Vec::new(), sql: Dialects::constant(allowed) }
    }
}

/// Which of the rows that meet the requirements are allowed.
#[derive(Clone, Copy, PartialEq)]
enum Allowed {
    None,
    ByAlternatives,
    /// A later policy without conditions can still allow them all.
    ByTooMany,
    All,
}

/// Gathers what every row must meet, and then the ways in which a row can be allowed.
pub struct FilterDraft {
    allowed: Allowed,
    required: Vec<String>,
    alternatives: Vec<String>,
    sql: Box<Writer>,
    /// `None` once the requirements alone have outgrown them.
    bytes_left: Option<usize>,
}

impl FilterDraft {
    pub fn new(subject: &Subject<'_>, action: &str, query: Query, max_bytes: usize) -> Self {
        let allowed = match decide_outright(subject, action) {
            Some(decision) if decision.allowed => Allowed::All,
            Some(_) => Allowed::None,
            None => Allowed::ByAlternatives,
        };
        let sql = Box::new(Writer::within(query));
        Self { allowed, required: Vec::new(), alternatives: Vec::new(), sql, bytes_left: Some(max_bytes) }
    }

    /// No policy or share could change it.
    pub fn is_settled(&self) -> bool {
        matches!(self.allowed, Allowed::None | Allowed::All) || self.bytes_left.is_none()
    }

    /// A field of the rules so far, and a declared column that differs from it only by case.
    pub fn near_miss(&self) -> Option<&[String; 2]> {
        self.sql.near_miss.as_ref()
    }

    pub fn add(&mut self, subject: &Subject<'_>, chapter: &Chapter, entity: &str, action: &str) {
        match chapter {
            Chapter::Requirements(all) => all.clauses(entity, action).for_each(|one| self.require(subject, one)),
            Chapter::Policies(rules) => {
                rules.held_by(subject, entity, action).for_each(|(rule, _)| self.allow(subject, &rule.clauses));
            }
        }
    }

    fn require(&mut self, subject: &Subject<'_>, clauses: &[Clause]) {
        let Some(all) = Clause::all_on_rows(clauses, subject) else { return self.settle(Allowed::None) };
        for predicate in all {
            let Some(left) = self.bytes_left.filter(|_| self.allowed != Allowed::None) else { return };
            let json = json(&predicate);
            self.bytes_left = left.checked_sub(json.len() + self.sql.require(&predicate));
            self.required.push(json);
        }
    }

    fn allow(&mut self, subject: &Subject<'_>, clauses: &[Clause]) {
        match (!self.is_settled()).then(|| Clause::all_on_rows(clauses, subject)).flatten() {
            Some(and) if and.is_empty() => self.settle(Allowed::All),
            Some(and) => self.add_alternative(&Predicate::And { and }),
            None => {}
        }
    }

    /// `uids` are of rows, or of their parents, on which the subject's reach is enough for the action.
    pub fn add_uids(&mut self, column: String, uids: Vec<String>) {
        if !uids.is_empty() {
            self.add_alternative(&Predicate::Uids { field: column, uids });
        }
    }

    fn add_alternative(&mut self, alternative: &Predicate) {
        let Some(left) = self.bytes_left.filter(|_| self.allowed == Allowed::ByAlternatives) else { return };
        let json = json(alternative);
        match left.checked_sub(json.len() + self.sql.add_alternative(alternative)) {
            Some(left) => {
                self.bytes_left = Some(left);
                self.alternatives.push(json);
            }
            None => self.settle(Allowed::ByTooMany),
        }
    }

    fn settle(&mut self, allowed: Allowed) {
        (self.allowed, self.alternatives) = (allowed, Vec::new());
        self.sql.drop_alternatives();
    }

    /// `None` if it has outgrown its bytes.
    pub fn finish(self) -> Option<WrittenFilter> {
        let Self { allowed, required, alternatives, sql, bytes_left } = self;
        match allowed {
            Allowed::None => Some(WrittenFilter::constant(false)),
            _ if bytes_left.is_none() || allowed == Allowed::ByTooMany => None,
            Allowed::ByAlternatives if alternatives.is_empty() => Some(WrittenFilter::constant(false)),
            Allowed::All if required.is_empty() => Some(WrittenFilter::constant(true)),
            _ => Some(WrittenFilter { kind: FilterKind::Where, required, alternatives, sql: sql.finish() }),
        }
    }
}
