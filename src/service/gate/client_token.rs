//! The claims of a client's access token (RFC 9068). No roles: they are read afresh at each request.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::model::{ClientId, ClientSessionId, Scopes, TokenId};

#[derive(Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Audiences {
    One(String),
    /// As it was asked for and as it is listed, where a slash differs. The resource server may expect either.
    Spellings([String; 2]),
}

impl Audiences {
    pub fn asked(&self) -> &str {
        let (Self::One(asked) | Self::Spellings([asked, _])) = self;
        asked
    }
}

#[derive(Serialize, Deserialize)]
pub struct AccessClaims {
    pub iss: String,
    /// The user, or with client credentials the client.
    pub sub: Uuid,
    pub aud: Audiences,
    pub client_id: ClientId,
    pub scope: Scopes,
    pub iat: i64,
    pub exp: i64,
    pub jti: TokenId,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub auth_time: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub acr: Option<String>,
    /// With a user.
    #[serde(rename = "rc_session", skip_serializing_if = "Option::is_none")]
    pub client_session: Option<ClientSessionId>,
    /// Without one.
    #[serde(rename = "rc_secret", skip_serializing_if = "Option::is_none")]
    pub secret_version: Option<i64>,
}
