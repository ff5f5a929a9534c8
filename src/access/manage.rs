//! The one rule for giving roles and removing members.

use super::{Capability, Role, Standing};

/// Who a change is made to, with the role that they hold now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Newcomer,
    Myself(Role),
    Other(Role),
}

impl Target {
    pub fn member(role: Role, is_actor: bool) -> Self {
        if is_actor { Self::Myself(role) } else { Self::Other(role) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemberChange {
    Grant(Role),
    Remove,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Needs(Capability),
    OwnerIsNotGranted,
    OwnerMustStay,
}

pub fn judge_member_change(actor: Standing, target: Target, change: MemberChange) -> Result<(), Refusal> {
    let require = |capability| actor.holds(capability).then_some(()).ok_or(Refusal::Needs(capability));
    match (target, change) {
        (Target::Myself(_), MemberChange::Remove) => {}
        (Target::Newcomer, _) => require(Capability::InviteUsers)?,
        _ => require(Capability::ManageMembers)?,
    }
    match (target, change) {
        (Target::Myself(held) | Target::Other(held), MemberChange::Grant(role)) if held == role => Ok(()),
        (Target::Myself(Role::Owner) | Target::Other(Role::Owner), _) => Err(Refusal::OwnerMustStay),
        (_, MemberChange::Grant(Role::Owner)) => Err(Refusal::OwnerIsNotGranted),
        (Target::Other(Role::AppAdmin), _) => require(Capability::ManageAdmins),
        _ => Ok(()),
    }
}
