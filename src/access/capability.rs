use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use super::Role;
use crate::text::t;

macro_rules! capabilities {
    ($($role:ident { $($capability:ident $label:ident,)* })*) => {
        /// Something that a rung, and every rung above it, may do in an app.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, IntoStaticStr, VariantArray)]
        #[serde(rename_all = "snake_case")]
        #[strum(serialize_all = "snake_case")]
        #[non_exhaustive]
        pub enum Capability {
            $($($capability,)*)*
        }

        impl Capability {
            pub fn min_role(self) -> Role {
                match self { $($(Self::$capability)|* => Role::$role,)* }
            }

            pub fn label(self) -> &'static str {
                match self { $($(Self::$capability => t!($label),)*)* }
            }
        }
    };
}

capabilities! {
    Viewer {
        ReadApp capability_read_app,
        ViewAudit capability_view_audit,
    }
    User {
        WriteApp capability_write_app,
        EditOwnWorkspace capability_edit_own_workspace,
        EditOwnChangeset capability_edit_own_changeset,
        SubmitChangeset capability_submit_changeset,
        CommentInReview capability_comment_in_review,
        MoveToDraftOwn capability_move_to_draft_own,
    }
    Reviewer {
        ReviewChangeset capability_review_changeset,
        ApproveSkipStage capability_approve_skip_stage,
    }
    ConfigManager {
        MoveToDraftAny capability_move_to_draft_any,
        AssembleRelease capability_assemble_release,
        PublishRelease capability_publish_release,
        DeployRelease capability_deploy_release,
    }
    AppAdmin {
        InviteUsers capability_invite_users,
        ManageMembers capability_manage_members,
        ManagePolicies capability_manage_policies,
        ManageApp capability_manage_app,
    }
    Owner {
        ManageAdmins capability_manage_admins,
        TransferOwnership capability_transfer_ownership,
        ArchiveApp capability_archive_app,
        DeleteApp capability_delete_app,
    }
}

impl Capability {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn as_str(self) -> &'static str {
        self.into()
    }

    pub(crate) fn is_about_own_things(self) -> bool {
        matches!(self, Self::EditOwnWorkspace | Self::EditOwnChangeset | Self::MoveToDraftOwn)
    }

    /// Changesets, reviews and releases mean nothing in most apps, so their pages can leave them out.
    pub(crate) fn is_of_release_workflow(self) -> bool {
        self != Self::WriteApp && (Role::User..=Role::ConfigManager).contains(&self.min_role())
    }

    pub(crate) fn holds_when_archived(self) -> bool {
        matches!(self, Self::ReadApp | Self::ViewAudit | Self::ArchiveApp | Self::DeleteApp)
    }

    /// A personal space has no members, keys or settings, and lasts as long as its user.
    pub(crate) fn applies_to_personal_space(self) -> bool {
        !matches!(self, Self::InviteUsers | Self::ManageMembers | Self::ManageApp) && self.min_role() < Role::Owner
    }

    /// Why someone without it is refused.
    pub(crate) fn requirement(self) -> String {
        t!(
            reason_capability_needs_role,
            label = self.label(),
            capability = self.as_str(),
            role = self.min_role().as_str()
        )
    }
}
