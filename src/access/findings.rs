//! What the rules say about one check. They are consulted a chapter at a time.

use super::{Chapter, Layers, Reason, ReasonKind, Requirements, Role, Rules, Subject};
use crate::text::t;

/// How many roles a denial lists, and how many of those its message names.
const LISTED_ROLES: usize = 50;
const ROLES_IN_WORDS: usize = 12;
const STEPS_TO_SORT_AN_ITEM: usize = 4;
/// A list in an attribute has at most one value in this many bytes, unless they are very small.
const FACT_BYTES_A_STEP: usize = 8;

pub struct Question<'a> {
    pub subject: Subject<'a>,
    pub entity: &'a str,
    pub action: &'a str,
    /// The check's record, over its resource's attributes.
    pub row: Layers<'a>,
}

impl Question<'_> {
    /// About how many roles and values consulting the chapter may look at.
    pub fn steps(&self, chapter: &Chapter) -> usize {
        let size = chapter.size(self.entity, self.action);
        let per_item = if size.looks_into_lists { STEPS_TO_SORT_AN_ITEM } else { 0 };
        let of_row: usize = self.row.records().map(|record| record.width() + record.items() * per_item).sum();
        let of_facts = if size.facts > 0 { size.facts * (self.subject.fact_bytes() / FACT_BYTES_A_STEP) } else { 0 };
        size.steps + of_row + of_facts + self.subject.traits.custom_roles.len()
    }
}

#[derive(Default)]
pub struct Findings {
    /// From a requirement that fails, or from the first policy that allows, or else from the first whose condition fails.
    reason: Option<Reason>,
    /// The rest is about policies for roles that the subject lacks.
    roles: Vec<String>,
    lowest_rung: Option<Role>,
    is_capped_out: bool,
}

impl Findings {
    fn are(&self, kind: ReasonKind) -> bool {
        self.reason.as_ref().is_some_and(|reason| reason.kind == kind)
    }

    pub(super) fn fail_a_requirement(&self) -> bool {
        self.are(ReasonKind::RequirementFailed)
    }

    /// Whether a policy could still change the answer.
    pub fn need_policies(&self, subject: &Subject<'_>) -> bool {
        !subject.standing.administers() && !self.are(ReasonKind::Policy) && !self.fail_a_requirement()
    }

    pub fn need(&self, chapter: &Chapter, subject: &Subject<'_>) -> bool {
        match chapter {
            Chapter::Requirements(_) => !self.fail_a_requirement(),
            Chapter::Policies(_) => self.need_policies(subject),
        }
    }

    pub fn consult(&mut self, chapter: &Chapter, question: &Question<'_>) {
        match chapter {
            _ if !self.need(chapter, &question.subject) => {}
            Chapter::Requirements(requirements) => self.consult_requirements(requirements, question),
            Chapter::Policies(rules) => self.consult_policies(rules, question),
        }
    }

    fn consult_requirements(&mut self, requirements: &Requirements, question: &Question<'_>) {
        let Question { subject, entity, action, row } = question;
        if let Some(failed) = requirements.clauses(entity, action).flatten().find(|one| !one.holds(subject, *row)) {
            let (condition, message) = failed.failure(subject, *row, |condition| t!(reason_requirement, condition));
            let reason = Reason::new(ReasonKind::RequirementFailed, message).of_shared_rule(requirements.is_shared);
            self.reason = Some(Reason { condition: Some(condition), ..reason });
        }
    }

    fn consult_policies(&mut self, rules: &Rules, question: &Question<'_>) {
        let Question { subject, entity, action, row } = question;
        let mut first_failure = None;
        for (rule, role) in rules.held_by(subject, entity, action) {
            let Some(failed) = rule.clauses.iter().find(|clause| !clause.holds(subject, *row)) else {
                let group = subject.traits.group_giving(role);
                let message = match group {
                    Some(group) => t!(reason_policy_allows_group, role, action, entity, group = group.name),
                    None => t!(reason_policy_allows, role, action, entity),
                };
                let reason = Reason::new(ReasonKind::Policy, message).of_shared_rule(rules.is_shared).through(group);
                self.reason = Some(Reason { role: Some(role.into()), policy_id: Some(rule.id), ..reason });
                return;
            };
            first_failure.get_or_insert((rule.id, failed));
        }
        match first_failure {
            _ if self.reason.is_some() => {}
            Some((policy, failed)) => {
                let (condition, message) =
                    failed.failure(subject, *row, |condition| t!(reason_condition_failed, condition));
                let reason = Reason::new(ReasonKind::ConditionFailed, message).of_shared_rule(rules.is_shared);
                self.reason = Some(Reason { policy_id: Some(policy), condition: Some(condition), ..reason });
            }
            None => self.note_missing(subject, &rules.roles_for(entity, action)),
        }
    }

    /// `roles` are sorted.
    fn note_missing(&mut self, subject: &Subject<'_>, roles: &[&str]) {
        self.lowest_rung = roles.iter().filter_map(|name| Role::named(name)).chain(self.lowest_rung).min();
        self.is_capped_out |= subject.standing.read_only
            && subject.traits.custom_roles.iter().any(|name| roles.binary_search(&name.as_str()).is_ok());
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
