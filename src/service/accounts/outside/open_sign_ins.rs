//! A sign-in that the provider has done its part of, and that waits for a code or for the account's own proof.

use std::sync::Arc;

use chrono::TimeDelta;

pub use super::entry::{Entered, Shown};
use super::{
    entry,
    route::{Arrival, Mailbox, Route},
    steps::Step,
};
use crate::{
    mail::templates,
    model::{Error, OpenSignIn, Result, StillNeeded},
    service::{
        Context, RequestInfo,
        gate::{proofs::OwnSession, throttle::Buckets},
        notices,
    },
    store::Scope,
    text::t,
};

const LIFETIME: TimeDelta = TimeDelta::minutes(10);
/// The browser keeps its secret for longer.
const LONGEST_LIFETIME: TimeDelta = TimeDelta::hours(1);

fn page(token: &str) -> String {
    format!("/finish-sign-in?token={token}")
}

/// Gives the page that goes on with it.
pub(super) async fn keep(ctx: &Context, browser: &str, arrival: &Arrival) -> Result<String> {
    let tx = ctx.write(Scope::bookkeeping()).await?;
    let token = Step::keep(ctx, &tx, browser, None, LIFETIME, arrival).await?;
    tx.commit().await.map(|()| page(&token))
}

async fn find(ctx: &Context, token: &str, browser: &str) -> Result<(Arrival, Route)> {
    let arrival = Step::named(token, browser).read(ctx, ctx.store.read()).await?;
    Route::of(ctx, ctx.store.read(), &arrival).await.map(|route| (arrival, route))
}

pub async fn describe(ctx: &Context, session: Option<&OwnSession>, token: &str, browser: &str) -> Result<OpenSignIn> {
    let (arrival, route) = find(ctx, token, browser).await?;
    let needs = route.needs(ctx, &arrival, session).await?;
    Ok(OpenSignIn {
        // The account has changed since, and only the form is left to send.
        needs: needs.unwrap_or(StillNeeded::Consent),
        takes_password: route.user().is_some_and(|user| user.has_password()),
        takes_mailbox: ctx.config.sends_mail(),
        provider: route.provider.name,
        email: route.email,
    })
}

/// The link works only in this browser. Or its recipient, with one click, would link a stranger's identity to their account.
pub async fn mail_link(ctx: &Context, token: &str, browser: &str) -> Result<()> {
    if !ctx.config.sends_mail() {
        return Err(Error::conflict(t!(outside_without_mail)));
    }
    let (arrival, route) = find(ctx, token, browser).await?;
    let needs = route.needs(ctx, &arrival, None).await?;
    let user = route.user().filter(|_| needs == Some(StillNeeded::Proof)).ok_or_else(entry::changed_meanwhile)?;
    let mut tx = ctx.write(Scope::user(user.id)).await?;
    Buckets::linking_mail(ctx, &user.email).add_one(&tx).await?;
    let arrival = Arrival { mailbox_of: Some(Mailbox::of(user)), ..arrival };
    // Until the account is verified, nothing that its holder does may void the link.
    let dies_with = Some(user.id).filter(|_| user.email_verified);
    let lifetime = ctx.config.reset_ttl.min(LONGEST_LIFETIME);
    let url = ctx.config.url(&page(&Step::keep(ctx, &tx, browser, dies_with, lifetime, &arrival).await?));
    notices::send(ctx, &mut tx, user, || templates::linking(&route.provider.name, url, lifetime), lifetime)?;
    tx.commit().await
}

pub async fn finish(
    ctx: &Arc<Context>,
    request: &RequestInfo,
    token: &str,
    browser: &str,
    shown: Shown<'_>,
) -> Result<Entered> {
    let (arrival, route) = Box::pin(find(ctx, token, browser)).await?;
    Box::pin(entry::enter(ctx, request, arrival, route, shown, Some(Step::named(token, browser)))).await
}
