use super::prelude::*;
use crate::{
    crypto::Jwk,
    service::operations::{installation, signing_keys},
};

// Not translated: a heading in the OpenAPI document.
pub const TAG: &str = "Service";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new().routes(routes!(health)).routes(routes!(ready)).routes(routes!(jwks))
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
/// Empty when `JWT_SECRET` is set.
#[utoipa::path(get, path = "/.well-known/jwks.json", tag = TAG, responses((status = 200, body = Jwks)))]
async fn jwks(State(ctx): State<Ctx>) -> Result<axum::Json<Jwks>> {
    Ok(axum::Json(Jwks { keys: signing_keys::published(&ctx).await? }))
}
