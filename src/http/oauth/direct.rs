//! What a client calls by itself.

use axum::{
    Json,
    extract::{FromRequest, Request, State},
    http::{Method, StatusCode, header},
    response::{IntoResponse, Response},
};

use super::wire::{self, FromClient};
use crate::{
    crypto::JWKS_MAX_AGE,
    http::request::{
        Ctx,
        extract::{self, Client},
        guard,
    },
    model::ErrorCode,
    service::oauth::{self, Code, Fault, discovery, exchange, introspection, registration, revocation},
    text::t,
};

type Reply = Result<Response, Fault>;

fn published(document: serde_json::Value) -> Response {
    ([(header::CACHE_CONTROL, format!("public, max-age={}", JWKS_MAX_AGE.num_seconds()))], Json(document))
        .into_response()
}

pub async fn metadata(State(ctx): State<Ctx>) -> Response {
    published(discovery::metadata(&ctx.config))
}

pub async fn keys(State(ctx): State<Ctx>) -> Reply {
    Ok(published(discovery::keys(&ctx).await?))
}

pub async fn token(State(ctx): State<Ctx>, FromClient(by, params): FromClient) -> Reply {
    Ok(([(header::PRAGMA, "no-cache")], Json(exchange::exchange(&ctx, &by, &params).await?)).into_response())
}

pub async fn introspect(State(ctx): State<Ctx>, FromClient(by, params): FromClient) -> Reply {
    Ok(Json(introspection::introspect(&ctx, &by, &params).await?).into_response())
}

pub async fn revoke(State(ctx): State<Ctx>, FromClient(by, params): FromClient) -> Result<(), Fault> {
    revocation::revoke(&ctx, &by, &params).await
}

pub async fn device(State(ctx): State<Ctx>, FromClient(by, params): FromClient) -> Reply {
    Ok(Json(oauth::device::start(&ctx, &by, &params).await?).into_response())
}

/// The token is in the header or the body, never the query (RFC 6750 §2).
pub async fn userinfo(State(ctx): State<Ctx>, request: Request) -> Reply {
    let (parts, body) = request.into_parts();
    // Beside the header, a body may be anything.
    let form = if parts.method == Method::POST { wire::form(body).await.ok() } else { None };
    let in_body = form.as_ref().map(|form| form.get("access_token")).transpose()?.flatten();
    let token = match (guard::authorization(&parts.headers, "bearer"), in_body) {
        (Some(one), Some(other)) if one != other => return Err(Code::InvalidRequest.because(t!(oauth_token_twice))),
        (one, other) => one.or(other).ok_or_else(|| Code::InvalidToken.because(t!(oauth_token_missing)))?,
    };
    Ok(Json(introspection::userinfo(&ctx, token).await?).into_response())
}

pub async fn register(State(ctx): State<Ctx>, Client(client): Client, request: Request) -> Reply {
    let read = extract::Json::from_request(request, &ctx).await;
    registration::require_open(&ctx)?;
    let extract::Json(metadata) = read.map_err(|error| match error.code {
        ErrorCode::ValidationError => Code::InvalidClientMetadata.because(error.message),
        _ => error.into(),
    })?;
    Ok((StatusCode::CREATED, Json(registration::register(&ctx, &client, metadata).await?)).into_response())
}
