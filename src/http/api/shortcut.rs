//! The plain check, past the router. It is by far the most frequent request, and the router's layers take an eighth of
//! its time. It meets the same guard and the same proof.

use axum::{
    extract::{FromRequest, Request},
    http::{Method, Uri},
};

use super::prelude::*;
use crate::{
    access::Decision,
    http::request::{extract::caller, guard},
    service::{gate::proofs::authorize, rules::decisions},
};

pub const ROUTE: &str = "/api/apps/{app}/check";

/// Only where the router would have nothing to decode, and no parameter to refuse.
fn app_in(uri: &Uri) -> Option<&str> {
    let app = uri.path().strip_prefix("/api/apps/")?.strip_suffix("/check")?;
    let is_plain = !app.is_empty() && app.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
    (is_plain && uri.query().is_none()).then_some(app)
}

pub fn takes(request: &Request) -> bool {
    request.method() == Method::POST && app_in(request.uri()).is_some()
}

pub async fn check(ctx: &Ctx, request: Request) -> Reply<Decision> {
    let (mut parts, body) = request.into_parts();
    guard::admit(ctx, ROUTE, &mut parts).await?;
    let by = authorize::<Ask>(ctx, caller(&parts)?, app_in(&parts.uri).unwrap_or_default()).await?;
    let Json(input) = Json::from_request(Request::from_parts(parts, body), ctx).await?;
    ok(decisions::check(ctx, &by, input).await?)
}
