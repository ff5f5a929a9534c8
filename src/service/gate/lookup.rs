//! The cached reads, each with the topics that make it stale.

use std::sync::Arc;

use sea_orm::EntityTrait;

use super::Context;
use crate::{
    access::{Grant, Rules},
    crypto::JwtKeys,
    model::{AppId, Error, Member, Page, ResourceKey, Result, SessionId, TokenId, UserId},
    store::{
        Topic,
        entity::{app, session, token, user},
        rows::{
            self,
            members::Seat,
            policies::{Part, Rulebook},
            resources::Lineages,
        },
        tree::{self, Reached, Roots},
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

pub async fn member_page(ctx: &Context, key: rows::member_list::Key) -> Result<Arc<Page<Member>>> {
    let load = || async { rows::member_list::page(ctx.store.read(), &key).await.map(Arc::new) };
    ctx.memos.member_pages.get(&[Topic::Members(key.app)], key.clone(), load).await
}

/// `None` for a resource that is not registered.
pub async fn grants(ctx: &Context, app: AppId, user: UserId, key: &ResourceKey) -> Result<Option<Arc<[Grant]>>> {
    let load = || async {
        let Some(found) = rows::resources::find(ctx.store.read(), app, key).await? else { return Ok(None) };
        Ok(Some(Lineages::load(ctx.store.read(), &[found.id], Some(user)).await?.grants(found.id).into()))
    };
    ctx.memos.grants.get(&[Topic::Resources(app)], (app, user, key.clone()), load).await
}

/// Remembered whole, so that paging through a long list walks the tree once.
pub async fn reachable(ctx: &Context, app: AppId, roots: Option<Roots>, kind: Option<&str>) -> Result<Arc<[Reached]>> {
    let Some(roots) = roots else { return Ok(Arc::from([])) };
    let load = || async { Ok(tree::reachable(ctx.store.read(), app, roots, kind).await?.into()) };
    ctx.memos.reachable.get(&[Topic::Resources(app)], (app, roots, kind.map(str::to_owned)), load).await
}
