//! A policy as its row holds it. Parsed, it can take twenty times the memory.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select};
use serde_json::Value;

use crate::{
    access::Policy,
    failure::failure,
    model::{AppId, PolicyHeading, PolicyId, Result},
    store::{Db, entity::policy},
};

/// What `Stored::bytes` is, in SQL. Neither database reads a long text to tell its length.
pub const BYTES: &str = "CAST(octet_length(roles) + octet_length(conditions) AS BIGINT)";

pub struct Stored {
    pub id: PolicyId,
    entity: String,
    action: String,
    roles: String,
    conditions: String,
}

impl Stored {
    pub fn of(policy: &Policy) -> Self {
        Self {
            id: policy.id,
            entity: policy.entity.clone(),
            action: policy.action.clone(),
            roles: serde_json::to_string(&policy.roles).unwrap_or_default(),
            conditions: serde_json::to_string(&policy.conditions).unwrap_or_default(),
        }
    }

    pub fn bytes(&self) -> usize {
        self.roles.len() + self.conditions.len()
    }

    /// All of it but its id.
    pub fn says(&self) -> [&str; 4] {
        [&self.entity, &self.action, &self.roles, &self.conditions]
    }

    pub fn parse(&self) -> Result<Policy> {
        let unreadable = |cause| failure("read a stored policy", cause);
        Ok(Policy {
            id: self.id,
            entity: self.entity.clone(),
            action: self.action.clone(),
            roles: serde_json::from_str(&self.roles).map_err(unreadable)?,
            conditions: serde_json::from_str(&self.conditions).map_err(unreadable)?,
        })
    }

    pub fn heading(&self) -> PolicyHeading {
        PolicyHeading { id: self.id, entity: self.entity.clone(), action: self.action.clone() }
    }

    /// As a `Policy` is serialised.
    pub fn json(&self) -> String {
        self.json_with(&format!(r#","roles":{},"conditions":{}"#, self.roles, self.conditions))
    }

    /// Only its id, entity and action.
    pub fn json_heading(&self) -> String {
        self.json_with("")
    }

    fn json_with(&self, rest: &str) -> String {
        let (id, entity, action) = (self.id, Value::from(&*self.entity), Value::from(&*self.action));
        [&format!(r#"{{"id":"{id}","entity":{entity},"action":{action}"#), rest, "}"].concat()
    }
}

pub fn of_app(app: AppId) -> Select<policy::Entity> {
    policy::Entity::find().filter(policy::Column::AppId.eq(app))
}

/// From the first id to the last, or all. Oldest first.
pub async fn read(db: &Db, app: AppId, ids: Option<[PolicyId; 2]>) -> Result<Vec<Stored>> {
    use policy::Column;
    let wanted = of_app(app).apply_if(ids, |all, [first, last]| all.filter(Column::Id.between(first, last)));
    let columns = [Column::Id, Column::Entity, Column::Action, Column::Roles, Column::Conditions];
    let rows: Vec<(PolicyId, String, String, String, String)> =
        wanted.select_only().columns(columns).order_by_asc(Column::Id).into_tuple().all(db).await?;
    let stored = |(id, entity, action, roles, conditions)| Stored { id, entity, action, roles, conditions };
    Ok(rows.into_iter().map(stored).collect())
}
