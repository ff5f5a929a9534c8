//! A client gives a token up (RFC 7009). A user's token takes all others of its sign-in with it.

use chrono::DateTime;
use sea_orm::EntityTrait;

use super::{
    fault::{Code, Outcome},
    params::Params,
    refresh_token,
};
use crate::{
    model::{Action, ClientId, ClientSessionId, ErrorCode, Result, TokenId, UserId},
    service::{
        Context,
        gate::{lookup, proofs::KnownClient},
    },
    store::{
        Scope, Topic,
        entity::{client_session, revoked_token},
        rows, upsert_all,
    },
    text::t,
};

enum Held {
    ForUser(UserId, ClientSessionId),
    ForItself { id: TokenId, expires: i64 },
}

async fn identify(ctx: &Context, token: &str) -> Result<(ClientId, Held)> {
    if token.starts_with(refresh_token::PREFIX) {
        let (session, _) = refresh_token::open(ctx, token).await?;
        return Ok((session.client_id, Held::ForUser(session.user_id, session.id)));
    }
    let claims = lookup::access_claims(ctx, token).await?;
    let held = match claims.client_session {
        Some(session) => Held::ForUser(UserId(claims.sub), session),
        None => Held::ForItself { id: claims.jti, expires: claims.exp },
    };
    Ok((claims.client_id, held))
}

/// A token that is unknown, or ended already, is no error (§2.2).
pub async fn revoke(ctx: &Context, by: &KnownClient, params: &Params) -> Outcome<()> {
    match identify(ctx, params.require("token")?).await {
        Err(error) if error.code == ErrorCode::Unauthorized => Ok(()),
        Err(error) => Err(error.into()),
        Ok((holder, _)) if holder != by.client().id => Err(Code::InvalidGrant.because(t!(oauth_token_of_another))),
        Ok((_, Held::ForUser(user, session))) => Ok(end_session(ctx, by, user, session).await?),
        Ok((_, Held::ForItself { id, expires })) => Ok(list_as_revoked(ctx, by, id, expires).await?),
    }
}

async fn end_session(ctx: &Context, by: &KnownClient, user: UserId, id: ClientSessionId) -> Result<()> {
    let tx = ctx.write(Scope::user(user)).await?;
    if client_session::Entity::delete_by_id(id).exec(&*tx).await?.rows_affected == 0 {
        return Ok(());
    }
    let user = rows::users::by_id(&tx, user).await?;
    tx.commit_with(by.request().event(Action::GrantTokenRevoked, by.client().party(), user.party())).await
}

/// Like its issue, this has no audit row.
async fn list_as_revoked(ctx: &Context, by: &KnownClient, id: TokenId, expires: i64) -> Result<()> {
    let Some(expires_at) = DateTime::from_timestamp(expires, 0).filter(|at| *at > ctx.clock.now()) else {
        return Ok(());
    };
    if lookup::is_revoked(ctx, id).await? {
        return Ok(());
    }
    // In its app's line: such tokens cost nothing to get, so a flood of these must wait for itself.
    let mut tx = ctx.write(by.client().app_id.map_or_else(Scope::bookkeeping, Scope::app)).await?;
    upsert_all(&tx, vec![revoked_token::Model { id, expires_at }], &[revoked_token::Column::ExpiresAt]).await?;
    tx.touch(Topic::Token(id));
    tx.commit().await
}
