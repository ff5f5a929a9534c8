use std::sync::LazyLock;

use axum::{http::header, response::IntoResponse};

use super::prelude::*;
use crate::{crypto::Jwk, http::openapi, service::signing_keys};

const TAG: &str = "Service";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(health))
        .routes(routes!(ready))
        .routes(routes!(jwks))
        .routes(routes!(openapi_document))
}

#[derive(Serialize, ToSchema)]
struct Status {
    #[schema(example = "ok")]
    status: &'static str,
}

/// Whether the process is up
#[utoipa::path(get, path = "/health", tag = TAG, responses((status = 200, body = Data<Status>)))]
async fn health() -> Reply<Status> {
    ok(Status { status: "ok" })
}

/// Whether the database answers
#[utoipa::path(get, path = "/ready", tag = TAG, responses((status = 200, body = Data<Status>)))]
async fn ready() -> Reply<Status> {
    // The guard has just read the database, or answered 503.
    ok(Status { status: "ok" })
}

#[derive(Serialize, ToSchema)]
struct Jwks {
    keys: Vec<Jwk>,
}

/// The public keys that verify access tokens
///
/// Empty when `JWT_SECRET` is set.
#[utoipa::path(get, path = "/.well-known/jwks.json", tag = TAG, responses((status = 200, body = Jwks)))]
async fn jwks(State(ctx): State<Ctx>) -> Result<axum::Json<Jwks>> {
    Ok(axum::Json(Jwks { keys: signing_keys::published(&ctx).await? }))
}

/// This document
#[utoipa::path(get, path = "/api/openapi.json", tag = TAG, responses((status = 200, body = Object)))]
async fn openapi_document() -> impl IntoResponse {
    static JSON: LazyLock<String> = LazyLock::new(|| openapi::document().to_string());
    ([(header::CONTENT_TYPE, "application/json")], JSON.as_str())
}
