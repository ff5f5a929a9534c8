//! Registering, moving, listing and deleting resources.

use std::collections::{HashMap, HashSet};

use sea_orm::{ActiveModelTrait, EntityTrait, IntoActiveModel};

use super::{
    asked::asked_about,
    reach::{self, Holder},
};
use crate::{
    access::{Capability, Level},
    model::{
        Action, Error, InField, Page, Paging, Person, Resource, ResourceChanges, ResourceId, ResourceKey,
        ResourceQuery, Result, UserId, check_identifier, parse_name,
    },
    service::{
        Context,
        gate::{
            lookup,
            proofs::{Authorized, InApp, UseResources},
        },
    },
    store::{
        Db, Tx,
        entity::resource,
        insert_all, new_id,
        rows::{self, resources::Lineages},
        tree,
    },
    text::t,
};

pub const UID_MAX_LENGTH: usize = 200;
const MAX_DEPTH: usize = 32;

/// One resource as the caller reaches it.
pub(super) struct Opened {
    pub row: resource::Model,
    pub view: Resource,
    pub lineage: Lineages,
}

impl Opened {
    async fn of(db: &Db, by: &InApp, row: resource::Model) -> Result<Self> {
        let lineage = Lineages::load(db, &[row.id], by.user_id()).await?;
        Ok(Self {
            view: lineage.view(row.id, Holder::of(by).standing).ok_or_else(ResourceId::not_found)?,
            row,
            lineage,
        })
    }

    pub async fn find(db: &Db, by: &InApp, key: &ResourceKey) -> Result<Self> {
        Self::of(db, by, rows::resources::find(db, by.app_id(), key).await?.ok_or_else(ResourceId::not_found)?).await
    }

    pub fn require(&self, level: Level) -> Result<()> {
        let message =
            || t!(error_resource_level_needed, level = level.as_str(), kind = self.row.kind, uid = self.row.uid);
        (self.view.level >= level).then_some(()).ok_or_else(|| Error::forbidden(message()))
    }

    pub fn require_management(&self) -> Result<()> {
        let message = t!(error_resource_management_needed);
        self.view.can_manage.then_some(()).ok_or_else(|| Error::forbidden(message))
    }
}

pub async fn get(ctx: &Context, by: &Authorized<UseResources>, key: &ResourceKey) -> Result<Resource> {
    let opened = Opened::find(ctx.store.read(), by, key).await?;
    opened.require(Level::Ro).map(|()| opened.view)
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
    let (db, asked) = (ctx.store.read(), asked_about(ctx, by, user).await?);
    let Opened { row, view, .. } = Opened::find(db, by, key).await?;
    let Ok(asked) = asked else { return Ok(Resource { level: Level::None, can_manage: false, ..view }) };
    Lineages::load(db, &[row.id], user).await?.view(row.id, asked.standing).ok_or_else(ResourceId::not_found)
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
    let all = lookup::reachable(ctx, by.app_id(), holder.roots(query.min_level.unwrap_or(Level::Ro)), kind).await?;
    let page = paging.slice(&all).map(|node| node.id);
    Ok(Page { data: reach::views(ctx.store.read(), &page.data, holder).await?, pagination: page.pagination })
}

/// What the caller reaches, each parent before its children, with its depth below the top of what they reach.
pub async fn outline(ctx: &Context, by: &Authorized<UseResources>, paging: Paging) -> Result<Page<(usize, Resource)>> {
    let all = lookup::reachable(ctx, by.app_id(), Holder::of(by).roots(Level::Ro), None).await?;
    let reached: HashSet<ResourceId> = all.iter().map(|node| node.id).collect();
    let mut children: HashMap<Option<ResourceId>, Vec<ResourceId>> = HashMap::new();
    for node in all.iter().rev() {
        children.entry(node.parent_id.filter(|parent| reached.contains(parent))).or_default().push(node.id);
    }
    let mut below =
        |parent, depth: usize| children.remove(&parent).unwrap_or_default().into_iter().map(move |id| (depth, id));
    let (mut stack, mut in_order): (Vec<_>, Vec<_>) = (below(None, 0).collect(), Vec::new());
    while let Some((depth, id)) = stack.pop() {
        in_order.push((depth, id));
        stack.extend(below(Some(id), depth + 1));
    }
    let page = paging.slice(&in_order);
    let lineages =
        Lineages::load(ctx.store.read(), &page.data.iter().map(|(_, id)| *id).collect::<Vec<_>>(), by.user_id())
            .await?;
    let described =
        page.data.into_iter().filter_map(|(depth, id)| Some((depth, lineages.view(id, Holder::of(by).standing)?)));
    Ok(Page { data: described.filter(|(_, view)| view.level > Level::None).collect(), pagination: page.pagination })
}

/// Registers the resource, or changes it if it exists.
pub async fn put(
    ctx: &Context,
    by: Authorized<UseResources>,
    key: ResourceKey,
    changes: ResourceChanges,
) -> Result<Resource> {
    save(ctx, by, key, changes, true).await
}

/// 409 if the resource exists.
pub async fn register(
    ctx: &Context,
    by: Authorized<UseResources>,
    key: ResourceKey,
    changes: ResourceChanges,
) -> Result<Resource> {
    save(ctx, by, key, changes, false).await
}

