//! The requirements and the tests of a set.

use sea_orm::{EntityTrait, QuerySelect};
use serde::de::DeserializeOwned;

use crate::{
    access::{Requirement, Requirements, RuleTest},
    failure::failure,
    model::{AppId, Result},
    store::{Db, Tx, entity::app_rules, upsert_all},
};

/// Each a list, as JSON.
#[derive(Clone, PartialEq)]
pub struct Extras {
    pub requirements: String,
    pub tests: String,
}

impl Default for Extras {
    fn default() -> Self {
        Self { requirements: "[]".into(), tests: "[]".into() }
    }
}

pub(super) fn parse<T: DeserializeOwned>(json: &str) -> Result<Vec<T>> {
    serde_json::from_str(json).map_err(|cause| failure("read stored rules", cause))
}

impl Extras {
    pub async fn of_app(db: &Db, app: AppId) -> Result<Self> {
        let row = app_rules::Entity::find_by_id(app).one(db).await?;
        Ok(row.map(|row| Self { requirements: row.requirements, tests: row.tests }).unwrap_or_default())
    }

    /// Without reading the tests.
    pub async fn compiled(db: &Db, app: AppId) -> Result<Requirements> {
        let only = app_rules::Entity::find_by_id(app).select_only().column(app_rules::Column::Requirements);
        let Some(json) = only.into_tuple::<String>().one(db).await? else { return Ok(Requirements::default()) };
        db.work_on(json.len(), move || Ok(Requirements::new(parse(&json)?, false))).await?
    }

    pub async fn save(self, tx: &Tx, app_id: AppId) -> Result<()> {
        let row = app_rules::Model { app_id, requirements: self.requirements, tests: self.tests };
        Ok(upsert_all(tx, vec![row], &[app_rules::Column::Requirements, app_rules::Column::Tests]).await?)
    }

    pub fn has_tests(&self) -> bool {
        self.tests != "[]"
    }

    pub fn bytes(&self) -> usize {
        self.requirements.len() + self.tests.len()
    }

    pub fn parse_requirements(&self) -> Result<Vec<Requirement>> {
        parse(&self.requirements)
    }

    pub fn parse_tests(&self) -> Result<Vec<RuleTest>> {
        parse(&self.tests)
    }
}
