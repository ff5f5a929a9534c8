//! What the groups page loads, for all its parts.

use crate::{
    model::{AppId, Group, GroupId, Member},
    ui::prelude::*,
};

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Scene {
    pub app: AppId,
    pub standing: Standing,
    pub custom_roles: Vec<String>,
}

impl Scene {
    pub fn may_edit(&self) -> bool {
        self.standing.can(Capability::ManageMembers)
    }

    pub fn identity(&self, group: GroupId) -> Vec<AnyView> {
        vec![hidden("app", self.app), hidden("group", group)]
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Groups {
    pub scene: Scene,
    pub groups: Page<Group>,
    /// The group that the address opens, with its name and its members.
    pub opened: Option<((GroupId, String), Page<Member>)>,
    pub members: Choices,
}
