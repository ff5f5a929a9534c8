use super::prelude::*;
use crate::{
    access::{Decision, Filter},
    service::rules::decisions,
};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Decisions";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new().routes(routes!(check)).routes(routes!(check_batch)).routes(routes!(filter))
}

/// May this user do this?
///
/// A denial is a 200 with `allowed: false`.
#[utoipa::path(
    post, path = "/api/apps/{app}/check", tag = TAG,
    request_body = Check,
    responses((status = 200, body = Data<Decision>))
)]
async fn check(State(ctx): State<Ctx>, by: Authorized<UseResources>, Json(input): Json<Check>) -> Reply<Decision> {
    ok(decisions::check(&ctx, &by, input).await?)
}

/// Up to 1,000 checks, answered in order
#[utoipa::path(
    post, path = "/api/apps/{app}/check/batch", tag = TAG,
    request_body = CheckBatch,
    responses((status = 200, body = Data<Vec<Decision>>))
)]
async fn check_batch(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    Json(input): Json<CheckBatch>,
) -> Reply<Vec<Decision>> {
    ok(decisions::check_batch(&ctx, &by, input).await?)
}

/// Which rows may this user see?
///
/// The SQL selects exactly the rows that the single check allows.
#[utoipa::path(
    post, path = "/api/apps/{app}/filter", tag = TAG,
    request_body = FilterRequest,
    responses((status = 200, body = Data<Filter>))
)]
async fn filter(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    Json(input): Json<FilterRequest>,
) -> Reply<Filter> {
    ok(decisions::filter(&ctx, &by, input).await?)
}
