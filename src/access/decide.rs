//! The single check.

use super::{
    Capability, Decision, Level, Reach, Reason, ReasonKind, ResourceKey, Subject, Threshold,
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

/// `findings` are from all the app's policies. `reach` is the subject's reach into the resource that the check
/// names, if it names one.
pub fn decide_action(question: &Question<'_>, findings: Findings, reach: Option<&Reach>) -> Decision {
    if let Some(decision) = decide_outright(&question.subject, question.action) {
        return decision;
    }
    let by_policy = Decision::from(findings.into_reason(question));
    if by_policy.allowed {
        return by_policy;
    }
    let by_level = reach.and_then(|reach| by_level(reach, question.action)).map(Decision::from);
    by_level
        .filter(|by_level| by_level.allowed || by_policy.reason.kind != ReasonKind::ConditionFailed)
        .unwrap_or(by_policy)
}

fn by_level(reach: &Reach, action: &str) -> Option<Reason> {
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
    let (ResourceKey { kind, uid }, level) = (&grant.on, grant.level.as_str());
    let (kind, message) = match (shortfall, grant.by_ownership, grant.inherited) {
        (Some(message), ..) => (ReasonKind::LevelTooLow, message),
        (None, true, false) => (ReasonKind::Ownership, t!(reason_owns, kind, uid)),
        (None, true, true) => (ReasonKind::Ownership, t!(reason_owns_ancestor, kind, uid)),
        (None, false, false) => (ReasonKind::Share, t!(reason_share, level, kind, uid)),
        (None, false, true) => (ReasonKind::Share, t!(reason_share_on_ancestor, level, kind, uid)),
    };
    Some(Reason { resource: Some(grant.on.clone()), level: Some(reach.level), ..Reason::new(kind, message) })
}

/// Adds that the check's resource does not exist. Who is allowed stays the same, and so does a more telling cause.
pub fn note_unregistered(Decision { reason, .. }: Decision, ResourceKey { kind, uid }: &ResourceKey) -> Decision {
    let message = t!(reason_unregistered, reason = reason.message, kind, uid);
    let kind = if reason.kind == ReasonKind::NoPolicy { ReasonKind::Unregistered } else { reason.kind };
    Reason { kind, message, registered: Some(false), ..reason }.into()
}
