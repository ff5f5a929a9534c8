//! The single check.

use super::{
    Capability, Condition, Decision, Level, Policy, PolicySet, Reach, Reason, ReasonKind, Record, ResourceKey, Role,
    Subject, policy::Misfit,
};
use crate::{ids::UserId, text::t};

pub fn decide_capability(subject: &Subject<'_>, capability: Capability, owner: Option<UserId>) -> Decision {
    let standing = subject.standing;
    let someone_elses = capability.is_about_own_things() && owner.is_some_and(|owner| owner != subject.id);
    let needed = match capability {
        Capability::MoveToDraftOwn if someone_elses && standing.holds(Capability::MoveToDraftAny) => {
            Capability::MoveToDraftAny
        }
        _ => capability,
    };
    let by_role = |kind, message| Reason {
        role: subject.role_name(),
        required_role: Some(needed.min_role()),
        ..Reason::new(kind, message)
    };
    let reason = if standing.rung() < Some(needed.min_role()) {
        by_role(ReasonKind::MissingRole, needed.requirement())
    } else if !standing.holds(needed) {
        Reason::new(ReasonKind::PersonalSpace, t!(reason_personal_space))
    } else if !standing.can(needed) {
        Reason::new(ReasonKind::Archived, t!(reason_archived))
    } else if someone_elses && needed == capability {
        Reason::new(ReasonKind::NotOwner, t!(reason_someone_elses, capability = capability.as_str()))
    } else if let Some(role) = standing.role.filter(|role| *role >= needed.min_role()) {
        let reason = by_role(
            ReasonKind::Role,
            t!(reason_role_has_capability, role = role.as_str(), capability = needed.as_str()),
        );
        Reason { role: Some(role.as_str().into()), ..reason }
    } else {
        by_role(ReasonKind::Bypass, t!(reason_superadmin).into())
    };
    reason.into()
}

/// What holds for every row, before any policy or share is looked at. The filter starts here too.
pub(super) fn decide_outright(subject: &Subject<'_>, action: &str) -> Option<Decision> {
    let reason = if subject.standing.archived && action != "read" {
        Reason::new(ReasonKind::Archived, t!(reason_archived))
    } else if subject.standing.administers() {
        Reason { role: subject.role_name(), ..Reason::new(ReasonKind::Bypass, t!(reason_admins_bypass)) }
    } else {
        return None;
    };
    Some(reason.into())
}

/// `reach` is the subject's reach into the resource that the check names, if it names one.
pub fn decide_action(
    subject: &Subject<'_>,
    policies: &PolicySet,
    entity: &str,
    action: &str,
    record: &Record,
    reach: Option<&Reach>,
) -> Decision {
    if let Some(decision) = decide_outright(subject, action) {
        return decision;
    }
    let mut first_failure = None;
    for policy in policies.about(entity, action) {
        let Some(role) = policy.role_held_by(subject) else { continue };
        match policy.conditions.iter().find(|condition| !condition.holds(subject, record)) {
            None => return allowed_by_policy(policy, role).into(),
            Some(condition) => _ = first_failure.get_or_insert((policy, condition)),
        }
    }
    let by_level = reach.and_then(|reach| by_level(reach, action)).map(Decision::from);
    match (by_level, first_failure) {
        (Some(decision), failure) if decision.allowed || failure.is_none() => decision,
        (_, Some((policy, condition))) => failed_condition(subject, record, policy, condition).into(),
        _ => without_a_matching_role(subject, policies, entity, action).into(),
    }
}

fn allowed_by_policy(policy: &Policy, role: &str) -> Reason {
    let message = t!(reason_policy_allows, role, action = policy.action, entity = policy.entity);
    Reason { role: Some(role.into()), policy_id: Some(policy.id), ..Reason::new(ReasonKind::Policy, message) }
}

fn failed_condition(subject: &Subject<'_>, record: &Record, policy: &Policy, failed: &Condition) -> Reason {
    let (condition, field) = (failed.sentence(), &failed.field);
    let message = match failed.misfit(subject, record) {
        None => t!(reason_condition_failed, condition),
        Some(Misfit::Missing) => t!(reason_field_missing, condition, field),
        Some(Misfit::WrongType { given, wanted }) => t!(reason_field_wrong_type, condition, field, given, wanted),
    };
    Reason {
        policy_id: Some(policy.id),
        condition: Some(failed.clone()),
        ..Reason::new(ReasonKind::ConditionFailed, message)
    }
}

fn by_level(reach: &Reach, action: &str) -> Option<Reason> {
    let (needed, grant) = (Level::needed_for(action)?, reach.best_grant.as_ref()?);
    let (kind, message) = if reach.level < needed {
        let (needed, level) = (needed.as_str(), reach.level.as_str());
        let message = if grant.level > reach.level {
            t!(reason_level_capped, action, needed, level)
        } else {
            t!(reason_level_too_low, action, needed, level)
        };
        (ReasonKind::LevelTooLow, message)
    } else {
        let (ResourceKey { kind, uid }, level) = (&grant.on, grant.level.as_str());
        match (grant.by_ownership, grant.inherited) {
            (true, false) => (ReasonKind::Ownership, t!(reason_owns, kind, uid)),
            (true, true) => (ReasonKind::Ownership, t!(reason_owns_ancestor, kind, uid)),
            (false, false) => (ReasonKind::Share, t!(reason_share, level, kind, uid)),
            (false, true) => (ReasonKind::Share, t!(reason_share_on_ancestor, level, kind, uid)),
        }
    };
    Some(Reason { resource: Some(grant.on.clone()), level: Some(reach.level), ..Reason::new(kind, message) })
}

fn without_a_matching_role(subject: &Subject<'_>, policies: &PolicySet, entity: &str, action: &str) -> Reason {
    let mut roles: Vec<String> =
        policies.about(entity, action).flat_map(|policy| policy.roles.iter().cloned()).collect();
    if roles.is_empty() {
        return Reason::new(ReasonKind::NoPolicy, t!(reason_no_policy, action, entity));
    }
    roles.sort();
    roles.dedup();
    let is_capped_out = subject.standing.read_only && roles.iter().any(|name| subject.custom_roles.contains(name));
    let message = if is_capped_out {
        t!(reason_needs_roles_capped, action, entity, roles = roles.join(", "))
    } else {
        t!(reason_needs_roles, action, entity, roles = roles.join(", "))
    };
    Reason {
        role: subject.role_name(),
        required_role: roles.iter().filter_map(|name| Role::named(name)).min(),
        required_roles: Some(roles),
        ..Reason::new(ReasonKind::MissingRole, message)
    }
}
