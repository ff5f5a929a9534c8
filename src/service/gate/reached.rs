//! The cached reads of the resource trees.

use std::sync::Arc;

use chrono::{DateTime, Utc};

use super::{
    Context,
    trees::{Registered, of_listing},
};
use crate::{
    model::{AppId, ResourceId, ResourceKey, Result, UserId},
    store::{
        Lasting, Memo,
        rows::{self, shares::Shared},
        tree::{self, Forest, Roots, Uids, Wanted},
    },
};

/// `None` if it is not registered.
pub async fn resource(
    ctx: &Context,
    app: AppId,
    key: &ResourceKey,
    user: UserId,
    now: DateTime<Utc>,
) -> Result<Option<Registered>> {
    ctx.memos.trees.find(&ctx.store, (app, key), user, now).await
}

/// Whether the app may have a resource of this type.
pub async fn has_type(ctx: &Context, app: AppId, kind: &str) -> Result<bool> {
    let load = || async { Ok(tree::has_any(ctx.store.read(), app, kind).await?) };
    // That it has one is only ever a reason to look, so no change makes it wrong.
    let (types, key) = (&ctx.memos.resource_types, (app, kind.to_owned()));
    Ok(types.get(&[], key.clone(), load).await? || types.get(&of_listing(app), key, load).await?)
}

/// Remembered whole, so that paging through a long list walks the tree once. Without `roots`, nothing is reached.
async fn reached<T: Default + Send + Sync + 'static>(
    ctx: &Context,
    memo: &Memo<Wanted, Lasting<T>>,
    wanted: Option<Wanted>,
    with_uids: bool,
    finish: fn(Forest) -> T,
) -> Result<Arc<T>> {
    let (Some(wanted), now) = (wanted, ctx.clock.now()) else { return Ok(Arc::default()) };
    let load = || ctx.store.walks().reach(ctx.store.read(), &wanted, with_uids, now, finish);
    Ok(memo.get_lasting(&of_listing(wanted.app), wanted.clone(), |list| list.lasts(now), load).await?.value)
}

fn wanted(app: AppId, roots: Option<Roots>, kind: Option<&str>) -> Option<Wanted> {
    roots.map(|roots| Wanted { app, roots, kind: kind.map(str::to_owned), except_below: Vec::new() })
}

pub async fn ids(ctx: &Context, app: AppId, roots: Option<Roots>, kind: Option<&str>) -> Result<Arc<Vec<ResourceId>>> {
    reached(ctx, &ctx.memos.reached_ids, wanted(app, roots, kind), false, Forest::into_ids).await
}

pub async fn uids(
    ctx: &Context,
    app: AppId,
    roots: Option<Roots>,
    kind: &str,
    except_below: Vec<String>,
) -> Result<Arc<Uids>> {
    let wanted = wanted(app, roots, Some(kind)).map(|all| Wanted { except_below, ..all });
    reached(ctx, &ctx.memos.reached_uids, wanted, true, Forest::into_uids).await
}

pub async fn outline(ctx: &Context, app: AppId, roots: Option<Roots>) -> Result<Arc<Vec<(u8, ResourceId)>>> {
    reached(ctx, &ctx.memos.outlines, wanted(app, roots, None), false, Forest::into_outline).await
}

/// Whether anything in the app is shared with the user. A share in a deleted tree does not count.
pub(super) async fn has_shares(ctx: &Context, app: AppId, user: UserId) -> Result<bool> {
    match rows::shares::any_to(ctx.store.read(), app, user, ctx.clock.now()).await? {
        Shared::Maybe => Ok(!ids(ctx, app, Some(Roots::SharedWith(user)), None).await?.is_empty()),
        found => Ok(found == Shared::Yes),
    }
}
