//! One resource as the caller reaches it.

use chrono::{DateTime, Utc};

use super::reach::Holder;
use crate::{
    access::Level,
    model::{Error, Resource, ResourceId, ResourceKey, Result},
    service::gate::proofs::InApp,
    store::{Db, entity::resource, tree::Lineages},
    text::t,
};

/// Its view has no attributes.
pub struct Opened {
    pub row: resource::Model,
    pub view: Resource,
    pub lineage: Lineages,
}

impl Opened {
    pub async fn find(db: &Db, by: &InApp, key: &ResourceKey, now: DateTime<Utc>) -> Result<Self> {
        let lineage = Lineages::of_keys(db, by.app_id(), [key], by.viewer(now)).await?;
        let row = lineage.find(key).ok_or_else(ResourceId::not_found)?.clone();
        Ok(Self { view: view_of(&lineage, by, row.id)?, row, lineage })
    }
}

pub fn view_of(lineages: &Lineages, by: &InApp, id: ResourceId) -> Result<Resource> {
    lineages.view(id, Holder::of(by).standing).ok_or_else(ResourceId::not_found)
}

pub fn require(view: &Resource, level: Level) -> Result<()> {
    let message = || t!(error_resource_level_needed, level = level.as_str(), kind = view.kind, uid = view.uid);
    (view.level >= level).then_some(()).ok_or_else(|| Error::forbidden(message()))
}

pub fn require_management(view: &Resource) -> Result<()> {
    view.can_manage.then_some(()).ok_or_else(|| Error::forbidden(t!(error_resource_management_needed)))
}
