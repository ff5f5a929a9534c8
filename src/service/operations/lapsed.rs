//! Clears away the memberships and shares that have lapsed. They have given nothing since.

use futures::{StreamExt, TryStreamExt, stream};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect};

use crate::{
    model::{AppId, Result, UserId},
    service::{Context, chores},
    store::{
        Scope, delete_some,
        entity::{group_share, membership, share},
    },
};

const SEATS_A_TURN: u64 = 20;

pub async fn clear(ctx: &Context) -> Result<()> {
    end_memberships(ctx).await?;
    delete_shares::<share::Entity>(ctx, share::Column::AppId, share::Column::ExpiresAt).await?;
    delete_shares::<group_share::Entity>(ctx, group_share::Column::AppId, group_share::Column::ExpiresAt).await
}

/// The apps take turns, so that one with thousands, or one that fails, holds up no other.
pub async fn end_memberships(ctx: &Context) -> Result<()> {
    use membership::Column;
    let db = ctx.store.read();
    loop {
        let lapsed = membership::Entity::find().filter(Column::ExpiresAt.lte(ctx.clock.now())).select_only();
        let apps: Vec<AppId> = lapsed.clone().column(Column::AppId).distinct().into_tuple().all(db).await?;
        let mut outcomes = Vec::new();
        for app in apps {
            let users = lapsed.clone().filter(Column::AppId.eq(app)).column(Column::UserId).limit(SEATS_A_TURN);
            let users = stream::iter(users.into_tuple::<UserId>().all(db).await?).map(Ok);
            outcomes.push(users.try_for_each(|user| chores::end_if_lapsed(ctx, app, user)).await);
        }
        if outcomes.iter().all(Result::is_err) {
            return outcomes.pop().unwrap_or(Ok(()));
        }
    }
}

async fn delete_shares<E: EntityTrait>(ctx: &Context, app_id: E::Column, expires_at: E::Column) -> Result<()> {
    let lapsed = E::find().filter(expires_at.lte(ctx.clock.now()));
    let apps = lapsed.clone().select_only().column(app_id);
    while let Some(app) = apps.clone().into_tuple::<AppId>().one(ctx.store.read()).await? {
        let mut tx = ctx.write(Scope::app(app)).await?;
        delete_some(&mut tx, lapsed.clone().filter(app_id.eq(app))).await?;
        tx.commit().await?;
    }
    Ok(())
}
