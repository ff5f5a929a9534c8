use super::prelude::*;
use crate::service::rules::{resource_batches, resources, share_lists, shares};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Resources and sharing";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_resources))
        .routes(routes!(put_resources))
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
///
/// With `user_id`, `level` and `can_manage` are that user's, and the level may be `none`.
#[utoipa::path(
    get, path = "/api/apps/{app}/resources/{type}/{uid}", tag = TAG,
    params(AboutUser),
    responses((status = 200, body = Data<Resource>))
)]
async fn get_resource(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    path: PathParams,
    Query(about): Query<AboutUser>,
) -> Reply<Resource> {
    ok(resources::get_for(&ctx, &by, &key(&path), about.user_id).await?)
}

/// Register, rename or move a resource, or change its owner or attributes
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
    // What was read can be sent back. Another key in it would ask for a move, which this cannot make.
    let app = by.app_id().to_string();
    for (field, own) in [("app_id", app.as_str()), ("type", path.text("type")), ("uid", path.text("uid"))] {
        let given = body.0.get(field).filter(|given| !given.is_null());
        if given.is_some_and(|given| given.as_str().map_or_else(|| given.to_string(), str::to_owned) != own) {
            return Err(Error::invalid(field, t!(error_resource_key_fixed, field)));
        }
    }
    let input = body.without(&["app_id", "type", "uid", "level", "can_manage", "created_at"])?;
    ok(resources::put(&ctx, by, key(&path), input).await?)
}

/// Register or change up to 1,000 resources, with their shares
///
/// In order, and all or nothing. Each is treated as by its own `PUT`, so a batch can be sent again.
#[utoipa::path(
    post, path = "/api/apps/{app}/resources/batch", tag = TAG,
    request_body = ResourceBatch,
    responses((status = 200, body = Data<Vec<Resource>>))
)]
async fn put_resources(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    Json(batch): Json<ResourceBatch>,
) -> Reply<Vec<Resource>> {
    ok(resource_batches::put(&ctx, by, batch).await?)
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
///
/// With `user_id`, only those that give that user access.
#[utoipa::path(
    get, path = "/api/apps/{app}/resources/{type}/{uid}/shares", tag = TAG,
    params(ShareQuery, PagingParams),
    responses((status = 200, body = Page<AnyShare>))
)]
async fn list_shares(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    path: PathParams,
    Query(query): Query<ShareQuery>,
    paging: Paging,
) -> Result<Page<AnyShare>> {
    share_lists::list(&ctx, &by, &key(&path), query, paging).await
}

/// Share a resource and its subtree
#[utoipa::path(
    put, path = "/api/apps/{app}/resources/{type}/{uid}/shares/{user}", tag = TAG,
    request_body = NewShare,
    responses((status = 200, body = Data<AnyShare>))
)]
async fn put_share(
    State(ctx): State<Ctx>,
    by: Authorized<UseResources>,
    path: PathParams,
    Json(input): Json<NewShare>,
) -> Reply<AnyShare> {
    ok(shares::grant(&ctx, by, &key(&path), path.text("user"), input, shares::FormerExpiry::Dropped).await?)
}

/// Revoke a direct share
///
/// Its recipient may too.
#[utoipa::path(
    delete, path = "/api/apps/{app}/resources/{type}/{uid}/shares/{user}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn delete_share(State(ctx): State<Ctx>, by: Authorized<UseResources>, path: PathParams) -> Reply<Message> {
    shares::revoke(&ctx, by, &key(&path), path.text("user")).await?;
    done(t!(request_share_revoked))
}
