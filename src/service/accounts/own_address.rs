//! Users change their own address: fresh proof, then a link to the new one, opened in a session of the account.
//!
//! The link alone would not do. Whoever got it unasked would give their address to a stranger's account with one click.

use super::{
    address_change,
    links::{self, Purpose},
    passwords::{Code, Proven},
    required, second_factors,
};
use crate::{
    mail::templates,
    model::{Action, AddressChange, Email, Error, InField, Result},
    service::{
        Context,
        gate::{lookup, proofs::OwnSession, throttle::Buckets},
        notices,
    },
    store::{
        Db, Scope,
        entity::{LinkKind, user},
        rows,
    },
    text::{domains_as_typed, t},
};

/// Or anyone could leave a required provider or the domains that may sign up, and keep their roles.
async fn require_within_bounds(ctx: &Context, user: &user::Model, to: &Email) -> Result<()> {
    let (providers, sign_up) = (lookup::providers(ctx).await?, &ctx.config.sign_up);
    match providers.iter().find(|one| required::binds(one, &user.email) && !required::binds(one, to.as_str())) {
        Some(left) => Err(Error::invalid("email", t!(error_address_bound, provider = left.name))),
        None if sign_up.admits(&user.email) && !sign_up.admits(to.as_str()) => Err(Error::invalid(
            "email",
            t!(error_address_outside_domains, domains = domains_as_typed(sign_up.domains())),
        )),
        None => Ok(()),
    }
}

/// Whether the address is free shows only at the link, and so only to its owner.
pub async fn request(ctx: &Context, by: &OwnSession, input: AddressChange) -> Result<()> {
    let to = Email::parse(&input.email).in_field("email")?;
    if to.as_str() == by.user().email {
        return Err(Error::invalid("email", t!(error_address_unchanged)));
    }
    if !ctx.config.sends_mail() {
        return Err(Error::conflict(t!(error_address_change_without_mail)));
    }
    require_within_bounds(ctx, by.user(), &to).await?;
    let (password, code) = (input.password.as_deref(), Code::Given(input.code.as_deref()));
    let Proven { mut tx, user, .. } = second_factors::prove_for_change(ctx, by, password, code).await?;
    Buckets::address_change_mail(ctx, user.id, to.as_str()).add_one(&tx).await?;
    links::kill(&tx, user.id, LinkKind::AddressChange).await?;
    let link = links::issue_for_address(
        ctx,
        &tx,
        LinkKind::AddressChange,
        Some(user.id),
        Some(to.to_string()),
        Some(by.began_at()),
    )
    .await?;
    // In time for a reset, which voids the link.
    notices::security(ctx, &mut tx, &user, || t!(notice_address_change_asked, email = to))?;
    let lifetime = link.expires_at - tx.now();
    let letter = notices::word(ctx, user.locale(), || templates::address_change(link.url, lifetime));
    notices::send_to_address(ctx, &mut tx, to.as_str(), &letter, lifetime, false)?;
    tx.commit_with(by.event(Action::UserAddressChangeRequested).set("email", to.as_str())).await
}

async fn find(ctx: &Context, db: &Db, by: &OwnSession, token: &str) -> Result<Email> {
    let link = links::find(db, token, Purpose::AddressChange, ctx.clock.now()).await?;
    if link.user_id != Some(by.id()) {
        return Err(Error::forbidden(t!(error_address_link_of_another, email = by.user().email)));
    }
    if by.may_be_planted() && link.asker_since != Some(by.began_at()) {
        return Err(Error::forbidden(t!(error_address_link_elsewhere)));
    }
    Email::parse(&link.email.unwrap_or_default()).in_field("email")
}

/// The new address.
pub async fn preview(ctx: &Context, by: &OwnSession, token: &str) -> Result<String> {
    find(ctx, ctx.store.read(), by, token).await.map(String::from)
}

pub async fn complete(ctx: &Context, by: &OwnSession, token: &str) -> Result<()> {
    // A link that will be refused does not get to hold the installation.
    address_change::refuse_taken(ctx.store.read(), &find(ctx, ctx.store.read(), by, token).await?).await?;
    let mut tx = by.begin_in(ctx, Scope::installation()).await?;
    let (to, user) = (find(ctx, &tx, by, token).await?, rows::users::by_id(&tx, by.id()).await?);
    require_within_bounds(ctx, &user, &to).await?;
    address_change::refuse_taken(&tx, &to).await?;
    address_change::prepare(ctx, &mut tx, &by.request().author(user.party()), &user, &to).await?;
    let event = by.event(Action::UserUpdated).changed("email", &user.email, to.as_str());
    let event = event.changed("email_verified", user.email_verified, true);
    rows::users::save(&mut tx, user::Model { email: to.into(), email_verified: true, ..user }).await?;
    tx.commit_with(event).await
}
