//! A browser's way to a provider and back.

use std::{sync::Arc, time::Duration};

use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

pub use super::route::Link;
use super::{
    entry::{self, Entered, Shown},
    identities, open_sign_ins, providers,
    route::{Arrival, Route},
    steps::{self, Kept, Step},
};
use crate::{
    failure::failure,
    model::{Error, ProviderId, ProviderKind, Result, SessionId, quoted},
    service::{
        Context, RequestInfo,
        gate::{lookup, proofs::OwnSession, throttle::Buckets},
    },
    store::{Scope, entity::provider, rows},
    text::{Voice, in_english, t},
    upstream::{self, Attempt, Claims, Fault, IdToken, Visitor},
};

/// Enough to reset a password at the provider meanwhile.
const LIFETIME: TimeDelta = TimeDelta::minutes(30);
/// For all the calls of one sign-in, well within the time that its request has.
const TIME_LIMIT: Duration = Duration::from_secs(15);
/// A waiting authorization fits.
const MAX_NEXT_BYTES: usize = 16 << 10;
const ACCOUNT_PAGE: &str = "/settings/account#linked-accounts";

/// Why a browser sets out.
pub struct Errand<'a> {
    pub link: Option<Link>,
    /// From `identities::begin_linking`.
    pub ticket: Option<&'a str>,
    pub next: Option<&'a str>,
    /// The provider is to ask for the user's credentials again.
    pub anew: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Trip {
    provider: ProviderId,
    attempt: Attempt,
    link: Option<Link>,
    /// It links the identity to this session's account, and signs no one in.
    for_session: Option<SessionId>,
    next: Option<String>,
}

impl Kept for Trip {
    const PURPOSE: &str = "trip";
}

/// What the provider sent the browser back with.
pub struct Answer<'a> {
    pub code: Option<&'a str>,
    pub error: Option<&'a str>,
    pub issuer: Option<&'a str>,
}

pub enum Landing {
    SignedIn(Box<Entered>),
    /// A page of our own.
    At(String),
}

/// For the page that asks before a browser that another site has sent goes on.
pub async fn name_of(ctx: &Context, id: ProviderId) -> Result<String> {
    Ok(providers::find(ctx.store.read(), id).await?.name)
}

/// Gives the provider's address. `browser` is a secret that only this browser has.
pub async fn begin(
    ctx: &Context,
    request: &RequestInfo,
    session: Option<&OwnSession>,
    id: ProviderId,
    browser: &str,
    errand: Errand<'_>,
) -> Result<String> {
    let Errand { link, ticket, next, anew } = errand;
    let provider = providers::find(ctx.store.read(), id).await?;
    let for_session = ticket.map(|ticket| identities::redeem_ticket(ctx, session, id, ticket)).transpose()?;
    let hint = if let Some(link) = &link { Some(link.addressee(ctx, ctx.store.read()).await?.email) } else { None };
    let next = next.and_then(|next| ctx.config.safe_destination(next));
    if next.as_ref().is_some_and(|next| next.len() > MAX_NEXT_BYTES) {
        return Err(Error::invalid("next", t!(oauth_parameter_too_long, name = "next", max = MAX_NEXT_BYTES)));
    }
    // It is stored, so a long one counts as several starts.
    let count = 1 + next.as_ref().map_or(0, String::len) as i32 / 1_024;
    let tx = Buckets::provider_start(ctx, request).begin_counting(ctx, count).await?;
    let trip = Trip { provider: id, attempt: Attempt::new(anew, tx.now()), link, for_session, next };
    let state = Step::keep(ctx, &tx, browser, None, LIFETIME, &trip).await?;
    tx.commit().await?;
    let url = providers::peer(ctx, &provider).authorization_url(&state, &trip.attempt, hint.as_deref());
    url.ok_or_else(|| failure("read a provider's endpoint", id))
}

impl Trip {
    /// Once, whatever then comes of it.
    pub async fn take(ctx: &Context, state: &str, browser: &str) -> Result<Self> {
        let step = Step::named(state, browser);
        let trip = step.read(ctx, ctx.store.read()).await?;
        let tx = ctx.write(Scope::bookkeeping()).await?;
        step.spend(&tx).await?;
        tx.commit().await.map(|()| trip)
    }

    /// The page to try again at, unless that is the sign-in page.
    pub fn origin(&self) -> Option<String> {
        self.for_session.map(|_| ACCOUNT_PAGE.into()).or_else(|| self.link.as_ref().map(Link::page))
    }

    pub fn next(&self) -> Option<&str> {
        self.next.as_deref()
    }
}

