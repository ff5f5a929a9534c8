//! Resources with their ancestors, and what those grant a user.

use std::collections::HashMap;

use chrono::{DateTime, Utc};
use sea_orm::{FromQueryResult, QueryResult, Value};

use super::{
    held::{HELD_COLUMNS, Held, held_joins, require_few_group_shares},
    line::may_exist,
    shape::TOMBSTONE,
};
use crate::{
    access::{Attributes, Level, Reach, Standing},
    model::{AppId, BATCH_MAX_INVOLVED, Error, Resource, ResourceId, ResourceKey, Result, UserId},
    store::{
        Db,
        dialect::list,
        entity::{resource, resource_attributes},
    },
    text::t,
};

/// For so few, reading a common ancestor twice costs less than noticing it.
const FEW: usize = 4;

/// Whose shares are wanted, and as of when.
type Viewer = Option<(UserId, DateTime<Utc>)>;

/// Some resources with all their ancestors, and one user's shares on any of them. All are of one moment.
#[derive(Default)]
pub struct Lineages {
    nodes: HashMap<ResourceId, resource::Model>,
    ids: HashMap<ResourceKey, ResourceId>,
    shares: HashMap<ResourceId, Held>,
    /// Only those that were asked for.
    attributes: HashMap<ResourceId, Attributes>,
    user: Option<UserId>,
}

impl Lineages {
    pub async fn of_ids(db: &Db, ids: &[ResourceId], user: Viewer) -> Result<Self> {
        let start = format!("SELECT * FROM resources WHERE {}", db.among("id", "$1"));
        Self::load(db, &start, "", ids.len(), vec![list(&ids)], user).await
    }

    /// More than a few take two statements, so they need the app's lock.
    pub async fn of_keys<'a>(
        db: &Db,
        app: AppId,
        keys: impl IntoIterator<Item = &'a ResourceKey>,
        user: Viewer,
    ) -> Result<Self> {
        let mut keys = Vec::from_iter(keys.into_iter().filter(|key| may_exist(key)).map(|key| (&key.kind, &key.uid)));
        keys.sort_unstable();
        keys.dedup();
        let of_app = db.unseen_by_planner("$1");
        let on = format!("found.app_id = {of_app} AND found.kind = pair.value ->> 0 AND found.uid = pair.value ->> 1");
        let start = format!("SELECT found.* FROM {} {}", db.pairs("$2"), db.looking_up("resources", "found", &on));
        let limit = format!("LIMIT {}", BATCH_MAX_INVOLVED + 1);
        let (at_once, afterwards) = if keys.len() <= FEW { (user, None) } else { (None, user) };
        let lineages = Self::load(db, &start, &limit, keys.len(), vec![app.into(), list(&keys)], at_once).await?;
        if lineages.nodes.len() > BATCH_MAX_INVOLVED {
            return Err(Error::invalid("resources", t!(error_resource_batch_spread, max = BATCH_MAX_INVOLVED)));
        }
        lineages.with_shares_of(db, afterwards).await
    }

    /// Apart from the resources, so that what it would cost is known first.
    async fn with_shares_of(mut self, db: &Db, viewer: Viewer) -> Result<Self> {
        let Some((user, now)) = viewer else { return Ok(self) };
        let ids = Vec::from_iter(self.nodes.keys().copied());
        require_few_group_shares(db, &ids).await?;
        let (joins, among) = (held_joins(db, "$2", "$3"), db.among("line.id", "$1"));
        let text = format!("SELECT line.id, {HELD_COLUMNS} FROM resources line {joins} WHERE {among}");
        let mut keep = |row: QueryResult| {
            self.shares.insert(row.try_get_by_index(0)?, Held::read(&row)?);
            Ok(())
        };
        db.each_row(&db.sql(text, [list(&ids), user.into(), now.into()]), &mut keep).await?;
        Ok(Self { user: Some(user), ..self })
    }

    async fn load(
        db: &Db,
        start: &str,
        limit: &str,
        count: usize,
        mut values: Vec<Value>,
        user: Viewer,
    ) -> Result<Self> {
        let mut lineages = Self { user: user.map(|(user, _)| user), ..Self::default() };
        if count == 0 {
            return Ok(lineages);
        }
        let (mut columns, mut joins) = (String::new(), String::new());
        if let Some((user, now)) = user {
            values.extend([user.into(), now.into()]);
            columns = format!(", {HELD_COLUMNS}");
            joins = held_joins(db, &format!("${}", values.len() - 1), &format!("${}", values.len()));
        }
        let text = format!(
            "WITH RECURSIVE line AS ({start} UNION {} SELECT up.* FROM line {})
             SELECT line.*{columns} FROM line {joins} {limit}",
            if count <= FEW { "ALL" } else { "" },
            db.looking_up("resources", "up", "up.id = line.parent_id")
        );
        let mut keep = |row| {
            let node = resource::Model::from_query_result(&row, "")?;
            if user.is_some() {
                lineages.shares.insert(node.id, Held::read(&row)?);
            }
            lineages.put(node);
            Ok(())
        };
        db.each_row(&db.sql(text, values), &mut keep).await?;
        Ok(lineages)
    }

    /// Views show the attributes of these from now on.
    pub async fn with_attributes(mut self, db: &Db, ids: &[ResourceId]) -> Result<Self> {
        if !ids.is_empty() {
            let text = format!("SELECT * FROM resource_attributes WHERE {}", db.among("resource_id", "$1"));
            let mut keep = |row| {
                let found = resource_attributes::Model::from_query_result(&row, "")?;
                self.attributes.insert(found.resource_id, found.attributes);
                Ok(())
            };
            db.each_row(&db.sql(text, [list(&ids)]), &mut keep).await?;
        }
        Ok(self)
    }

    pub fn attributes(&self, id: ResourceId) -> Attributes {
        self.attributes.get(&id).cloned().unwrap_or_default()
    }

    /// Follows a change that is about to be written.
    pub fn put(&mut self, node: resource::Model) {
        self.ids.insert(node.key(), node.id);
        self.nodes.insert(node.id, node);
    }

    /// The same for attributes.
    pub fn put_attributes(&mut self, id: ResourceId, attributes: Attributes) {
        self.attributes.insert(id, attributes);
    }

    /// The same for a share.
    pub fn put_share(&mut self, id: ResourceId, user: UserId, level: Level) {
        if self.user == Some(user) {
            self.shares.entry(id).or_default().own = Some(level);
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
            let held = self.shares.get(&node.id).copied().unwrap_or_default();
            held.grants(|| node.key(), node.id != id, Some(node.owner_id) == self.user)
        };
        Reach::of(standing, &Vec::from_iter(self.upward(id).flat_map(on_node)))
    }

    /// Whether the user has a share of their own on the resource itself.
    pub fn is_shared_directly(&self, id: ResourceId) -> bool {
        self.shares.get(&id).is_some_and(|held| held.own.is_some())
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
            attributes: self.attributes(id),
            level: reach.level,
            can_manage: reach.manages,
            created_at: node.created_at,
        })
    }
}
