//! The cached reads, each with the topics that make it stale.

use std::sync::Arc;

use chrono::{DateTime, Utc};
use sea_orm::EntityTrait;

use super::{Context, client_token::AccessClaims, trees::of_listing};
use crate::{
    access::{Grant, Rules},
    crypto::{Digest, JwtKeys, ProviderKeys, TokenType},
    model::{
        AppId, ClientId, ClientSessionId, Error, ErrorCode, Member, Page, ResourceId, ResourceKey, Result, SessionId,
        TokenId, UserId,
    },
    store::{
        Memo, Scope, Topic,
        entity::{app, client, client_session, revoked_token, session, token, user},
        rows::{
            self,
            clients::Floors,
            members::Seat,
            policies::{Part, Rulebook},
            shares::Shared,
        },
        tree::{Forest, Roots, Uids, Wanted},
    },
};

pub async fn user(ctx: &Context, id: UserId) -> Result<Option<Arc<user::Model>>> {
    let load = || async { Ok(user::Entity::find_by_id(id).one(ctx.store.read()).await?.map(Arc::new)) };
    ctx.memos.users.get(&[Topic::User(id)], id, load).await
}

pub async fn app(ctx: &Context, id: AppId) -> Result<Arc<app::Model>> {
    let load = || async { rows::apps::by_id(ctx.store.read(), id).await.map(Arc::new) };
    ctx.memos.apps.get(&[Topic::App(id)], id, load).await
}

pub async fn seat(ctx: &Context, app: AppId, user: UserId) -> Result<Option<Arc<Seat>>> {
    let load = || async { Ok(rows::members::seat(ctx.store.read(), app, user).await?.map(Arc::new)) };
    ctx.memos.seats.get(&[Topic::User(user), Topic::App(app)], (app, user), load).await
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
    let load = || async { rows::member_list::page(ctx.store.read(), &key).await.map(Arc::new) };
    ctx.memos.member_pages.get(&[Topic::Members(key.app)], key.clone(), load).await
}

/// `None` for a resource that is not registered.
pub async fn grants(ctx: &Context, app: AppId, user: UserId, key: &ResourceKey) -> Result<Option<Vec<Grant>>> {
    ctx.memos.trees.grants(&ctx.store, app, user, key).await
}

/// Remembered whole, so that paging through a long list walks the tree once. Without `roots`, nothing is reached.
async fn reached<T: Default + Send + Sync + 'static>(
    ctx: &Context,
    memo: &Memo<Wanted, Arc<T>>,
    wanted: Option<Wanted>,
    with_uids: bool,
    finish: fn(Forest) -> T,
) -> Result<Arc<T>> {
    let Some(wanted) = wanted else { return Ok(Arc::default()) };
    let load = || async { ctx.store.walks().reach(ctx.store.read(), &wanted, with_uids, finish).await.map(Arc::new) };
    memo.get(&of_listing(wanted.app), wanted.clone(), load).await
}

fn wanted(app: AppId, roots: Option<Roots>, kind: Option<&str>) -> Option<Wanted> {
    roots.map(|roots| Wanted { app, roots, kind: kind.map(str::to_owned), except_below: Vec::new() })
}

pub async fn reached_ids(
    ctx: &Context,
    app: AppId,
    roots: Option<Roots>,
    kind: Option<&str>,
) -> Result<Arc<Vec<ResourceId>>> {
    reached(ctx, &ctx.memos.reached_ids, wanted(app, roots, kind), false, Forest::into_ids).await
}

pub async fn reached_uids(
    ctx: &Context,
    app: AppId,
    roots: Option<Roots>,
    kind: &str,
    except_below: Vec<String>,
) -> Result<Arc<Uids>> {
    let wanted = wanted(app, roots, Some(kind)).map(|all| Wanted { except_below, ..all });
    reached(ctx, &ctx.memos.reached_uids, wanted, true, Forest::into_uids).await
}

pub async fn reached_outline(ctx: &Context, app: AppId, roots: Option<Roots>) -> Result<Arc<Vec<(u8, ResourceId)>>> {
    reached(ctx, &ctx.memos.outlines, wanted(app, roots, None), false, Forest::into_outline).await
}

/// Whether anything in the app is shared with the user. A share in a deleted tree does not count.
pub(super) async fn has_shares(ctx: &Context, app: AppId, user: UserId) -> Result<bool> {
    match rows::shares::any_to(ctx.store.read(), app, user).await? {
        Shared::Maybe => Ok(!reached_ids(ctx, app, Some(Roots::SharedWith(user)), None).await?.is_empty()),
        found => Ok(found == Shared::Yes),
    }
}