fn explained(provider: &provider::Model, fault: Fault) -> Error {
    tracing::warn!(provider = %provider.id, cause = fault.clone().cause(), "a sign-in at a provider failed");
    match fault {
        Fault::Unreachable(cause) => Error::unavailable(t!(outside_unreachable, provider = provider.name, cause)),
        Fault::Refused(cause) => Error::forbidden(t!(outside_refused, provider = provider.name, cause)),
    }
}

/// It runs in English, since a fault's cause goes to the log too. `reader` hears the sentence round it.
async fn identify(
    ctx: &Context,
    provider: &provider::Model,
    attempt: &Attempt,
    answer: Answer<'_>,
    reader: Voice,
) -> Result<Visitor> {
    let (peer, fault) = (providers::peer(ctx, provider), |fault| reader.within(|| explained(provider, fault)));
    // Some leave their name off an error, which opens nothing anyway.
    if answer.error.is_none() || answer.issuer.is_some() {
        peer.check_sender(answer.issuer).map_err(fault)?;
    }
    let code = match (answer.error, answer.code) {
        (Some("access_denied"), _) => {
            return Err(Error::forbidden(reader.within(|| t!(outside_denied, provider = provider.name))));
        }
        (Some(error), _) => return Err(fault(Fault::Refused(t!(upstream_error, error = quoted(error))))),
        (None, code) => code.ok_or_else(|| fault(Fault::Refused(t!(upstream_field_missing, name = "code"))))?,
    };
    let tokens = peer.redeem(&providers::client_secret(ctx, provider)?, code, attempt).await.map_err(fault)?;
    if provider.kind == ProviderKind::Github {
        return upstream::github_visitor(&peer, &tokens, ctx.clock.now()).await.map_err(fault);
    }
    let token = IdToken::in_response(&tokens).map_err(fault)?;
    let keys = lookup::upstream_keys(ctx, provider.id, &peer, &token).await?.map_err(fault)?;
    let claims = token.verify(&keys, &peer, attempt, ctx.clock.now()).map_err(fault)?;
    let wants_address = wants_address(ctx, provider, &claims).await?;
    upstream::openid_visitor(&peer, &tokens, claims, wants_address).await.map_err(fault)
}

/// A returning user's sign-in should not depend on a call whose answer changes nothing.
async fn wants_address(ctx: &Context, provider: &provider::Model, claims: &Claims) -> Result<bool> {
    let db = ctx.store.read();
    match rows::identities::find(db, &claims.issuer, &claims.subject).await? {
        Some(known) if provider.domains.0.is_empty() => {
            Ok(!rows::users::by_id(db, known.user_id).await?.email_verified)
        }
        _ => Ok(true),
    }
}

/// `id` is the provider at whose redirect URI the answer came in.
pub async fn finish(
    ctx: &Arc<Context>,
    request: &RequestInfo,
    session: Option<&OwnSession>,
    (id, browser): (ProviderId, &str),
    trip: Trip,
    answer: Answer<'_>,
) -> Result<Landing> {
    if trip.provider != id {
        return Err(Error::forbidden(t!(outside_other_provider)));
    }
    let provider = providers::find(ctx.store.read(), id).await?;
    let reader = Voice::current();
    let identified = async {
        let in_time = tokio::time::timeout(TIME_LIMIT, identify(ctx, &provider, &trip.attempt, answer, reader)).await;
        let too_slow = |_| Fault::Unreachable(t!(outbound_too_slow, seconds = TIME_LIMIT.as_secs()));
        in_time.map_err(too_slow).map_err(|fault| reader.within(|| explained(&provider, fault)))?
    };
    let visitor = Box::pin(in_english(identified)).await?;
    if let Some(expected) = trip.for_session {
        let by = session.filter(|by| by.session() == expected).ok_or_else(steps::lapsed)?;
        return identities::finish_linking(ctx, by, id, &visitor).await.map(|()| Landing::At(ACCOUNT_PAGE.into()));
    }
    // The provider may have taken seconds.
    ctx.catch_up().await?;
    let arrival = Arrival { provider: id, visitor, link: trip.link, next: trip.next, mailbox_of: None };
    let route = Route::of(ctx, ctx.store.read(), &arrival).await?;
    match route.needs(ctx, &arrival, None).await? {
        Some(_) => open_sign_ins::keep(ctx, browser, &arrival).await.map(Landing::At),
        None => Box::pin(entry::enter(ctx, request, arrival, route, Shown::default(), None))
            .await
            .map(Box::new)
            .map(Landing::SignedIn),
    }
}
