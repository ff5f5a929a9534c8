//! Authenticates each routed request, and turns away those outside the route's audience.

use axum::{
    http::{HeaderMap, HeaderValue, header, request::Parts},
    response::{IntoResponse, Response},
};

use super::{
    audience::Audience,
    cookies::{self, Name},
    cross_site,
    extract::request_info,
    proxied::{self, VERIFY},
};
use crate::{
    model::{Error, ErrorCode, Result},
    service::{
        Context,
        gate::{
            Caller, Presented, authenticate,
            proofs::{Overseer, OwnSession, Superadmin},
        },
    },
    text::Voice,
};

/// What follows this scheme in `Authorization`.
pub fn authorization<'a>(headers: &'a HeaderMap, scheme: &str) -> Option<&'a str> {
    let (given, rest) = str::from_utf8(headers.get(header::AUTHORIZATION)?.as_bytes()).ok()?.split_once(' ')?;
    given.eq_ignore_ascii_case(scheme).then(|| rest.trim())
}

/// Other schemes belong to a proxy or to a protected application, and leave the cookie in force.
fn bearer(headers: &HeaderMap) -> Option<Presented<'_>> {
    authorization(headers, "bearer").map(Presented::Bearer)
}

fn cookie<'a>(ctx: &Context, headers: &'a HeaderMap) -> Option<Presented<'a>> {
    cookies::read(&ctx.config, headers, Name::Session).map(Presented::Cookie)
}

/// A bearer token comes before the cookie.
fn presented<'a>(ctx: &Context, headers: &'a HeaderMap) -> Option<Presented<'a>> {
    bearer(headers).or_else(|| cookie(ctx, headers))
}

/// `None` without a valid credential. From here on the request is in its user's own language.
async fn caller_of(ctx: &Context, credential: Option<Presented<'_>>, parts: &Parts) -> Result<Option<Caller>> {
    let Some(credential) = credential else { return ctx.catch_up().await.map(|()| None) };
    match authenticate(ctx, credential, request_info(parts)).await {
        Err(error) if error.code == ErrorCode::Unauthorized => Ok(None),
        Err(error) => Err(error),
        Ok(caller) => {
            if let Some(own) = caller.locale() {
                Voice::switch_to(super::language::of_page(&parts.uri, &parts.headers).unwrap_or(own));
            }
            Ok(Some(caller))
        }
    }
}

/// By its cookie alone. A token must not get codes for its user.
pub async fn browser_session(ctx: &Context, parts: &Parts) -> Result<Option<OwnSession>> {
    caller_of(ctx, cookie(ctx, &parts.headers), parts).await?.as_ref().map(OwnSession::of).transpose()
}

/// Leaves the caller, if there is one, in the request's extensions.
pub async fn identify(ctx: &Context, parts: &mut Parts) -> Result<()> {
    if let Some(caller) = caller_of(ctx, presented(ctx, &parts.headers), parts).await? {
        parts.extensions.insert(caller);
    }
    Ok(())
}

pub async fn admit(ctx: &Context, route: &str, parts: &mut Parts) -> Result<()> {
    let audience = Audience::of(route);
    if matches!(audience, Audience::Static | Audience::Protocol) {
        return Ok(());
    }
    let credential = presented(ctx, &parts.headers);
    let by_browser = credential.map_or(route.starts_with("/fn/"), |given| matches!(given, Presented::Cookie(_)));
    if by_browser && !parts.method.is_safe() {
        cross_site::check(&ctx.config, &parts.headers)?;
    }
    let mut caller = caller_of(ctx, credential, parts).await?;
    // Behind a proxy, a bearer token that is not ours, or is a client's, belongs to the protected application.
    if route == VERIFY
        && matches!(credential, Some(Presented::Bearer(_)))
        && caller.as_ref().is_none_or(Caller::is_confined)
    {
        caller = Box::pin(caller_of(ctx, cookie(ctx, &parts.headers), parts)).await?;
    }
    let Some(caller) = caller else {
        return if audience == Audience::Public { Ok(()) } else { Err(Error::unauthorized()) };
    };
    let admitted = match audience {
        Audience::Superadmin => Superadmin::of(&caller).map(drop),
        Audience::Overseer => Overseer::of(&caller).map(drop),
        Audience::Static | Audience::Protocol | Audience::Public | Audience::SignedIn => Ok(()),
    };
    // Also for a refusal, whose page is drawn in the caller's frame.
    parts.extensions.insert(caller);
    admitted
}

/// The refusal of anything but a page.
pub fn refuse(ctx: &Context, route: &str, headers: &HeaderMap, error: Error) -> Response {
    let signed_out = error.code == ErrorCode::Unauthorized;
    let mut response = error.into_response();
    if signed_out && route == VERIFY {
        let sign_in = HeaderValue::try_from(ctx.config.url(&proxied::way_back(&ctx.config, headers)));
        response.headers_mut().extend(sign_in.ok().map(|url| (header::LOCATION, url)));
    }
    response
}
