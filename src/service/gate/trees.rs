//! What a user is granted on a resource, from the remembered parts of the trees.
//!
//! Each resource is remembered by itself, so a change to one forgets no other, and a folder serves all that is in it.
//! An answer never mixes two moments: a document's old folder with that folder's new share would allow what no state did.

use std::sync::Arc;

use crate::{
    access::{Grant, Level},
    model::{AppId, ResourceId, ResourceKey, Result, UserId},
    store::{
        Loads, Memo, Moment, Stamp, Store, Topic,
        tree::{self, Node, Step, grants_on},
    },
};

/// For the resources that were asked about, and again for their ancestors.
const BYTES: usize = 32 << 20;
/// An entry without the text of its key.
const ENTRY_BYTES: usize = 320;
const SHARES: usize = 100_000;

type Named = (AppId, ResourceKey);
/// `None` for a resource that is not registered.
type Grants = Option<Vec<Grant>>;

pub struct Trees {
    /// `None` for a key that names nothing.
    by_key: Memo<Named, Option<Node>>,
    ancestors: Memo<ResourceId, Arc<(Node, ResourceKey)>>,
    /// Only of resources that have any.
    shares: Memo<(ResourceId, UserId), Level>,
    loads: Loads<(Named, UserId), Grants>,
}

fn bytes(key: &ResourceKey) -> usize {
    ENTRY_BYTES + key.kind.len() + key.uid.len()
}

fn of_node(app: AppId, id: ResourceId) -> [Topic; 2] {
    [Topic::Resources(app), Topic::Resource(id)]
}

fn of_share(app: AppId, id: ResourceId, user: UserId) -> [Topic; 2] {
    [Topic::Resources(app), Topic::Share(id, user)]
}

pub fn of_listing(app: AppId) -> [Topic; 2] {
    [Topic::Resources(app), Topic::Listing(app)]
}

impl Trees {
    pub fn new(store: &Store) -> Self {
        let typical = BYTES / ENTRY_BYTES;
        Self {
            by_key: store.weighted_memo(typical, BYTES, |(_, key), _| bytes(key)),
            ancestors: store.weighted_memo(typical, BYTES, |_, ancestor| bytes(&ancestor.1)),
            shares: store.memo(SHARES),
            loads: store.loads(),
        }
    }

    pub async fn grants(&self, store: &Store, app: AppId, user: UserId, key: &ResourceKey) -> Result<Grants> {
        let named = (app, key.clone());
        if let Some(grants) = self.remembered(&store.moment(), &named, user) {
            return Ok(grants);
        }
        let load = |stamp| async move {
            let line = tree::line(store.read(), app, key, user).await?;
            self.remember(stamp, app, user, key, &line);
            let on_step = |(distance, step): (usize, &Step)| {
                grants_on(|| step.key.clone(), distance > 0, step.node.owner == user, step.share)
            };
            Ok((!line.is_empty()).then(|| line.iter().enumerate().flat_map(on_step).collect()))
        };
        Box::pin(self.loads.share(&of_listing(app), (named, user), load)).await
    }

    /// `None` unless every part is there.
    fn remembered(&self, moment: &Moment, named: &Named, user: UserId) -> Option<Grants> {
        let (app, key) = (named.0, &named.1);
        let topics = |found: &Option<Node>| found.map_or(of_listing(app), |node| of_node(app, node.id));
        let Some(node) = self.by_key.as_of(moment, named, topics)? else { return Some(None) };
        let on_node = |node: Node, key: &ResourceKey, inherited| {
            let share = || self.shares.as_of(moment, &(node.id, user), |_| of_share(app, node.id, user));
            let share = if node.is_shared { share()? } else { Level::None };
            Some(grants_on(|| key.clone(), inherited, node.owner == user, share))
        };
        let (mut grants, mut parent) = (on_node(node, key, false)?, node.parent);
        while let Some(id) = parent {
            let ancestor = self.ancestors.as_of(moment, &id, |_| of_node(app, id))?;
            grants.extend(on_node(ancestor.0, &ancestor.1, true)?);
            parent = ancestor.0.parent;
        }
        Some(Some(grants))
    }

    fn remember(&self, stamp: Stamp, app: AppId, user: UserId, key: &ResourceKey, line: &[Step]) {
        self.by_key.insert((app, key.clone()), stamp, line.first().map(|step| step.node));
        for Step { node, key, .. } in line.iter().skip(1) {
            self.ancestors.offer(&of_node(app, node.id), node.id, stamp, || Arc::new((*node, key.clone())));
        }
        for Step { node, share, .. } in line.iter().filter(|step| step.node.is_shared) {
            self.shares.offer(&of_share(app, node.id, user), (node.id, user), stamp, || *share);
        }
    }
}
