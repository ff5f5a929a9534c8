//! Extractors whose refusals are our own errors. Proofs come before bodies, so a stranger learns nothing from validation.

use std::{str::FromStr, sync::Arc};

use axum::{
    body::Bytes,
    extract::{FromRequest, FromRequestParts, RawPathParams, Request},
    http::request::Parts,
};
use futures::StreamExt;
use serde::{Deserialize, de::DeserializeOwned};
use utoipa::IntoParams;

use super::Ctx;
use crate::{
    model::{Error, Paging, Result},
    service::{
        RequestInfo,
        gate::{
            Caller,
            proofs::{
                Authorized, Need, Overseer, OwnAccount, OwnSession, SignedIn, Superadmin, UserOrService, authorize,
            },
        },
    },
    text::t,
};

pub const MAX_JSON_BYTES: usize = 1 << 20;
pub const PAGING: [&str; 2] = ["page", "limit"];
/// What jQuery and its like add to a query, to get past caches.
const CACHE_BUSTER: &str = "_";
/// A body up to this far past its limit is read and dropped, so that the client gets the 413 rather than a reset.
const DRAINED_BYTES: usize = 16 << 20;

pub fn request_info(parts: &Parts) -> Arc<RequestInfo> {
    parts.extensions.get().cloned().unwrap_or_default()
}

pub fn caller(parts: &Parts) -> Result<&Caller> {
    parts.extensions.get().ok_or_else(Error::unauthorized)
}

macro_rules! from_parts {
    ($($type:ty => $extract:expr,)*) => {$(
        impl FromRequestParts<Ctx> for $type {
            type Rejection = Error;

            async fn from_request_parts(parts: &mut Parts, _: &Ctx) -> Result<Self> {
                let extract: fn(&Parts) -> Result<Self> = $extract;
                extract(parts)
            }
        }
    )*};
}

pub struct Client(pub Arc<RequestInfo>);
pub struct MaybeSession(pub Option<OwnSession>);

from_parts! {
    Client => |parts| Ok(Client(request_info(parts))),
    Caller => |parts| caller(parts).cloned(),
    SignedIn => |parts| SignedIn::of(caller(parts)?),
    OwnAccount => |parts| OwnAccount::of(caller(parts)?),
    OwnSession => |parts| OwnSession::of(caller(parts)?),
    MaybeSession => |parts| Ok(MaybeSession(caller(parts).and_then(OwnSession::of).ok())),
    Superadmin => |parts| Superadmin::of(caller(parts)?),
    Overseer => |parts| Overseer::of(caller(parts)?),
    UserOrService => |parts| UserOrService::of(caller(parts)?),
    Paging => |parts| query::<PagingParams>(parts, true).and_then(|given| Paging::parse(given.page.as_deref(), given.limit.as_deref())),
}

impl<N: Need> FromRequestParts<Ctx> for Authorized<N> {
    type Rejection = Error;

    async fn from_request_parts(parts: &mut Parts, ctx: &Ctx) -> Result<Self> {
        let path = PathParams::from_request_parts(parts, ctx).await?;
        authorize(ctx, caller(parts)?, path.text("app")).await
    }
}

pub struct PathParams(RawPathParams);

impl PathParams {
    pub fn text(&self, name: &str) -> &str {
        self.0.iter().find(|(key, _)| *key == name).map_or("", |(_, value)| value)
    }

    pub fn id<T: FromStr<Err = Error>>(&self, name: &str) -> Result<T> {
        self.text(name).parse()
    }
}

impl FromRequestParts<Ctx> for PathParams {
    type Rejection = Error;

