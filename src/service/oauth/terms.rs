//! What a client asks a user for, in a browser or on a device.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{
    audiences,
    fault::{Code, Outcome},
    params::Params,
};
use crate::{
    model::{ClientId, Error, ErrorCode, GrantType, OauthScope, Result, Scopes},
    service::{
        Context,
        gate::{delegation::Destination, lookup, proofs::OwnSession},
    },
    store::entity::client,
    text::t,
};

#[derive(Clone, Serialize, Deserialize)]
pub struct Terms {
    pub client: ClientId,
    /// The client that lists the resource.
    pub host: ClientId,
    pub scopes: Scopes,
    pub resource: Option<String>,
}

pub struct Parties {
    pub client: Arc<client::Model>,
    pub host: Arc<client::Model>,
}

impl Parties {
    /// Why the user cannot sign in on these terms, if they cannot.
    pub async fn refusal(&self, ctx: &Context, terms: &Terms, by: &OwnSession) -> Result<Option<Error>> {
        let to = Destination { client: &self.client, host: &self.host, resource: terms.resource.as_deref() };
        match to.admit(ctx, by.account()).await {
            Err(error) if error.code != ErrorCode::Forbidden => Err(error),
            admitted => Ok(admitted.err()),
        }
    }
}

pub fn require_grant_type(client: &client::Model, grant: GrantType) -> Outcome<()> {
    let refused = || Code::UnauthorizedClient.because(t!(oauth_grant_type_off, grant = <&str>::from(grant)));
    client.may_use(grant).then_some(()).ok_or_else(refused)
}

/// A scope that is unknown, or not for this client, is ignored.
pub fn scopes_for(client: &client::Model, asked: &str) -> Scopes {
    let is_open = |scope: &OauthScope| match scope {
        OauthScope::Openid | OauthScope::Profile | OauthScope::Email => true,
        OauthScope::OfflineAccess => client.may_use(GrantType::RefreshToken),
        OauthScope::Groups => client.app_id.is_some() && !client.self_registered,
        OauthScope::Apps | OauthScope::Api => client.is_installations(),
    };
    Scopes::parse(asked).iter().filter(is_open).collect()
}

impl Terms {
    pub async fn asked(ctx: &Context, client: &client::Model, params: &Params) -> Outcome<Self> {
        let resource = audiences::asked(params)?;
        let host = match resource.as_deref() {
            asked if !client.self_registered => audiences::of_token(ctx, client, asked).map(|_| client.id)?,
            Some(asked) => audiences::host_of(ctx, asked).await?.ok_or_else(|| audiences::unlisted(asked))?,
            None => return Err(Code::InvalidTarget.because(t!(oauth_resource_needed))),
        };
        Ok(Self {
            client: client.id,
            host,
            scopes: scopes_for(client, params.get("scope")?.unwrap_or_default()),
            resource,
        })
    }

    /// As they are now. Either may have been deleted or changed while the user was away.
    pub async fn parties(&self, ctx: &Context) -> Result<Parties> {
        let gone = |error: Error| if error.code == ErrorCode::NotFound { changed_meanwhile() } else { error };
        let client = lookup::client(ctx, self.client).await.map_err(gone)?;
        let host = lookup::client(ctx, self.host).await.map_err(gone)?;
        audiences::of_token(ctx, &host, self.resource.as_deref()).map_err(|_| changed_meanwhile())?;
        Ok(Parties { client, host })
    }
}

pub fn changed_meanwhile() -> Error {
    Error::new(ErrorCode::TokenInvalid, t!(oauth_client_changed))
}
