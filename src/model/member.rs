use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::{GroupId, UserId, UserStatus};
use crate::access::{Attributes, Role};

pub const EXTERNAL_ID_MAX_LENGTH: usize = 255;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Member {
    pub user_id: UserId,
    #[schema(example = "ada@example.com")]
    pub email: String,
    #[schema(example = "Ada")]
    pub name: String,
    pub role: Role,
    /// Their own. They also have those of their groups.
    pub custom_roles: Vec<String>,
    pub groups: Vec<GroupId>,
    /// Your application's own id for them. Null unless the caller is a key or manages members.
    pub external_id: Option<String>,
    /// Null unless the caller is a key or manages members.
    pub attributes: Option<Attributes>,
    /// When the membership ends.
    pub expires_at: Option<DateTime<Utc>>,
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
    /// A group's id.
    pub group: Option<String>,
    /// `name` (the default), `email`, `role` or `joined_at`. A leading `-` reverses it.
    pub sort: Option<String>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NewMember {
    pub user_id: UserId,
    #[schema(value_type = Role)]
    pub role: String,
    #[serde(default, deserialize_with = "super::read_expiry")]
    pub expires_at: Option<DateTime<Utc>>,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({"role": "reviewer"}))]
pub struct MemberChanges {
    #[schema(value_type = Option<Role>)]
    pub role: Option<String>,
    /// Replaces the member's custom roles, of which they may hold 50.
    pub custom_roles: Option<Vec<String>>,
    /// Replaces them all.
    pub attributes: Option<Attributes>,
    /// Unique in the app. Null takes it away.
    #[serde(default, deserialize_with = "super::text::present")]
    #[schema(value_type = Option<String>, max_length = 255)]
    pub external_id: Option<Option<String>>,
    /// Null for never. An app admin's takes the owner, and the owner has none.
    #[serde(default, deserialize_with = "super::expiry::read_present_expiry")]
    #[schema(value_type = Option<String>, format = DateTime)]
    pub expires_at: Option<Option<DateTime<Utc>>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct CustomRole {
    #[schema(example = "accountant")]
    pub name: String,
    /// It is one of the roles that all apps share, and not the app's own.
    #[serde(default)]
    #[schema(read_only)]
    pub shared: bool,
}
