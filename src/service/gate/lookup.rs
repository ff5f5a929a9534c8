//! The cached reads, each with the topics that make it stale.

use std::sync::Arc;

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::{EntityTrait, QueryOrder};

use super::{Context, client_token::AccessClaims, memos::FetchedKeys};
use crate::{
    access::Rules,
    crypto::{Digest, JwtKeys, ProviderKeys, TokenType},
    model::{
        AppId, ClientId, ClientSessionId, Error, ErrorCode, Member, Page, ProviderId, Result, SessionId, TokenId,
        UserId, lasts,
    },
    store::{
        Scope, Topic,
        entity::{app, client, client_session, provider, revoked_token, service_key, session, token, user},
        rows::{
            self,
            clients::Floors,
            policies::{Part, Rulebook, SharedRules},
            seats::{Roster, Seat},
        },
    },
    text::in_english,
    upstream::{Fault, IdToken, Keys, Peer},
};

pub async fn user(ctx: &Context, id: UserId) -> Result<Option<Arc<user::Model>>> {
    let load = || async { Ok(user::Entity::find_by_id(id).one(ctx.store.read()).await?.map(Arc::new)) };
    ctx.memos.users.get(&[Topic::User(id)], id, load).await
}

pub async fn app(ctx: &Context, id: AppId) -> Result<Arc<app::Model>> {
    let load = || async { rows::apps::by_id(ctx.store.read(), id).await.map(Arc::new) };
    ctx.memos.apps.get(&[Topic::App(id)], id, load).await
}

/// `None` once it has lapsed.
pub async fn seat(ctx: &Context, app: AppId, user: UserId) -> Result<Option<Arc<Seat>>> {
    let load = || async { Ok(rows::seats::of(ctx.store.read(), app, user).await?.map(Arc::new)) };
    let seat =
        ctx.memos.seats.get(&[Topic::User(user), Topic::App(app), Topic::SharedRoles], (app, user), load).await?;
    Ok(seat.filter(|seat| seat.expires_at.is_none_or(|at| at > ctx.clock.now())))
}

/// By external id, id or address. One member's external id may be the id or the address of another who came later.
pub async fn members_named(ctx: &Context, app: AppId, name: &str) -> Result<Vec<UserId>> {
    let load = || async { rows::seats::named(ctx.store.read(), app, name).await.map(Arc::from) };
    let found = ctx.memos.member_names.get(&[Topic::Members(app)], (app, name.to_owned()), load).await?;
    Ok(found.iter().filter(|(_, expiry)| lasts(*expiry, ctx.clock.now())).map(|(user, _)| *user).collect())
}

/// With the members who have lapsed.
pub async fn roster(ctx: &Context, app: AppId, after: Option<&str>) -> Result<Arc<Roster>> {
    let load = || async { Roster::after(ctx.store.read(), app, after).await.map(Arc::new) };
    let topics = [Topic::Members(app), Topic::App(app), Topic::SharedRoles];
    ctx.memos.rosters.get(&topics, (app, after.map(str::to_owned)), load).await
}

/// A personal space has none.
pub async fn shared_rules(ctx: &Context, app: &app::Model) -> Result<Arc<SharedRules>> {
    if app.personal {
        return Ok(Arc::default());
    }
    let load = || async { SharedRules::load(ctx.store.read()).await.map(Arc::new) };
    ctx.memos.shared_rules.get(&[Topic::SharedRules], (), load).await
}

pub async fn policy_set(ctx: &Context, app: AppId) -> Result<Arc<Rulebook>> {
    let load = || async { Rulebook::load(ctx.store.read(), app).await.map(Arc::new) };
    ctx.memos.policies.get(&[Topic::Policies(app)], app, load).await
}

pub async fn rules(ctx: &Context, app: AppId, part: &Part) -> Result<Arc<Rules>> {
    match part {
        Part::Compiled(rules) => Ok(Arc::clone(rules)),
        Part::Stored(slice) => {
            let load = || rows::policies::compile(ctx.store.read(), app, slice);
            ctx.memos.policy_slices.get(&[Topic::Policies(app)], (app, slice.ids), load).await
        }
    }
}

