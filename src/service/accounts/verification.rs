//! Verifying an address by mail. The link proves the mailbox, and says nothing of who holds the account.

use std::sync::Arc;

use super::{
    handover,
    links::{self, Purpose},
    passwords::{self, Proven},
    required::{self, SignsIn},
};
use crate::{
    mail::templates,
    model::{Action, Error, Result, User, VerifyEmail},
    service::{
        Context, RequestInfo,
        gate::{proofs::OwnSession, throttle::Buckets},
        notices,
    },
    store::{
        Db, Tx,
        entity::{LinkKind, user},
        rows,
    },
    text::t,
};

/// Stored in the audit log.
const METHOD: &str = "verification link";

/// Earlier links stay good, so that asking again takes nothing from the mailbox's owner.
pub async fn request(ctx: &Context, by: &OwnSession) -> Result<()> {
    let mut tx = by.begin(ctx).await?;
    let user = rows::users::by_id(&tx, by.id()).await?;
    if user.email_verified {
        return Err(Error::conflict(t!(error_verified_already)));
    }
    if !ctx.config.sends_mail() {
        return Err(Error::conflict(t!(error_verification_without_mail)));
    }
    Buckets::verification_mail(ctx, &user.email).add_one(&tx).await?;
    let link = links::issue(ctx, &tx, LinkKind::Verification, Some(user.id)).await?;
    let lifetime = link.expires_at - tx.now();
    notices::send(ctx, &mut tx, &user, || templates::verification(link.url, lifetime), lifetime)?;
    tx.commit_with(by.event(Action::UserVerificationRequested)).await
}

async fn find(ctx: &Context, db: &Db, token: &str) -> Result<user::Model> {
    let user = links::active_user(db, token, Purpose::Verification, ctx.clock.now()).await?;
    if user.email_verified { Err(links::dead_link(Purpose::Verification)) } else { Ok(user) }
}

/// The user, and whether they have a password.
pub async fn preview(ctx: &Context, token: &str) -> Result<(User, bool)> {
    find(ctx, ctx.store.read(), token).await.map(|user| (user.view(), user.has_password()))
}

/// With the account's session or password nothing is lost. With a new password, the account changes hands.
pub async fn complete(
    ctx: &Arc<Context>,
    request: &RequestInfo,
    session: Option<&OwnSession>,
    input: VerifyEmail,
) -> Result<SignsIn> {
    let user = find(ctx, ctx.store.read(), &input.token).await?;
    let way_in = required::signs_in(ctx, &user).await?;
    let password = input.password.as_deref();
    if let Some(new_password) = passwords::replacement(password, input.new_password.as_deref())? {
        let hash = passwords::hash_new(ctx, "new_password", new_password, user.is_superadmin).await?;
        loop {
            let tx = ctx.write(handover::scope()).await?;
            let user = find(ctx, &tx, &input.token).await?;
            if let Some((tx, _)) = handover::change_hands(ctx, tx, request, user, &hash, METHOD).await? {
                return tx.commit().await.map(|()| way_in);
            }
        }
    }
    let proven = passwords::prove_holder(ctx, request, session, &user, (password, input.code.as_deref()), None).await;
    let Proven { mut tx, .. } = proven.map_err(passwords::offering_takeover)?;
    // A change of address kills the link, so it still stands for the account that was proven.
    let user = find(ctx, &tx, &input.token).await?;
    confirm(&mut tx, request, user, METHOD).await?;
    tx.commit().await.map(|()| way_in)
}

/// For one who has shown both the mailbox and the account.
pub(super) async fn confirm(
    tx: &mut Tx,
    request: &RequestInfo,
    user: user::Model,
    method: &str,
) -> Result<user::Model> {
    links::kill(tx, user.id, LinkKind::Verification).await?;
    tx.record(request.event(Action::UserEmailVerified, user.party(), user.party()).set("method", method));
    rows::users::save(tx, user::Model { email_verified: true, ..user }).await
}
