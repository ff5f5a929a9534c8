//! Who has which seat in an app.

use std::collections::HashSet;

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, Select, Set};

use super::{client_sessions, custom_roles, users};
use crate::{
    access::Role,
    model::{AppId, Error, Member, Result, UserId},
    store::{
        Db, Topic, Tx,
        dialect::list,
        entity::{app, member_role, membership, user},
        insert_all,
    },
    text::t,
};

/// A user's place in an app.
pub struct Seat {
    pub role: Role,
    pub custom_roles: Vec<String>,
}

pub fn of_app(app: AppId) -> Select<membership::Entity> {
    membership::Entity::find().filter(membership::Column::AppId.eq(app))
}

/// A user is the owner of their personal space without a membership.
pub async fn seat(db: &Db, app: AppId, user: UserId) -> Result<Option<Seat>> {
    if app == user.personal_space() {
        return Ok(Some(Seat { role: Role::Owner, custom_roles: Vec::new() }));
    }
    let Some(membership) = membership::Entity::find_by_id((app, user)).one(db).await? else { return Ok(None) };
    let held = member_role::Entity::find()
        .filter(member_role::Column::AppId.eq(app))
        .filter(member_role::Column::UserId.eq(user));
    let custom_roles =
        held.order_by_asc(member_role::Column::Name).all(db).await?.into_iter().map(|row| row.name).collect();
    Ok(Some(Seat { role: membership.role, custom_roles }))
}

/// Those of the users who have a seat.
pub async fn seated(db: &Db, app: AppId, users: HashSet<UserId>) -> Result<HashSet<UserId>> {
    let mut seated: HashSet<UserId> = users.iter().copied().filter(|user| user.personal_space() == app).collect();
    if seated.len() < users.len() {
        let text = format!("SELECT user_id FROM memberships WHERE app_id = $1 AND {}", db.among("user_id", "$2"));
        for row in db.query_all_raw(db.sql(text, [app.into(), list(&users)])).await? {
            seated.insert(row.try_get_by_index(0)?);
        }
    }
    Ok(seated)
}

pub fn of_user(user: UserId) -> Select<membership::Entity> {
    membership::Entity::find().filter(membership::Column::UserId.eq(user))
}

pub async fn owner_of(db: &Db, app: &app::Model) -> Result<UserId> {
    if app.personal {
        return Ok(UserId(app.id.0));
    }
    // Spelled out, because only then do the planners use the partial index on owners.
    let owner = db.sql("SELECT user_id FROM memberships WHERE app_id = $1 AND role = 'owner'", [app.id.into()]);
    Ok(db.query_one_raw(owner).await?.ok_or_else(AppId::not_found)?.try_get_by_index(0)?)
}

pub async fn describe(db: &Db, app: AppId, rows: Vec<membership::Model>, shows_factors: bool) -> Result<Vec<Member>> {
    let ids: Vec<UserId> = rows.iter().map(|row| row.user_id).collect();
    let mut held = custom_roles::held_by(db, app, ids.clone()).await?;
    let mut users = users::by_ids(db, ids).await?;
    let member = |row: membership::Model| {
        let user = users.remove(&row.user_id)?;
        Some(Member {
            user_id: user.id,
            status: user.status(),
            has_second_factor: shows_factors.then_some(user.has_second_factor),
            custom_roles: held.remove(&user.id).unwrap_or_default(),
            email: user.email,
            name: user.name,
            role: row.role,
            joined_at: row.joined_at,
        })
    };
    Ok(rows.into_iter().filter_map(member).collect())
}

/// Makes a member. The scope must rely on the user, whose name is copied. 409 if they are one, and they keep their role.
pub async fn insert(tx: &mut Tx, app_id: AppId, user: &user::Model, role: Role, custom_roles: &[String]) -> Result<()> {
    if membership::Entity::find_by_id((app_id, user.id)).one(&**tx).await?.is_some() {
        return Err(Error::conflict(t!(error_member_already, email = user.email)));
    }
    let row = membership::Model {
        app_id,
        user_id: user.id,
        role,
        name_key: user.name_key.clone(),
        email: user.email.clone(),
        joined_at: tx.now(),
    };
    insert_all(tx, [row]).await?;
    custom_roles::assign(tx, app_id, user.id, custom_roles).await?;
    tx.touch(Topic::User(user.id));
    tx.touch(Topic::Members(app_id));
    Ok(())
}

pub async fn set_role(tx: &mut Tx, app: AppId, user: UserId, role: Role) -> Result<()> {
    let row = membership::ActiveModel { app_id: Set(app), user_id: Set(user), role: Set(role), ..Default::default() };
    membership::Entity::update(row).exec(&**tx).await?;
    client_sessions::end_unadmitted(tx, app, user, Some(role)).await
}
