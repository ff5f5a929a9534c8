use axum::{http::header, response::IntoResponse};

use super::prelude::*;
use crate::{
    crypto::{JWKS_MAX_AGE, Jwk},
    service::operations::{installation, signing_keys},
};

// Not translated: a heading in the OpenAPI document.
pub const TAG: &str = "Service";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new().routes(routes!(health)).routes(routes!(healthz)).routes(routes!(ready)).routes(routes!(jwks))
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

/// The same as /health, where Kubernetes users look for it
#[utoipa::path(get, path = "/healthz", tag = TAG, responses((status = 200, body = Data<Status>)))]
async fn healthz() -> Reply<Status> {
    health().await
}

/// Whether the database answers, and takes changes
#[utoipa::path(get, path = "/ready", tag = TAG, responses((status = 200, body = Data<Status>)))]
async fn ready(State(ctx): State<Ctx>) -> Reply<Status> {
    installation::ready(&ctx).await?;
    ok(Status { status: "ok" })
}

#[derive(Serialize, ToSchema)]
struct Jwks {
    keys: Vec<Jwk>,
}

/// The public keys that verify access tokens
///
/// A key is listed 15 minutes before it signs, and the reply may be cached for 5. Empty when `JWT_SECRET` is set.
#[utoipa::path(get, path = "/.well-known/jwks.json", tag = TAG, responses((status = 200, body = Jwks)))]
async fn jwks(State(ctx): State<Ctx>) -> Result<Response> {
    let caching = [(header::CACHE_CONTROL, format!("public, max-age={}", JWKS_MAX_AGE.num_seconds()))];
    Ok((caching, axum::Json(Jwks { keys: signing_keys::published(&ctx).await? })).into_response())
}
