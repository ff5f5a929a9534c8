use super::prelude::*;
use crate::{
    access::Level,
    service::rules::{resources, shares},
};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Resources and sharing";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_resources))
        .routes(routes!(get_resource, put_resource, delete_resource))
        .routes(routes!(list_shares))
        .routes(routes!(put_share, delete_share))
}

fn key(path: &PathParams) -> ResourceKey {
    ResourceKey { kind: path.text("type").into(), uid: path.text("uid").into() }
}

/// The resources that the caller reaches
#[utoipa::path(
    get, path = "/api/apps/{app}/resources", tag = TAG,
    params(ResourceQuery, PagingParams),
    responses((status = 200, body = Page<Resource>))
)]
async fn list_resources(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    Query(query): Query<ResourceQuery>,
    paging: Paging,
) -> Result<Page<Resource>> {
    resources::list(&ctx, &by, query, paging).await
}

/// A resource, with the caller's level
#[utoipa::path(
    get, path = "/api/apps/{app}/resources/{type}/{uid}", tag = TAG,
    responses((status = 200, body = Data<Resource>))
)]
async fn get_resource(State(ctx): State<Ctx>, by: Authorized<UseResources>, path: PathParams) -> Reply<Resource> {
    ok(resources::get(&ctx, &by, &key(&path)).await?)
}

/// Register, rename or move a resource, or change its owner
#[utoipa::path(
    put, path = "/api/apps/{app}/resources/{type}/{uid}", tag = TAG,
    request_body = ResourceChanges,
    responses((status = 200, body = Data<Resource>))
)]
async fn put_resource(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    path: PathParams,
    body: Json<serde_json::Map<String, serde_json::Value>>,
) -> Reply<Resource> {
    let input = body.without(&["app_id", "type", "uid", "level", "can_manage", "created_at"])?;
    ok(resources::put(&ctx, by, key(&path), input).await?)
}

/// Delete a resource with its subtree
#[utoipa::path(
    delete, path = "/api/apps/{app}/resources/{type}/{uid}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn delete_resource(State(ctx): State<Ctx>, by: Authorized<UseResources>, path: PathParams) -> Reply<Message> {
    resources::delete(&ctx, by, &key(&path)).await?;
    done(t!(request_resource_deleted))
}

/// The direct and inherited shares of a resource
#[utoipa::path(
    get, path = "/api/apps/{app}/resources/{type}/{uid}/shares", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<Share>))
)]
async fn list_shares(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    path: PathParams,
    paging: Paging,
) -> Result<Page<Share>> {
    shares::list(&ctx, &by, &key(&path), paging).await
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct NewShare {
    level: Level,
}

/// Share a resource and its subtree
#[utoipa::path(
    put, path = "/api/apps/{app}/resources/{type}/{uid}/shares/{user}", tag = TAG,
    request_body = NewShare,
    responses((status = 200, body = Data<Share>))
)]
async fn put_share(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    path: PathParams,
    Json(input): Json<NewShare>,
) -> Reply<Share> {
    ok(shares::grant(&ctx, by, &key(&path), path.text("user"), input.level).await?)
}

/// Revoke a direct share
#[utoipa::path(
    delete, path = "/api/apps/{app}/resources/{type}/{uid}/shares/{user}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn delete_share(State(ctx): State<Ctx>, by: Authorized<UseResources>, path: PathParams) -> Reply<Message> {
    shares::revoke(&ctx, by, &key(&path), path.text("user")).await?;
    done(t!(request_share_revoked))
}
