//! Other providers that users sign in through, and the identities that they have there.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use super::{AppId, IdentityId, NewMembership, ProviderId, text::present};
use crate::access::Role;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum ProviderKind {
    Oidc,
    Google,
    Microsoft,
    Github,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct ProviderJoin {
    pub app_id: AppId,
    pub role: Role,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Provider {
    pub id: ProviderId,
    pub kind: ProviderKind,
    #[schema(example = "Example Corp")]
    pub name: String,
    #[schema(example = "https://login.example.com")]
    pub issuer: String,
    pub client_id: String,
    pub domains: Vec<String>,
    pub tenants: Vec<String>,
    pub trust_email: bool,
    pub create_users: bool,
    pub join: Option<ProviderJoin>,
    pub required: bool,
    /// Sends a browser to the provider. `next` in its query says where it goes afterwards.
    pub sign_in_url: String,
    /// To register at the provider.
    pub redirect_uri: String,
    pub created_at: DateTime<Utc>,
}

/// A new provider needs `kind`, `name`, `client_id` and `client_secret`. In a change, what is left out stays.
#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({
    "kind": "oidc", "name": "Example Corp", "issuer": "https://login.example.com",
    "client_id": "CLIENT_ID", "client_secret": "CLIENT_SECRET"
}))]
pub struct ProviderSettings {
    /// It cannot be changed.
    pub kind: Option<ProviderKind>,
    /// What its button says.
    #[schema(example = "Example Corp")]
    pub name: Option<String>,
    /// Needed for `oidc`. The other kinds have their vendor's. It cannot be changed.
    #[schema(example = "https://login.example.com")]
    pub issuer: Option<String>,
    pub client_id: Option<String>,
    /// No reply shows it.
    pub client_secret: Option<String>,
    /// Only people at these domains sign in. Without any, everyone at the provider does.
    #[schema(max_items = 1000)]
    pub domains: Option<Vec<String>>,
    /// For `microsoft`: the ids of the only tenants that sign in.
    #[schema(max_items = 1000)]
    pub tenants: Option<Vec<String>>,
    /// An address within `domains` counts although the provider does not say that it is verified.
    pub trust_email: Option<bool>,
    /// Whoever signs in gets an account, without an invite.
    pub create_users: Option<bool>,
    /// The app that each account made through this provider joins.
    #[serde(default, deserialize_with = "present")]
    #[schema(value_type = Option<NewMembership>)]
    pub join: Option<Option<NewMembership>>,
    /// Addresses at `domains` sign in here, and not by password.
    pub required: Option<bool>,
}

/// A user's account at a provider.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Identity {
    pub id: IdentityId,
    pub provider_id: ProviderId,
    pub provider_name: String,
    pub issuer: String,
    pub subject: String,
    /// What the provider last gave. It is only shown, and need not be verified.
    pub email: Option<String>,
    pub created_at: DateTime<Utc>,
    pub last_used_at: Option<DateTime<Utc>>,
}

/// A provider as anyone may see it: a button.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ProviderChoice {
    pub id: ProviderId,
    pub name: String,
}

impl ProviderId {
    pub fn sign_in_path(self) -> String {
        format!("/oauth/providers/{self}/sign-in")
    }

    /// Each provider has its own, so that an answer cannot pass for another's (RFC 9700 §4.4.2.2).
    pub fn callback_path(self) -> String {
        format!("/oauth/providers/{self}/callback")
    }
}

/// What is still asked of someone whom a provider has signed in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenSignIn {
    pub provider: String,
    /// The account's.
    pub email: String,
    pub needs: StillNeeded,
    pub takes_password: bool,
    pub takes_mailbox: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum StillNeeded {
    Code,
    /// That the account is theirs.
    Proof,
    /// Their session or their mailbox has shown that.
    Consent,
    /// Their mailbox has, and the account is not verified.
    ConsentToHandover,
}
