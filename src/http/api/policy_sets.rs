use axum::response::IntoResponse;

use super::{pieces, policies::TAG, prelude::*};
use crate::{
    access::{PolicySet, PolicySetDraft},
    heavy,
    service::rules::{policies, policy_sets, shared_rules},
};

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(get_policy_set, replace_policy_set))
        .routes(routes!(get_shared_rules_in_app))
        .routes(routes!(get_shared_rules, replace_shared_rules))
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct ReplaceQuery {
    /// Change nothing, and report the tests, the differences and who would lose a role.
    #[serde(default, deserialize_with = "query_flag")]
    dry_run: Option<bool>,
}

/// A set can take some megabytes.
async fn written<T: Serialize + Send + 'static>(data: T) -> Result<Response> {
    heavy::run(|| Data { data }.into_response()).await
}

/// All of an app's own rules
#[utoipa::path(
    get, path = "/api/apps/{app}/policy-set", tag = TAG,
    responses((status = 200, body = Data<PolicySet>))
)]
async fn get_policy_set(State(ctx): State<Ctx>, by: Authorized<ManagePolicies>) -> Result<Response> {
    let (roles, extras, listed) = policies::all(ctx, &by).await?;
    let before = format!(r#"{{"data":{{"roles":{},"policies":["#, pieces::json(&roles));
    let after = format!(r#"],"requirements":{},"tests":{}}}}}"#, extras.requirements, extras.tests);
    pieces::reply(pieces::list(before, listed, after)).await
}

/// Replace all of an app's own rules
///
/// All or nothing. Members, groups and invites lose the custom roles that are left out.
#[utoipa::path(
    put, path = "/api/apps/{app}/policy-set", tag = TAG,
    params(ReplaceQuery),
    request_body = PolicySetDraft,
    responses((status = 200, body = Data<ReplacedSet>))
)]
async fn replace_policy_set(
    State(ctx): State<Ctx>,
    by: Authorized<ManagePolicies>,
    Query(query): Query<ReplaceQuery>,
    Json(input): Json<PolicySetDraft>,
) -> Result<Response> {
    match query.dry_run {
        Some(true) => written(policy_sets::dry_run(&ctx, by, input).await?).await,
        _ => written(policy_sets::replace(&ctx, by, input).await?).await,
    }
}

/// The rules that this app shares with all others
///
/// Their tests are left out.
#[utoipa::path(
    get, path = "/api/apps/{app}/shared-policy-set", tag = TAG,
    responses((status = 200, body = Data<PolicySet>))
)]
async fn get_shared_rules_in_app(State(ctx): State<Ctx>, by: Authorized<ManagePolicies>) -> Result<Response> {
    written(shared_rules::in_app(&ctx, &by).await?).await
}

/// The rules that all apps share
///
/// For superadmins and service keys.
#[utoipa::path(get, path = "/api/policy-set", tag = TAG, responses((status = 200, body = Data<PolicySet>)))]
async fn get_shared_rules(State(ctx): State<Ctx>, by: Overseer) -> Result<Response> {
    written(shared_rules::get(&ctx, &by).await?).await
}

/// Replace the rules that all apps share
///
/// All or nothing. They hold in every app but personal spaces, beside the app's own.
#[utoipa::path(
    put, path = "/api/policy-set", tag = TAG,
    params(ReplaceQuery),
    request_body = PolicySetDraft,
    responses((status = 200, body = Data<ReplacedSet>))
)]
async fn replace_shared_rules(
    State(ctx): State<Ctx>,
    by: Overseer,
    Query(query): Query<ReplaceQuery>,
    Json(input): Json<PolicySetDraft>,
) -> Result<Response> {
    match query.dry_run {
        Some(true) => written(shared_rules::dry_run(&ctx, &by, input).await?).await,
        _ => written(shared_rules::replace(&ctx, &by, input).await?).await,
    }
}
