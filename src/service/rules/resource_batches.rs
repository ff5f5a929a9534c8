//! Many resources with their shares, all or nothing.

use std::collections::{BTreeMap, HashMap};

use super::{
    grantees::{Grantees, check_level, give},
    opened::{require_management, view_of},
    registry::{Entry, Registry},
};
use crate::{
    access::Level,
    model::{
        BATCH_MAX_RESOURCES, BATCH_MAX_SHARES, BatchResource, BatchShare, Error, Resource, ResourceBatch,
        ResourceChanges, ResourceId, ResourceKey, Result,
    },
    service::{
        Context,
        gate::proofs::{Authorized, InApp, UseResources},
    },
    store::{
        Tx,
        entity::share,
        rows::{self, shares::Key},
    },
    text::t,
};

/// About a millisecond's work, after which other requests get the thread.
const ITEMS_AT_A_TIME: usize = 100;

fn of_item(index: usize) -> impl Fn(Error) -> Error {
    move |error| error.within(&format!("resources[{index}]"))
}

fn of_share(index: usize) -> impl Fn(Error) -> Error {
    move |error| error.within(&format!("shares[{index}]"))
}

fn parse(item: BatchResource) -> Result<(Entry, Vec<BatchShare>)> {
    let BatchResource { kind, uid, name, owner_id, parent, shares } = item;
    let entry = Entry::parse(ResourceKey { kind, uid }, ResourceChanges { name, owner_id, parent })?;
    let shares = shares.unwrap_or_default();
    shares.iter().enumerate().try_for_each(|(index, share)| check_level(share.level).map_err(of_share(index)))?;
    Ok((entry, shares))
}

/// Each resource in turn, as `resources::put` and `shares::grant` would. No one is mailed.
pub async fn put(ctx: &Context, by: Authorized<UseResources>, batch: ResourceBatch) -> Result<Vec<Resource>> {
    let share_count: usize = batch.resources.iter().flat_map(|item| &item.shares).map(Vec::len).sum();
    if batch.resources.len() > BATCH_MAX_RESOURCES || share_count > BATCH_MAX_SHARES {
        let message = t!(error_resource_batch_size, resources = BATCH_MAX_RESOURCES, shares = BATCH_MAX_SHARES);
        return Err(Error::invalid("resources", message));
    }
    let parsed = batch.resources.into_iter().enumerate().map(|(index, item)| parse(item).map_err(of_item(index)));
    let (entries, shares): (Vec<Entry>, Vec<Vec<BatchShare>>) = parsed.collect::<Result<_>>()?;

    let (mut tx, by) = by.begin(ctx).await?;
    let mut registry = Registry::load(&tx, &by, &entries).await?;
    let mut sharing = Sharing::load(&tx, &by, &registry, &entries, &shares).await?;
    let mut ids = Vec::with_capacity(entries.len());
    for (index, (entry, shares)) in entries.into_iter().zip(&shares).enumerate() {
        let id = registry.put(&mut tx, entry).map_err(of_item(index))?;
        sharing.grant(&mut tx, &by, &mut registry, id, shares).map_err(of_item(index))?;
        ids.push(id);
        if index % ITEMS_AT_A_TIME == ITEMS_AT_A_TIME - 1 {
            tokio::task::yield_now().await;
        }
    }
    let lineages = registry.write(&tx).await?;
    rows::shares::save(&tx, sharing.given.into_values().collect()).await?;
    tx.commit().await?;
    ids.into_iter().map(|id| view_of(&lineages, &by, id)).collect()
}

struct Sharing<'a> {
    grantees: Grantees<'a>,
    levels: HashMap<Key, Level>,
    given: BTreeMap<Key, share::Model>,
}

impl<'a> Sharing<'a> {
    async fn load(
        tx: &Tx,
        by: &InApp,
        registry: &Registry<'_>,
        entries: &[Entry],
        shares: &'a [Vec<BatchShare>],
    ) -> Result<Self> {
        let names = shares.iter().flatten().map(|share| share.user.as_str()).collect();
        let (grantees, mut keys) = (Grantees::load(tx, by, names).await?, Vec::new());
        for (entry, shares) in entries.iter().zip(shares) {
            if let Some(existing) = registry.lineages.find(&entry.key) {
                keys.extend(shares.iter().filter_map(|share| Some((existing.id, grantees.get(&share.user).ok()?.id))));
            }
        }
        let levels = rows::shares::by_keys(tx, &keys).await?.into_iter().map(|(key, share)| (key, share.level));
        Ok(Self { grantees, levels: levels.collect(), given: BTreeMap::new() })
    }

    fn grant(
        &mut self,
        tx: &mut Tx,
        by: &InApp,
        registry: &mut Registry<'_>,
        id: ResourceId,
        shares: &[BatchShare],
    ) -> Result<()> {
        let Some(row) = registry.lineages.get(id).filter(|_| !shares.is_empty()).cloned() else { return Ok(()) };
        require_management(&view_of(&registry.lineages, by, id)?)?;
        for (index, BatchShare { user, level }) in shares.iter().enumerate() {
            let user = self.grantees.get(user).map_err(of_share(index))?;
            let before = self.levels.insert((id, user.id), *level);
            if before != Some(*level) {
                self.given.insert((id, user.id), give(tx, by, &row, user, (before, *level)));
                registry.lineages.put_share(id, user.id, *level);
            }
        }
        Ok(())
    }
}