async fn save(
    ctx: &Context,
    by: Authorized<UseResources>,
    key: ResourceKey,
    mut changes: ResourceChanges,
    may_exist: bool,
) -> Result<Resource> {
    check_identifier(&key.kind).in_field("type")?;
    if key.uid.trim().is_empty() || key.uid.chars().count() > UID_MAX_LENGTH || key.uid.contains(char::is_control) {
        return Err(Error::invalid("uid", t!(error_resource_uid, max = UID_MAX_LENGTH)));
    }
    changes.name = changes.name.as_deref().map(parse_name).transpose().in_field("name")?;
    let (mut tx, by) = by.begin(ctx).await?;
    let row = match rows::resources::find(&tx, by.app_id(), &key).await? {
        Some(row) if may_exist => update(&mut tx, &by, row, changes).await?,
        Some(_) => return Err(Error::conflict(t!(error_resource_exists)).at("uid")),
        None => create(&mut tx, &by, key, changes).await?,
    };
    let view = Opened::of(&tx, &by, row).await?.view;
    tx.commit().await?;
    Ok(view)
}

async fn create(tx: &mut Tx, by: &InApp, key: ResourceKey, changes: ResourceChanges) -> Result<resource::Model> {
    if !Holder::of(by).standing.holds(Capability::WriteApp) {
        return Err(Error::lacking(Capability::WriteApp));
    }
    let parent = changes.parent.flatten();
    if parent.as_ref() == Some(&key) {
        return Err(cycle());
    }
    let parent_id = if let Some(parent) = &parent { Some(place_under(tx, by, parent, None).await?) } else { None };
    let owner_id = match changes.owner_id.or(by.user_id().filter(|_| by.seat().is_some())) {
        Some(owner) => eligible_owner(tx, by, owner).await?,
        None => rows::members::owner_of(tx, by.app()).await?,
    };
    let name = changes.name.unwrap_or_else(|| key.uid.clone());
    let row = resource::Model {
        id: new_id(),
        app_id: by.app_id(),
        kind: key.kind,
        uid: key.uid,
        name,
        owner_id,
        parent_id,
        created_at: tx.now(),
    };
    insert_all(tx, [row.clone()]).await?;
    tx.record(by.event(Action::ResourceCreated, row.party()).set("resource", row.key()).set("parent", parent));
    Ok(row)
}

async fn update(tx: &mut Tx, by: &InApp, row: resource::Model, changes: ResourceChanges) -> Result<resource::Model> {
    let before = Opened::of(tx, by, row.clone()).await?;
    before.require(Level::Rw)?;
    let mut row = resource::Model { name: changes.name.unwrap_or(row.name), ..row };
    if let Some(owner) = changes.owner_id.filter(|owner| *owner != row.owner_id) {
        before.require_management()?;
        row.owner_id = eligible_owner(tx, by, owner).await?;
    }
    let parent = changes.parent.unwrap_or_else(|| before.view.parent.clone());
    if parent != before.view.parent {
        before.require_management()?;
        row.parent_id =
            if let Some(parent) = &parent { Some(place_under(tx, by, parent, Some(row.id)).await?) } else { None };
    }
    if row != before.row {
        resource::Entity::update(row.clone().into_active_model().reset_all()).exec(&**tx).await?;
        let event = by.event(Action::ResourceUpdated, row.party()).changed("name", before.row.name, &row.name);
        tx.record(event.changed("owner_id", before.row.owner_id, row.owner_id).changed(
            "parent",
            before.view.parent,
            parent,
        ));
    }
    Ok(row)
}

fn cycle() -> Error {
    Error::invalid("parent", t!(error_resource_cycle))
}

/// Checks that the caller may put a new resource, or the subtree of `moved`, under `parent`.
async fn place_under(db: &Db, by: &InApp, parent: &ResourceKey, moved: Option<ResourceId>) -> Result<ResourceId> {
    let found = rows::resources::find(db, by.app_id(), parent)
        .await?
        .ok_or_else(|| Error::not_found(t!(no_such_parent_resource)).at("parent"))?;
    let parent = Opened::of(db, by, found).await?;
    parent.require(Level::Rw)?;
    if parent.lineage.upward(parent.row.id).any(|ancestor| Some(ancestor.id) == moved) {
        return Err(cycle());
    }
    let height = if let Some(moved) = moved { tree::height(db, moved).await? } else { 1 };
    if parent.lineage.upward(parent.row.id).count() + height > MAX_DEPTH {
        return Err(Error::invalid("parent", t!(error_resource_depth, max = MAX_DEPTH)));
    }
    Ok(parent.row.id)
}

async fn eligible_owner(db: &Db, by: &InApp, user: UserId) -> Result<UserId> {
    rows::members::seat(db, by.app_id(), user)
        .await?
        .map(|_| user)
        .ok_or_else(|| Error::invalid("owner_id", t!(error_resource_owner_not_member)))
}

/// Deletes its subtree and their shares with it.
pub async fn delete(ctx: &Context, by: Authorized<UseResources>, key: &ResourceKey) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let opened = Opened::find(&tx, &by, key).await?;
    opened.require_management()?;
    resource::Entity::delete_by_id(opened.row.id).exec(&*tx).await?;
    tx.commit_with(by.event(Action::ResourceDeleted, opened.row.party()).unset("resource", key)).await
}
