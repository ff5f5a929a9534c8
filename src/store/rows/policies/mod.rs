//! An app's policies.
//!
//! Release 0.1.0 stored any amount of them, so nothing here reads more than one slice at a time.

mod extras;
mod rulebook;
mod shared;
mod slices;
mod stored;
mod usage;

pub use extras::Extras;
pub use rulebook::{Part, Rulebook, compile};
pub use shared::{SharedRules, StoredSet};
use std::collections::HashSet;

use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect,
    sea_query::{Expr, Func},
};
pub use slices::{Slice, outline};
pub use stored::{BYTES, Stored};
pub use usage::Usage;

use super::custom_roles;
use crate::{
    access::{Policy, Role, ValidSet},
    model::{AppId, PolicyId, Result},
    store::{Db, Json, Tx, entity::policy, insert_all},
};

pub async fn find(db: &Db, app: AppId, id: PolicyId) -> Result<Stored> {
    stored::read(db, app, Some([id, id])).await?.pop().ok_or_else(PolicyId::not_found)
}

/// The action and the entity of the oldest policy that names the role.
pub async fn naming_role(db: &Db, app: AppId, role: &str) -> Result<Option<(String, String)>> {
    // LIKE would ignore case on SQLite.
    let without_it = Func::cust("replace").args([
        Expr::col(policy::Column::Roles),
        Expr::value(format!("\"{role}\"")),
        Expr::value(""),
    ]);
    let naming = stored::of_app(app).filter(sea_orm::ExprTrait::ne(Expr::col(policy::Column::Roles), without_it));
    let named = naming.select_only().columns([policy::Column::Action, policy::Column::Entity]);
    Ok(named.order_by_asc(policy::Column::Id).into_tuple().one(db).await?)
}

/// Every role that any of the app's policies names.
pub async fn named_roles(db: &Db, app: AppId) -> Result<HashSet<String>> {
    let lists = stored::of_app(app).select_only().column(policy::Column::Roles).distinct();
    let lists: Vec<String> = lists.into_tuple().all(db).await?;
    let mut named = HashSet::new();
    for list in lists {
        named.extend(extras::parse::<String>(&list)?);
    }
    Ok(named)
}

pub async fn insert(tx: &Tx, app_id: AppId, policies: Vec<Policy>) -> Result<()> {
    let named = policies.iter().flat_map(|policy| &policy.roles).filter(|name| Role::named(name).is_none());
    custom_roles::note_use(tx, app_id, &Vec::from_iter(named.collect::<HashSet<_>>())).await?;
    let row = |Policy { id, entity, action, roles, conditions }| policy::Model {
        id,
        app_id,
        entity,
        action,
        roles: Json(roles),
        conditions: Json(conditions),
    };
    Ok(insert_all(tx, policies.into_iter().map(row).collect::<Vec<_>>()).await?)
}

pub async fn delete(tx: &Tx, app: AppId, ids: Vec<PolicyId>) -> Result<()> {
    let of_app = policy::Entity::delete_many().filter(policy::Column::AppId.eq(app));
    of_app.filter(policy::Column::Id.is_in(ids)).exec(&**tx).await?;
    Ok(())
}

/// Its roles and its policies.
pub async fn insert_set(tx: &Tx, app_id: AppId, set: &ValidSet) -> Result<()> {
    custom_roles::add(tx, app_id, &set.roles).await?;
    insert(tx, app_id, set.policies.clone()).await
}