pub(super) async fn session(ctx: &Context, user: UserId, id: SessionId) -> Result<Arc<session::Model>> {
    let load = || async {
        session::Entity::find_by_id(id).one(ctx.store.read()).await?.map(Arc::new).ok_or_else(Error::unauthorized)
    };
    ctx.memos.sessions.get(&[Topic::User(user)], id, load).await
}

/// `holder` is the topic of the token's user, or of its app's keys.
pub(super) async fn token(ctx: &Context, holder: Topic, id: TokenId) -> Result<Arc<token::Model>> {
    let load = || async {
        token::Entity::find_by_id(id).one(ctx.store.read()).await?.map(Arc::new).ok_or_else(Error::unauthorized)
    };
    ctx.memos.tokens.get(&[holder], id, load).await
}

pub(super) async fn service_key(ctx: &Context, id: TokenId) -> Result<Arc<service_key::Model>> {
    let load = || async {
        service_key::Entity::find_by_id(id).one(ctx.store.read()).await?.map(Arc::new).ok_or_else(Error::unauthorized)
    };
    ctx.memos.service_keys.get(&[Topic::Token(id)], id, load).await
}

pub async fn jwt_keys(ctx: &Context) -> Result<Arc<JwtKeys>> {
    ctx.memos.jwt_keys.get(&[Topic::SigningKeys], (), || async { load_jwt_keys(ctx).await.map(Arc::new) }).await
}

async fn load_jwt_keys(ctx: &Context) -> Result<JwtKeys> {
    if let Some(secret) = &ctx.config.jwt_secret {
        return JwtKeys::shared_secret(secret, ctx.config.origin());
    }
    JwtKeys::key_pairs(&rows::signing_keys::unsealed(ctx.store.read(), &ctx.keyring).await?, ctx.config.access_ttl)
}

/// Never within a transaction: the first call makes the keys.
pub async fn provider_keys(ctx: &Context) -> Result<Arc<ProviderKeys>> {
    let load = || async {
        if !rows::provider_keys::exist(ctx.store.read()).await? {
            let fresh = rows::provider_keys::Fresh::generate().await?;
            let tx = ctx.write(Scope::bookkeeping()).await?;
            tx.lock_names(&[&Digest::of("provider keys").to_vec()]).await?;
            if !rows::provider_keys::exist(&tx).await? {
                fresh.add(&tx, &ctx.keyring).await?;
            }
            tx.commit().await?;
        }
        let keys = rows::provider_keys::unsealed(ctx.store.read(), &ctx.keyring).await?;
        ProviderKeys::new(&keys, ctx.config.access_ttl).map(Arc::new)
    };
    ctx.memos.provider_keys.get(&[Topic::SigningKeys], (), load).await
}

pub async fn client(ctx: &Context, id: ClientId) -> Result<Arc<client::Model>> {
    let load = || async {
        client::Entity::find_by_id(id).one(ctx.store.read()).await?.map(Arc::new).ok_or_else(ClientId::not_found)
    };
    ctx.memos.clients.get(&[Topic::Client(id)], id, load).await
}

/// By a `client_id`, which has one spelling: clients compare it with an ID token's audience.
pub async fn client_named(ctx: &Context, name: &str) -> Result<Option<Arc<client::Model>>> {
    let Some(id) = name.parse::<ClientId>().ok().filter(|id| id.to_string() == name) else { return Ok(None) };
    find_client(ctx, id).await
}

pub async fn find_client(ctx: &Context, id: ClientId) -> Result<Option<Arc<client::Model>>> {
    match client(ctx, id).await {
        Err(error) if error.code == ErrorCode::NotFound => Ok(None),
        found => found.map(Some),
    }
}

/// Of an audience that a client of the app lists.
pub async fn audience_floors(ctx: &Context, app: AppId, resource: &str) -> Result<Floors> {
    let (key, load) =
        ((app, rows::clients::audience_hash(resource)), || rows::clients::floors(ctx.store.read(), resource));
    ctx.memos.audience_floors.get(&[Topic::Keys(app)], key, load).await
}

