//! Deletes what has been dead for a day, or an invite for 30. Until then, an expired link can still say that it expired.

use std::time::Duration;

use chrono::{DateTime, TimeDelta, Utc};
use futures::future::join;
use sea_orm::{
    ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait, TryGetable, Value,
    sea_query::{Expr, LockBehavior, LockType},
};
use uuid::Uuid;

use super::lapsed;
use crate::{
    model::{Action, DeliveryStatus, MailStatus, Party, Result},
    service::Context,
    store::{
        Event, Scope,
        entity::{
            LinkKind, ceremony, change, client, client_session, device_request, grant, identity, invite, link,
            logout_notice, outbox, provider_key, refresh_token, revoked_token, session, signing_key, throttle,
            webhook_delivery,
        },
        rows,
    },
};

const GRACE: TimeDelta = TimeDelta::hours(24);
/// Long enough for an admin to notice, and resend.
const INVITE_GRACE: TimeDelta = TimeDelta::days(30);
const DELIVERED_GRACE: TimeDelta = TimeDelta::days(7);
const UNDELIVERED_GRACE: TimeDelta = INVITE_GRACE;
const INTERVAL: Duration = Duration::from_secs(10 * 60);
/// A client with a session of its own learns of a lapsed membership only by the logout notice that its removal sends.
const LAPSE_INTERVAL: Duration = Duration::from_secs(10);
const SLICE: u64 = 1_000;

pub async fn run_until_stopped(ctx: &Context) {
    let both = join(every(INTERVAL, || once(ctx)), every(LAPSE_INTERVAL, || lapsed::end_memberships(ctx)));
    ctx.stopping.run_until_cancelled(both).await;
}

async fn every<F: Future<Output = Result<()>>>(interval: Duration, round: impl Fn() -> F) {
    loop {
        // A failure has been logged where it arose, and the next round tries again.
        _ = Box::pin(round()).await;
        tokio::time::sleep(interval).await;
    }
}

pub async fn once(ctx: &Context) -> Result<()> {
    let now = ctx.clock.now();
    let cutoff = now - GRACE;
    expire_setup_links(ctx, cutoff).await?;

    macro_rules! sweep {
        ($table:ident by $key:ident: $kind:ty, $dead:expr) => {
            Box::pin(sweep::<$table::Entity, $kind>(ctx, $table::Column::$key, $dead)).await?
        };
    }
    let dead_sessions = session::Column::ExpiresAt.lt(cutoff);
    let their_ids = session::Entity::find().select_only().column(session::Column::Id).filter(dead_sessions.clone());
    let sent = outbox::Column::Status.eq(MailStatus::Sent).and(outbox::Column::NextAttemptAt.lt(cutoff));
    sweep!(link by Hash: Vec<u8>, link::Column::ExpiresAt.lt(cutoff).and(link::Column::Kind.ne(LinkKind::Setup)));
    // Before their sessions, each of which may have thousands.
    sweep!(refresh_token by Hash: Vec<u8>, refresh_token::Column::SessionId.in_subquery(their_ids.into_query()));
    sweep!(session by Id: Uuid, dead_sessions);
    sweep!(outbox by Id: Uuid, outbox::Column::ExpiresAt.lt(cutoff).or(sent));
    sweep!(invite by Id: Uuid, invite::Column::ExpiresAt.lt(now - INVITE_GRACE));
    sweep!(signing_key by Id: Uuid, signing_key::Column::RetiredAt.lt(cutoff - ctx.config.access_ttl));
    // Kept for as long as a session lasts, since a logout shows its ID token long after that has expired.
    let oldest_session = cutoff - rows::sessions::MAX_AGE;
    sweep!(provider_key by Id: Uuid, provider_key::Column::RetiredAt.lt(oldest_session - ctx.config.access_ttl));
    sweep!(client by Id: Uuid, client::Column::IsUnused.eq(true).and(client::Column::CreatedAt.lt(cutoff)));
    sweep!(grant by Id: Uuid, rows::clients::exists(grant::Column::ClientId).not());
    sweep!(identity by Id: Uuid, rows::identities::has_provider().not());
    let unredeemed = client_session::Column::Redeemed.eq(false).and(client_session::Column::ExpiresAt.lt(cutoff));
    let orphaned = rows::clients::exists(client_session::Column::ClientId).not();
    sweep!(client_session by Id: Uuid, client_session::Column::CreatedAt.lt(oldest_session).or(unredeemed).or(orphaned));
    sweep!(device_request by Hash: Vec<u8>, device_request::Column::ExpiresAt.lt(now - TimeDelta::hours(1)));
    sweep!(revoked_token by Id: Uuid, revoked_token::Column::ExpiresAt.lt(cutoff));
    sweep!(logout_notice by Id: Uuid, logout_notice::Column::ExpiresAt.lt(now));
    sweep!(webhook_delivery by Id: Uuid, old_deliveries(now).or(rows::webhooks::has_webhook().not()));
    sweep!(throttle by Key: Vec<u8>, throttle::Column::ClearAt.lt(now));
    sweep!(ceremony by Hash: Vec<u8>, ceremony::Column::ExpiresAt.lt(now));
    sweep!(change by Revision: i64, change::Column::At.lt(now - TimeDelta::hours(1)));
    // Last, so that one app that fails keeps nothing else from being cleared.
    Box::pin(lapsed::clear(ctx)).await
}

fn old_deliveries(now: DateTime<Utc>) -> Expr {
    use webhook_delivery::Column;
    let arrived = Column::Status.eq(DeliveryStatus::Delivered).and(Column::LastAttemptAt.lt(now - DELIVERED_GRACE));
    arrived.or(Column::GiveUpAt.lt(now - UNDELIVERED_GRACE))
}

async fn expire_setup_links(ctx: &Context, cutoff: DateTime<Utc>) -> Result<()> {
    let unused = link::Column::Kind.eq(LinkKind::Setup).and(link::Column::ExpiresAt.lt(cutoff));
    while let Some(user) =
        link::Entity::find().filter(unused.clone()).one(ctx.store.read()).await?.and_then(|link| link.user_id)
    {
        let mut tx = ctx.write(Scope::user(user)).await?;
        let theirs = link::Entity::delete_many().filter(unused.clone()).filter(link::Column::UserId.eq(user));
        if theirs.exec(&*tx).await?.rows_affected > 0 {
            let user = rows::users::by_id(&tx, user).await?;
            tx.record(Event::new(Action::UserSetupTokenExpired, Party::system(), user.party()));
        }
        tx.commit().await?;
    }
    Ok(())
}

/// Finds the rows outside any transaction, since that may read the whole table. One that a change holds is passed over.
async fn sweep<E: EntityTrait, K: TryGetable + Into<Value> + Send>(
    ctx: &Context,
    key: E::Column,
    dead: Expr,
) -> Result<()> {
    let dead = E::find().select_only().column(key).filter(dead);
    loop {
        let keys: Vec<K> = dead.clone().limit(SLICE).into_tuple().all(ctx.store.read()).await?;
        if keys.is_empty() {
            return Ok(());
        }
        let still_dead =
            dead.clone().filter(key.is_in(keys)).lock_with_behavior(LockType::Update, LockBehavior::SkipLocked);
        let tx = ctx.write(Scope::bookkeeping()).await?;
        let deleted = E::delete_many().filter(key.in_subquery(still_dead.into_query())).exec(&*tx).await?;
        tx.commit().await?;
        if deleted.rows_affected < SLICE {
            return Ok(());
        }
    }
}
