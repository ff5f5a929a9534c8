//! What users allow clients.

use std::fmt;

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use super::{ClientId, Error, GrantId, Person};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum OauthScope {
    Openid,
    Profile,
    Email,
    OfflineAccess,
    Apps,
    Api,
    Groups,
}

/// A set of scopes. As text, their names with spaces between.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub struct Scopes(u8);

impl Scopes {
    /// Unknown names are left out.
    pub fn parse(text: &str) -> Self {
        text.split_whitespace().filter_map(|name| name.parse().ok()).collect()
    }

    pub fn has(self, scope: OauthScope) -> bool {
        self.0 & 1 << scope as u8 != 0
    }

    pub fn includes(self, other: Self) -> bool {
        self.and(other) == self
    }

    #[must_use]
    pub fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn iter(self) -> impl Iterator<Item = OauthScope> {
        OauthScope::VARIANTS.iter().copied().filter(move |scope| self.has(*scope))
    }
}

impl FromIterator<OauthScope> for Scopes {
    fn from_iter<I: IntoIterator<Item = OauthScope>>(scopes: I) -> Self {
        Self(scopes.into_iter().fold(0, |bits, scope| bits | 1 << scope as u8))
    }
}

impl fmt::Display for Scopes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.iter().map(<&str>::from).collect::<Vec<_>>().join(" "))
    }
}

impl From<String> for Scopes {
    fn from(text: String) -> Self {
        Self::parse(&text)
    }
}

impl From<Scopes> for String {
    fn from(scopes: Scopes) -> Self {
        scopes.to_string()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct ClientGrant {
    pub id: GrantId,
    pub client_id: ClientId,
    pub client_name: String,
    /// Of the client's app. Null for a client of the installation, or a self-registered one.
    pub app_name: Option<String>,
    pub self_registered: bool,
    pub scopes: Vec<OauthScope>,
    /// The APIs that a self-registered client may call for the user.
    pub resources: Vec<String>,
    pub created_at: DateTime<Utc>,
}

/// What the consent and device pages ask.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ConsentRequest {
    pub client: String,
    /// Who answers for the client, or that no one does.
    pub origin: String,
    /// Where the answer goes, if the client registered itself.
    pub unvetted_place: Option<String>,
    /// What it would learn and could do, a line each.
    pub permissions: Vec<String>,
    pub user: Person,
    pub has_second_factor: bool,
    /// Why this user cannot sign in to it.
    pub refusal: Option<Error>,
}
