use axum::response::IntoResponse;

use super::prelude::*;
use crate::service::{operations::export, teams::members};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Members";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_members, add_member))
        .routes(routes!(get_member, update_member, remove_member))
        .routes(routes!(export_members))
}

/// An app's members
#[utoipa::path(
    get, path = "/api/apps/{app}/members", tag = TAG,
    params(MemberQuery, PagingParams),
    responses((status = 200, body = Page<Member>))
)]
async fn list_members(
    State(ctx): State<Ctx>,
    by: Authorized<ReadMembers>,
    Query(query): Query<MemberQuery>,
    paging: Paging,
) -> Result<Response> {
    Ok(axum::Json(&*members::list(&ctx, &by, query, paging).await?).into_response())
}

/// Add a user without an invite
///
/// Superadmins and service keys only.
#[utoipa::path(
    post, path = "/api/apps/{app}/members", tag = TAG,
    request_body = NewMember,
    responses((status = 201, body = Data<Member>))
)]
async fn add_member(
    State(ctx): State<Ctx>,
    by: Authorized<ManageMembers>,
    overseer: Overseer,
    Json(input): Json<NewMember>,
) -> Created<Member> {
    created(members::add(&ctx, by, &overseer, input).await?)
}

/// One member
#[utoipa::path(get, path = "/api/apps/{app}/members/{user}", tag = TAG, responses((status = 200, body = Data<Member>)))]
async fn get_member(State(ctx): State<Ctx>, by: Authorized<ReadMembers>, path: PathParams) -> Reply<Member> {
    ok(members::get(&ctx, &by, path.id("user")?).await?)
}

/// Change a member's roles, attributes, external id or expiry
#[utoipa::path(
    patch, path = "/api/apps/{app}/members/{user}", tag = TAG,
    request_body = MemberChanges,
    responses((status = 200, body = Data<Member>))
)]
async fn update_member(
    State(ctx): State<Ctx>,
    by: Authorized<ManageMembers>,
    path: PathParams,
    Json(input): Json<MemberChanges>,
) -> Reply<Member> {
    ok(members::update(&ctx, by, path.id("user")?, input).await?)
}

/// Remove a member, or leave
#[utoipa::path(
    delete, path = "/api/apps/{app}/members/{user}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn remove_member(State(ctx): State<Ctx>, by: Authorized<ReadApp>, path: PathParams) -> Reply<Message> {
    members::remove(&ctx, by, path.id("user")?).await?;
    done(t!(request_member_removed))
}

/// All members, as CSV
#[utoipa::path(
    get, path = "/api/apps/{app}/members.csv", tag = TAG,
    responses((status = 200, body = String, content_type = "text/csv"))
)]
async fn export_members(State(ctx): State<Ctx>, by: Authorized<ReadMembers>) -> Response {
    reply::csv("members.csv", export::members(ctx, &by))
}
