use super::prelude::*;
use crate::service::{
    accounts::tokens,
    operations::live,
    teams::{apps, new_apps},
};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Apps";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_apps, create_app))
        .routes(routes!(get_app, update_app, delete_app))
        .routes(routes!(archive_app))
        .routes(routes!(restore_app))
        .routes(routes!(transfer_app))
        .routes(routes!(app_events))
        .routes(routes!(list_keys, create_key))
        .routes(routes!(revoke_key))
}

/// The caller's apps
///
/// A superadmin or a service key sees all.
#[utoipa::path(get, path = "/api/apps", tag = TAG, params(PagingParams), responses((status = 200, body = Page<App>)))]
async fn list_apps(State(ctx): State<Ctx>, by: UserOrService, paging: Paging) -> Result<Page<App>> {
    match by {
        // Here and in `create_app`, faulty input is reported before a missing second factor.
        UserOrService::User(user) => apps::list(&ctx, &user.with_required_factor()?, paging).await,
        UserOrService::Service(key) => apps::list_for_service_key(&ctx, &key, paging).await,
    }
}

/// Create an app
///
/// The caller becomes its owner, unless `owner_id` names another.
#[utoipa::path(
    post, path = "/api/apps", tag = TAG,
    request_body = NewApp,
    responses((status = 201, body = Data<App>))
)]
async fn create_app(State(ctx): State<Ctx>, by: UserOrService, Json(input): Json<NewApp>) -> Created<App> {
    created(match by {
        UserOrService::User(user) => new_apps::create(&ctx, &user.with_required_factor()?, input).await?,
        UserOrService::Service(key) => new_apps::create_by_service_key(&ctx, &key, input).await?,
    })
}

/// An app, with the caller's role and capabilities
#[utoipa::path(get, path = "/api/apps/{app}", tag = TAG, responses((status = 200, body = Data<App>)))]
async fn get_app(State(ctx): State<Ctx>, by: Authorized<ReadApp>) -> Reply<App> {
    ok(apps::get(&ctx, &by).await?)
}

/// Change an app's settings
#[utoipa::path(
    patch, path = "/api/apps/{app}", tag = TAG,
    request_body = AppChanges,
    responses((status = 200, body = Data<App>))
)]
async fn update_app(State(ctx): State<Ctx>, by: Authorized<ChangeApp>, Json(input): Json<AppChanges>) -> Reply<App> {
    ok(apps::update(&ctx, by, input).await?)
}

/// Delete an app for good
#[utoipa::path(delete, path = "/api/apps/{app}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn delete_app(State(ctx): State<Ctx>, by: Authorized<DeleteApp>) -> Reply<Message> {
    apps::delete(&ctx, by).await?;
    done(t!(request_app_deleted))
}

/// Archive an app
///
/// It then answers reads only; a change is 409.
#[utoipa::path(post, path = "/api/apps/{app}/archive", tag = TAG, responses((status = 200, body = Data<App>)))]
async fn archive_app(State(ctx): State<Ctx>, by: Authorized<ArchiveApp>) -> Reply<App> {
    ok(apps::set_archived(&ctx, by, true).await?)
}

/// Restore an archived app
#[utoipa::path(post, path = "/api/apps/{app}/restore", tag = TAG, responses((status = 200, body = Data<App>)))]
async fn restore_app(State(ctx): State<Ctx>, by: Authorized<ArchiveApp>) -> Reply<App> {
    ok(apps::set_archived(&ctx, by, false).await?)
}

#[derive(Deserialize, ToSchema)]
struct Transfer {
    user_id: UserId,
}

/// Make an active member the owner
///
/// The former owner becomes an app admin.
#[utoipa::path(
    post, path = "/api/apps/{app}/transfer", tag = TAG,
    request_body = Transfer,
    responses((status = 200, body = Data<App>))
)]
async fn transfer_app(
    State(ctx): State<Ctx>,
    by: Authorized<TransferOwnership>,
    Json(input): Json<Transfer>,
) -> Reply<App> {
    ok(apps::transfer(&ctx, by, &input.user_id.to_string()).await?)
}

/// Changes in an app, as server-sent events
///
/// Each event's data is `{"topic", "app_id"}`. The stream ends when the caller's access does.
#[utoipa::path(
    get, path = "/api/apps/{app}/events", tag = TAG,
    responses((status = 200, body = String, content_type = "text/event-stream"))
)]
async fn app_events(State(ctx): State<Ctx>, by: Authorized<ReadApp>, user: OwnAccount) -> Response {
    reply::events(live::of_app(ctx, &by, &user))
}

/// An app's keys
#[utoipa::path(
    get, path = "/api/apps/{app}/keys", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<Token>))
)]
async fn list_keys(State(ctx): State<Ctx>, by: Authorized<ManageApp>, paging: Paging) -> Result<Page<Token>> {
    tokens::list_keys(&ctx, &by, paging).await
}

/// Make an app key
///
/// The key is in this reply only.
#[utoipa::path(
    post, path = "/api/apps/{app}/keys", tag = TAG,
    request_body = NewKey,
    responses((status = 201, body = Data<Token>))
)]
async fn create_key(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    session: OwnSession,
    Json(input): Json<NewKey>,
) -> Created<Token> {
    created(tokens::create_key(&ctx, by, &session, input).await?)
}

/// Revoke an app key
#[utoipa::path(
    delete, path = "/api/apps/{app}/keys/{id}", tag = TAG,
    responses((status = 200, body = Data<Message>))
)]
async fn revoke_key(State(ctx): State<Ctx>, by: Authorized<ManageApp>, path: PathParams) -> Reply<Message> {
    tokens::revoke_key(&ctx, by, path.id("id")?).await?;
    done(t!(request_key_revoked))
}
