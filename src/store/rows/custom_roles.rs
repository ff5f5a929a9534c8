//! An app's custom roles, the shared ones, and who holds them.
//!
//! A name is one role, whether the app has it, all apps share it, or both. It lasts for as long as either has it.

use std::collections::HashMap;

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Set, sea_query::Expr};
use serde::Serialize;

use super::users;
use crate::{
    model::{AppId, Error, MAX_LISTED_LOSSES, Result, RoleLoss, UserId, quoted},
    store::{
        Db, Tx,
        dialect::list,
        entity::{custom_role, member_role, shared_role},
        insert_all, upsert_all,
    },
    text::t,
};

/// By one member, group or invite. Each invite of an import stores its own list, and so does its audit row.
const MAX_HELD: usize = 50;
/// About the row `used` of `custom_roles`.
const IS_WITHDRAWN: &str = "(NOT used.is_own AND NOT EXISTS (SELECT 1 FROM shared_roles WHERE name = used.name))";

/// The app's own.
pub async fn names(db: &Db, app: AppId) -> Result<Vec<String>> {
    use custom_role::Column;
    let roles = custom_role::Entity::find().filter(Column::AppId.eq(app)).order_by_asc(Column::Name);
    Ok(roles.all(db).await?.into_iter().filter(|role| role.is_own).map(|role| role.name).collect())
}

pub async fn shared(db: &Db) -> Result<Vec<String>> {
    let roles = shared_role::Entity::find().order_by_asc(shared_role::Column::Name);
    Ok(roles.all(db).await?.into_iter().map(|role| role.name).collect())
}

/// Those that its members can hold.
pub async fn usable(db: &Db, app: AppId) -> Result<Vec<String>> {
    Ok([names(db, app).await?, shared(db).await?].concat())
}

/// Those that are no longer shared, and that a chore has yet to take from their holders in the app. They give nothing.
pub async fn withdrawn(db: &Db, app: AppId) -> Result<Vec<String>> {
    let text = format!("SELECT name FROM custom_roles used WHERE app_id = $1 AND {IS_WITHDRAWN}");
    let rows = db.query_all_raw(db.sql(text, [app.into()])).await?;
    rows.iter().map(|row| Ok(row.try_get_by_index(0)?)).collect()
}

pub async fn add(tx: &Tx, app_id: AppId, names: &[String]) -> Result<()> {
    // Its former holders would have it again.
    if let Some(role) = withdrawn(tx, app_id).await?.iter().find(|name| names.contains(name)) {
        return Err(Error::conflict(t!(error_shared_role_busy, role = quoted(role))));
    }
    let rows = names.iter().map(|name| custom_role::Model { app_id, name: name.clone(), is_own: true });
    Ok(upsert_all(tx, rows.collect(), &[custom_role::Column::IsOwn]).await?)
}

/// Says which of the app's rows for these names are its own.
pub async fn set_own(tx: &Tx, app: AppId, names: &[String], is_own: bool) -> Result<()> {
    use custom_role::Column;
    if !names.is_empty() {
        let change = custom_role::ActiveModel { is_own: Set(is_own), ..Default::default() };
        let rows = custom_role::Entity::update_many().filter(Column::AppId.eq(app)).filter(Column::Name.is_in(names));
        rows.set(change).exec(&**tx).await?;
    }
    Ok(())
}

/// Before anything in the app names these roles. A shared one gets a row, by which its removal finds the app.
pub async fn note_use(tx: &Tx, app: AppId, names: &[impl Serialize + Sync]) -> Result<()> {
    if !names.is_empty() {
        let text = format!(
            "INSERT INTO custom_roles (app_id, name, is_own) SELECT $1, name, FALSE FROM shared_roles
             WHERE name IN (SELECT value FROM {}) ON CONFLICT DO NOTHING",
            tx.text_items("$2")
        );
        tx.execute_raw(tx.sql(text, [app.into(), list(&names)])).await?;
    }
    Ok(())
}

