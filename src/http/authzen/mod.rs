//! The door of the OpenID AuthZEN Authorization API 1.0. Its replies have no `data` round them, and its errors are text.

use axum::{
    extract::{FromRequest, Request, State},
    http::header,
};
use serde::de::DeserializeOwned;
use utoipa_axum::{router::OpenApiRouter, routes};

use super::request::{
    Ctx,
    extract::{Json, PathParams},
};
use crate::{
    model::{Error, Result, authzen::*},
    service::{
        gate::proofs::{Ask, Authorized},
        rules::authzen,
    },
    text::t,
};

const TAG: &str = "AuthZEN";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(authzen_metadata))
        .routes(routes!(authzen_evaluation))
        .routes(routes!(authzen_evaluations))
        .routes(routes!(authzen_search_subject))
        .routes(routes!(authzen_search_resource))
        .routes(routes!(authzen_search_action))
}

type Answer<T> = Result<axum::Json<T>>;

/// A body that says that it is JSON, as the standard requires.
struct Declared<T>(T);

impl<T: DeserializeOwned> FromRequest<Ctx> for Declared<T> {
    type Rejection = Error;

    async fn from_request(request: Request, ctx: &Ctx) -> Result<Self> {
        let kind = request.headers().get(header::CONTENT_TYPE).and_then(|kind| kind.to_str().ok()?.split(';').next());
        let is_json = kind.is_some_and(|kind| kind.trim().eq_ignore_ascii_case("application/json"));
        let body = Json::from_request(request, ctx).await;
        if is_json {
            body.map(|Json(body)| Self(body))
        } else {
            Err(Error::invalid("body", t!(request_needs_json_type)))
        }
    }
}

/// Where an app's decision point has its endpoints
#[utoipa::path(
    get, path = "/.well-known/authzen-configuration/api/apps/{app}", tag = TAG,
    responses((status = 200, body = Metadata))
)]
async fn authzen_metadata(State(ctx): State<Ctx>, path: PathParams) -> Answer<Metadata> {
    authzen::metadata(&ctx, path.id("app")?).await.map(axum::Json)
}

/// May this subject do this?
///
/// A denial is a 200, with the reason in `context`.
#[utoipa::path(
    post, path = "/api/apps/{app}/access/v1/evaluation", tag = TAG,
    request_body = Evaluation,
    responses((status = 200, body = Verdict))
)]
async fn authzen_evaluation(
    State(ctx): State<Ctx>,
    by: Authorized<Ask>,
    Declared(input): Declared<Evaluation>,
) -> Answer<Verdict> {
    authzen::evaluate(&ctx, &by, input).await.map(axum::Json)
}

/// Up to 1,000 evaluations, answered in order
#[utoipa::path(
    post, path = "/api/apps/{app}/access/v1/evaluations", tag = TAG,
    request_body = Evaluations,
    responses((status = 200, body = Verdicts))
)]
async fn authzen_evaluations(
    State(ctx): State<Ctx>,
    by: Authorized<Ask>,
    Declared(input): Declared<Evaluations>,
) -> Answer<Verdicts> {
    authzen::evaluate_all(&ctx, &by, input).await.map(axum::Json)
}

/// The members who may do this
///
/// For keys, app admins and superadmins.
#[utoipa::path(
    post, path = "/api/apps/{app}/access/v1/search/subject", tag = TAG,
    request_body = SubjectSearch,
    responses((status = 200, body = Found<Named>))
)]
async fn authzen_search_subject(
    State(ctx): State<Ctx>,
    by: Authorized<Ask>,
    Declared(input): Declared<SubjectSearch>,
) -> Answer<Found<Named>> {
    authzen::search_subjects(&ctx, &by, input).await.map(axum::Json)
}

/// The registered resources on which this subject may do this
#[utoipa::path(
    post, path = "/api/apps/{app}/access/v1/search/resource", tag = TAG,
    request_body = ResourceSearch,
    responses((status = 200, body = Found<Named>))
)]
async fn authzen_search_resource(
    State(ctx): State<Ctx>,
    by: Authorized<Ask>,
    Declared(input): Declared<ResourceSearch>,
) -> Answer<Found<Named>> {
    authzen::search_resources(&ctx, &by, input).await.map(axum::Json)
}

/// What this subject may do with this resource
#[utoipa::path(
    post, path = "/api/apps/{app}/access/v1/search/action", tag = TAG,
    request_body = ActionSearch,
    responses((status = 200, body = Found<Action>))
)]
async fn authzen_search_action(
    State(ctx): State<Ctx>,
    by: Authorized<Ask>,
    Declared(input): Declared<ActionSearch>,
) -> Answer<Found<Action>> {
    authzen::search_actions(&ctx, &by, input).await.map(axum::Json)
}
