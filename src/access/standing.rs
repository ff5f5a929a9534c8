use serde::{Deserialize, Serialize};

use super::{Capability, Role};

/// Where someone stands in one app. The server enforces it and the pages draw from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Standing {
    /// Their rung as a member, after any cap on their token.
    pub role: Option<Role>,
    pub superadmin: bool,
    /// Their token is capped at viewer, so it only reads, whatever their shares and custom roles allow.
    pub read_only: bool,
    pub archived: bool,
    pub personal: bool,
}

impl Standing {
    /// The rung that role checks see.
    pub fn rung(self) -> Option<Role> {
        if self.superadmin { Some(Role::Owner) } else { self.role }
    }

    /// Whether their role has the capability here, whatever state the app is in.
    pub fn holds(self, capability: Capability) -> bool {
        self.rung() >= Some(capability.min_role()) && (!self.personal || capability.applies_to_personal_space())
    }

    /// Whether they can use the capability now.
    pub fn can(self, capability: Capability) -> bool {
        self.holds(capability) && (!self.archived || capability.holds_when_archived())
    }

    pub fn capabilities(self) -> Vec<Capability> {
        Capability::ALL.iter().copied().filter(|capability| self.can(*capability)).collect()
    }

    /// App admins and above pass every policy, reach every resource, and may ask about others.
    pub fn administers(self) -> bool {
        self.rung() >= Some(Role::AppAdmin)
    }
}
