//! Making the tokens of a reply (RFC 6749 §5.1). It writes nothing.

use serde::Serialize;

use super::{
    claims::{self, Identity},
    refresh_token,
};
use crate::{
    crypto::TokenType,
    model::{ClientId, GrantType, OauthScope, Result, Scopes, SigningAlgorithm},
    service::{
        Context,
        gate::{AccessClaims, Audiences, delegation::Delegation, lookup},
    },
    store::{entity::client, new_id},
};

#[derive(Serialize)]
pub struct Tokens {
    access_token: String,
    token_type: &'static str,
    expires_in: i64,
    scope: Scopes,
    #[serde(skip_serializing_if = "Option::is_none")]
    refresh_token: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    id_token: Option<String>,
}

// Not translated: a word of the protocol.
pub const BEARER: &str = "Bearer";

#[derive(Serialize)]
struct IdClaims<'a> {
    iss: &'a str,
    aud: ClientId,
    iat: i64,
    exp: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    nonce: Option<&'a str>,
    #[serde(flatten)]
    identity: Identity,
}

pub struct Issue<'a> {
    pub audience: Audiences,
    pub scopes: Scopes,
    pub nonce: Option<&'a str>,
    /// The number of the refresh token.
    pub rotation: i64,
}

fn of_client(ctx: &Context, client: &client::Model, aud: Audiences) -> AccessClaims {
    let iat = ctx.clock.now().timestamp();
    AccessClaims {
        iss: ctx.config.origin().into(),
        sub: client.id.0,
        aud,
        client_id: client.id,
        scope: Scopes::default(),
        iat,
        exp: iat + ctx.config.access_ttl.num_seconds(),
        jti: new_id(),
        auth_time: None,
        acr: None,
        client_session: None,
        secret_version: Some(client.secret_version),
    }
}

async fn with_access(ctx: &Context, claims: &AccessClaims) -> Result<Tokens> {
    let keys = lookup::provider_keys(ctx).await?;
    Ok(Tokens {
        access_token: keys.sign(TokenType::Access, SigningAlgorithm::Es256, ctx.clock.now(), claims)?,
        token_type: BEARER,
        expires_in: claims.exp - claims.iat,
        scope: claims.scope,
        refresh_token: None,
        id_token: None,
    })
}

pub async fn for_client(ctx: &Context, client: &client::Model, audience: Audiences) -> Result<Tokens> {
    with_access(ctx, &of_client(ctx, client, audience)).await
}

pub async fn for_user(ctx: &Context, of: &Delegation, issue: Issue<'_>) -> Result<Tokens> {
    let (client, session) = (&of.client, &of.session);
    let usual = of_client(ctx, client, issue.audience);
    // Some clients take an `expires_in` of 0 for no end.
    let seat_ends = of.seat.as_ref().and_then(|seat| seat.expires_at).map(|at| at.timestamp().max(usual.iat + 1));
    let access = AccessClaims {
        sub: session.user_id.0,
        exp: seat_ends.map_or(usual.exp, |end| end.min(usual.exp)),
        scope: issue.scopes,
        auth_time: Some(session.authenticated_at.timestamp()),
        acr: Some(claims::acr(session).into()),
        client_session: Some(session.id),
        secret_version: None,
        ..usual
    };
    let mut tokens = with_access(ctx, &access).await?;
    if client.may_use(GrantType::RefreshToken) {
        tokens.refresh_token = Some(refresh_token::make(ctx, session, issue.rotation));
    }
    if issue.scopes.has(OauthScope::Openid) {
        let identity = claims::identity(ctx, of, issue.scopes, client).await?;
        let (iat, exp, nonce) = (access.iat, access.exp, issue.nonce);
        let claims = IdClaims { iss: &access.iss, aud: client.id, iat, exp, nonce, identity };
        let keys = lookup::provider_keys(ctx).await?;
        tokens.id_token = Some(keys.sign(TokenType::Id, client.id_token_algorithm, ctx.clock.now(), &claims)?);
    }
    Ok(tokens)
}
