//! Which chores are not done yet.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    model::{AppId, Result, UserId},
    store::{Db, entity::chore},
};

pub async fn hold(db: &Db, app: AppId) -> Result<bool> {
    let holding = chore::Entity::find().filter(chore::Column::AppId.eq(app)).filter(chore::Column::HoldsApp.eq(true));
    Ok(holding.one(db).await?.is_some())
}

pub async fn about(db: &Db, user: UserId) -> Result<Vec<chore::Model>> {
    Ok(chore::Entity::find().filter(chore::Column::UserId.eq(user)).all(db).await?)
}
