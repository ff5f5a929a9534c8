use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::GroupId;

pub const APP_MAX_GROUPS: usize = 1_000;
pub const MEMBER_MAX_GROUPS: usize = 200;
/// Each invite of an import stores its own list, and so does its audit row.
pub const INVITE_MAX_GROUPS: usize = 20;
pub const GROUP_NAME_MAX_LENGTH: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Group {
    pub id: GroupId,
    #[schema(example = "Finance")]
    pub name: String,
    /// Each of its members has these.
    pub custom_roles: Vec<String>,
    pub member_count: u64,
    pub created_at: DateTime<Utc>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NewGroup {
    /// Unique in the app, whatever its case and accents.
    #[schema(example = "Finance", max_length = 100)]
    pub name: String,
    pub custom_roles: Option<Vec<String>>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct GroupChanges {
    #[schema(example = "Finance", max_length = 100)]
    pub name: Option<String>,
    /// Replaces its custom roles, of which it may hold 50.
    pub custom_roles: Option<Vec<String>>,
}
