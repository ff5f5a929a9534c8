//! Ending a membership that has lapsed. It has given nothing since, so this only clears up.

use sea_orm::EntityTrait;

use super::{departures::unseat, queue::start, task::Task};
use crate::{
    model::{AppId, Error, Party, Result, UserId},
    service::Context,
    store::{Author, Scope, Tx, entity::membership, rows},
    text::t,
};

/// A change of its own, also before the user joins again: a new seat would bring back what a chore has yet to clear.
pub async fn end_if_lapsed(ctx: &Context, app: AppId, user: UserId) -> Result<()> {
    if rows::members::find_lapsed(ctx.store.read(), app, user, ctx.clock.now()).await?.is_none() {
        return Ok(());
    }
    let mut tx = ctx.write(Scope::app(app).relying_on(Some(user))).await?;
    let Some(seat) = rows::members::find_lapsed(&tx, app, user, tx.now()).await? else { return Ok(()) };
    let account = rows::users::by_ids(&tx, vec![user]).await?.remove(&user);
    let Some((found, account)) = rows::apps::find(&tx, app).await?.zip(account) else {
        // The chore that deletes the app or the user sees to the rest.
        membership::Entity::delete_by_id((app, user)).exec(&*tx).await?;
        return tx.commit().await;
    };
    let by = Author { actor: Party::system(), request_id: None, ip: None };
    unseat(&mut tx, &found, &account, &seat, &by).await?;
    // The worker sees to the rest, and the app's changes wait for that.
    _ = start(&mut tx, Task::ClearSeat { app, user, by }).await?;
    tx.commit().await
}

/// For a seat that has lapsed since `end_if_lapsed`.
pub async fn require_none_lapsed(tx: &Tx, app: AppId, user: UserId) -> Result<()> {
    match rows::members::find_lapsed(tx, app, user, tx.now()).await? {
        Some(_) => Err(Error::unavailable(t!(error_app_busy))),
        None => Ok(()),
    }
}
