//! What follows from a new address. Whatever was sent to the old one proves nothing about the account any more.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait};

use super::links;
use crate::{
    crypto::Digest,
    mail::templates,
    model::{Email, Error, InviteStatus, Result, UserStatus},
    service::{Context, notices},
    store::{
        Author, Db, Tx,
        entity::{invite, membership, user},
        rows,
    },
    text::t,
};

pub(super) fn name_of(email: &str) -> Vec<u8> {
    Digest::of(email).to_vec()
}

/// Keeps others from making an account with the address.
pub(super) async fn lock(tx: &Tx, email: &str) -> Result<()> {
    tx.lock_names(&[&name_of(email)]).await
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

/// For the owner of the mailbox, who is told nothing else about the account.
pub(super) async fn refuse_taken(db: &Db, email: &Email) -> Result<()> {
    rows::users::by_email(db, email.as_str())
        .await?
        .map_or(Ok(()), |_| Err(Error::conflict(t!(error_address_has_account, email))))
}

/// All but saving the user.
pub(super) async fn prepare(ctx: &Context, tx: &mut Tx, by: &Author, user: &user::Model, to: &Email) -> Result<()> {
    require_free(tx, to).await?;
    links::kill_all(tx, user.id).await?;
    revoke_invites(tx, by, user, to).await?;
    if user.is_active() {
        notices::always(ctx, tx, user, || templates::address_changed(to.as_str(), ctx.config.url("/")))?;
    }
    Ok(())
}

/// An invite cannot follow: its link went to the old mailbox, and would then vouch for the new one.
/// One to the new address stays, unless the user is in that app already.
///
/// Anyone can be invited to any number of apps, so this takes one slice. What is beyond it opens nothing of this account.
async fn revoke_invites(tx: &mut Tx, by: &Author, user: &user::Model, to: &Email) -> Result<()> {
    let pending = |email: &str| {
        invite::Entity::find()
            .filter(invite::Column::Email.eq(email))
            .filter(invite::Column::Status.eq(InviteStatus::Pending))
    };
    // An unverified holder must not be able to keep the mailbox's owner from theirs.
    if user.email_verified || by.actor.id != Some(user.id.0) {
        rows::invites::revoke_some(tx, pending(&user.email), by, "the user's address changed").await?;
    }
    let seats = rows::members::of_user(user.id).filter(rows::members::current(tx.now()));
    let joined = invite::Column::AppId.in_subquery(seats.select_only().column(membership::Column::AppId).into_query());
    rows::invites::revoke_some(tx, pending(to.as_str()).filter(joined), by, "the address went to a member").await
}
