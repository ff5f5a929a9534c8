use super::prelude::*;
use crate::service::teams::groups;

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Groups";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_groups, create_group))
        .routes(routes!(get_group, update_group, delete_group))
        .routes(routes!(add_group_member, remove_group_member))
}

/// An app's groups
#[utoipa::path(
    get, path = "/api/apps/{app}/groups", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<Group>))
)]
async fn list_groups(State(ctx): State<Ctx>, by: Authorized<ReadMembers>, paging: Paging) -> Result<Page<Group>> {
    groups::list(&ctx, &by, paging).await
}

/// Create a group
#[utoipa::path(
    post, path = "/api/apps/{app}/groups", tag = TAG,
    request_body = NewGroup,
    responses((status = 201, body = Data<Group>))
)]
async fn create_group(
    State(ctx): State<Ctx>,
    by: Authorized<ManageMembers>,
    Json(input): Json<NewGroup>,
) -> Created<Group> {
    created(groups::create(&ctx, by, input).await?)
}

/// A group
///
/// The list of members, with `group`, has those who are in it.
#[utoipa::path(get, path = "/api/apps/{app}/groups/{id}", tag = TAG, responses((status = 200, body = Data<Group>)))]
async fn get_group(State(ctx): State<Ctx>, by: Authorized<ReadMembers>, path: PathParams) -> Reply<Group> {
    ok(groups::get(&ctx, &by, path.id("id")?).await?)
}

/// Rename a group, or change its custom roles
#[utoipa::path(
    patch, path = "/api/apps/{app}/groups/{id}", tag = TAG,
    request_body = GroupChanges,
    responses((status = 200, body = Data<Group>))
)]
async fn update_group(
    State(ctx): State<Ctx>,
    by: Authorized<ManageMembers>,
    path: PathParams,
    Json(input): Json<GroupChanges>,
) -> Reply<Group> {
    ok(groups::update(&ctx, by, path.id("id")?, input).await?)
}

/// Delete a group with its shares
#[utoipa::path(delete, path = "/api/apps/{app}/groups/{id}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn delete_group(State(ctx): State<Ctx>, by: Authorized<ManageMembers>, path: PathParams) -> Reply<Message> {
    groups::delete(&ctx, by, path.id("id")?).await?;
    done(t!(request_group_deleted))
}

/// Put a member into a group
#[utoipa::path(
    put, path = "/api/apps/{app}/groups/{id}/members/{user}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn add_group_member(State(ctx): State<Ctx>, by: Authorized<ManageMembers>, path: PathParams) -> Reply<Message> {
    groups::add_member(&ctx, by, path.id("id")?, path.text("user")).await?;
    done(t!(request_group_member_added))
}

/// Take a member out of a group
#[utoipa::path(
    delete, path = "/api/apps/{app}/groups/{id}/members/{user}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn remove_group_member(
    State(ctx): State<Ctx>,
    by: Authorized<ManageMembers>,
    path: PathParams,
) -> Reply<Message> {
    groups::remove_member(&ctx, by, path.id("id")?, path.text("user")).await?;
    done(t!(request_group_member_removed))
}
