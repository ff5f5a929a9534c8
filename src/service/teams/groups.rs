//! Groups of an app's members.

use std::collections::{HashMap, HashSet};

use chrono::{DateTime, Utc};
use sea_orm::{
    ActiveModelTrait, ColumnTrait, EntityTrait, IntoActiveModel, PaginatorTrait, QueryFilter, QuerySelect,
    sea_query::Expr,
};

use crate::{
    model::{
        APP_MAX_GROUPS, Action, AppId, EVERYONE, Error, GROUP_NAME_MAX_LENGTH, Group, GroupChanges, GroupId,
        INVITE_MAX_GROUPS, InField, MEMBER_MAX_GROUPS, NewGroup, Page, Paging, Result, parse_name, quoted,
    },
    service::{
        Context,
        chores::{self, Task},
        gate::proofs::{Authorized, InApp, ManageMembers, ReadMembers},
    },
    store::{
        Db, Tx,
        entity::{group, group_member, user},
        insert_all, new_id, page_of, rows, unique_key,
    },
    text::t,
};

async fn describe(db: &Db, app: AppId, groups: Vec<group::Model>, now: DateTime<Utc>) -> Result<Vec<Group>> {
    use group_member::Column;
    let ids = Vec::from_iter(groups.iter().map(|group| group.id));
    let mut roles = rows::groups::roles_of(db, ids.clone()).await?;
    let lapsed = rows::members::lapsed_in(app, now);
    let joined = group_member::Entity::find().filter(Column::GroupId.is_in(ids));
    let joined = joined.filter(Column::UserId.not_in_subquery(lapsed)).select_only().column(Column::GroupId);
    let _turn = db.turn_for_a_list().await;
    let counts: Vec<(GroupId, i64)> =
        joined.expr(Expr::cust("COUNT(*)")).group_by(Column::GroupId).into_tuple().all(db).await?;
    let counts = HashMap::<_, _>::from_iter(counts);
    let view = |group::Model { id, name, created_at, .. }| Group {
        id,
        name,
        custom_roles: roles.remove(&id).unwrap_or_default(),
        member_count: counts.get(&id).map_or(0, |count| count.cast_unsigned()),
        created_at,
    };
    Ok(groups.into_iter().map(view).collect())
}

async fn describe_one(db: &Db, group: group::Model, now: DateTime<Utc>) -> Result<Group> {
    describe(db, group.app_id, vec![group], now).await?.pop().ok_or_else(GroupId::not_found)
}

pub async fn list(ctx: &Context, by: &Authorized<ReadMembers>, paging: Paging) -> Result<Page<Group>> {
    let Page { data, pagination } = page_of(ctx.store.read(), rows::groups::of_app(by.app_id()), paging).await?;
    Ok(Page { data: describe(ctx.store.read(), by.app_id(), data, ctx.clock.now()).await?, pagination })
}

pub async fn get(ctx: &Context, by: &Authorized<ReadMembers>, id: GroupId) -> Result<Group> {
    describe_one(ctx.store.read(), rows::groups::by_id(ctx.store.read(), by.app_id(), id).await?, ctx.clock.now()).await
}

/// All of them, by name.
pub async fn names(ctx: &Context, by: &Authorized<ReadMembers>) -> Result<Vec<(GroupId, String)>> {
    let all = rows::groups::of_app(by.app_id()).select_only().columns([group::Column::Id, group::Column::Name]);
    Ok(all.into_tuple().all(ctx.store.read()).await?)
}

/// Those that an invite names, oldest first.
pub(super) async fn require_known(db: &Db, app: AppId, ids: Vec<GroupId>) -> Result<Vec<group::Model>> {
    let ids = HashSet::from_iter(ids);
    if ids.len() > INVITE_MAX_GROUPS {
        return Err(Error::invalid("groups", t!(error_invite_groups, max = INVITE_MAX_GROUPS)));
    }
    let found = rows::groups::by_ids(db, app, ids.clone()).await?;
    if let Some(id) = ids.iter().find(|id| !found.contains_key(id)) {
        return Err(Error::invalid("groups", t!(error_group_unknown, id)));
    }
    let mut groups = Vec::from_iter(found.into_values());
    groups.sort_by_key(|group| group.id);
    Ok(groups)
}

async fn named(tx: &Tx, group: group::Model, name: &str) -> Result<group::Model> {
    let name = parse_name(name).in_field("name")?;
    if name.chars().count() > GROUP_NAME_MAX_LENGTH {
        return Err(Error::invalid("name", t!(invalid_name_too_long, max = GROUP_NAME_MAX_LENGTH)));
    }
    // Conditions take a group by its name or its id, so one's name must not be another's id.
    if name.parse::<GroupId>().is_ok() {
        return Err(Error::invalid("name", t!(error_group_name_is_id)));
    }
    // The audit log would not tell its shares from those to everyone.
    if name == EVERYONE {
        return Err(Error::invalid("name", t!(error_group_name_is_everyone)));
    }
    let name_key = unique_key(&name);
    let same = rows::groups::of_app(group.app_id).filter(group::Column::NameKey.eq(&name_key));
    match same.one(&**tx).await?.filter(|other| other.id != group.id) {
        Some(other) => Err(Error::conflict(t!(error_group_exists, name = quoted(&other.name))).at("name")),
        None => Ok(group::Model { name, name_key, ..group }),
    }
}

