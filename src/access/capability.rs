use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use super::Role;

macro_rules! capabilities {
    ($($role:ident { $($capability:ident $label:literal,)* })*) => {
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
                match self { $($(Self::$capability => $label,)*)* }
            }
        }
    };
}

capabilities! {
    Viewer {
        ReadApp "Read the app",
        ViewAudit "View the audit log",
    }
    User {
        WriteApp "Make changes",
        EditOwnWorkspace "Edit own workspace",
        EditOwnChangeset "Edit own changesets",
        SubmitChangeset "Submit changesets",
        CommentInReview "Comment in reviews",
        MoveToDraftOwn "Move own changesets to draft",
    }
    Reviewer {
        ReviewChangeset "Review changesets",
        ApproveSkipStage "Approve skipping a stage",
    }
    ConfigManager {
        MoveToDraftAny "Move any changeset to draft",
        AssembleRelease "Assemble releases",
        PublishRelease "Publish releases",
        DeployRelease "Deploy releases",
    }
    AppAdmin {
        InviteUsers "Invite people",
        ManageMembers "Manage members",
        ManagePolicies "Manage policies",
        ManageApp "Manage settings and keys",
    }
    Owner {
        ManageAdmins "Demote or remove admins",
        TransferOwnership "Transfer ownership",
        ArchiveApp "Archive or restore the app",
        DeleteApp "Delete the app",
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

    pub(crate) fn holds_when_archived(self) -> bool {
        matches!(self, Self::ReadApp | Self::ViewAudit | Self::ArchiveApp | Self::DeleteApp)
    }

    /// A personal space has no members, keys or settings, and lasts as long as its user.
    pub(crate) fn applies_to_personal_space(self) -> bool {
        !matches!(self, Self::InviteUsers | Self::ManageMembers | Self::ManageApp) && self.min_role() < Role::Owner
    }

    /// Why someone without it is refused.
    pub(crate) fn requirement(self) -> String {
        format!("“{}” ({}) needs the {} role.", self.label(), self.as_str(), self.min_role().as_str())
    }
}
