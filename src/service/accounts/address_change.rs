//! What follows from a new address. Whatever was sent to the old one proves nothing about the account any more.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::links;
use crate::{
    crypto::Digest,
    model::{Action, Email, Error, InviteStatus, Result, UserStatus},
    service::{Context, gate::proofs::Superadmin, notices},
    store::{
        Tx,
        entity::{invite, user},
        rows,
    },
    text::t,
};

/// Keeps others from making an account with the address.
pub(super) async fn lock(tx: &Tx, email: &str) -> Result<()> {
    tx.lock_names(&[&Digest::of(email).to_vec()]).await
}

pub(super) async fn require_free(tx: &Tx, email: &Email) -> Result<()> {
    lock(tx, email.as_str()).await?;
    match rows::users::by_email(tx, email.as_str()).await? {
        None => Ok(()),
        Some(user) if user.status() == UserStatus::Disabled => {
            Err(Error::conflict(t!(error_address_of_disabled_user)).at("email").with_details(|details| {
                details.existing_user_id = Some(user.id);
                details.disabled = true;
            }))
        }
        Some(_) => Err(Error::conflict(t!(error_address_taken)).at("email")),
    }
}

/// All but saving the user.
pub(super) async fn prepare(ctx: &Context, tx: &mut Tx, by: &Superadmin, user: &user::Model, to: &Email) -> Result<()> {
    by.may_change_sign_in(user, tx.now())?;
    require_free(tx, to).await?;
    links::kill_all(tx, user.id).await?;
    revoke_invites(tx, by, user, to).await?;
    if user.is_active() {
        notices::security(ctx, tx, &user.email, &t!(notice_address_changed, email = to))?;
    }
    Ok(())
}

/// An invite cannot follow: its link went to the old mailbox, and would then vouch for the new one.
/// One to the new address stays, unless the user is in that app already.
async fn revoke_invites(tx: &mut Tx, by: &Superadmin, user: &user::Model, to: &Email) -> Result<()> {
    let pending = invite::Entity::find()
        .filter(invite::Column::Status.eq(InviteStatus::Pending))
        .filter(invite::Column::Email.is_in([user.email.as_str(), to.as_str()]));
    for invite in pending.all(&**tx).await? {
        let reason = if invite.email == user.email {
            "the user's address changed"
        } else if rows::members::find(tx, invite.app_id, user.id, tx.now()).await?.is_some() {
            "the address went to a member"
        } else {
            continue;
        };
        rows::invites::close(tx, &[invite.id], InviteStatus::Revoked).await?;
        if let Some(app) = rows::apps::find(tx, invite.app_id).await? {
            tx.record(by.event(Action::InviteRevoked, invite.party()).in_app(&app).set("reason", reason));
        }
    }
    Ok(())
}
