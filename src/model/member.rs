use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::{UserId, UserStatus};
use crate::access::Role;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Member {
    pub user_id: UserId,
    #[schema(example = "ada@example.com")]
    pub email: String,
    #[schema(example = "Ada")]
    pub name: String,
    pub role: Role,
    pub custom_roles: Vec<String>,
    pub status: UserStatus,
    /// Null unless the caller manages members.
    pub has_second_factor: Option<bool>,
    pub joined_at: DateTime<Utc>,
}

#[derive(Default, Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct MemberQuery {
    /// Part of a name or address.
    pub q: Option<String>,
    /// A role or a custom role.
    pub role: Option<String>,
    /// `name` (the default), `email`, `role` or `joined_at`. A leading `-` reverses it.
    pub sort: Option<String>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NewMember {
    pub user_id: UserId,
    #[schema(value_type = Role)]
    pub role: String,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct MemberChanges {
    #[schema(value_type = Option<Role>)]
    pub role: Option<String>,
    /// Replaces the member's custom roles, of which they may hold 50.
    pub custom_roles: Option<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct CustomRole {
    #[schema(example = "accountant")]
    pub name: String,
}
