//! The single check.

use super::{
    Capability, Decision, Level, Policy, PolicySet, Reach, Reason, ReasonKind, Record, Role, Standing, Subject,
};
use crate::ids::UserId;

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
        Reason::new(ReasonKind::PersonalSpace, Standing::PERSONAL)
    } else if !standing.can(needed) {
        Reason::new(ReasonKind::Archived, Standing::ARCHIVED)
    } else if someone_elses && needed == capability {
        Reason::new(
            ReasonKind::NotOwner,
            format!("{} covers only the user's own, and this is someone else's.", capability.as_str()),
        )
    } else if let Some(role) = standing.role.filter(|role| *role >= needed.min_role()) {
        let reason = by_role(ReasonKind::Role, format!("The {} role has {}.", role.as_str(), needed.as_str()));
        Reason { role: Some(role.as_str().into()), ..reason }
    } else {
        by_role(ReasonKind::Bypass, "A superadmin passes every role check.".into())
    };
    reason.into()
}

/// What holds for every row, before any policy or share is looked at. The filter starts here too.
pub(super) fn decide_outright(subject: &Subject<'_>, action: &str) -> Option<Decision> {
    let reason = if subject.standing.archived && action != "read" {
        Reason::new(ReasonKind::Archived, Standing::ARCHIVED)
    } else if subject.standing.administers() {
        Reason {
            role: subject.role_name(),
            ..Reason::new(ReasonKind::Bypass, "App admins, owners and superadmins bypass policies.")
        }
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
        (_, Some((policy, condition))) => {
            let note = condition.misfit(subject, record).map(|misfit| format!(" {misfit}")).unwrap_or_default();
            let message = format!("The policy allows this only when {}.{note}", condition.sentence());
            Reason {
                policy_id: Some(policy.id),
                condition: Some(condition.clone()),
                ..Reason::new(ReasonKind::ConditionFailed, message)
            }
            .into()
        }
        _ => without_a_matching_role(subject, policies, entity, action).into(),
    }
}

fn allowed_by_policy(policy: &Policy, role: &str) -> Reason {
    let message = format!("A policy lets {role} {} {}.", policy.action, policy.entity);
    Reason { role: Some(role.into()), policy_id: Some(policy.id), ..Reason::new(ReasonKind::Policy, message) }
}

fn by_level(reach: &Reach, action: &str) -> Option<Reason> {
    let (needed, grant) = (Level::needed_for(action)?, reach.best_grant.as_ref()?);
    let source = format!(
        "{} {}{}",
        grant.on.kind,
        grant.on.uid,
        if grant.inherited { ", which holds this resource" } else { "" }
    );
    let (kind, message) = if reach.level < needed {
        let cap = if grant.level > reach.level { ", the most that a viewer gets" } else { "" };
        (
            ReasonKind::LevelTooLow,
            format!("{action} needs {}, and the user's level is {}{cap}.", needed.as_str(), reach.level.as_str()),
        )
    } else if grant.by_ownership {
        (ReasonKind::Ownership, format!("The user owns {source}."))
    } else {
        (ReasonKind::Share, format!("The user has a {} share on {source}.", grant.level.as_str()))
    };
    Some(Reason { resource: Some(grant.on.clone()), level: Some(reach.level), ..Reason::new(kind, message) })
}

fn without_a_matching_role(subject: &Subject<'_>, policies: &PolicySet, entity: &str, action: &str) -> Reason {
    let mut roles: Vec<String> =
        policies.about(entity, action).flat_map(|policy| policy.roles.iter().cloned()).collect();
    if roles.is_empty() {
        return Reason::new(ReasonKind::NoPolicy, format!("No policy allows {action} on {entity}."));
    }
    roles.sort();
    roles.dedup();
    let is_capped_out = subject.standing.read_only && roles.iter().any(|name| subject.custom_roles.contains(name));
    let note = if is_capped_out { " A token that is capped at viewer uses custom roles only to read." } else { "" };
    Reason {
        role: subject.role_name(),
        required_role: roles.iter().filter_map(|name| Role::named(name)).min(),
        required_roles: Some(roles.clone()),
        ..Reason::new(
            ReasonKind::MissingRole,
            format!("{action} on {entity} needs one of these roles: {}.{note}", roles.join(", ")),
        )
    }
}
