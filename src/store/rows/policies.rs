//! An app's policies, and the set that they make with its custom roles.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, Select};

use super::custom_roles;
use crate::{
    access::{Policy, PolicySet},
    model::{AppId, Result},
    store::{
        Db, Json, Tx,
        entity::{custom_role, policy},
        insert_all,
    },
};

pub fn from_row(row: policy::Model) -> Policy {
    Policy { id: row.id, entity: row.entity, action: row.action, roles: row.roles.0, conditions: row.conditions.0 }
}

pub fn to_row(app_id: AppId, policy: &Policy) -> policy::Model {
    let Policy { id, entity, action, roles, conditions } = policy.clone();
    policy::Model { id, app_id, entity, action, roles: Json(roles), conditions: Json(conditions) }
}

pub fn of_app(app: AppId) -> Select<policy::Entity> {
    policy::Entity::find().filter(policy::Column::AppId.eq(app))
}

pub async fn load_set(db: &Db, app: AppId) -> Result<PolicySet> {
    let policies = of_app(app).order_by_asc(policy::Column::Id).all(db).await?.into_iter().map(from_row).collect();
    Ok(PolicySet { roles: custom_roles::names(db, app).await?, policies })
}

/// Its roles must be new to the app.
pub async fn insert_set(tx: &Tx, app_id: AppId, set: &PolicySet) -> Result<()> {
    insert_all(tx, set.roles.iter().map(|name| custom_role::Model { app_id, name: name.clone() }).collect::<Vec<_>>())
        .await?;
    Ok(insert_all(tx, set.policies.iter().map(|policy| to_row(app_id, policy)).collect::<Vec<_>>()).await?)
}
