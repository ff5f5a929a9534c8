//! An unverified account changes hands. Whoever made it may not have been the owner of its mailbox, so all that lets
//! them back in, or acts for them, goes. A new kind of credential or grant needs a line in `change_hands`.

use std::collections::HashMap;

use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait};

use super::{links, second_factors, sessions};
use crate::{
    model::{Action, Party, PartyKind, Result, UserId},
    service::{Context, RequestInfo, notices, teams::invites},
    store::{
        Event, Topic, Tx,
        entity::{app, resource, share, token, user},
        rows,
    },
    text::t,
};

const REASON: &str = "the account that made it changed hands";

/// Gives the account to whoever chose the password. That verifies its address, so it happens once.
/// `method` names their proof, for the audit log.
pub(super) async fn change_hands(
    ctx: &Context,
    tx: &mut Tx,
    request: &RequestInfo,
    user: user::Model,
    password_hash: String,
    method: &str,
) -> Result<user::Model> {
    let (id, heir) = (user.id, user.party());
    let event = |action, target| request.event(action, heir.clone(), target);

    sessions::end_all(tx, id, None).await?;
    links::kill_all(tx, id).await?;
    token::Entity::delete_many().filter(token::Column::UserId.eq(id)).exec(&**tx).await?;
    revoke_keys(tx, id, &event).await?;
    revoke_shares(tx, id, &event).await?;
    let departed = user::Model { disabled_at: Some(tx.now()), ..user.clone() };
    invites::revoke_unbacked(tx, &departed, &event).await?;
    let user = second_factors::remove_all(tx, user).await?;

    let user = user::Model {
        password_hash: Some(password_hash),
        email_verified: true,
        email_enabled: true,
        // The sign-in limits and the marks of known browsers go by this number.
        handovers: user.handovers + 1,
        ..user
    };
    let user = rows::users::save(tx, user).await?;
    notices::security(ctx, tx, &user.email, t!(notice_changed_hands))?;
    tx.record(event(Action::UserChangedHands, user.party()).set("method", method).changed(
        "email_verified",
        false,
        true,
    ));
    Ok(user)
}

async fn revoke_keys(tx: &mut Tx, maker: UserId, event: &impl Fn(Action, Party) -> Event) -> Result<()> {
    let made = token::Column::CreatedBy.eq(maker);
    for key in token::Entity::find().filter(made.clone()).all(&**tx).await? {
        let Some(app) = key.app_id else { continue };
        let (app, key) = (rows::apps::by_id(tx, app).await?, Party::new(PartyKind::AppKey, Some(key.id.0), key.name));
        tx.record(event(Action::KeyRevoked, key).in_app(&app).set("reason", REASON));
    }
    token::Entity::delete_many().filter(made).exec(&**tx).await?;
    Ok(())
}

/// Those that the user gave anywhere, and those that anyone gave in the user's personal space.
async fn revoke_shares(tx: &mut Tx, giver: UserId, event: &impl Fn(Action, Party) -> Event) -> Result<()> {
    let given = share::Column::GrantedBy.eq(giver).or(share::Column::AppId.eq(giver.personal_space()));
    let shares = share::Entity::find().filter(given.clone()).all(&**tx).await?;
    if shares.is_empty() {
        return Ok(());
    }
    // By subqueries, since a list of ids could be made too long for the database, and so block the handover.
    let their =
        |column: share::Column| share::Entity::find().filter(given.clone()).select_only().column(column).into_query();
    let apps = app::Entity::find().filter(app::Column::Id.in_subquery(their(share::Column::AppId)));
    let users = user::Entity::find().filter(user::Column::Id.in_subquery(their(share::Column::UserId)));
    let resources = resource::Entity::find().filter(resource::Column::Id.in_subquery(their(share::Column::ResourceId)));
    let apps: HashMap<_, _> = apps.all(&**tx).await?.into_iter().map(|app| (app.id, app)).collect();
    let users: HashMap<_, _> = users.all(&**tx).await?.into_iter().map(|user| (user.id, user.email)).collect();
    let resources: HashMap<_, _> = resources.all(&**tx).await?.into_iter().map(|row| (row.id, row.party())).collect();
    for share in shares {
        tx.touch(Topic::User(share.user_id));
        tx.touch(Topic::Resources(share.app_id));
        if let (Some(app), Some(resource)) = (apps.get(&share.app_id), resources.get(&share.resource_id)) {
            let revoked = event(Action::ShareRevoked, resource.clone()).in_app(app).set("reason", REASON);
            tx.record(revoked.unset("user", users.get(&share.user_id)).unset("level", share.level));
        }
    }
    share::Entity::delete_many().filter(given).exec(&**tx).await?;
    Ok(())
}
