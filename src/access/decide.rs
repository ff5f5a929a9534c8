//! The single check.

use super::{
    Capability, Decision, Grant, GroupName, Level, Reach, Reason, ReasonKind, ResourceKey, Subject, Threshold,
    findings::{Findings, Question},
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

/// `findings` are from all the app's rules. `reach` is the subject's reach into the resource that the check
/// names, if it names one.
pub fn decide_action(question: &Question<'_>, findings: Findings, reach: Option<&Reach>) -> Decision {
    let is_barred = findings.fail_a_requirement();
    if let Some(decision) = decide_outright(&question.subject, question.action)
        && !(decision.allowed && is_barred)
    {
        return decision;
    }
    let by_policy = Decision::from(findings.into_reason(question));
    if by_policy.allowed || is_barred {
        return by_policy;
    }
    let by_level = reach.and_then(|reach| by_level(&question.subject, reach, question.action)).map(Decision::from);
    by_level
        .filter(|by_level| by_level.allowed || by_policy.reason.kind != ReasonKind::ConditionFailed)
        .unwrap_or(by_policy)
}

fn by_level(subject: &Subject<'_>, reach: &Reach, action: &str) -> Option<Reason> {
    let (threshold, mut grant) = (Threshold::of(action)?, reach.best_grant.as_ref()?);
    let (level, is_capped) = (reach.level.as_str(), grant.level > reach.level);
    let shortfall = match threshold {
        Threshold::Level(needed) if reach.level >= needed => None,
        Threshold::Level(needed) if is_capped => Some(t!(reason_level_capped, action, needed = needed.as_str(), level)),
        Threshold::Level(needed) => Some(t!(reason_level_too_low, action, needed = needed.as_str(), level)),
        Threshold::Management if reach.level == Level::Admin => None,
        Threshold::Management if reach.manages => {
            grant = reach.nearest_ownership.as_ref()?;
            None
        }
        Threshold::Management if is_capped => Some(t!(reason_management_capped, action, level)),
        Threshold::Management => Some(t!(reason_management_needed, action, level)),
    };
    let group = subject.traits.groups.iter().find(|group| Some(group.id) == grant.through);
    let is_for_everyone = grant.through == Some(subject.app.everyone());
    let (kind, message) = match shortfall {
        Some(message) => (ReasonKind::LevelTooLow, message),
        None if grant.by_ownership => (ReasonKind::Ownership, ownership_in_words(grant)),
        None => (ReasonKind::Share, share_in_words(grant, group, is_for_everyone)),
    };
    let (resource, everyone) = (Some(grant.on.clone()), is_for_everyone.then_some(true));
    Some(Reason { resource, level: Some(reach.level), everyone, ..Reason::new(kind, message).through(group) })
}

fn ownership_in_words(grant: &Grant) -> String {
    let ResourceKey { kind, uid } = &grant.on;
    if grant.inherited { t!(reason_owns_ancestor, kind, uid) } else { t!(reason_owns, kind, uid) }
}

fn share_in_words(grant: &Grant, group: Option<&GroupName>, is_for_everyone: bool) -> String {
    let (ResourceKey { kind, uid }, level) = (&grant.on, grant.level.as_str());
    match (group.map(|group| &group.name), is_for_everyone, grant.inherited) {
        (Some(group), _, false) => t!(reason_group_share, group, level, kind, uid),
        (Some(group), _, true) => t!(reason_group_share_on_ancestor, group, level, kind, uid),
        (None, true, false) => t!(reason_open_share, level, kind, uid),
        (None, true, true) => t!(reason_open_share_on_ancestor, level, kind, uid),
        (None, false, false) => t!(reason_share, level, kind, uid),
        (None, false, true) => t!(reason_share_on_ancestor, level, kind, uid),
    }
}

/// Adds that the check's resource does not exist. Who is allowed stays the same, and so does a more telling cause.
pub fn note_unregistered(Decision { reason, .. }: Decision, ResourceKey { kind, uid }: &ResourceKey) -> Decision {
    let message = t!(reason_unregistered, reason = reason.message, kind, uid);
    let kind = if reason.kind == ReasonKind::NoPolicy { ReasonKind::Unregistered } else { reason.kind };
    Reason { kind, message, registered: Some(false), ..reason }.into()
}

/// Adds that a share would have done, to a denial that names only the policies.
pub fn note_unshared(mut decision: Decision, action: &str) -> Decision {
    if decision.reason.kind == ReasonKind::NoPolicy && Threshold::of(action).is_some() {
        decision.reason.message = t!(reason_unshared, reason = decision.reason.message);
    }
    decision
}
