//! The same decision as a check, for a whole list.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Dialects, PolicySet, Predicate, Subject, decide::decide_outright};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum FilterKind {
    All,
    None,
    Where,
}

/// Selects exactly the rows that the single check allows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[non_exhaustive]
pub struct Filter {
    pub kind: FilterKind,
    /// Null unless `kind` is `where`.
    pub condition: Option<Predicate>,
    pub sql: Dialects,
}

impl Filter {
    pub(crate) fn constant(allowed: bool) -> Self {
        let kind = if allowed { FilterKind::All } else { FilterKind::None };
        Self { kind, condition: None, sql: Dialects::constant(allowed) }
    }
}

/// `reached` is a uid column with the uids on which the subject's level is enough for the action.
pub fn filter(
    subject: &Subject<'_>,
    policies: &PolicySet,
    entity: &str,
    action: &str,
    reached: Option<(&str, Vec<String>)>,
) -> Filter {
    if let Some(decision) = decide_outright(subject, action) {
        return Filter::constant(decision.allowed);
    }
    let mut or = Vec::new();
    for policy in policies.about(entity, action).filter(|policy| policy.role_held_by(subject).is_some()) {
        if policy.conditions.is_empty() {
            return Filter::constant(true);
        }
        let and = policy.conditions.iter().map(|condition| Predicate::Compare {
            field: condition.field.clone(),
            operator: condition.operator,
            value: condition.value_for(subject).into_owned(),
        });
        or.push(Predicate::And { and: and.collect() });
    }
    if let Some((column, uids)) = reached.filter(|(_, uids)| !uids.is_empty()) {
        or.push(Predicate::Uids { field: column.into(), uids });
    }
    if or.is_empty() {
        return Filter::constant(false);
    }
    let condition = Predicate::Or { or };
    Filter { kind: FilterKind::Where, sql: Dialects::of(&condition), condition: Some(condition) }
}
