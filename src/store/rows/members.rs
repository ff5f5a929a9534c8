//! Who has which seat in an app.

use std::collections::HashSet;

use chrono::{DateTime, Utc};
use sea_orm::{
    ColumnTrait, Condition, ConnectionTrait, EntityTrait, NotSet, QueryFilter, QuerySelect, QueryTrait, Select, Set,
    sea_query::SelectStatement,
};

use super::{client_sessions, custom_roles};
use crate::{
    access::Role,
    model::{AppId, Attributes, Error, Expiry, Result, UserId},
    store::{
        Db, Topic, Tx,
        dialect::list,
        entity::{app, membership, user},
        insert_all, unlapsed,
    },
    text::t,
};

/// How much of each member a reader is shown.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Detail {
    Plain,
    /// Also their attributes and external id.
    ForKeys,
    /// Also whether they have a second factor.
    ForManagers,
}

/// A lapsed membership keeps its row until the sweep ends it.
pub fn current(now: DateTime<Utc>) -> Condition {
    unlapsed(membership::Column::ExpiresAt, now)
}

/// With those that have lapsed.
pub fn of_app(app: AppId) -> Select<membership::Entity> {
    membership::Entity::find().filter(membership::Column::AppId.eq(app))
}

pub fn one(app: AppId, user: UserId, now: DateTime<Utc>) -> Select<membership::Entity> {
    membership::Entity::find_by_id((app, user)).filter(current(now))
}

/// The user ids of those that have lapsed, as a subquery.
pub fn lapsed_in(app: AppId, now: DateTime<Utc>) -> SelectStatement {
    let lapsed = of_app(app).filter(membership::Column::ExpiresAt.lte(now));
    lapsed.select_only().column(membership::Column::UserId).into_query()
}

pub async fn find(db: &Db, app: AppId, user: UserId, now: DateTime<Utc>) -> Result<Option<membership::Model>> {
    Ok(one(app, user, now).one(db).await?)
}

pub async fn find_lapsed(db: &Db, app: AppId, user: UserId, now: DateTime<Utc>) -> Result<Option<membership::Model>> {
    Ok(membership::Entity::find_by_id((app, user)).filter(membership::Column::ExpiresAt.lte(now)).one(db).await?)
}

/// Those of the users who have a seat.
pub async fn seated(db: &Db, app: AppId, users: HashSet<UserId>, now: DateTime<Utc>) -> Result<HashSet<UserId>> {
    let mut seated: HashSet<UserId> = users.iter().copied().filter(|user| user.personal_space() == app).collect();
    if seated.len() < users.len() {
        let text = format!(
            "SELECT user_id FROM memberships WHERE app_id = $1 AND {} AND (expires_at IS NULL OR expires_at > $3)",
            db.among("user_id", "$2")
        );
        for row in db.query_all_raw(db.sql(text, [app.into(), list(&users), now.into()])).await? {
            seated.insert(row.try_get_by_index(0)?);
        }
    }
    Ok(seated)
}

/// With those that have lapsed.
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

/// Makes a member. The scope must rely on the user, whose name is copied. 409 if they are one, and they keep their role.
/// A membership that has lapsed must be ended first.
pub async fn insert(
    tx: &mut Tx,
    app_id: AppId,
    user: &user::Model,
    role: Role,
    custom_roles: &[String],
    expires_at: Expiry,
) -> Result<()> {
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
        expires_at,
        external_id: None,
        attributes: Attributes::NONE,
    };
    insert_all(tx, [row]).await?;
    custom_roles::assign(tx, app_id, user.id, custom_roles).await?;
    tx.touch(Topic::User(user.id));
    tx.touch(Topic::Members(app_id));
    Ok(())
}

/// An owner's membership never lapses.
pub async fn set_role(tx: &mut Tx, app: AppId, user: UserId, role: Role) -> Result<()> {
    let expires_at = if role == Role::Owner { Set(None) } else { NotSet };
    let row = membership::ActiveModel {
        app_id: Set(app),
        user_id: Set(user),
        role: Set(role),
        expires_at,
        ..Default::default()
    };
    membership::Entity::update(row).exec(&**tx).await?;
    client_sessions::end_unadmitted(tx, app, user, Some(role)).await
}
