//! Who is calling. What they may do is decided in `proofs`.

use std::sync::Arc;

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    APP_KEY_PREFIX, Context, PERSONAL_TOKEN_PREFIX, RequestInfo,
    account::Account,
    credential::{Credential, Pointer},
    lookup,
};
use crate::{
    access::Role,
    crypto::Digest,
    model::{Error, Result, SessionId, TokenId, UserId},
    store::{
        Topic,
        entity::{session, token},
        rows,
    },
};

/// Last-used times are this coarse, so that a read seldom costs a write.
const USE_RESOLUTION: TimeDelta = TimeDelta::minutes(5);

#[derive(Clone, Copy)]
pub enum Presented<'a> {
    Bearer(&'a str),
    Cookie(&'a str),
}

/// Someone who has shown a valid credential.
#[derive(Clone)]
pub struct Caller {
    pub(super) credential: Credential,
    pub(super) request: Arc<RequestInfo>,
    pub(super) pointer: Pointer,
}

impl Caller {
    pub(super) fn with_superadmin_flag(&self, is_superadmin: bool) -> Self {
        let mut caller = self.clone();
        if let Credential::Session(account, _) | Credential::PersonalToken(account) = &mut caller.credential
            && account.user.is_superadmin != is_superadmin
        {
            Arc::make_mut(&mut account.user).is_superadmin = is_superadmin;
        }
        caller
    }

    /// The same credential against the present state, for requests that stay open.
    pub(in crate::service) async fn renewed(&self, ctx: &Context) -> Result<Self> {
        Ok(Self { credential: identify(ctx, self.pointer, false).await?, ..self.clone() })
    }
}

pub async fn authenticate(ctx: &Context, presented: Presented<'_>, request: Arc<RequestInfo>) -> Result<Caller> {
    ctx.catch_up().await?;
    let pointer = resolve(ctx, presented).await?;
    Ok(Caller { credential: identify(ctx, pointer, true).await?, request, pointer })
}

async fn resolve(ctx: &Context, presented: Presented<'_>) -> Result<Pointer> {
    let (Presented::Bearer(secret) | Presented::Cookie(secret)) = presented;
    let (digest, pointers, db) = (Digest::of(secret), &ctx.memos.pointers, ctx.store.read());
    let pointer = match presented {
        Presented::Cookie(_) => {
            let load = || async {
                let found = session::Entity::find().filter(session::Column::CookieHash.eq(digest)).one(db).await?;
                found.map(|session| Pointer::Cookie(session.user_id, session.id)).ok_or_else(Error::unauthorized)
            };
            pointers.get(&[], digest, load).await?
        }
        Presented::Bearer(_) if secret.starts_with(PERSONAL_TOKEN_PREFIX) || secret.starts_with(APP_KEY_PREFIX) => {
            let load = || async {
                let token = token::Entity::find()
                    .filter(token::Column::Hash.eq(digest))
                    .one(db)
                    .await?
                    .ok_or_else(Error::unauthorized)?;
                let personal = token.user_id.map(|user| Pointer::PersonalToken(user, token.id));
                personal.or(token.app_id.map(|app| Pointer::AppKey(app, token.id))).ok_or_else(Error::unauthorized)
            };
            pointers.get(&[], digest, load).await?
        }
        Presented::Bearer(_) => {
            let verify = || async {
                let claims = lookup::jwt_keys(ctx).await?.verify(secret).ok_or_else(Error::unauthorized)?;
                Ok(Pointer::Jwt { user: claims.sub, session: claims.sid, expires: claims.exp })
            };
            pointers.get(&[Topic::SigningKeys], digest, verify).await?
        }
    };
    // One memo serves all kinds, so a secret remembered as one kind must not pass as another.
    let same_kind = matches!(presented, Presented::Cookie(_)) == matches!(pointer, Pointer::Cookie(..));
    same_kind.then_some(pointer).ok_or_else(Error::unauthorized)
}

async fn identify(ctx: &Context, pointer: Pointer, note_use: bool) -> Result<Credential> {
    let now = ctx.clock.now();
    match pointer {
        Pointer::Jwt { expires, .. } if expires <= now.timestamp() => Err(Error::unauthorized()),
        Pointer::Cookie(user, id) | Pointer::Jwt { user, session: id, .. } => {
            let session = live_session(ctx, user, id, now, note_use).await?;
            Ok(Credential::Session(active_account(ctx, user, None, session.second_factor).await?, session))
        }
        Pointer::PersonalToken(user, id) => {
            let token = live_token(ctx, Topic::User(user), id, now, note_use).await?;
            active_account(ctx, user, token.max_role, token.second_factor).await.map(Credential::PersonalToken)
        }
        Pointer::AppKey(app, id) => live_token(ctx, Topic::Keys(app), id, now, note_use).await.map(Credential::AppKey),
    }
}

async fn active_account(ctx: &Context, user: UserId, max_role: Option<Role>, second_factor: bool) -> Result<Account> {
    let user = lookup::user(ctx, user).await?.filter(|user| user.is_active()).ok_or_else(Error::unauthorized)?;
    let factor_required = ctx.config.requires_second_factor(user.is_superadmin);
    Ok(Account { user, max_role, second_factor, factor_required })
}

async fn live_session(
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

async fn live_token(
    ctx: &Context,
    holder: Topic,
    id: TokenId,
    now: DateTime<Utc>,
    note_use: bool,
) -> Result<Arc<token::Model>> {
    let token = lookup::token(ctx, holder, id).await?;
    if token.expires_at.is_some_and(|expiry| expiry <= now) {
        return Err(Error::unauthorized());
    }
    if note_use && token.last_used_at.is_none_or(|used| now - used > USE_RESOLUTION) {
        ctx.uses.note_token(id, now);
    }
    Ok(token)
}
