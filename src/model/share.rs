use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::{GroupId, Person, UserId};
use crate::access::{Level, ResourceKey};

/// In place of a user.
pub const EVERYONE: &str = "everyone";
/// The same, before a group's id.
pub const GROUP_PREFIX: &str = "group:";
/// On one resource. A check reads them all.
pub const MAX_GROUP_SHARES: usize = 100;

#[derive(Clone, Copy, PartialEq, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({"level": "ro"}))]
pub struct NewShare {
    pub level: Level,
    /// Without it, the share lasts until it is revoked.
    #[serde(default, deserialize_with = "super::read_expiry")]
    pub expires_at: Option<DateTime<Utc>>,
}

#[derive(Clone, Copy, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Included {
    Groups,
}

#[derive(Default, Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct ShareQuery {
    /// Ask about someone else. For app keys, app admins and superadmins.
    #[param(inline)]
    pub user_id: Option<UserId>,
    /// Also the shares to groups and to everyone, which come first.
    #[param(inline)]
    pub include: Option<Included>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum ShareSource {
    Direct,
    Inherited,
}

/// What a share has, whomever it went to.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct ShareTerms {
    /// Of the user or the group.
    pub name: String,
    pub level: Level,
    pub source: ShareSource,
    /// The resource that carries the share: this one, or an ancestor.
    pub resource: ResourceKey,
    pub resource_name: String,
    /// Null when a key granted it, or the user is gone.
    pub granted_by: Option<Person>,
    pub expires_at: Option<DateTime<Utc>>,
    pub created_at: DateTime<Utc>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Share {
    pub user_id: UserId,
    pub email: String,
    #[serde(flatten)]
    #[schema(inline)]
    pub terms: ShareTerms,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct GroupShare {
    /// `group:ID` or `everyone`, as in the share's path.
    pub to: String,
    /// Null for everyone.
    pub group_id: Option<GroupId>,
    #[serde(flatten)]
    #[schema(inline)]
    pub terms: ShareTerms,
}

/// A user's, unless the request names a group or includes them.
#[derive(Clone, Debug, Serialize, ToSchema)]
#[serde(untagged)]
pub enum AnyShare {
    User(Share),
    Group(GroupShare),
}

impl AnyShare {
    pub fn terms(&self) -> &ShareTerms {
        let (Self::User(Share { terms, .. }) | Self::Group(GroupShare { terms, .. })) = self;
        terms
    }
}