pub async fn client_session(ctx: &Context, user: UserId, id: ClientSessionId) -> Result<Arc<client_session::Model>> {
    let load = || async {
        let found = client_session::Entity::find_by_id(id).one(ctx.store.read()).await?;
        found.filter(|row| row.user_id == user && row.redeemed).map(Arc::new).ok_or_else(Error::unauthorized)
    };
    ctx.memos.client_sessions.get(&[Topic::User(user)], id, load).await
}

/// Of a token that Rolecall signed for a client. `exp` is cut to the end of its key's time, and is the caller's to check.
pub async fn access_claims(ctx: &Context, token: &str) -> Result<Arc<AccessClaims>> {
    let verify = || async {
        let verified = provider_keys(ctx).await?.verify::<AccessClaims>(TokenType::Access, token);
        let (claims, last) = verified.ok_or_else(Error::unauthorized)?;
        Ok(Arc::new(AccessClaims { exp: last.map_or(claims.exp, |last| claims.exp.min(last.timestamp())), ..claims }))
    };
    ctx.memos.access_claims.get(&[Topic::SigningKeys], Digest::of(token), verify).await
}

pub async fn is_revoked(ctx: &Context, id: TokenId) -> Result<bool> {
    let load = || async { Ok(revoked_token::Entity::find_by_id(id).one(ctx.store.read()).await?.is_some()) };
    ctx.memos.revoked_tokens.get(&[Topic::Token(id)], id, load).await
}

/// When the device last polled this node. This poll takes that one's place.
pub async fn previous_poll(ctx: &Context, device: Digest, now: DateTime<Utc>) -> Result<Option<DateTime<Utc>>> {
    let (polls, note) = (&ctx.memos.device_polls, || async { Ok(now) });
    let previous = polls.get(&[], device, note).await?;
    polls.forget(&device);
    polls.get(&[], device, note).await.map(|_| Some(previous).filter(|previous| *previous != now))
}

pub async fn member_page(ctx: &Context, key: rows::member_list::Key) -> Result<Arc<Page<Member>>> {
    let now = ctx.clock.now();
    let (topics, load) = ([Topic::Members(key.app)], || rows::member_list::page(ctx.store.read(), &key, now));
    Ok(ctx.memos.member_pages.get_lasting(&topics, key.clone(), |page| page.lasts(now), load).await?.value)
}

/// Oldest first.
pub async fn providers(ctx: &Context) -> Result<Arc<[provider::Model]>> {
    let load = || async {
        Ok(provider::Entity::find().order_by_asc(provider::Column::Id).all(ctx.store.read()).await?.into())
    };
    ctx.memos.providers.get(&[Topic::Providers], (), load).await
}

/// A provider's published keys. A token that none of them signed has them fetched again, at a bounded rate.
pub async fn upstream_keys(
    ctx: &Context,
    provider: ProviderId,
    peer: &Peer<'_>,
    token: &IdToken<'_>,
) -> Result<Result<Arc<Keys>, Fault>> {
    const REFETCH_PAUSE: TimeDelta = TimeDelta::seconds(10);
    let (memo, topics, now) = (&ctx.memos.upstream_keys, [Topic::Providers], ctx.clock.now());
    let load = || async { Ok((now, in_english(Keys::fetch(peer)).await.map(Arc::new))) };
    let fits = |keys: &Result<Arc<Keys>, Fault>| keys.as_ref().is_ok_and(|keys| token.is_signed_by(keys));
    let (fetched_at, usual) = memo.get_lasting(&topics, (provider, false), |(_, keys)| keys.is_ok(), load).await?;
    if fetched_at >= now || fits(&usual) {
        return Ok(usual);
    }
    let lasts = |(fetched_at, keys): &FetchedKeys| now - *fetched_at < REFETCH_PAUSE || fits(keys);
    memo.get_lasting(&topics, (provider, true), lasts, load).await.map(|(_, keys)| keys)
}
