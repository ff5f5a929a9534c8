use super::{pieces, prelude::*};
use crate::{
    access::{Policy, PolicyDraft, PolicySet, PolicySetDraft},
    service::rules::{custom_roles, policies, policy_sets},
};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Roles and policies";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_roles, create_role))
        .routes(routes!(delete_role))
        .routes(routes!(list_policies, create_policy))
        .routes(routes!(replace_policy, delete_policy))
        .routes(routes!(get_policy_set, replace_policy_set))
}

/// An app's custom roles
#[utoipa::path(
    get, path = "/api/apps/{app}/roles", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<CustomRole>))
)]
async fn list_roles(State(ctx): State<Ctx>, by: Authorized<ReadApp>, paging: Paging) -> Result<Page<CustomRole>> {
    Ok(paging.slice(&custom_roles::list(&ctx, &by).await?).map(|name| CustomRole { name }))
}

/// Create a custom role
#[utoipa::path(
    post, path = "/api/apps/{app}/roles", tag = TAG,
    request_body = CustomRole,
    responses((status = 201, body = Data<CustomRole>))
)]
async fn create_role(
    State(ctx): State<Ctx>,
    by: Authorized<ManagePolicies>,
    Json(input): Json<CustomRole>,
) -> Created<CustomRole> {
    custom_roles::create(&ctx, by, &input.name).await?;
    created(input)
}

/// Delete a custom role
///
/// 409 while a policy names it.
#[utoipa::path(
    delete, path = "/api/apps/{app}/roles/{name}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn delete_role(State(ctx): State<Ctx>, by: Authorized<ManagePolicies>, path: PathParams) -> Reply<Message> {
    custom_roles::delete(&ctx, by, path.text("name")).await?;
    done(t!(request_role_deleted))
}

/// An app's policies
#[utoipa::path(
    get, path = "/api/apps/{app}/policies", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<Policy>))
)]
async fn list_policies(State(ctx): State<Ctx>, by: Authorized<ManagePolicies>, paging: Paging) -> Result<Response> {
    let (listed, pagination) = policies::list(ctx, &by, paging).await?;
    pieces::page(listed, pagination).await
}

/// Add a policy
#[utoipa::path(
    post, path = "/api/apps/{app}/policies", tag = TAG,
    request_body = PolicyDraft,
    responses((status = 201, body = Data<Policy>))
)]
async fn create_policy(
    State(ctx): State<Ctx>,
    by: Authorized<ManagePolicies>,
    Json(input): Json<PolicyDraft>,
) -> Created<Policy> {
    created(policies::create(&ctx, by, input).await?)
}

/// Replace a policy
#[utoipa::path(
    put, path = "/api/apps/{app}/policies/{id}", tag = TAG,
    request_body = PolicyDraft,
    responses((status = 200, body = Data<Policy>))
)]
async fn replace_policy(
    State(ctx): State<Ctx>,
    by: Authorized<ManagePolicies>,
    path: PathParams,
    Json(input): Json<PolicyDraft>,
) -> Reply<Policy> {
    ok(policies::replace(&ctx, by, path.id("id")?, input).await?)
}

/// Delete a policy
#[utoipa::path(
    delete, path = "/api/apps/{app}/policies/{id}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn delete_policy(State(ctx): State<Ctx>, by: Authorized<ManagePolicies>, path: PathParams) -> Reply<Message> {
    policies::delete(&ctx, by, path.id("id")?).await?;
    done(t!(request_policy_deleted))
}

/// All custom roles and policies
#[utoipa::path(
    get, path = "/api/apps/{app}/policy-set", tag = TAG,
    responses((status = 200, body = Data<PolicySet>))
)]
async fn get_policy_set(State(ctx): State<Ctx>, by: Authorized<ManagePolicies>) -> Result<Response> {
    let (roles, listed) = policies::all(ctx, &by).await?;
    let before = format!(r#"{{"data":{{"roles":{},"policies":["#, pieces::json(&roles));
    pieces::reply(pieces::list(before, listed, "]}}".into())).await
}

/// Replace all custom roles and policies
///
/// All or nothing. Members and invites lose the custom roles that are left out.
#[utoipa::path(
    put, path = "/api/apps/{app}/policy-set", tag = TAG,
    request_body = PolicySetDraft,
    responses((status = 200, body = Data<PolicySet>))
)]
async fn replace_policy_set(
    State(ctx): State<Ctx>,
    by: Authorized<ManagePolicies>,
    Json(input): Json<PolicySetDraft>,
) -> Reply<PolicySet> {
    ok(policy_sets::replace(&ctx, by, input).await?)
}
