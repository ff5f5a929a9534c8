//! An unverified account changes hands. Whoever made it may not have been the owner of its mailbox, so all that lets
//! them back in, or acts for them, goes. A new kind of credential needs a line in `change_hands`.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{grants, links, second_factors, sessions};
use crate::{
    failure::failure,
    model::{Action, Result},
    service::{Context, RequestInfo, notices},
    store::{
        Scope, Tx,
        entity::{NO_PASSWORD, grant, token, user},
        rows,
    },
    text::t,
};

/// What the holder granted may lie in any app.
pub(super) fn scope() -> Scope {
    Scope::installation()
}

/// Gives the account to whoever chose the password, or `NO_PASSWORD`. That verifies its address, so it happens once.
/// `method` names their proof, for the audit log.
///
/// `None` if the holder had granted more than one transaction should revoke. All that is gone by then, and the holder
/// shut out, so the caller checks its link again and calls once more.
pub(super) async fn change_hands(
    ctx: &Arc<Context>,
    mut tx: Tx,
    request: &RequestInfo,
    user: user::Model,
    password_hash: &str,
    method: &str,
) -> Result<Option<(Tx, user::Model)>> {
    sessions::end_all(&mut tx, user.id, None).await?;
    token::Entity::delete_many().filter(token::Column::UserId.eq(user.id)).exec(&*tx).await?;
    grant::Entity::delete_many().filter(grant::Column::UserId.eq(user.id)).exec(&*tx).await?;
    rows::identities::delete_all(&tx, user.id).await?;
    let user = second_factors::remove_all(&mut tx, user).await?;
    if grants::revoke_slice(&mut tx, request, &user).await? {
        let user = user::Model { password_hash: Some(NO_PASSWORD.into()), ..user };
        let user = rows::users::save(&mut tx, user).await?;
        tx.commit_with(request.event(Action::UserForceLogout, user.party(), user.party()).set("method", method))
            .await?;
        // In its own task, so that it outlasts a request that runs out of time.
        let rest = tokio::spawn(revoke_the_rest(Arc::clone(ctx), request.clone(), user));
        return rest.await.map_err(|cause| failure("clear an account", cause))?.map(|()| None);
    }

    links::kill_all(&tx, user.id).await?;
    let user = user::Model {
        password_hash: Some(password_hash.into()),
        email_verified: true,
        email_enabled: true,
        // The sign-in limits and the marks of known browsers go by this number.
        handovers: user.handovers + 1,
        ..user
    };
    let user = rows::users::save(&mut tx, user).await?;
    let notice = || if user.has_password() { t!(notice_changed_hands) } else { t!(notice_changed_hands_by_provider) };
    notices::security(ctx, &mut tx, &user, notice)?;
    let event = request.event(Action::UserChangedHands, user.party(), user.party()).set("method", method);
    tx.record(event.changed("email_verified", false, true));
    Ok(Some((tx, user)))
}

/// A transaction for each slice, so that others' changes go on between them, and an interruption undoes none.
async fn revoke_the_rest(ctx: Arc<Context>, request: RequestInfo, user: user::Model) -> Result<()> {
    loop {
        let mut tx = ctx.write(scope()).await?;
        // Another request may have finished the handover, and what is granted after that stays.
        let latest = rows::users::by_id(&tx, user.id).await?;
        let is_shut_out = (latest.handovers, &latest.password_hash) == (user.handovers, &user.password_hash);
        let has_more = is_shut_out && grants::revoke_slice(&mut tx, &request, &user).await?;
        tx.commit().await?;
        if !has_more {
            return Ok(());
        }
    }
}
