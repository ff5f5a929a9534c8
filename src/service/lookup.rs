//! The cached reads that decide access, each with the topics that make it stale.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::{Context, authenticate::Pointer, members::ListKey, policies, reach::ReachKey, signing_keys};
use crate::{
    access::{Grant, PolicySet, Role},
    crypto::{Digest, JwtKeys},
    model::{AppId, Error, Member, Page, ResourceKey, Result, SessionId, TokenId, UserId},
    store::{
        Db, Memo, Topic,
        entity::{app, member_role, membership, session, token, user},
        tree::Reached,
    },
};

const ENTRIES: usize = 50_000;

/// A user's place in an app.
pub struct Seat {
    pub role: Role,
    pub custom_roles: Vec<String>,
}

pub struct Memos {
    pub pointers: Memo<Digest, Pointer>,
    pub sessions: Memo<SessionId, Arc<session::Model>>,
    pub tokens: Memo<TokenId, Arc<token::Model>>,
    pub member_pages: Memo<ListKey, Arc<Page<Member>>>,
    pub reachable: Memo<ReachKey, Arc<[Reached]>>,
    pub grants: Memo<(AppId, UserId, ResourceKey), Arc<[Grant]>>,
    users: Memo<UserId, Option<Arc<user::Model>>>,
    apps: Memo<AppId, Arc<app::Model>>,
    seats: Memo<(AppId, UserId), Option<Arc<Seat>>>,
    policies: Memo<AppId, Arc<PolicySet>>,
    jwt_keys: Memo<(), Arc<JwtKeys>>,
}

impl Default for Memos {
    fn default() -> Self {
        Self {
            pointers: Memo::new(ENTRIES),
            sessions: Memo::new(ENTRIES),
            tokens: Memo::new(ENTRIES),
            member_pages: Memo::weighted(2_000, ENTRIES, |page| page.data.len() + 1),
            reachable: Memo::weighted(8, 500_000, |list| list.len() + 20),
            grants: Memo::new(ENTRIES),
            users: Memo::new(ENTRIES),
            apps: Memo::new(ENTRIES),
            seats: Memo::new(ENTRIES),
            policies: Memo::weighted(64, 100_000, |set| set.policies.len() + 1),
            jwt_keys: Memo::new(8),
        }
    }
}

pub async fn user(ctx: &Context, id: UserId) -> Result<Option<Arc<user::Model>>> {
    let load = || async { Ok(user::Entity::find_by_id(id).one(ctx.store.read()).await?.map(Arc::new)) };
    ctx.memos.users.get(&ctx.store, &[Topic::User(id)], id, load).await
}

pub async fn app(ctx: &Context, id: AppId) -> Result<Arc<app::Model>> {
    ctx.memos.apps.get(&ctx.store, &[Topic::App(id)], id, || load_app(ctx.store.read(), id)).await
}

pub async fn seat(ctx: &Context, app: AppId, user: UserId) -> Result<Option<Arc<Seat>>> {
    let topics = [Topic::User(user), Topic::App(app)];
    ctx.memos.seats.get(&ctx.store, &topics, (app, user), || load_seat(ctx.store.read(), app, user)).await
}

pub async fn policy_set(ctx: &Context, app: AppId) -> Result<Arc<PolicySet>> {
    let load = || async { policies::load_set(ctx.store.read(), app).await.map(Arc::new) };
    ctx.memos.policies.get(&ctx.store, &[Topic::Policies(app)], app, load).await
}

pub async fn jwt_keys(ctx: &Context) -> Result<Arc<JwtKeys>> {
    ctx.memos
        .jwt_keys
        .get(&ctx.store, &[Topic::SigningKeys], (), || async { signing_keys::load(ctx).await.map(Arc::new) })
        .await
}

pub async fn session(ctx: &Context, user: UserId, id: SessionId) -> Result<Arc<session::Model>> {
    let load = || async {
        session::Entity::find_by_id(id).one(ctx.store.read()).await?.map(Arc::new).ok_or_else(Error::unauthorized)
    };
    ctx.memos.sessions.get(&ctx.store, &[Topic::User(user)], id, load).await
}

/// `holder` is the topic of the token's user, or of its app's keys.
pub async fn token(ctx: &Context, holder: Topic, id: TokenId) -> Result<Arc<token::Model>> {
    let load = || async {
        token::Entity::find_by_id(id).one(ctx.store.read()).await?.map(Arc::new).ok_or_else(Error::unauthorized)
    };
    ctx.memos.tokens.get(&ctx.store, &[holder], id, load).await
}

pub async fn load_app(db: &Db, id: AppId) -> Result<Arc<app::Model>> {
    app::Entity::find_by_id(id).one(db).await?.map(Arc::new).ok_or_else(AppId::not_found)
}

/// A user is the owner of their personal space without a membership.
pub async fn load_seat(db: &Db, app: AppId, user: UserId) -> Result<Option<Arc<Seat>>> {
    if app == user.personal_space() {
        return Ok(Some(Arc::new(Seat { role: Role::Owner, custom_roles: Vec::new() })));
    }
    let Some(membership) = membership::Entity::find_by_id((app, user)).one(db).await? else { return Ok(None) };
    let held = member_role::Entity::find()
        .filter(member_role::Column::AppId.eq(app))
        .filter(member_role::Column::UserId.eq(user));
    let custom_roles =
        held.order_by_asc(member_role::Column::Name).all(db).await?.into_iter().map(|row| row.name).collect();
    Ok(Some(Arc::new(Seat { role: membership.role, custom_roles })))
}
