//! What a user is granted on a resource, from the remembered parts of the trees.
//!
//! Each resource is remembered by itself, so a change to one forgets no other, and a folder serves all that is in it.
//! An answer never mixes two moments: a document's old folder with that folder's new share would allow what no state did.

use std::sync::Arc;

use chrono::{DateTime, Utc};

use crate::{
    access::{Attributes, Grant},
    model::{AppId, Expiry, ResourceId, ResourceKey, Result, UserId, lasts},
    store::{
        Loads, Memo, Moment, Stamp, Store, Topic,
        tree::{self, Held, Node, Step},
    },
};

/// For the resources that were asked about, and again for their ancestors.
const BYTES: usize = 32 << 20;
/// An entry without the text of its key.
const ENTRY_BYTES: usize = 320;
const SHARES: usize = 100_000;

type Named = (AppId, ResourceKey);

/// A resource, as a check by its uid needs it.
#[derive(Clone)]
pub struct Registered {
    pub grants: Vec<Grant>,
    pub attributes: Attributes,
}

pub struct Trees {
    /// `None` for a key that names nothing.
    by_key: Memo<Named, Option<(Node, Attributes)>>,
    ancestors: Memo<ResourceId, Arc<(Node, ResourceKey)>>,
    /// Only of resources that have any.
    shares: Memo<(ResourceId, UserId), Held>,
    loads: Loads<(Named, UserId), (Option<Registered>, Expiry)>,
}

fn bytes(key: &ResourceKey) -> usize {
    ENTRY_BYTES + key.kind.len() + key.uid.len()
}

fn of_node(app: AppId, id: ResourceId) -> [Topic; 2] {
    [Topic::Resources(app), Topic::Resource(id)]
}

fn of_share(app: AppId, id: ResourceId, user: UserId) -> [Topic; 4] {
    [Topic::Resources(app), Topic::Share(id, user), Topic::GroupShares(id), Topic::Groups(user)]
}

pub fn of_listing(app: AppId) -> [Topic; 2] {
    [Topic::Resources(app), Topic::Listing(app)]
}

impl Trees {
    pub fn new(store: &Store) -> Self {
        let typical = BYTES / ENTRY_BYTES;
        Self {
            by_key: store.weighted_memo(typical, BYTES, |(_, key), found| {
                bytes(key) + found.as_ref().map_or(0, |(_, attributes)| attributes.bytes())
            }),
            ancestors: store.weighted_memo(typical, BYTES, |_, ancestor| bytes(&ancestor.1)),
            shares: store.memo(SHARES),
            loads: store.loads(),
        }
    }

    /// `None` for a resource that is not registered.
    pub async fn find(
        &self,
        store: &Store,
        (app, key): (AppId, &ResourceKey),
        user: UserId,
        now: DateTime<Utc>,
    ) -> Result<Option<Registered>> {
        let named = (app, key.clone());
        if let Some(found) = self.remembered(&store.moment(), &named, user, now) {
            return Ok(found);
        }
        let load = |stamp| async move {
            let line = tree::line(store.read(), app, key, user, now).await?;
            self.remember(stamp, (app, key), user, now, &line);
            let on_step = |(distance, step): (usize, &Step)| {
                step.held.grants(|| step.key.clone(), distance > 0, step.node.owner == user)
            };
            let grants = line.iter().enumerate().flat_map(on_step).collect();
            let found = line.first().map(|step| Registered { grants, attributes: step.attributes.clone() });
            Ok((found, line.iter().filter_map(|step| step.held.until).min()))
        };
        let topics = of_listing(app);
        let shared = self.loads.share(&topics, (named, user), |(_, until)| lasts(*until, now), load);
        Ok(Box::pin(shared).await?.0)
    }

    /// `None` unless every part is there.
    fn remembered(
        &self,
        moment: &Moment,
        named: &Named,
        user: UserId,
        now: DateTime<Utc>,
    ) -> Option<Option<Registered>> {
        let (app, key) = (named.0, &named.1);
        let topics =
            |found: &Option<(Node, _)>| found.as_ref().map_or(of_listing(app), |(node, _)| of_node(app, node.id));
        let Some((node, attributes)) = self.by_key.as_of(moment, named, topics)? else { return Some(None) };
        let on_node = |node: Node, key: &ResourceKey, inherited| {
            let held = || self.shares.as_of(moment, &(node.id, user), |_| of_share(app, node.id, user));
            let held = if node.is_shared { held().filter(|held| held.lasts(now))? } else { Held::default() };
            Some(held.grants(|| key.clone(), inherited, node.owner == user))
        };
        let (mut grants, mut parent) = (on_node(node, key, false)?, node.parent);
        while let Some(id) = parent {
            let ancestor = self.ancestors.as_of(moment, &id, |_| of_node(app, id))?;
            grants.extend(on_node(ancestor.0, &ancestor.1, true)?);
            parent = ancestor.0.parent;
        }
        Some(Some(Registered { grants, attributes }))
    }

    fn remember(
        &self,
        stamp: Stamp,
        (app, key): (AppId, &ResourceKey),
        user: UserId,
        now: DateTime<Utc>,
        line: &[Step],
    ) {
        self.by_key.insert((app, key.clone()), stamp, line.first().map(|step| (step.node, step.attributes.clone())));
        for Step { node, key, .. } in line.iter().skip(1) {
            self.ancestors.offer(&of_node(app, node.id), node.id, stamp, |_| true, || Arc::new((*node, key.clone())));
        }
        for Step { node, held, .. } in line.iter().filter(|step| step.node.is_shared) {
            self.shares.offer(&of_share(app, node.id, user), (node.id, user), stamp, |old| old.lasts(now), || *held);
        }
    }
}
