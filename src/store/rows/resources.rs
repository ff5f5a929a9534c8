//! Resources with their ancestors, and what those grant a user.

use std::collections::HashMap;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    access::{Grant, Level, Reach, Standing},
    model::{AppId, Resource, ResourceId, ResourceKey, Result, UserId},
    store::{
        Db,
        entity::{resource, share},
        tree,
    },
};

pub async fn find(db: &Db, app: AppId, key: &ResourceKey) -> Result<Option<resource::Model>> {
    // Postgres refuses NUL, and no stored key has one.
    if key.kind.contains('\0') || key.uid.contains('\0') {
        return Ok(None);
    }
    let of_app = resource::Entity::find().filter(resource::Column::AppId.eq(app));
    Ok(of_app.filter(resource::Column::Kind.eq(&key.kind)).filter(resource::Column::Uid.eq(&key.uid)).one(db).await?)
}

/// Some resources with all their ancestors, and one user's shares on any of them.
pub struct Lineages {
    nodes: HashMap<ResourceId, resource::Model>,
    shares: HashMap<ResourceId, Level>,
    user: Option<UserId>,
}

impl Lineages {
    pub async fn load(db: &Db, ids: &[ResourceId], user: Option<UserId>) -> Result<Self> {
        let nodes: HashMap<_, _> =
            tree::with_ancestors(db, ids).await?.into_iter().map(|node| (node.id, node)).collect();
        let mut shares = HashMap::new();
        if let Some(user) = user.filter(|_| !nodes.is_empty()) {
            let among = share::Column::ResourceId.is_in(nodes.keys().copied());
            let found = share::Entity::find().filter(share::Column::UserId.eq(user)).filter(among).all(db).await?;
            shares.extend(found.into_iter().map(|share| (share.resource_id, share.level)));
        }
        Ok(Self { nodes, shares, user })
    }

    /// The resource, then its parent, and so on up.
    pub fn upward(&self, id: ResourceId) -> impl Iterator<Item = &resource::Model> {
        std::iter::successors(self.nodes.get(&id), |node| self.nodes.get(&node.parent_id?))
    }

    pub fn grants(&self, id: ResourceId) -> Vec<Grant> {
        let on_node = |node: &resource::Model| {
            let grant = |level, by_ownership| Grant { level, by_ownership, on: node.key(), inherited: node.id != id };
            let owned = (Some(node.owner_id) == self.user).then(|| grant(Level::OF_OWNER, true));
            owned.into_iter().chain(self.shares.get(&node.id).map(|level| grant(*level, false)))
        };
        self.upward(id).flat_map(on_node).collect()
    }

    /// Whether the user has a share on the resource itself.
    pub fn is_shared_directly(&self, id: ResourceId) -> bool {
        self.shares.contains_key(&id)
    }

    pub fn view(&self, id: ResourceId, standing: Standing) -> Option<Resource> {
        let mut upward = self.upward(id);
        let (node, reach) = (upward.next()?, Reach::of(standing, &self.grants(id)));
        Some(Resource {
            app_id: node.app_id,
            kind: node.kind.clone(),
            uid: node.uid.clone(),
            name: node.name.clone(),
            owner_id: node.owner_id,
            parent: upward.next().map(resource::Model::key),
            level: reach.level,
            can_manage: reach.manages,
            created_at: node.created_at,
        })
    }
}