pub async fn create(ctx: &Context, by: Authorized<ManageMembers>, input: NewGroup) -> Result<Group> {
    let (tx, by) = by.begin(ctx).await?;
    let (id, app_id, created_at) = (new_id(), by.app_id(), tx.now());
    if rows::groups::of_app(app_id).count(&*tx).await? >= APP_MAX_GROUPS as u64 {
        return Err(Error::invalid("name", t!(error_group_limit, max = APP_MAX_GROUPS)));
    }
    let unnamed = group::Model { id, app_id, name: String::new(), name_key: String::new(), created_at };
    let group = named(&tx, unnamed, &input.name).await?;
    let custom_roles = rows::custom_roles::require_known(&tx, app_id, input.custom_roles.unwrap_or_default()).await?;
    insert_all(&tx, [group.clone()]).await?;
    rows::groups::assign(&tx, &group, &custom_roles).await?;
    let event = by.event(Action::GroupCreated, group.party());
    tx.commit_with(event.set("custom_roles", Some(&custom_roles).filter(|names| !names.is_empty()))).await?;
    Ok(Group { id, name: group.name, custom_roles, member_count: 0, created_at })
}

pub async fn update(ctx: &Context, by: Authorized<ManageMembers>, id: GroupId, changes: GroupChanges) -> Result<Group> {
    let (tx, by) = by.begin(ctx).await?;
    let mut group = rows::groups::by_id(&tx, by.app_id(), id).await?;
    let before = describe_one(&tx, group.clone(), tx.now()).await?;
    if let Some(name) = &changes.name {
        group = named(&tx, group, name).await?;
        group::Entity::update(group.clone().into_active_model().reset_all()).exec(&*tx).await?;
    }
    let mut after = Group { name: group.name.clone(), ..before.clone() };
    if let Some(names) = changes.custom_roles {
        after.custom_roles = rows::custom_roles::require_known(&tx, by.app_id(), names).await?;
        rows::groups::assign(&tx, &group, &after.custom_roles).await?;
    }
    if after != before {
        let event = by.event(Action::GroupUpdated, group.party()).changed("name", before.name, &after.name);
        tx.commit_with(event.changed("custom_roles", before.custom_roles, &after.custom_roles)).await?;
    }
    Ok(after)
}

/// Its members lose its roles and its shares.
pub async fn delete(ctx: &Context, by: Authorized<ManageMembers>, id: GroupId) -> Result<()> {
    let (mut tx, by) = by.begin(ctx).await?;
    let group = rows::groups::by_id(&tx, by.app_id(), id).await?;
    group::Entity::delete_by_id(id).exec(&*tx).await?;
    let rest = chores::start(&mut tx, Task::PurgeGroup { app: by.app_id(), group: id }).await?;
    tx.commit_with(by.event(Action::GroupDeleted, group.party())).await?;
    rest.finish(ctx).await;
    Ok(())
}

/// By id or address, with the groups that they are in.
async fn member(tx: &Tx, by: &InApp, name: &str) -> Result<(user::Model, Vec<GroupId>)> {
    let missing = || Error::not_found(t!(no_such_member)).at("user");
    let user = rows::users::by_id_or_address(tx, name).await?.ok_or_else(missing)?;
    rows::members::find(tx, by.app_id(), user.id, tx.now()).await?.ok_or_else(missing)?;
    by.may_touch(&user)?;
    let joined = rows::groups::joined_by(tx, by.app_id(), &[user.id]).await?.remove(&user.id);
    Ok((user, joined.unwrap_or_default()))
}

/// One who is in it already stays.
pub async fn add_member(ctx: &Context, by: Authorized<ManageMembers>, id: GroupId, user: &str) -> Result<()> {
    let (mut tx, by) = by.begin(ctx).await?;
    let group = rows::groups::by_id(&tx, by.app_id(), id).await?;
    let (user, joined) = member(&tx, &by, user).await?;
    if joined.contains(&id) {
        return Ok(());
    }
    if joined.len() >= MEMBER_MAX_GROUPS {
        return Err(Error::invalid("user", t!(error_member_groups, max = MEMBER_MAX_GROUPS)));
    }
    rows::groups::join(&mut tx, by.app_id(), user.id, vec![id]).await?;
    tx.commit_with(by.event(Action::GroupMemberAdded, user.party()).set("group", group.name)).await
}

pub async fn remove_member(ctx: &Context, by: Authorized<ManageMembers>, id: GroupId, user: &str) -> Result<()> {
    let (tx, by) = by.begin(ctx).await?;
    let group = rows::groups::by_id(&tx, by.app_id(), id).await?;
    let (user, joined) = member(&tx, &by, user).await?;
    if !joined.contains(&id) {
        return Err(Error::not_found(t!(no_such_group_member)));
    }
    group_member::Entity::delete_by_id((by.app_id(), user.id, id)).exec(&*tx).await?;
    tx.commit_with(by.event(Action::GroupMemberRemoved, user.party()).unset("group", group.name)).await
}
