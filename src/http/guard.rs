//! Authenticates each routed request, and turns away those outside the route's audience.

use std::sync::Arc;

use axum::{
    extract::{MatchedPath, Request, State},
    http::{HeaderMap, HeaderValue, header, request::Parts},
    middleware::Next,
    response::{IntoResponse, Redirect, Response},
};

use super::{
    Ctx,
    audience::{Audience, is_page},
    cookies::{self, Name},
    cross_site,
    extract::request_info,
    pages,
};
use crate::{
    model::{Error, ErrorCode, Result},
    service::{
        Context,
        authenticate::{Caller, Presented, authenticate},
        authorize::Superadmin,
    },
    ui::sign_in_path,
};

const VERIFY: &str = "/api/auth/verify";
/// nginx fails a request whose reply has more than 4 kB of headers.
const MAX_LOCATION_BYTES: usize = 3_000;

pub async fn guard(State(ctx): State<Ctx>, route: MatchedPath, request: Request, next: Next) -> Response {
    let (mut parts, body) = request.into_parts();
    let mut response = match admit(&ctx, route.as_str(), &mut parts).await {
        Ok(()) => next.run(Request::from_parts(parts, body)).await,
        Err(error) => Box::pin(refuse(ctx, route.as_str(), parts, error)).await,
    };
    response.extensions_mut().insert(route);
    response
}

fn presented<'a>(ctx: &Context, headers: &'a HeaderMap) -> Option<Presented<'a>> {
    // Other schemes belong to a proxy or to a protected application, and leave the cookie in force.
    let bearer =
        headers.get(header::AUTHORIZATION).and_then(|value| str::from_utf8(value.as_bytes()).ok()?.split_once(' '));
    let bearer = bearer
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"))
        .map(|(_, token)| Presented::Bearer(token.trim()));
    bearer.or_else(|| cookies::read(&ctx.config, headers, Name::Session).map(Presented::Cookie))
}

/// Leaves the caller, if there is one, in the request's extensions.
pub async fn identify(ctx: &Context, parts: &mut Parts) -> Result<()> {
    let Some(credential) = presented(ctx, &parts.headers) else { return ctx.catch_up().await };
    match authenticate(ctx, credential, request_info(parts)).await {
        Ok(caller) => _ = parts.extensions.insert(caller),
        Err(error) if error.code == ErrorCode::Unauthorized => {}
        Err(error) => return Err(error),
    }
    Ok(())
}

async fn admit(ctx: &Context, route: &str, parts: &mut Parts) -> Result<()> {
    let audience = Audience::of(route);
    if audience == Audience::Static {
        return Ok(());
    }
    if !parts.method.is_safe() && !matches!(presented(ctx, &parts.headers), Some(Presented::Bearer(_))) {
        let by_browser =
            route.starts_with("/fn/") || cookies::read(&ctx.config, &parts.headers, Name::Session).is_some();
        by_browser.then(|| cross_site::check(&ctx.config, &parts.headers)).transpose()?;
    }
    identify(ctx, parts).await?;
    // Behind a proxy, a bearer token that is not ours belongs to the protected application.
    if route == VERIFY
        && parts.extensions.get::<Caller>().is_none()
        && parts.headers.remove(header::AUTHORIZATION).is_some()
    {
        identify(ctx, parts).await?;
    }
    if audience == Audience::Public {
        return Ok(());
    }
    let caller = parts.extensions.get().ok_or_else(Error::unauthorized)?;
    if audience == Audience::Superadmin { Superadmin::of(caller).map(drop) } else { Ok(()) }
}

async fn refuse(ctx: Ctx, route: &str, parts: Parts, error: Error) -> Response {
    let signed_out = error.code == ErrorCode::Unauthorized;
    if is_page(route) && signed_out {
        Redirect::to(&sign_in_path(parts.uri.path_and_query().map_or("/", |here| here.as_str()))).into_response()
    } else if is_page(route) {
        pages::render(Arc::clone(&ctx), parts, Some(error)).await
    } else {
        let mut response = error.into_response();
        if signed_out && route == VERIFY {
            response.headers_mut().extend(way_back(&ctx, &parts.headers).map(|url| (header::LOCATION, url)));
        }
        response
    }
}

/// Where a proxy should send the browser. Made here because nginx cannot escape a URL; the sign-in page vets it.
fn way_back(ctx: &Context, headers: &HeaderMap) -> Option<HeaderValue> {
    let text = |name: &str| str::from_utf8(headers.get(name)?.as_bytes()).ok();
    let forwarded =
        || Some(format!("{}://{}{}", text("x-forwarded-proto")?, text("x-forwarded-host")?, text("x-forwarded-uri")?));
    let original = text("x-original-url").map(str::to_owned).or_else(forwarded);
    let whole = original.as_deref().unwrap_or("/");
    let ways = [whole, whole.split('?').next().unwrap_or("/"), "/"].map(|next| ctx.config.url(&sign_in_path(next)));
    ways.into_iter().find(|url| url.len() <= MAX_LOCATION_BYTES)?.try_into().ok()
}
