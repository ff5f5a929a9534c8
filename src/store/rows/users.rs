//! Reading and writing user rows, with the rows that must follow them.

use std::collections::{HashMap, HashSet};

use chrono::{DateTime, Utc};
use sea_orm::{ActiveModelTrait, ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, QuerySelect, Select, Set};

use super::apps;
use crate::{
    model::{AppId, Email, Result, UserId},
    store::{
        Db, Topic, Tx,
        entity::{app, membership, user},
        insert_all, new_id, person_key,
    },
};

pub fn all() -> Select<user::Entity> {
    user::Entity::find().filter(user::Column::DeletedAt.is_null())
}

pub async fn by_id(db: &Db, id: UserId) -> Result<user::Model> {
    all().filter(user::Column::Id.eq(id)).one(db).await?.ok_or_else(UserId::not_found)
}

pub async fn by_email(db: &Db, email: &str) -> Result<Option<user::Model>> {
    Ok(user::Entity::find().filter(user::Column::Email.eq(email)).one(db).await?)
}

pub async fn by_ids(db: &Db, ids: Vec<UserId>) -> Result<HashMap<UserId, user::Model>> {
    Ok(all().filter(user::Column::Id.is_in(ids)).all(db).await?.into_iter().map(|user| (user.id, user)).collect())
}

pub fn active_superadmins() -> Select<user::Entity> {
    user::Entity::find()
        .filter(user::Column::IsSuperadmin.eq(true))
        .filter(user::Column::DisabledAt.is_null())
        .filter(user::Column::PasswordHash.is_not_null())
}

pub fn new_user(email: Email, name: String, password_hash: Option<String>, now: DateTime<Utc>) -> user::Model {
    user::Model {
        id: new_id(),
        name_key: person_key(&name, email.as_str()),
        email: email.into(),
        name,
        password_hash,
        is_superadmin: false,
        email_verified: false,
        email_enabled: true,
        has_second_factor: false,
        handovers: 0,
        disabled_at: None,
        deleted_at: None,
        last_login_at: None,
        created_at: now,
        excused_from_provider: false,
        locale: None,
    }
}

/// Each user comes with a personal space.
pub async fn insert(tx: &Tx, users: &[user::Model]) -> Result<()> {
    let space = |user: &user::Model| app::Model {
        name_key: String::new(),
        personal: true,
        // Not translated: stored in the database.
        ..apps::new_app(user.id.personal_space(), "Personal space".into(), user.created_at)
    };
    insert_all(tx, users.to_vec()).await?;
    insert_all(tx, users.iter().map(space).collect::<Vec<_>>()).await?;
    Ok(())
}

/// Saves a row that was read in this transaction, and refreshes every member list that shows the user.
/// A new name or address is copied to their memberships, so the scope must then hold their apps.
pub async fn save(tx: &mut Tx, user: user::Model) -> Result<user::Model> {
    use membership::Column;
    let user = user::Model { name_key: person_key(&user.name, &user.email), ..user };
    user::Entity::update(user.clone().into_active_model().reset_all()).exec(&**tx).await?;
    let seats = membership::Entity::find().filter(Column::UserId.eq(user.id)).select_only();
    let seats: Vec<(AppId, String, String)> =
        seats.columns([Column::AppId, Column::NameKey, Column::Email]).into_tuple().all(&**tx).await?;
    if seats.iter().any(|(_, name_key, email)| (name_key, email) != (&user.name_key, &user.email)) {
        let copied = membership::ActiveModel {
            name_key: Set(user.name_key.clone()),
            email: Set(user.email.clone()),
            ..Default::default()
        };
        membership::Entity::update_many().set(copied).filter(Column::UserId.eq(user.id)).exec(&**tx).await?;
    }
    seats.into_iter().for_each(|(app, ..)| tx.touch(Topic::Members(app)));
    tx.touch(Topic::User(user.id));
    Ok(user)
}

/// By the texts that name them. A text that names no one is left out.
pub async fn by_ids_or_addresses<'a>(db: &Db, texts: HashSet<&'a str>) -> Result<HashMap<&'a str, user::Model>> {
    let ids = Vec::from_iter(texts.iter().filter_map(|text| Some((*text, text.parse::<UserId>().ok()?))));
    let emails = Vec::from_iter(texts.iter().filter_map(|text| Some((*text, String::from(Email::parse(text).ok()?)))));
    let mut named = HashMap::new();
    if !ids.is_empty() {
        let found = by_ids(db, ids.iter().map(|(_, id)| *id).collect()).await?;
        named.extend(ids.iter().filter_map(|(text, id)| Some((*text, found.get(id)?.clone()))));
    }
    if !emails.is_empty() {
        let found = user::Entity::find().filter(user::Column::Email.is_in(emails.iter().map(|(_, email)| email)));
        let found: HashMap<_, _> = found.all(db).await?.into_iter().map(|user| (user.email.clone(), user)).collect();
        named.extend(emails.iter().filter_map(|(text, email)| Some((*text, found.get(email)?.clone()))));
    }
    Ok(named)
}

pub async fn by_id_or_address(db: &Db, text: &str) -> Result<Option<user::Model>> {
    Ok(by_ids_or_addresses(db, HashSet::from([text])).await?.remove(text))
}
