//! The refresh grant (RFC 6749 §6), with rotation (RFC 9700 §4.14).

use sea_orm::EntityTrait;

use super::{
    audiences, codes,
    fault::{Code, Outcome},
    params::Params,
    refresh_token,
    terms::scopes_for,
    tokens::{self, Issue, Tokens},
};
use crate::{
    service::{
        Context,
        gate::{delegation::Delegation, proofs::KnownClient},
    },
    store::{Scope, entity::client_session, rows},
    text::t,
};

pub async fn exchange(ctx: &Context, by: &KnownClient, params: &Params) -> Outcome<Tokens> {
    let opened = refresh_token::open(ctx, params.require("refresh_token")?).await;
    let (session, number) = opened.map_err(Code::InvalidGrant.if_ended(t!(oauth_refresh_unknown)))?;
    if session.client_id != by.client().id {
        return Err(Code::InvalidGrant.because(t!(oauth_refresh_unknown)));
    }
    let ended = || Code::InvalidGrant.if_ended(t!(oauth_access_ended));
    let delegation = Delegation::of(ctx, session).await.map_err(ended())?;
    let session = &delegation.session;
    let scopes = params.get("scope")?.map_or(session.scopes, |asked| scopes_for(by.client(), asked));
    if !session.scopes.includes(scopes) {
        return Err(Code::InvalidScope.because(t!(oauth_scope_wider)));
    }
    let audience = audiences::within(ctx, &delegation, params).await?;
    delegation.note_use(ctx).await.map_err(ended())?;
    spend(ctx, by, session, number).await?;
    Ok(tokens::for_user(ctx, &delegation, Issue { audience, scopes, nonce: None, rotation: number + 1 }).await?)
}

/// Within the grace a spent token passes again, so that racing requests get the same successor.
async fn spend(ctx: &Context, by: &KnownClient, session: &client_session::Model, number: i64) -> Outcome<()> {
    let tx = ctx.write(Scope::user(session.user_id)).await?;
    let lapses_at = rows::sessions::expiry(session.created_at, tx.now(), ctx.config.refresh_ttl);
    if rows::client_sessions::rotate(&tx, session.id, number, lapses_at).await? {
        return Ok(tx.commit().await?);
    }
    let row = client_session::Entity::find_by_id(session.id).one(&*tx).await?;
    let Some(row) = row.filter(|row| row.expires_at > tx.now() && number < row.rotations) else {
        return Err(Code::InvalidGrant.because(t!(oauth_refresh_unknown)));
    };
    if rows::client_sessions::spent_at(&row, number).is_some_and(|spent| tx.now() - spent <= ctx.config.refresh_grace) {
        return Ok(());
    }
    codes::end_for_reuse(tx, by, &row).await?;
    Err(Code::InvalidGrant.because(t!(oauth_refresh_reused)))
}
