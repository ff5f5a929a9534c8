//! Whether an account, a session or a token is still good.

use std::sync::Arc;

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::EntityTrait;

use super::{Context, account::Account, lookup};
use crate::{
    access::Role,
    model::{Error, Result, SessionId, TokenId, UserId, lasts},
    store::{
        Topic,
        entity::{service_key, session, token},
        rows,
    },
};

/// Last-used times are this coarse, so that a read seldom costs a write.
const USE_RESOLUTION: TimeDelta = TimeDelta::minutes(5);

pub async fn active_account(
    ctx: &Context,
    user: UserId,
    max_role: Option<Role>,
    second_factor: bool,
) -> Result<Account> {
    let user = lookup::user(ctx, user).await?.filter(|user| user.is_active()).ok_or_else(Error::unauthorized)?;
    let factor_required = ctx.config.requires_second_factor(user.is_superadmin);
    Ok(Account { user, max_role, second_factor, factor_required })
}

pub async fn live_session(
    ctx: &Context,
    user: UserId,
    id: SessionId,
    now: DateTime<Utc>,
    note_use: bool,
) -> Result<Arc<session::Model>> {
    let mut session = lookup::session(ctx, user, id).await?;
    if session.expires_at <= now {
        // Extending a session is no change of access, so the remembered copy may not know of it.
        session = Box::pin(reload_session(ctx, id)).await?;
    }
    if session.expires_at <= now || session.user_id != user {
        return Err(Error::unauthorized());
    }
    if note_use && now - session.last_seen_at > USE_RESOLUTION.min(ctx.config.refresh_ttl / 20) {
        ctx.uses.note_session(id, now, rows::sessions::expiry(session.created_at, now, ctx.config.refresh_ttl));
    }
    Ok(session)
}

async fn reload_session(ctx: &Context, id: SessionId) -> Result<Arc<session::Model>> {
    ctx.memos.sessions.forget(&id);
    let unwritten = ctx.uses.unwritten_of(id);
    let row = session::Entity::find_by_id(id).one(ctx.store.read()).await?.ok_or_else(Error::unauthorized)?;
    Ok(Arc::new(unwritten.complete_session(row)))
}

pub async fn live_token(
    ctx: &Context,
    holder: Topic,
    id: TokenId,
    now: DateTime<Utc>,
    note_use: bool,
) -> Result<Arc<token::Model>> {
    let token = lookup::token(ctx, holder, id).await?;
    if !lasts(token.expires_at, now) {
        return Err(Error::unauthorized());
    }
    if note_use && token.last_used_at.is_none_or(|used| now - used > USE_RESOLUTION) {
        ctx.uses.note_token(id, now);
    }
    Ok(token)
}

pub async fn live_service_key(
    ctx: &Context,
    id: TokenId,
    now: DateTime<Utc>,
    note_use: bool,
) -> Result<Arc<service_key::Model>> {
    let key = lookup::service_key(ctx, id).await?;
    if !lasts(key.expires_at, now) {
        return Err(Error::unauthorized());
    }
    if note_use && key.last_used_at.is_none_or(|used| now - used > USE_RESOLUTION) {
        ctx.uses.note_token(id, now);
    }
    Ok(key)
}
