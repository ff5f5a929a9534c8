use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::{AppId, UserId};
use crate::access::{Attributes, Level, ResourceKey};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Resource {
    pub app_id: AppId,
    #[serde(rename = "type")]
    #[schema(example = "project")]
    pub kind: String,
    #[schema(example = "42")]
    pub uid: String,
    pub name: String,
    pub owner_id: UserId,
    pub parent: Option<ResourceKey>,
    pub attributes: Attributes,
    /// The level of the caller, or of the user asked about.
    pub level: Level,
    /// Whether that user may share, move or delete it.
    pub can_manage: bool,
    pub created_at: DateTime<Utc>,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ResourceChanges {
    /// A new resource without one is named after its uid.
    #[schema(example = "Website relaunch")]
    pub name: Option<String>,
    /// Defaults to the caller; with an app key, to the app's owner.
    pub owner_id: Option<UserId>,
    /// Null moves the resource to the top. Left out, the parent stays.
    #[serde(default, deserialize_with = "super::text::present")]
    #[schema(value_type = Option<ResourceKey>)]
    pub parent: Option<Option<ResourceKey>>,
    /// Replaces them all. For keys and app admins.
    pub attributes: Option<Attributes>,
}

pub const BATCH_MAX_RESOURCES: usize = 1_000;
/// Of all its resources together.
pub const BATCH_MAX_SHARES: usize = 5_000;
/// The registered resources that a batch names, with all that lie above them.
pub const BATCH_MAX_INVOLVED: usize = 10_000;
/// Of the shares to groups that a batch has to look through.
pub const BATCH_MAX_GROUP_SHARES: usize = 20_000;

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ResourceBatch {
    /// With at most 5,000 shares in all.
    #[schema(max_items = 1000)]
    pub resources: Vec<BatchResource>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct BatchResource {
    #[serde(rename = "type")]
    #[schema(example = "project")]
    pub kind: String,
    #[schema(example = "42")]
    pub uid: String,
    /// A new resource without one is named after its uid.
    pub name: Option<String>,
    /// Defaults to the caller; with an app key, to the app's owner.
    pub owner_id: Option<UserId>,
    /// One that exists, or that comes earlier in the batch. Null is the top. Left out, the parent stays.
    #[serde(default, deserialize_with = "super::text::present")]
    #[schema(value_type = Option<ResourceKey>)]
    pub parent: Option<Option<ResourceKey>>,
    /// Replaces them all. For keys and app admins.
    pub attributes: Option<Attributes>,
    /// Given without mail. Other shares stay.
    pub shares: Option<Vec<BatchShare>>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct BatchShare {
    /// A user's id or address, `group:ID` or `everyone`.
    #[schema(example = "uma@example.com")]
    pub user: String,
    pub level: Level,
    #[serde(default, deserialize_with = "super::read_expiry")]
    pub expires_at: Option<DateTime<Utc>>,
}

#[derive(Default, Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub struct ResourceQuery {
    #[serde(rename = "type")]
    pub kind: Option<String>,
    #[param(inline)]
    pub min_level: Option<Level>,
    /// Ask about someone else. For app keys, app admins and superadmins.
    #[param(inline)]
    pub user_id: Option<UserId>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct AboutUser {
    /// Ask about someone else. For app keys, app admins and superadmins.
    #[param(inline)]
    pub user_id: Option<UserId>,
}
