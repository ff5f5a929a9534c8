//! Resources with their ancestors, and what those grant a user.

use std::collections::HashMap;

use sea_orm::{FromQueryResult, Value};

use super::{line::may_exist, shape::TOMBSTONE};
use crate::{
    access::{Grant, Level, Reach, Standing},
    model::{AppId, BATCH_MAX_INVOLVED, Error, Resource, ResourceId, ResourceKey, Result, UserId},
    store::{Db, dialect::list, entity::resource},
    text::t,
};

/// For so few, reading a common ancestor twice costs less than noticing it.
const FEW: usize = 4;

/// Some resources with all their ancestors, and one user's shares on any of them. All are of one moment.
#[derive(Default)]
pub struct Lineages {
    nodes: HashMap<ResourceId, resource::Model>,
    ids: HashMap<ResourceKey, ResourceId>,
    shares: HashMap<ResourceId, Level>,
    user: Option<UserId>,
}

impl Lineages {
    pub async fn of_ids(db: &Db, ids: &[ResourceId], user: Option<UserId>) -> Result<Self> {
        let start = format!("SELECT * FROM resources WHERE {}", db.among("id", "$1"));
        Self::load(db, &start, "", ids.len(), vec![list(&ids)], user).await
    }

    pub async fn of_keys<'a>(
        db: &Db,
        app: AppId,
        keys: impl IntoIterator<Item = &'a ResourceKey>,
        user: Option<UserId>,
    ) -> Result<Self> {
        let mut keys = Vec::from_iter(keys.into_iter().filter(|key| may_exist(key)).map(|key| (&key.kind, &key.uid)));
        keys.sort_unstable();
        keys.dedup();
        let of_app = db.unseen_by_planner("$1");
        let on = format!("found.app_id = {of_app} AND found.kind = pair.value ->> 0 AND found.uid = pair.value ->> 1");
        let start = format!("SELECT found.* FROM {} {}", db.pairs("$2"), db.looking_up("resources", "found", &on));
        let limit = format!("LIMIT {}", BATCH_MAX_INVOLVED + 1);
        let lineages = Self::load(db, &start, &limit, keys.len(), vec![app.into(), list(&keys)], user).await?;
        if lineages.nodes.len() > BATCH_MAX_INVOLVED {
            return Err(Error::invalid("resources", t!(error_resource_batch_spread, max = BATCH_MAX_INVOLVED)));
        }
        Ok(lineages)
    }

    async fn load(
        db: &Db,
        start: &str,
        limit: &str,
        count: usize,
        mut values: Vec<Value>,
        user: Option<UserId>,
    ) -> Result<Self> {
        let mut lineages = Self { user, ..Self::default() };
        if count == 0 {
            return Ok(lineages);
        }
        values.extend(user.map(Value::from));
        let level = match user {
            Some(_) => {
                format!("(SELECT level FROM shares WHERE resource_id = line.id AND user_id = ${})", values.len())
            }
            None => "CAST(NULL AS TEXT)".to_owned(),
        };
        let text = format!(
            "WITH RECURSIVE line AS ({start} UNION {} SELECT up.* FROM line {})
             SELECT line.*, {level} AS level FROM line {limit}",
            if count <= FEW { "ALL" } else { "" },
            db.looking_up("resources", "up", "up.id = line.parent_id")
        );
        let mut keep = |row| {
            let node = resource::Model::from_query_result(&row, "")?;
            lineages.shares.extend(row.try_get_by::<Option<Level>, _>("level")?.map(|level| (node.id, level)));
            lineages.put(node);
            Ok(())
        };
        db.each_row(&db.sql(text, values), &mut keep).await?;
        Ok(lineages)
    }

    /// Follows a change that is about to be written.
    pub fn put(&mut self, node: resource::Model) {
        self.ids.insert(node.key(), node.id);
        self.nodes.insert(node.id, node);
    }

    /// The same for a share.
    pub fn put_share(&mut self, id: ResourceId, user: UserId, level: Level) {
        if self.user == Some(user) {
            self.shares.insert(id, level);
        }
    }

    /// The row that holds the key, even one in a deleted tree.
    pub fn holder_of(&self, key: &ResourceKey) -> Option<ResourceId> {
        self.ids.get(key).copied()
    }

    pub fn find(&self, key: &ResourceKey) -> Option<&resource::Model> {
        self.get(self.holder_of(key)?)
    }

    /// `None` in a deleted tree.
    pub fn get(&self, id: ResourceId) -> Option<&resource::Model> {
        self.nodes.get(&id).filter(|_| self.upward(id).all(|node| node.kind != TOMBSTONE))
    }

    /// The resource, then its parent, and so on up.
    pub fn upward(&self, id: ResourceId) -> impl Iterator<Item = &resource::Model> {
        std::iter::successors(self.nodes.get(&id), |node| self.nodes.get(&node.parent_id?))
    }

    pub fn parent_key(&self, node: &resource::Model) -> Option<ResourceKey> {
        self.nodes.get(&node.parent_id?).map(resource::Model::key)
    }

    pub fn reach(&self, id: ResourceId, standing: Standing) -> Reach {
        let on_node = |node: &resource::Model| {
            let share = self.shares.get(&node.id).copied().unwrap_or(Level::None);
            grants_on(|| node.key(), node.id != id, Some(node.owner_id) == self.user, share)
        };
        Reach::of(standing, &Vec::from_iter(self.upward(id).flat_map(on_node)))
    }

    /// Whether the user has a share on the resource itself.
    pub fn is_shared_directly(&self, id: ResourceId) -> bool {
        self.shares.contains_key(&id)
    }

    pub fn view(&self, id: ResourceId, standing: Standing) -> Option<Resource> {
        let (node, reach) = (self.get(id)?, self.reach(id, standing));
        Some(Resource {
            app_id: node.app_id,
            kind: node.kind.clone(),
            uid: node.uid.clone(),
            name: node.name.clone(),
            owner_id: node.owner_id,
            parent: self.parent_key(node),
            level: reach.level,
            can_manage: reach.manages,
            created_at: node.created_at,
        })
    }
}

/// What owning one resource, and a share on it, give.
pub fn grants_on(key: impl Fn() -> ResourceKey, inherited: bool, owns: bool, share: Level) -> Vec<Grant> {
    let grant = |level, by_ownership| Grant { level, by_ownership, on: key(), inherited };
    let owned = owns.then(|| grant(Level::OF_OWNER, true));
    owned.into_iter().chain((share > Level::None).then(|| grant(share, false))).collect()
}
