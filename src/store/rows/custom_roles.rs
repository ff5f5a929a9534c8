//! An app's custom roles, and who holds them.

use std::collections::HashMap;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, sea_query::Expr};

use crate::{
    model::{AppId, Error, Result, UserId, quoted},
    store::{
        Db, Tx,
        entity::{custom_role, member_role},
        insert_all,
    },
    text::t,
};

/// By one member or invite. Each invite of an import stores its own list, and so does its audit row.
const MAX_HELD: usize = 50;

pub async fn names(db: &Db, app: AppId) -> Result<Vec<String>> {
    let roles =
        custom_role::Entity::find().filter(custom_role::Column::AppId.eq(app)).order_by_asc(custom_role::Column::Name);
    Ok(roles.all(db).await?.into_iter().map(|role| role.name).collect())
}

/// What a new member or an invite may hold: the names, sorted and each once.
pub async fn require_known(db: &Db, app: AppId, wanted: Vec<String>) -> Result<Vec<String>> {
    require_in_place_of(db, app, wanted, &[]).await
}

/// The same for a member. One who holds more than the limit already may keep that many.
pub async fn require_in_place_of(db: &Db, app: AppId, mut wanted: Vec<String>, held: &[String]) -> Result<Vec<String>> {
    wanted.sort();
    wanted.dedup();
    if wanted.len() > MAX_HELD.max(held.len()) {
        return Err(Error::invalid("custom_roles", t!(error_too_many_roles_held, max = MAX_HELD)));
    }
    let known = if wanted.is_empty() { Vec::new() } else { names(db, app).await? };
    if let Some(unknown) = wanted.iter().find(|name| !known.contains(name)) {
        return Err(Error::invalid("custom_roles", t!(error_custom_role_unknown, role = quoted(unknown))));
    }
    Ok(wanted)
}

/// The sorted custom roles of those of the users who hold any.
pub async fn held_by(db: &Db, app: AppId, users: Vec<UserId>) -> Result<HashMap<UserId, Vec<String>>> {
    // One row a member, since a row takes many times the memory of its name. No name holds a space.
    let held = member_role::Entity::find()
        .filter(member_role::Column::AppId.eq(app))
        .filter(member_role::Column::UserId.is_in(users))
        .select_only()
        .column(member_role::Column::UserId)
        .expr(Expr::cust("string_agg(name, ' ')"))
        .group_by(member_role::Column::UserId);
    let split = |(user, joined): (UserId, String)| {
        let mut names: Vec<String> = joined.split(' ').map(str::to_owned).collect();
        names.sort();
        (user, names)
    };
    Ok(held.into_tuple::<(UserId, String)>().all(db).await?.into_iter().map(split).collect())
}

/// Replaces a member's custom roles.
pub async fn assign(tx: &Tx, app_id: AppId, user_id: UserId, names: &[String]) -> Result<()> {
    let held = member_role::Entity::delete_many()
        .filter(member_role::Column::AppId.eq(app_id))
        .filter(member_role::Column::UserId.eq(user_id));
    held.exec(&**tx).await?;
    let rows: Vec<_> = names.iter().map(|name| member_role::Model { app_id, user_id, name: name.clone() }).collect();
    Ok(insert_all(tx, rows).await?)
}
