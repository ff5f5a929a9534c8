//! What the permissions page loads, for all its sections.

use crate::{access::Policy, model::AppId, ui::prelude::*};

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Scene {
    pub app: AppId,
    pub standing: Standing,
    pub custom_roles: Vec<String>,
}

impl Scene {
    pub fn may_edit(&self) -> bool {
        self.standing.can(Capability::ManagePolicies)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Permissions {
    pub scene: Scene,
    /// Only for those who manage policies.
    pub policies: Option<Page<Policy>>,
    pub members: Choices,
}
