//! Reading, listing, registering and deleting one resource at a time.

use std::slice::from_ref;

use super::{
    asked::asked_about,
    opened::{Opened, require, require_management, view_of},
    reach::{self, Holder},
    registry::{Entry, Registry},
};
use crate::{
    access::Level,
    model::{
        Action, Error, InField, Page, Paging, Person, Resource, ResourceChanges, ResourceId, ResourceKey,
        ResourceQuery, Result, UserId, check_identifier,
    },
    service::{
        Context,
        chores::{self, Task},
        gate::{
            proofs::{Authorized, UseResources},
            reached,
        },
    },
    store::{rows, tree},
    text::t,
};

pub async fn get(ctx: &Context, by: &Authorized<UseResources>, key: &ResourceKey) -> Result<Resource> {
    let Opened { row, view, lineage } = Opened::find(ctx.store.read(), by, key, ctx.clock.now()).await?;
    require(&view, Level::Ro)?;
    view_of(&lineage.with_attributes(ctx.store.read(), &[row.id]).await?, by, row.id)
}

/// With the level of `user`. Whoever may ask about others sees it even where that is `none`.
pub async fn get_for(
    ctx: &Context,
    by: &Authorized<UseResources>,
    key: &ResourceKey,
    user: Option<UserId>,
) -> Result<Resource> {
    if user.is_none() || user == by.user_id() {
        return get(ctx, by, key).await;
    }
    let asked = asked_about(ctx, by, user).await?;
    let Ok(asked) = asked else {
        return Ok(Resource { level: Level::None, can_manage: false, ..get(ctx, by, key).await? });
    };
    let (db, id) = (ctx.store.read(), Opened::find(ctx.store.read(), by, key, asked.now).await?.row.id);
    asked.holder().lineages(db, &[id], asked.now).await?.view(id, asked.standing).ok_or_else(ResourceId::not_found)
}

pub async fn owner(ctx: &Context, by: &Authorized<UseResources>, key: &ResourceKey) -> Result<Person> {
    Ok(rows::users::by_id(ctx.store.read(), get(ctx, by, key).await?.owner_id).await?.person())
}

pub async fn list(
    ctx: &Context,
    by: &Authorized<UseResources>,
    query: ResourceQuery,
    paging: Paging,
) -> Result<Page<Resource>> {
    let kind = query.kind.as_deref().filter(|kind| !kind.is_empty());
    kind.map(check_identifier).transpose().in_field("type")?;
    let holder = match query.user_id {
        None => Holder::of(by),
        user => match asked_about(ctx, by, user).await? {
            Ok(asked) => asked.holder(),
            Err(_) => return Ok(paging.of(Vec::new(), 0)),
        },
    };
    let roots = holder.roots(query.min_level.unwrap_or(Level::Ro));
    let page = paging.slice(&reached::ids(ctx, by.app_id(), roots, kind).await?);
    Ok(Page {
        data: reach::views(ctx.store.read(), &page.data, holder, ctx.clock.now()).await?,
        pagination: page.pagination,
    })
}

/// What the caller reaches, each parent before its children, with its depth below the top of what they reach.
pub async fn outline(ctx: &Context, by: &Authorized<UseResources>, paging: Paging) -> Result<Page<(usize, Resource)>> {
    let holder = Holder::of(by);
    let page = paging.slice(&reached::outline(ctx, by.app_id(), holder.roots(Level::Ro)).await?);
    let ids = Vec::from_iter(page.data.iter().map(|(_, id)| *id));
    let lineages = holder.lineages(ctx.store.read(), &ids, ctx.clock.now()).await?;
    let described =
        page.data.into_iter().filter_map(|(depth, id)| Some((depth.into(), lineages.view(id, holder.standing)?)));
    Ok(Page { data: described.filter(|(_, view)| view.level > Level::None).collect(), pagination: page.pagination })
}

/// Registers the resource, or changes it if it exists.
pub async fn put(
    ctx: &Context,
    by: Authorized<UseResources>,
    key: ResourceKey,
    changes: ResourceChanges,
) -> Result<Resource> {
    save(ctx, by, Entry::parse(key, changes)?, true).await
}

/// 409 if the resource exists.
pub async fn register(
    ctx: &Context,
    by: Authorized<UseResources>,
    key: ResourceKey,
    changes: ResourceChanges,
) -> Result<Resource> {
    save(ctx, by, Entry::parse(key, changes)?, false).await
}

async fn save(ctx: &Context, by: Authorized<UseResources>, entry: Entry, may_exist: bool) -> Result<Resource> {
    let (mut tx, by) = by.begin(ctx).await?;
    let mut registry = Registry::load(&tx, &by, from_ref(&entry)).await?;
    if !may_exist && registry.lineages.find(&entry.key).is_some() {
        return Err(Error::conflict(t!(error_resource_exists)).at("uid"));
    }
    let id = registry.put(&mut tx, entry)?;
    let lineages = registry.write(&tx).await?;
    tx.commit().await?;
    view_of(&lineages, &by, id)
}

/// Deletes its subtree and their shares with it.
pub async fn delete(ctx: &Context, by: Authorized<UseResources>, key: &ResourceKey) -> Result<()> {
    let (mut tx, by) = by.begin(ctx).await?;
    let Opened { row, view, .. } = Opened::find(&tx, &by, key, tx.now()).await?;
    require_management(&view)?;
    if !by.may_unregister() {
        return Err(Error::forbidden(t!(error_resource_keys_delete)));
    }
    tree::bury(&tx, &row).await?;
    let rest = chores::start(&mut tx, Task::PurgeTree { app: row.app_id, root: row.id }).await?;
    tx.commit_with(by.event(Action::ResourceDeleted, row.party()).unset("resource", key)).await?;
    rest.finish(ctx).await;
    Ok(())
}
