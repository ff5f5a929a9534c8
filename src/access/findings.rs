//! What the policies say about one check. They can be consulted a run at a time, oldest first.

use super::{Reason, ReasonKind, Record, Role, Rules, Subject};
use crate::text::t;

/// How many roles a denial lists, and how many of those its message names.
const LISTED_ROLES: usize = 50;
const ROLES_IN_WORDS: usize = 12;

pub struct Question<'a> {
    pub subject: Subject<'a>,
    pub entity: &'a str,
    pub action: &'a str,
    pub record: &'a Record,
}

#[derive(Default)]
pub struct Findings {
    /// From the first policy that allows, or else from the first whose condition fails.
    reason: Option<Reason>,
    /// The rest is about policies for roles that the subject lacks.
    roles: Vec<String>,
    lowest_rung: Option<Role>,
    is_capped_out: bool,
}

impl Findings {
    pub fn allow(&self) -> bool {
        self.reason.as_ref().is_some_and(|reason| reason.kind == ReasonKind::Policy)
    }

    pub fn consult(&mut self, rules: &Rules, question: &Question<'_>) {
        if self.allow() {
            return;
        }
        let Question { subject, entity, action, record } = question;
        let mut first_failure = None;
        for (rule, role) in rules.held_by(subject, entity, action) {
            let Some(failed) = rule.clauses.iter().find(|clause| !clause.holds(subject, record)) else {
                let reason = Reason::new(ReasonKind::Policy, t!(reason_policy_allows, role, action, entity));
                self.reason = Some(Reason { role: Some(role.into()), policy_id: Some(rule.id), ..reason });
                return;
            };
            first_failure.get_or_insert((rule.id, failed));
        }
        match first_failure {
            _ if self.reason.is_some() => {}
            Some((policy, failed)) => {
                let (condition, message) = failed.failure(record);
                let reason = Reason::new(ReasonKind::ConditionFailed, message);
                self.reason = Some(Reason { policy_id: Some(policy), condition: Some(condition), ..reason });
            }
            None => self.note_missing(subject, &rules.roles_for(entity, action)),
        }
    }

    /// `roles` are sorted.
    fn note_missing(&mut self, subject: &Subject<'_>, roles: &[&str]) {
        self.lowest_rung = roles.iter().filter_map(|name| Role::named(name)).chain(self.lowest_rung).min();
        self.is_capped_out |= subject.standing.read_only
            && subject.custom_roles.iter().any(|name| roles.binary_search(&name.as_str()).is_ok());
        self.roles.extend(roles.iter().take(LISTED_ROLES).map(|name| (*name).to_owned()));
        self.roles.sort();
        self.roles.dedup();
        self.roles.truncate(LISTED_ROLES);
    }

    pub(super) fn into_reason(self, question: &Question<'_>) -> Reason {
        let Question { subject, entity, action, .. } = question;
        if let Some(reason) = self.reason {
            return reason;
        }
        if self.roles.is_empty() {
            return Reason::new(ReasonKind::NoPolicy, t!(reason_no_policy, action, entity));
        }
        let mut roles = self.roles[..self.roles.len().min(ROLES_IN_WORDS)].join(", ");
        if self.roles.len() > ROLES_IN_WORDS {
            roles = t!(label_roles_and_others, roles);
        }
        let message = if self.is_capped_out {
            t!(reason_needs_roles_capped, action, entity, roles)
        } else {
            t!(reason_needs_roles, action, entity, roles)
        };
        Reason {
            role: subject.role_name(),
            required_role: self.lowest_rung,
            required_roles: Some(self.roles),
            ..Reason::new(ReasonKind::MissingRole, message)
        }
    }
}
