//! Clears away the memberships and shares that have lapsed. They have given nothing since.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect};

use crate::{
    model::{AppId, Result},
    service::{Context, chores},
    store::{
        Scope, delete_some,
        entity::{group_share, membership, share},
    },
};

pub async fn clear(ctx: &Context) -> Result<()> {
    end_memberships(ctx).await?;
    delete_shares::<share::Entity>(ctx, share::Column::AppId, share::Column::ExpiresAt).await?;
    delete_shares::<group_share::Entity>(ctx, group_share::Column::AppId, group_share::Column::ExpiresAt).await
}

pub async fn end_memberships(ctx: &Context) -> Result<()> {
    let lapsed = membership::Entity::find().filter(membership::Column::ExpiresAt.lte(ctx.clock.now()));
    while let Some(seat) = lapsed.clone().one(ctx.store.read()).await? {
        chores::end_if_lapsed(ctx, seat.app_id, seat.user_id).await?;
    }
    Ok(())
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
