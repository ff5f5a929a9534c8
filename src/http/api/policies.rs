use super::{pieces, prelude::*};
use crate::{
    access::{Policy, PolicyDraft},
    service::rules::{custom_roles, policies},
};

// Not translated: a heading in the OpenAPI document.
pub const TAG: &str = "Roles and policies";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_roles, create_role))
        .routes(routes!(delete_role))
        .routes(routes!(list_policies, create_policy))
        .routes(routes!(replace_policy, delete_policy))
}

/// An app's custom roles, with those that all apps share
#[utoipa::path(
    get, path = "/api/apps/{app}/roles", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<CustomRole>))
)]
async fn list_roles(State(ctx): State<Ctx>, by: Authorized<ReadApp>, paging: Paging) -> Result<Page<CustomRole>> {
    Ok(paging.slice(&custom_roles::list(&ctx, &by).await?))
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
    created(CustomRole { shared: false, ..input })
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
