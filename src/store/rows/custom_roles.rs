//! An app's custom roles, and who holds them.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{
    model::{AppId, Error, Result, UserId, quoted},
    store::{
        Db, Tx,
        entity::{custom_role, member_role},
        insert_all,
    },
    text::t,
};

pub async fn names(db: &Db, app: AppId) -> Result<Vec<String>> {
    let roles =
        custom_role::Entity::find().filter(custom_role::Column::AppId.eq(app)).order_by_asc(custom_role::Column::Name);
    Ok(roles.all(db).await?.into_iter().map(|role| role.name).collect())
}

/// The names, sorted and each once.
pub async fn require_known(db: &Db, app: AppId, mut wanted: Vec<String>) -> Result<Vec<String>> {
    let known = if wanted.is_empty() { Vec::new() } else { names(db, app).await? };
    if let Some(unknown) = wanted.iter().find(|name| !known.contains(name)) {
        return Err(Error::invalid("custom_roles", t!(error_custom_role_unknown, role = quoted(unknown))));
    }
    wanted.sort();
    wanted.dedup();
    Ok(wanted)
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
