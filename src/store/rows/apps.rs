//! Reading apps.

use sea_orm::EntityTrait;

use crate::{
    model::{AppId, Result},
    store::{Db, entity::app},
};

pub async fn by_id(db: &Db, id: AppId) -> Result<app::Model> {
    app::Entity::find_by_id(id).one(db).await?.ok_or_else(AppId::not_found)
}