    async fn from_request_parts(parts: &mut Parts, ctx: &Ctx) -> Result<Self> {
        RawPathParams::from_request_parts(parts, ctx)
            .await
            .map(Self)
            .map_err(|_| Error::invalid("path", t!(request_path_not_utf8)))
    }
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct PagingParams {
    #[param(value_type = Option<u32>, minimum = 1, default = 1)]
    page: Option<String>,
    #[param(value_type = Option<u32>, minimum = 1, maximum = 100, default = 20)]
    limit: Option<String>,
}

pub struct Query<T>(pub T);

/// Paging is read apart from the rest, so that a route's own parameters can refuse unknown names.
fn query<T: DeserializeOwned>(parts: &Parts, paging: bool) -> Result<T> {
    let is_wanted = |name: &str| name != CACHE_BUSTER && PAGING.contains(&name) == paging;
    let pairs = parts.uri.query().unwrap_or_default().split('&');
    let pairs = pairs.filter(|pair| url::form_urlencoded::parse(pair.as_bytes()).any(|(name, _)| is_wanted(&name)));
    let text = pairs.collect::<Vec<_>>().join("&");
    serde_path_to_error::deserialize(serde_urlencoded::Deserializer::new(url::form_urlencoded::parse(text.as_bytes())))
        .map_err(|error| field_error(error.path(), error.inner(), "query"))
}

impl<T: DeserializeOwned> FromRequestParts<Ctx> for Query<T> {
    type Rejection = Error;

    async fn from_request_parts(parts: &mut Parts, _: &Ctx) -> Result<Self> {
        query(parts, false).map(Self)
    }
}

fn field_error(path: &serde_path_to_error::Path, cause: &dyn std::fmt::Display, whole: &str) -> Error {
    let cause = cause.to_string();
    // The field's path says more than its position in the text.
    let cause: String = cause.rsplit_once(" at line ").map_or(&*cause, |(what, _)| what).chars().take(600).collect();
    let place = Some(path.to_string()).filter(|place| place != "." && place != "?");
    let missing = cause.strip_prefix("missing field `").and_then(|rest| rest.split('`').next());
    let field = match (place, missing) {
        (Some(place), Some(missing)) => format!("{place}.{missing}"),
        (place, missing) => place.unwrap_or_else(|| missing.unwrap_or(whole).into()),
    };
    let message =
        if missing.is_some() { t!(request_field_missing, field) } else { t!(request_field_invalid, field, cause) };
    Error::invalid(field, message)
}

pub async fn read_body(body: axum::body::Body, limit: usize) -> Result<Bytes> {
    let too_large = || Error::too_large(t!(request_body_too_large, max = limit >> 20));
    if axum::body::HttpBody::size_hint(&body).lower() > (limit + DRAINED_BYTES) as u64 {
        return Err(too_large());
    }
    let (mut stream, mut chunks, mut length) = (body.into_data_stream(), Vec::new(), 0);
    while length <= limit + DRAINED_BYTES
        && let Some(chunk) = stream.next().await
    {
        let chunk = chunk.map_err(|_| Error::invalid("body", t!(request_body_broke_off)))?;
        length += chunk.len();
        chunks.extend((length <= limit).then_some(chunk));
    }
    match chunks.as_slice() {
        _ if length > limit => Err(too_large()),
        [only] => Ok(only.clone()),
        several => Ok(several.concat().into()),
    }
}

/// A JSON object. An empty body counts as `{}`.
pub struct Json<T>(pub T);

impl<T: DeserializeOwned> FromRequest<Ctx> for Json<T> {
    type Rejection = Error;

    async fn from_request(request: Request, _: &Ctx) -> Result<Self> {
        let body = read_body(request.into_body(), MAX_JSON_BYTES).await?;
        let json = match body.trim_ascii() {
            [] => b"{}",
            json @ [b'{', ..] => json,
            _ => return Err(Error::invalid("body", t!(request_body_not_object))),
        };
        // Tracking the path costs time, so only a failure is parsed that way.
        serde_json::from_slice(json).map(Self).map_err(|cause| {
            match serde_path_to_error::deserialize::<_, T>(&mut serde_json::Deserializer::from_slice(json)) {
                Err(error) if cause.is_data() => field_error(error.path(), error.inner(), "body"),
                _ => Error::invalid("body", t!(request_body_not_json, cause)),
            }
        })
    }
}

impl Json<serde_json::Map<String, serde_json::Value>> {
    /// Passes over a reply's read-only fields, so that what was read can be sent back.
    pub fn without<T: DeserializeOwned>(mut self, read_only: &[&str]) -> Result<T> {
        self.0.retain(|name, _| !read_only.contains(&name.as_str()));
        serde_path_to_error::deserialize(serde_json::Value::Object(self.0))
            .map_err(|error| field_error(error.path(), error.inner(), "body"))
    }
}
