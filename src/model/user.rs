use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::{AppId, Delivery, UserId};
use crate::access::Role;

pub const NEW_USER_MAX_MEMBERSHIPS: usize = 1_000;
/// As many as a page of the list has. All other changes wait for them.
pub const MAX_SELECTED_USERS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, strum::IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum UserStatus {
    Active,
    SetupPending,
    Disabled,
}

impl UserStatus {
    pub fn of(is_disabled: bool, has_hash: bool) -> Self {
        match (is_disabled, has_hash) {
            (true, _) => Self::Disabled,
            (false, false) => Self::SetupPending,
            (false, true) => Self::Active,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct User {
    pub id: UserId,
    #[schema(example = "ada@example.com")]
    pub email: String,
    #[schema(example = "Ada")]
    pub name: String,
    pub is_superadmin: bool,
    pub status: UserStatus,
    pub email_verified: bool,
    pub has_second_factor: bool,
    pub last_login_at: Option<DateTime<Utc>>,
    pub created_at: DateTime<Utc>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Membership {
    pub app_id: AppId,
    pub app_name: String,
    pub role: Role,
    /// With those of their groups.
    pub custom_roles: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Profile {
    #[serde(flatten)]
    pub user: User,
    /// The language of their pages and mail. Null leaves it to their browser.
    #[schema(example = "de")]
    pub locale: Option<String>,
    pub memberships: Vec<Membership>,
}

/// Enough to show who someone is.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Person {
    pub id: UserId,
    pub email: String,
    pub name: String,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NewUser {
    #[schema(example = "grace@example.com")]
    pub email: String,
    #[schema(example = "Grace")]
    pub name: String,
    #[serde(default, deserialize_with = "false_if_null")]
    pub is_superadmin: bool,
    /// The apps that they are in from the start.
    #[schema(max_items = 1000)]
    pub memberships: Option<Vec<NewMembership>>,
    /// With `email`, the setup link is mailed too. Without it, the link is only in the reply.
    pub delivery: Option<Delivery>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NewMembership {
    pub app_id: AppId,
    #[schema(value_type = Role)]
    pub role: String,
}

fn false_if_null<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<bool, D::Error> {
    Option::deserialize(deserializer).map(Option::unwrap_or_default)
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({"name": "Grace"}))]
pub struct UserChanges {
    pub email: Option<String>,
    pub name: Option<String>,
    pub is_superadmin: Option<bool>,
    /// `true` vouches that whoever holds the account owns the address, and removes nothing. A new `email` is
    /// unverified unless this comes with it.
    pub email_verified: Option<bool>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, Debug, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum UserAction {
    Disable,
    Enable,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct UserSelection {
    pub action: UserAction,
    #[schema(min_items = 1, max_items = 100)]
    pub user_ids: Vec<UserId>,
}

/// What users may say of themselves. All but the name and the language is here to be refused when it differs, rather than passed over.
#[derive(Default, Deserialize, ToSchema)]
pub struct OwnChanges {
    #[schema(example = "Ada")]
    pub name: Option<String>,
    /// One of the discovery document's `ui_locales_supported`, with or without a region. Null takes it away.
    #[serde(default, deserialize_with = "super::present")]
    #[schema(example = "de")]
    pub locale: Option<Option<String>>,
    /// Only as it is. `POST /api/me/email` changes it.
    pub email: Option<String>,
    /// Only as it is.
    pub email_verified: Option<bool>,
    /// Only as it is.
    pub is_superadmin: Option<bool>,
}

#[derive(Default, Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct UserQuery {
    /// Words from a name or address, in any order.
    pub q: Option<String>,
    /// Include disabled users.
    #[serde(default, deserialize_with = "super::query_flag")]
    pub show_disabled: Option<bool>,
    /// `name` (the default), `email`, `last_login_at` or `created_at`. A leading `-` reverses it.
    pub sort: Option<String>,
}

/// A link that is shown once and never stored.
#[derive(Clone, PartialEq)]
pub struct IssuedLink {
    pub url: String,
    pub expires_at: DateTime<Utc>,
}

/// A message that could not be delivered, or not yet.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct FailedMail {
    pub recipient: String,
    pub subject: String,
    pub error: String,
    pub will_retry: bool,
    pub created_at: DateTime<Utc>,
}
