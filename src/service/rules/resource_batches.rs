//! Many resources with their shares, all or nothing.

use super::{
    grantees::{Grantee, Grantees, limit_guesses, limited_sharer},
    opened::{require_management, view_of},
    reach::Holder,
    registry::{Entry, Registry},
    sharing::{Sharing, check_level},
};
use crate::{
    model::{
        BATCH_MAX_RESOURCES, BATCH_MAX_SHARES, BatchResource, BatchShare, Error, NewShare, Resource, ResourceBatch,
        ResourceChanges, ResourceId, ResourceKey, Result,
    },
    service::{
        Context,
        gate::proofs::{Authorized, InApp, UseResources},
    },
    store::{Tx, tree::Lineages},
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
    let BatchResource { kind, uid, name, owner_id, parent, attributes, shares } = item;
    let entry = Entry::parse(ResourceKey { kind, uid }, ResourceChanges { name, owner_id, parent, attributes })?;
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

    let limited = limited_sharer(ctx, &by).await?.filter(|_| share_count > 0);
    let (tx, by) = by.begin(ctx).await?;
    let mut registry = Registry::load(&tx, &by, &entries).await?;
    let grantees = Grantees::load(&tx, &by, shares.iter().flatten().map(|share| share.user.as_str()).collect()).await?;
    let mut tx = limit_guesses(ctx, tx, limited, first_miss(&grantees, &shares)).await?;
    let mut wanted = Vec::new();
    for (entry, shares) in entries.iter().zip(&shares) {
        if let Some(existing) = registry.lineages.find(&entry.key) {
            wanted.extend(shares.iter().filter_map(|share| Some((existing.id, grantees.get(&share.user).ok()?))));
        }
    }
    let mut sharing = Sharing::load(&tx, wanted).await?;
    let mut ids = Vec::with_capacity(entries.len());
    for (index, (entry, shares)) in entries.into_iter().zip(&shares).enumerate() {
        let id = registry.put(&mut tx, entry).map_err(of_item(index))?;
        grant(&mut tx, &by, (&mut sharing, &grantees), &mut registry.lineages, id, shares).map_err(of_item(index))?;
        ids.push(id);
        if index % ITEMS_AT_A_TIME == ITEMS_AT_A_TIME - 1 {
            tokio::task::yield_now().await;
        }
    }
    let mut lineages = registry.write(&tx).await?;
    sharing.write(&tx).await?;
    // The caller may be in one of those groups.
    if sharing.has_given_to_groups() && Holder::of(&by).viewer_unless_admin(tx.now()).is_some() {
        lineages = Holder::of(&by).lineages(&tx, &ids, tx.now()).await?;
    }
    tx.commit().await?;
    ids.into_iter().map(|id| view_of(&lineages, &by, id)).collect()
}

fn first_miss(grantees: &Grantees<'_>, shares: &[Vec<BatchShare>]) -> Option<Error> {
    let miss = |(index, share): (usize, &BatchShare)| grantees.get(&share.user).err().map(of_share(index));
    shares.iter().enumerate().find_map(|(item, shares)| shares.iter().enumerate().find_map(miss).map(of_item(item)))
}

fn grant(
    tx: &mut Tx,
    by: &InApp,
    (sharing, grantees): (&mut Sharing, &Grantees<'_>),
    lineages: &mut Lineages,
    id: ResourceId,
    shares: &[BatchShare],
) -> Result<()> {
    let Some(row) = lineages.get(id).filter(|_| !shares.is_empty()).cloned() else { return Ok(()) };
    require_management(&view_of(lineages, by, id)?)?;
    for (index, BatchShare { user, level, expires_at }) in shares.iter().enumerate() {
        let to = grantees.get(user).map_err(of_share(index))?;
        sharing.give(tx, by, &row, to, NewShare { level: *level, expires_at: *expires_at }).map_err(of_share(index))?;
        if let Grantee::User(user) = to {
            lineages.put_share(id, user.id, *level);
        }
    }
    Ok(())
}
