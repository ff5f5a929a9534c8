use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use uuid::Uuid;

use super::{Condition, GroupName, Level, ResourceKey, Role};
use crate::ids::PolicyId;

/// The answer to a check, with its cause.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Decision {
    pub allowed: bool,
    pub reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ReasonKind {
    Role,
    Bypass,
    Policy,
    Share,
    Ownership,
    MissingRole,
    ConditionFailed,
    LevelTooLow,
    NoPolicy,
    NotOwner,
    NotMember,
    UserInactive,
    SecondFactorMissing,
    Archived,
    PersonalSpace,
    Unregistered,
    RequirementFailed,
}

impl ReasonKind {
    fn allows(self) -> bool {
        matches!(self, Self::Role | Self::Bypass | Self::Policy | Self::Share | Self::Ownership)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[non_exhaustive]
pub struct Reason {
    pub kind: ReasonKind,
    #[schema(example = "A policy lets accountant update invoice.")]
    pub message: String,
    /// The role that allowed it, or the user's role when it was too low.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub role: Option<String>,
    /// The lowest role that has the capability.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub required_role: Option<Role>,
    /// The roles that the policies for this action name, or the first 50 of them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub required_roles: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub policy_id: Option<PolicyId>,
    /// The condition that failed. A value of more than 2 KiB is cut short, as in the message.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub condition: Option<Condition>,
    /// The resource that is owned or shared: the one asked about, or an ancestor.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub resource: Option<ResourceKey>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub level: Option<Level>,
    /// False when no resource has the check's uid, and otherwise absent. Only app keys and admins are told.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub registered: Option<bool>,
    /// The name of the group that the share went to, or that gave the user the role.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group_id: Option<Uuid>,
    /// True when the share went to everyone in the app, and otherwise absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub everyone: Option<bool>,
    /// True when the policy or requirement is one that all apps share, and otherwise absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shared_rule: Option<bool>,
}

impl Reason {
    pub(crate) fn new(kind: ReasonKind, message: impl Into<String>) -> Self {
        Self {
            kind,
            message: message.into(),
            role: None,
            required_role: None,
            required_roles: None,
            policy_id: None,
            condition: None,
            resource: None,
            level: None,
            registered: None,
            group: None,
            group_id: None,
            everyone: None,
            shared_rule: None,
        }
    }

    pub(super) fn of_shared_rule(self, is_shared: bool) -> Self {
        Self { shared_rule: is_shared.then_some(true), ..self }
    }

    pub(super) fn through(self, group: Option<&GroupName>) -> Self {
        Self { group: group.map(|group| group.name.clone()), group_id: group.map(|group| group.id.0), ..self }
    }
}

/// The reason alone decides, so an answer can never disagree with its explanation.
impl From<Reason> for Decision {
    fn from(reason: Reason) -> Self {
        Self { allowed: reason.kind.allows(), reason }
    }
}
