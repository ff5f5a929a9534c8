//! An app's groups, with their roles and their members. A deleted group's members keep their rows for a while.

use std::collections::{HashMap, HashSet};

use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Select, sea_query::Expr,
};

use super::custom_roles;
use crate::{
    model::{AppId, GroupId, Result, UserId},
    store::{
        Db, Topic, Tx,
        dialect::list,
        entity::{group, group_member, group_role},
        insert_all,
    },
};

/// By name.
pub fn of_app(app: AppId) -> Select<group::Entity> {
    group::Entity::find().filter(group::Column::AppId.eq(app)).order_by_asc(group::Column::NameKey)
}

pub async fn by_id(db: &Db, app: AppId, id: GroupId) -> Result<group::Model> {
    of_app(app).filter(group::Column::Id.eq(id)).one(db).await?.ok_or_else(GroupId::not_found)
}

/// Those that exist in the app.
pub async fn by_ids(db: &Db, app: AppId, ids: HashSet<GroupId>) -> Result<HashMap<GroupId, group::Model>> {
    if ids.is_empty() {
        return Ok(HashMap::new());
    }
    let select = db.sql(format!("SELECT * FROM app_groups WHERE {}", db.among("id", "$1")), [list(&ids)]);
    let found = group::Entity::find().from_raw_sql(select).all(db).await?;
    Ok(found.into_iter().filter(|group| group.app_id == app).map(|group| (group.id, group)).collect())
}

/// The sorted custom roles of those of the groups that have any.
pub async fn roles_of(db: &Db, groups: Vec<GroupId>) -> Result<HashMap<GroupId, Vec<String>>> {
    use group_role::Column;
    if groups.is_empty() {
        return Ok(HashMap::new());
    }
    let held = group_role::Entity::find().filter(Column::GroupId.is_in(groups)).select_only().column(Column::GroupId);
    let held = held.expr(Expr::cust("string_agg(name, ' ')")).group_by(Column::GroupId);
    let held: Vec<(GroupId, String)> = held.into_tuple().all(db).await?;
    Ok(held.into_iter().map(|(group, joined)| (group, custom_roles::split(&joined))).collect())
}

/// Replaces a group's custom roles.
pub async fn assign(tx: &Tx, group: &group::Model, names: &[String]) -> Result<()> {
    group_role::Entity::delete_many().filter(group_role::Column::GroupId.eq(group.id)).exec(&**tx).await?;
    custom_roles::note_use(tx, group.app_id, names).await?;
    let row = |name: &String| group_role::Model { group_id: group.id, name: name.clone(), app_id: group.app_id };
    Ok(insert_all(tx, Vec::from_iter(names.iter().map(row))).await?)
}

/// The groups of those of the users who are in any, oldest first.
pub async fn joined_by(db: &Db, app: AppId, users: &[UserId]) -> Result<HashMap<UserId, Vec<GroupId>>> {
    let text = format!(
        "SELECT joined.user_id, joined.group_id FROM group_members joined {} WHERE joined.app_id = $1 AND {}",
        db.looking_up("app_groups", "existing", "existing.id = joined.group_id"),
        db.among("joined.user_id", "$2")
    );
    let mut joined: HashMap<UserId, Vec<GroupId>> = HashMap::new();
    for row in db.query_all_raw(db.sql(text, [app.into(), list(&users)])).await? {
        joined.entry(row.try_get_by_index(0)?).or_default().push(row.try_get_by_index(1)?);
    }
    joined.values_mut().for_each(|groups| groups.sort_unstable());
    Ok(joined)
}

/// The user must be a member of the app, and in none of these groups.
pub async fn join(tx: &mut Tx, app_id: AppId, user_id: UserId, groups: Vec<GroupId>) -> Result<()> {
    if !groups.is_empty() {
        [Topic::Groups(user_id), Topic::Listing(app_id)].into_iter().for_each(|topic| tx.touch(topic));
    }
    let rows = Vec::from_iter(groups.into_iter().map(|group_id| group_member::Model { app_id, user_id, group_id }));
    Ok(insert_all(tx, rows).await?)
}
