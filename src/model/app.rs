use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{AppId, UserId};
use crate::access::{Attributes, Capability, Role, Starter};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct App {
    pub id: AppId,
    #[schema(example = "Billing")]
    pub name: String,
    /// Where it is in the product's own pages.
    pub url: Option<String>,
    /// The caller's role. Null for a superadmin who is no member, and for a service key.
    pub role: Option<Role>,
    /// What the caller may do here now.
    pub capabilities: Vec<Capability>,
    pub require_second_factor: bool,
    /// Without it, only keys register resources.
    pub members_register_resources: bool,
    /// Its pages list the capabilities for changesets, reviews and releases. Checks are the same either way.
    pub release_workflow: bool,
    pub attributes: Attributes,
    /// The owner's account is disabled, so a superadmin should transfer the app.
    pub owner_disabled: bool,
    pub archived_at: Option<DateTime<Utc>>,
    pub created_at: DateTime<Utc>,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NewApp {
    #[schema(example = "Billing")]
    pub name: String,
    /// Where accepting an invite goes. `{id}` in it becomes the app's id.
    pub url: Option<String>,
    pub members_register_resources: Option<bool>,
    /// On unless there is a `starter`.
    pub release_workflow: Option<bool>,
    /// Custom roles and policies to begin with.
    pub starter: Option<Starter>,
    /// In place of the caller. For superadmins, and required of service keys.
    pub owner_id: Option<UserId>,
    /// For superadmins and service keys.
    pub attributes: Option<Attributes>,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AppChanges {
    #[schema(example = "Billing")]
    pub name: Option<String>,
    /// Null takes it away.
    #[serde(default, deserialize_with = "super::present")]
    pub url: Option<Option<String>>,
    pub require_second_factor: Option<bool>,
    pub members_register_resources: Option<bool>,
    pub release_workflow: Option<bool>,
    /// Replaces them all. For superadmins and service keys.
    pub attributes: Option<Attributes>,
}

/// What an app's policies let one member do.
#[derive(Clone, Default, PartialEq, Hash, Serialize, Deserialize)]
pub struct Abilities {
    pub listed: Vec<Ability>,
    pub may_be_more: bool,
}

#[derive(Clone, PartialEq, Hash, Serialize, Deserialize)]
pub struct Ability {
    /// An action and an entity.
    pub what: String,
    pub has_conditions: bool,
}
