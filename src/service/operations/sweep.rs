//! Deletes what has been dead for a day, or an invite for 30. Until then, an expired link can still say that it expired.

use std::time::Duration;

use chrono::TimeDelta;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    model::{Action, MailStatus, Party, Result},
    service::Context,
    store::{
        Event,
        entity::{LinkKind, ceremony, change, invite, link, outbox, session, signing_key, throttle},
        rows,
    },
};

const GRACE: TimeDelta = TimeDelta::hours(24);
/// Long enough for an admin to notice, and resend.
const INVITE_GRACE: TimeDelta = TimeDelta::days(30);
const INTERVAL: Duration = Duration::from_secs(10 * 60);

pub async fn run_until_stopped(ctx: &Context) {
    while ctx
        .stopping
        .run_until_cancelled(async {
            // A failure has been logged where it arose, and the next round tries again.
            _ = once(ctx).await;
            tokio::time::sleep(INTERVAL).await;
        })
        .await
        .is_some()
    {}
}

pub async fn once(ctx: &Context) -> Result<()> {
    let mut tx = ctx.write().await?;
    let (now, cutoff) = (tx.now(), tx.now() - GRACE);
    let unused =
        link::Entity::find().filter(link::Column::Kind.eq(LinkKind::Setup)).filter(link::Column::ExpiresAt.lt(cutoff));
    for user in unused.all(&*tx).await?.into_iter().filter_map(|link| link.user_id) {
        let user = rows::users::by_id(&tx, user).await?;
        tx.record(Event::new(Action::UserSetupTokenExpired, Party::system(), user.party()));
    }
    let db = &*tx;
    link::Entity::delete_many().filter(link::Column::ExpiresAt.lt(cutoff)).exec(db).await?;
    session::Entity::delete_many().filter(session::Column::ExpiresAt.lt(cutoff)).exec(db).await?;
    invite::Entity::delete_many().filter(invite::Column::ExpiresAt.lt(now - INVITE_GRACE)).exec(db).await?;
    outbox::Entity::delete_many().filter(outbox::Column::ExpiresAt.lt(cutoff)).exec(db).await?;
    outbox::Entity::delete_many()
        .filter(outbox::Column::Status.eq(MailStatus::Sent))
        .filter(outbox::Column::NextAttemptAt.lt(cutoff))
        .exec(db)
        .await?;
    signing_key::Entity::delete_many()
        .filter(signing_key::Column::RetiredAt.lt(cutoff - ctx.config.access_ttl))
        .exec(db)
        .await?;
    throttle::Entity::delete_many().filter(throttle::Column::ClearAt.lt(now)).exec(db).await?;
    ceremony::Entity::delete_many().filter(ceremony::Column::ExpiresAt.lt(now)).exec(db).await?;
    change::Entity::delete_many().filter(change::Column::At.lt(now - TimeDelta::hours(1))).exec(db).await?;
    tx.commit().await
}
