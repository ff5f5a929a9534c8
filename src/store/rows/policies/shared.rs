//! The rules that all apps share.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::extras::{Extras, parse};
use crate::{
    access::{Chapter, Policy, Requirements, Rules},
    model::Result,
    store::{
        Db, Tx,
        entity::{shared_role, shared_rules},
        insert_all,
        rows::custom_roles,
        upsert_all,
    },
};

const ONLY_ROW: i64 = 1;

pub struct StoredSet {
    pub roles: Vec<String>,
    /// A list, as JSON.
    pub policies: String,
    pub extras: Extras,
}

impl StoredSet {
    pub async fn read(db: &Db) -> Result<Self> {
        let (policies, extras) = match shared_rules::Entity::find_by_id(ONLY_ROW).one(db).await? {
            Some(row) => (row.policies, Extras { requirements: row.requirements, tests: row.tests }),
            None => ("[]".into(), Extras::default()),
        };
        Ok(Self { roles: custom_roles::shared(db).await?, policies, extras })
    }

    pub fn bytes(&self) -> usize {
        self.policies.len() + self.extras.bytes()
    }

    pub fn parse_policies(&self) -> Result<Vec<Policy>> {
        parse(&self.policies)
    }

    pub async fn save(self, tx: &Tx) -> Result<()> {
        use shared_rules::Column;
        let Self { roles, policies, extras: Extras { requirements, tests } } = self;
        shared_role::Entity::delete_many().filter(shared_role::Column::Name.is_not_null()).exec(&**tx).await?;
        insert_all(tx, Vec::from_iter(roles.into_iter().map(|name| shared_role::Model { name }))).await?;
        let row = shared_rules::Model { id: ONLY_ROW, policies, requirements, tests };
        Ok(upsert_all(tx, vec![row], &[Column::Policies, Column::Requirements, Column::Tests]).await?)
    }
}

/// What is remembered of them.
#[derive(Default)]
pub struct SharedRules {
    pub roles: Vec<String>,
    pub requirements: Option<Arc<Requirements>>,
    pub policies: Option<Arc<Rules>>,
}

impl SharedRules {
    pub async fn load(db: &Db) -> Result<Self> {
        let stored = StoredSet::read(db).await?;
        let (bytes, compile) = (stored.bytes(), move || {
            let (requirements, policies) = (stored.extras.parse_requirements()?, stored.parse_policies()?);
            Ok(Self {
                roles: stored.roles,
                requirements: (!requirements.is_empty()).then(|| Arc::new(Requirements::new(requirements, true))),
                policies: (!policies.is_empty()).then(|| Arc::new(Rules::from_iter(policies).shared())),
            })
        });
        db.work_on(bytes, compile).await?
    }

    /// With an app's own requirements in their place. Its own policies follow.
    pub fn chapters(&self, own: Option<Arc<Requirements>>) -> impl Iterator<Item = Chapter> + use<> {
        let requirements = [self.requirements.clone(), own].into_iter().flatten().map(Chapter::Requirements);
        requirements.chain(self.policies.clone().map(Chapter::Policies))
    }
}
