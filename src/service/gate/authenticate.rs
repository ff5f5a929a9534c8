//! Who is calling. What they may do is decided in `proofs`.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    APP_KEY_PREFIX, Context, PERSONAL_TOKEN_PREFIX, RequestInfo, SERVICE_KEY_PREFIX,
    credential::{Credential, Pointer, Remit},
    delegation::Delegation,
    live::{active_account, live_service_key, live_session, live_token},
    lookup,
};
use crate::{
    crypto::{Digest, TokenType},
    model::{Error, OauthScope, Result, UserId},
    store::{
        Topic,
        entity::{service_key, session, token},
    },
    text::Locale,
};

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
    /// A client's token that only asks about its own user.
    pub fn is_confined(&self) -> bool {
        self.credential.is_confined()
    }

    /// The language that its user has chosen.
    pub fn locale(&self) -> Option<Locale> {
        self.credential.account()?.user().locale()
    }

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
        Presented::Bearer(_) if secret.starts_with(SERVICE_KEY_PREFIX) => {
            let load = || async {
                let found = service_key::Entity::find().filter(service_key::Column::Hash.eq(digest)).one(db).await?;
                found.map(|key| Pointer::ServiceKey(key.id)).ok_or_else(Error::unauthorized)
            };
            pointers.get(&[], digest, load).await?
        }
        Presented::Bearer(_) => {
            let verify = || async {
                if TokenType::Access.is_claimed_by(secret) {
                    return Box::pin(of_client_token(ctx, secret)).await;
                }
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

/// One for another audience opens nothing here, and neither does one without a user.
async fn of_client_token(ctx: &Context, token: &str) -> Result<Pointer> {
    let claims = lookup::access_claims(ctx, token).await?;
    let is_ours = ctx.config.is_own_api(claims.aud.asked());
    let session = claims.client_session.filter(|_| is_ours).ok_or_else(Error::unauthorized)?;
    let has_api_scope = claims.scope.has(OauthScope::Api);
    Ok(Pointer::ClientToken { user: UserId(claims.sub), session, has_api_scope, expires: claims.exp })
}

async fn identify(ctx: &Context, pointer: Pointer, note_use: bool) -> Result<Credential> {
    let now = ctx.clock.now();
    match pointer {
        Pointer::Jwt { expires, .. } | Pointer::ClientToken { expires, .. } if expires <= now.timestamp() => {
            Err(Error::unauthorized())
        }
        Pointer::Cookie(user, id) | Pointer::Jwt { user, session: id, .. } => {
            let session = live_session(ctx, user, id, now, note_use).await?;
            Ok(Credential::Session(active_account(ctx, user, None, session.second_factor).await?, session))
        }
        Pointer::PersonalToken(user, id) => {
            let token = live_token(ctx, Topic::User(user), id, now, note_use).await?;
            active_account(ctx, user, token.max_role, token.second_factor).await.map(Credential::PersonalToken)
        }
        Pointer::ClientToken { user, session, has_api_scope, .. } => {
            let Delegation { account, client, .. } = Box::pin(Delegation::by_id(ctx, user, session)).await?;
            let remit = match client.app_id {
                _ if client.self_registered => return Err(Error::unauthorized()),
                Some(app) => Remit::QuestionsIn(app),
                None if has_api_scope => Remit::Api,
                None => Remit::Questions,
            };
            Ok(Credential::ClientToken(account, remit))
        }
        Pointer::AppKey(app, id) => live_token(ctx, Topic::Keys(app), id, now, note_use).await.map(Credential::AppKey),
        Pointer::ServiceKey(id) => live_service_key(ctx, id, now, note_use).await.map(Credential::ServiceKey),
    }
}
