//! Reading apps. A deleted one keeps its row until it is purged, and is found by none of these.

use std::collections::{HashMap, HashSet};

use chrono::{DateTime, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Select};

use crate::{
    model::{AppId, Attributes, Result},
    store::{Db, entity::app, name_key},
};

pub fn new_app(id: AppId, name: String, now: DateTime<Utc>) -> app::Model {
    app::Model {
        id,
        name_key: name_key(&name),
        name,
        personal: false,
        require_second_factor: false,
        archived_at: None,
        deleted_at: None,
        created_at: now,
        members_register_resources: true,
        attributes: Attributes::NONE,
        url: None,
        release_workflow: true,
    }
}

pub fn all() -> Select<app::Entity> {
    app::Entity::find().filter(app::Column::DeletedAt.is_null())
}

pub async fn find(db: &Db, id: AppId) -> Result<Option<app::Model>> {
    Ok(all().filter(app::Column::Id.eq(id)).one(db).await?)
}

pub async fn by_id(db: &Db, id: AppId) -> Result<app::Model> {
    find(db, id).await?.ok_or_else(AppId::not_found)
}

pub async fn by_ids(db: &Db, ids: HashSet<AppId>) -> Result<HashMap<AppId, app::Model>> {
    let found = all().filter(app::Column::Id.is_in(ids)).all(db).await?;
    Ok(found.into_iter().map(|app| (app.id, app)).collect())
}
