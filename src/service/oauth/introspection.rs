//! What a token stands for now: introspection (RFC 7662) and userinfo (OpenID Connect Core §5.3). Neither writes.

use std::sync::Arc;

use sea_orm::EntityTrait;
use serde::Serialize;

pub use super::claims::Identity;
use super::{
    audiences, claims,
    fault::{Code, Outcome},
    params::Params,
    refresh_token,
    tokens::BEARER,
};
use crate::{
    model::{ClientId, Error, ErrorCode, GrantType, OauthScope, Result, Scopes, TokenId, UserId},
    service::{
        Context,
        gate::{AccessClaims, Audiences, delegation::Delegation, lookup, proofs::KnownClient},
    },
    store::entity::{client, client_session},
    text::t,
};

#[derive(Serialize)]
pub struct Introspection {
    active: bool,
    #[serde(flatten)]
    token: Option<Active>,
}

#[derive(Serialize)]
struct Active {
    iss: String,
    client_id: ClientId,
    scope: Scopes,
    exp: i64,
    /// A refresh token has none of these, so a resource server that checks `aud` never takes one for an access token.
    #[serde(flatten)]
    access: Option<Access>,
    #[serde(flatten)]
    subject: Subject,
}

#[derive(Serialize)]
struct Access {
    token_type: &'static str,
    aud: Audiences,
    iat: i64,
    jti: TokenId,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Subject {
    User(Box<Identity>),
    Client { sub: ClientId },
}

/// 401 unless it is good now. One from client credentials has no delegation.
async fn live_access_token(ctx: &Context, token: &str) -> Result<(Arc<AccessClaims>, Option<Delegation>)> {
    let claims = lookup::access_claims(ctx, token).await?;
    let serves = |host: &client::Model| audiences::of_token(ctx, host, Some(claims.aud.asked())).is_ok();
    let (is_good, delegation) = match claims.client_session {
        _ if claims.exp <= ctx.clock.now().timestamp() => (false, None),
        Some(session) => {
            let delegation = Delegation::by_id(ctx, UserId(claims.sub), session).await?;
            let is_admitted = match delegation.admit_to(ctx, claims.aud.asked()).await {
                Err(error) if error.code != ErrorCode::Forbidden => return Err(error),
                admitted => admitted.is_ok(),
            };
            (is_admitted && serves(&delegation.host), Some(delegation))
        }
        None => {
            let gone = |error: Error| if error.code == ErrorCode::NotFound { Error::unauthorized() } else { error };
            let client = lookup::client(ctx, claims.client_id).await.map_err(gone)?;
            let is_current =
                claims.secret_version == Some(client.secret_version) && client.may_use(GrantType::ClientCredentials);
            (is_current && serves(&client) && !lookup::is_revoked(ctx, claims.jti).await?, None)
        }
    };
    if is_good { Ok((claims, delegation)) } else { Err(Error::unauthorized()) }
}

/// A client learns of its own tokens, and of access tokens for one of its audiences. Any other is inactive to it.
pub async fn introspect(ctx: &Context, by: &KnownClient, params: &Params) -> Outcome<Introspection> {
    if by.client().is_public() {
        return Err(Code::InvalidClient.because(t!(oauth_introspection_needs_secret)));
    }
    let token = params.require("token")?;
    let found = if token.starts_with(refresh_token::PREFIX) {
        Box::pin(of_refresh_token(ctx, by.client(), token)).await
    } else {
        of_access_token(ctx, by.client(), token).await
    };
    match found {
        Err(error) if error.code != ErrorCode::Unauthorized => Err(error.into()),
        found => Ok(Introspection { active: found.is_ok(), token: found.ok() }),
    }
}

async fn of_access_token(ctx: &Context, reader: &client::Model, token: &str) -> Result<Active> {
    let (claims, delegation) = live_access_token(ctx, token).await?;
    if claims.client_id != reader.id && reader.audience(claims.aud.asked()).is_none() {
        return Err(Error::unauthorized());
    }
    let subject = match delegation {
        Some(delegation) => Subject::User(claims::identity(ctx, &delegation, claims.scope, reader).await?.into()),
        None => Subject::Client { sub: claims.client_id },
    };
    let access = Some(Access { token_type: BEARER, aud: claims.aud.clone(), iat: claims.iat, jti: claims.jti });
    let (client_id, scope, exp) = (claims.client_id, claims.scope, claims.exp);
    Ok(Active { iss: claims.iss.clone(), client_id, scope, exp, access, subject })
}

async fn of_refresh_token(ctx: &Context, reader: &client::Model, token: &str) -> Result<Active> {
    let (remembered, number) = refresh_token::open(ctx, token).await?;
    let session = client_session::Entity::find_by_id(remembered.id).one(ctx.store.read()).await?;
    let session = session
        .filter(|row| row.client_id == reader.id && reader.may_use(GrantType::RefreshToken))
        .filter(|row| row.rotations == number && row.expires_at > ctx.clock.now())
        .ok_or_else(Error::unauthorized)?;
    let (scope, exp) = (session.scopes, session.expires_at.timestamp());
    let identity = claims::identity(ctx, &Delegation::of(ctx, Arc::new(session)).await?, scope, reader).await?;
    let subject = Subject::User(identity.into());
    Ok(Active { iss: ctx.config.origin().into(), client_id: reader.id, scope, exp, access: None, subject })
}

/// Whatever the token's audience: its client needs only one sign-in for its own API and for this.
pub async fn userinfo(ctx: &Context, token: &str) -> Outcome<Identity> {
    ctx.catch_up().await?;
    let live = live_access_token(ctx, token).await;
    match live.map_err(Code::InvalidToken.if_ended(t!(oauth_token_invalid)))? {
        (claims, Some(delegation)) if claims.scope.has(OauthScope::Openid) => {
            Ok(claims::identity(ctx, &delegation, claims.scope, &delegation.client).await?)
        }
        _ => Err(Code::InsufficientScope.because(t!(oauth_userinfo_needs_openid))),
    }
}
