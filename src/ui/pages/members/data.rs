//! What the members page loads, for all its parts.

use crate::{
    access::{MemberChange, Target, judge_member_change},
    model::{AppId, GroupId, Invite, Member, UserId},
    ui::prelude::*,
};

/// In one row. A member may be in hundreds.
const NAMED_GROUPS: usize = 5;

/// Who is looking, and at which app. A row is drawn anew when this changes.
#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Scene {
    pub app: AppId,
    pub me: Option<UserId>,
    pub standing: Standing,
    pub custom_roles: Vec<String>,
    pub groups: Choices,
    pub sends_mail: bool,
    pub release_workflow: bool,
}

impl Scene {
    pub fn group_badges(&self, ids: &[GroupId]) -> AnyView {
        let ids = Vec::from_iter(ids.iter().map(GroupId::to_string));
        let mut names = self.groups.iter().filter(|(id, _)| ids.contains(id)).map(|(_, name)| name.clone());
        let mut labels = Vec::from_iter(names.by_ref().take(NAMED_GROUPS));
        labels.extend(Some(names.count()).filter(|count| *count > 0).map(|count| t!(members_more_groups, count)));
        let badge = |label| view! { <span class="badge">{icon(Icon::People)}{label}</span> };
        labels.into_iter().map(badge).collect_view().into_any()
    }

    pub fn grantable(&self, target: Target) -> Vec<Role> {
        Role::ALL
            .iter()
            .copied()
            .filter(|role| judge_member_change(self.standing, target, MemberChange::Grant(*role)).is_ok())
            .collect()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Members {
    pub scene: Scene,
    pub members: Page<Member>,
    /// Only for those who may invite.
    pub invites: Option<Page<Invite>>,
    /// The member whose details the address opens.
    pub opened: Option<Member>,
}
