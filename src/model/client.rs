//! The applications that sign in with Rolecall.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use super::{AppId, ClientId};
use crate::access::Role;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum GrantType {
    AuthorizationCode,
    RefreshToken,
    ClientCredentials,
    #[serde(rename = "urn:ietf:params:oauth:grant-type:device_code", alias = "device_code")]
    #[strum(serialize = "urn:ietf:params:oauth:grant-type:device_code")]
    DeviceCode,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "UPPERCASE")]
#[strum(serialize_all = "UPPERCASE")]
pub enum SigningAlgorithm {
    Rs256,
    Es256,
}

#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct OauthClient {
    /// The `client_id` of the protocol.
    pub id: ClientId,
    /// Null for a client of the installation.
    pub app_id: Option<AppId>,
    pub name: String,
    pub public: bool,
    pub self_registered: bool,
    pub grant_types: Vec<GrantType>,
    pub redirect_uris: Vec<String>,
    pub post_logout_redirect_uris: Vec<String>,
    pub backchannel_logout_uri: Option<String>,
    pub audiences: Vec<String>,
    pub min_role: Option<Role>,
    pub trusted: bool,
    pub require_pkce: bool,
    pub id_token_signed_response_alg: SigningAlgorithm,
    pub created_at: DateTime<Utc>,
    /// Why a logout notice that is still being tried did not arrive. Only where one client is read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub logout_error: Option<String>,
    /// Only in the reply that creates or rotates it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub secret: Option<String>,
}

/// What is left out keeps its value, or gets its default.
#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ClientSettings {
    /// A new client needs one.
    #[schema(example = "Team wiki")]
    pub name: Option<String>,
    /// They match exactly, but for the port on loopback. `authorization_code` needs at least one.
    #[schema(example = json!(["https://wiki.example.com/callback"]))]
    pub redirect_uris: Option<Vec<String>>,
    /// It runs in a browser or on a device, so it gets no secret and must use PKCE. This cannot be changed later.
    pub public: Option<bool>,
    /// By default `authorization_code` and `refresh_token`.
    pub grant_types: Option<Vec<GrantType>>,
    pub post_logout_redirect_uris: Option<Vec<String>>,
    #[serde(default, deserialize_with = "super::text::present")]
    #[schema(value_type = Option<String>)]
    pub backchannel_logout_uri: Option<Option<String>>,
    /// The APIs that it may get tokens for, by `resource`. Each belongs to one app, or to the installation.
    pub audiences: Option<Vec<String>>,
    /// The lowest role that may sign in. Without grant types, the lowest that may have a token for its audiences. Only for
    /// a client of an app.
    #[schema(value_type = Option<Role>)]
    pub min_role: Option<String>,
    /// Users are not asked for consent. Only a superadmin turns it on.
    pub trusted: Option<bool>,
    pub require_pkce: Option<bool>,
    /// By default `RS256`.
    pub id_token_signed_response_alg: Option<SigningAlgorithm>,
}