/// What a new member, a group or an invite may hold: the names, sorted and each once.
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
    let known = if wanted.is_empty() { Vec::new() } else { usable(db, app).await? };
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
    let held: Vec<(UserId, String)> = held.into_tuple().all(db).await?;
    Ok(held.into_iter().map(|(user, joined)| (user, split(&joined))).collect())
}

/// The user's in each app, with those of their groups, sorted.
pub async fn everywhere(db: &Db, user: UserId) -> Result<HashMap<AppId, Vec<String>>> {
    let theirs = |alias| format!("{alias}.app_id = seat.app_id AND {alias}.user_id = seat.user_id");
    let used = db.looking_up("custom_roles", "used", "used.app_id = held.app_id AND used.name = held.name");
    let in_force = format!("{used} WHERE seat.user_id = $1 AND NOT {IS_WITHDRAWN}");
    let text = format!(
        "SELECT seat.app_id, held.name FROM memberships seat {} {in_force}
         UNION SELECT seat.app_id, held.name FROM memberships seat {} {} {in_force} ORDER BY 2",
        db.looking_up("member_roles", "held", &theirs("held")),
        db.looking_up("group_members", "joined", &theirs("joined")),
        db.looking_up("group_roles", "held", "held.group_id = joined.group_id")
    );
    let mut held: HashMap<AppId, Vec<String>> = HashMap::new();
    for row in db.query_all_raw(db.sql(text, [user.into()])).await? {
        held.entry(row.try_get_by_index(0)?).or_default().push(row.try_get_by_index(1)?);
    }
    Ok(held)
}

pub(super) fn split(joined: &str) -> Vec<String> {
    let mut names: Vec<String> = joined.split(' ').map(str::to_owned).collect();
    names.sort();
    names
}

/// Replaces a member's custom roles.
pub async fn assign(tx: &Tx, app_id: AppId, user_id: UserId, names: &[String]) -> Result<()> {
    let held = member_role::Entity::delete_many()
        .filter(member_role::Column::AppId.eq(app_id))
        .filter(member_role::Column::UserId.eq(user_id));
    held.exec(&**tx).await?;
    note_use(tx, app_id, names).await?;
    let rows: Vec<_> = names.iter().map(|name| member_role::Model { app_id, user_id, name: name.clone() }).collect();
    Ok(insert_all(tx, rows).await?)
}

/// Who holds these roles in one app, or else in each that has no such role of its own. With whether there are more.
pub async fn holders(db: &Db, app: Option<AppId>, names: &[String]) -> Result<(Vec<RoleLoss>, bool)> {
    if names.is_empty() {
        return Ok((Vec::new(), false));
    }
    let place = if app.is_some() { "named.app_id = $2" } else { "NOT named.is_own" };
    let (wanted, same) = (
        format!("{place} AND named.name IN (SELECT value FROM {})", db.text_items("$1")),
        "held.app_id = named.app_id AND held.name = named.name",
    );
    let text = format!(
        "SELECT named.app_id, held.user_id, named.name FROM custom_roles named {} WHERE {wanted}
         UNION ALL SELECT named.app_id, joined.user_id, named.name FROM custom_roles named {} {} WHERE {wanted} LIMIT {}",
        db.looking_up("member_roles", "held", same),
        db.looking_up("group_roles", "held", same),
        db.looking_up("group_members", "joined", "joined.group_id = held.group_id"),
        MAX_LISTED_LOSSES + 1
    );
    let mut held: Vec<(AppId, UserId, String)> = Vec::new();
    for row in db.query_all_raw(db.sql(text, [list(&names), app.into()])).await? {
        held.push((row.try_get_by_index(0)?, row.try_get_by_index(1)?, row.try_get_by_index(2)?));
    }
    let has_more = held.len() > MAX_LISTED_LOSSES;
    held.truncate(MAX_LISTED_LOSSES);
    let users = users::by_ids(db, held.iter().map(|(_, user, _)| *user).collect()).await?;
    let loss =
        |(app_id, user_id, role)| Some(RoleLoss { app_id, user_id, role, email: users.get(&user_id)?.email.clone() });
    let mut losses = Vec::from_iter(held.into_iter().filter_map(loss));
    losses.sort();
    losses.dedup();
    Ok((losses, has_more))
}
