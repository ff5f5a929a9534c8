//! Forgotten passwords. A reset signs no one in, so it never gets round a verified account's second factor.

use std::sync::Arc;

use super::{
    handover,
    links::{self, Purpose},
    passwords,
    required::{self, SignsIn},
    sessions,
};
use crate::{
    mail::templates,
    model::{Action, Email, InField, Party, Result, User},
    service::{Context, RequestInfo, gate::throttle::Buckets, notices},
    store::{
        Scope,
        entity::{LinkKind, user},
        rows,
    },
    text::t,
};

/// Gives the same answer whether or not the address has an account.
pub async fn request(ctx: &Context, request: &RequestInfo, email: &str) -> Result<&'static str> {
    let email = Email::parse(email).in_field("email")?;
    if required::refusal_for_address(ctx, email.as_str()).await?.is_some() {
        return Ok(t!(notice_reset_provider_required));
    }
    if !ctx.config.sends_mail() {
        return Ok(t!(notice_reset_without_mail));
    }
    notices::discreetly(mail_link(ctx, request, &email)).await.map(|()| t!(notice_reset_requested))
}

async fn mail_link(ctx: &Context, request: &RequestInfo, email: &Email) -> Result<()> {
    // Strangers should not get to queue for a lock.
    Buckets::reset_mail(ctx, email.as_str()).check(ctx.store.read(), ctx.clock.now()).await?;
    let Some(known) = rows::users::by_email(ctx.store.read(), email.as_str()).await? else { return Ok(()) };
    let mut tx = ctx.write(Scope::user(known.id)).await?;
    let user = rows::users::by_email(&tx, email.as_str()).await?;
    let Some(user) = user.filter(|user| user.id == known.id && user.is_active()) else { return Ok(()) };
    Buckets::reset_mail(ctx, &user.email).add_one(&tx).await?;
    let link = links::issue(ctx, &tx, LinkKind::MailedReset, Some(user.id)).await?;
    notices::send(ctx, &mut tx, &user, || templates::reset(link.url, ctx.config.reset_ttl), ctx.config.reset_ttl)?;
    tx.commit_with(request.event(Action::UserResetRequested, Party::someone(), user.party())).await
}

pub async fn preview(ctx: &Context, token: &str) -> Result<User> {
    Ok(links::active_user(ctx.store.read(), token, Purpose::Reset, ctx.clock.now()).await?.view())
}

/// An unverified account changes hands, whoever made the link.
pub async fn complete(ctx: &Arc<Context>, request: &RequestInfo, token: &str, new_password: &str) -> Result<SignsIn> {
    const METHOD: &str = "reset link";
    let User { id, is_superadmin, email_verified: mut was_verified, .. } = preview(ctx, token).await?;
    let hash = passwords::hash_new(ctx, "new_password", new_password, is_superadmin).await?;
    loop {
        let mut tx = ctx.write(if was_verified { Scope::user(id) } else { handover::scope() }).await?;
        let user = links::active_user(&tx, token, Purpose::Reset, tx.now()).await?;
        if was_verified && !user.email_verified {
            was_verified = false;
            continue;
        }
        let event = request.event(Action::UserPasswordChanged, user.party(), user.party()).set("method", METHOD);
        let event = event.changed("email_verified", user.email_verified, true);
        let is_excused = links::find(&tx, token, Purpose::Reset, tx.now()).await?.kind == LinkKind::Rescue;
        let event = event.changed("excused_from_provider", user.excused_from_provider, is_excused);
        let user = user::Model { excused_from_provider: is_excused, ..user };
        let way_in = required::signs_in(ctx, &user).await?;
        if user.email_verified {
            let user = rows::users::save(&mut tx, user::Model { password_hash: Some(hash), ..user }).await?;
            links::kill_all(&tx, user.id).await?;
            sessions::end_all(&mut tx, user.id, None).await?;
            Buckets::sign_in(ctx, request, &user.email, Some(&user)).forgive(&tx).await?;
            notices::security(ctx, &mut tx, &user, || t!(notice_password_changed))?;
            return tx.commit_with(event).await.map(|()| way_in);
        }
        if let Some((tx, _)) = handover::change_hands(ctx, tx, request, user, &hash, METHOD).await? {
            return tx.commit_with(event).await.map(|()| way_in);
        }
    }
}
