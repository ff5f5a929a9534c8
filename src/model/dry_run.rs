//! What replacing a policy set would do.

use serde::Serialize;
use utoipa::ToSchema;

use super::{AppId, PolicyId, UserId};
use crate::access::{PolicySet, Reason, Requirement};

pub const MAX_LISTED_LOSSES: usize = 1_000;

#[derive(Serialize, ToSchema)]
pub struct ReplacedSet {
    #[serde(flatten)]
    pub set: PolicySet,
    /// Only in the reply to a dry run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dry_run: Option<DryRun>,
}

#[derive(Serialize, ToSchema)]
pub struct DryRun {
    /// Whether all tests pass, so that the set would be saved.
    pub passed: bool,
    pub tests: Vec<TestResult>,
    pub added: SetParts,
    pub removed: SetParts,
    pub changed_policies: Vec<PolicyHeading>,
    /// The first 1,000.
    pub losing_roles: Vec<RoleLoss>,
    pub losing_roles_truncated: bool,
}

#[derive(Serialize, ToSchema)]
pub struct TestResult {
    pub name: String,
    pub passed: bool,
    /// Of the answer that it got.
    pub reason: Reason,
}

#[derive(Serialize, ToSchema)]
pub struct SetParts {
    pub roles: Vec<String>,
    pub policies: Vec<PolicyHeading>,
    pub requirements: Vec<Requirement>,
}

#[derive(Clone, Serialize, ToSchema)]
pub struct PolicyHeading {
    pub id: PolicyId,
    pub entity: String,
    pub action: String,
}

/// A member who holds a role that would go, themselves or through a group.
#[derive(PartialEq, Eq, PartialOrd, Ord, Serialize, ToSchema)]
pub struct RoleLoss {
    pub app_id: AppId,
    pub email: String,
    pub user_id: UserId,
    pub role: String,
}
