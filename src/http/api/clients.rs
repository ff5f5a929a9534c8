use serde_json::{Map, Value};

use super::prelude::*;
use crate::service::oauth::{clients, grants};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "OAuth clients";
const READ_ONLY: &[&str] = &["id", "app_id", "self_registered", "created_at", "logout_error"];

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_app_clients, create_app_client))
        .routes(routes!(get_app_client, update_app_client, delete_app_client))
        .routes(routes!(rotate_app_client_secret))
        .routes(routes!(list_clients, create_client))
        .routes(routes!(get_client, update_client, delete_client))
        .routes(routes!(rotate_client_secret))
        .routes(routes!(list_grants))
        .routes(routes!(revoke_grant))
}

/// An app's clients
#[utoipa::path(
    get, path = "/api/apps/{app}/clients", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<OauthClient>))
)]
async fn list_app_clients(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    paging: Paging,
) -> Result<Page<OauthClient>> {
    clients::list(&ctx, &Keeper::App(by), paging).await
}

/// Make a client for one tool
///
/// The app's members sign in to it, from `min_role` up. The secret is in this reply only.
#[utoipa::path(
    post, path = "/api/apps/{app}/clients", tag = TAG,
    request_body = ClientSettings,
    responses((status = 201, body = Data<OauthClient>))
)]
async fn create_app_client(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    session: OwnSession,
    Json(settings): Json<ClientSettings>,
) -> Created<OauthClient> {
    created(clients::create(&ctx, Keeper::App(by), &session, settings).await?)
}

/// One of an app's clients
#[utoipa::path(get, path = "/api/apps/{app}/clients/{id}", tag = TAG, responses((status = 200, body = Data<OauthClient>)))]
async fn get_app_client(State(ctx): State<Ctx>, by: Authorized<ManageApp>, path: PathParams) -> Reply<OauthClient> {
    ok(clients::get(&ctx, &Keeper::App(by), path.id("id")?).await?)
}

/// Change one of an app's clients
#[utoipa::path(
    patch, path = "/api/apps/{app}/clients/{id}", tag = TAG,
    request_body = ClientSettings,
    responses((status = 200, body = Data<OauthClient>))
)]
async fn update_app_client(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    session: OwnSession,
    path: PathParams,
    body: Json<Map<String, Value>>,
) -> Reply<OauthClient> {
    ok(clients::update(&ctx, Keeper::App(by), &session, path.id("id")?, body.without(READ_ONLY)?).await?)
}

/// Delete one of an app's clients
///
/// Its tokens stop at once.
#[utoipa::path(delete, path = "/api/apps/{app}/clients/{id}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn delete_app_client(State(ctx): State<Ctx>, by: Authorized<ManageApp>, path: PathParams) -> Reply<Message> {
    clients::delete(&ctx, Keeper::App(by), path.id("id")?).await?;
    done(t!(client_deleted))
}

/// Give one of an app's clients a new secret
///
/// The former one stops at once. The new one is in this reply only.
#[utoipa::path(
    post, path = "/api/apps/{app}/clients/{id}/rotate-secret", tag = TAG,
    responses((status = 200, body = Data<OauthClient>))
)]
async fn rotate_app_client_secret(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    session: OwnSession,
    path: PathParams,
) -> Reply<OauthClient> {
    ok(clients::rotate_secret(&ctx, Keeper::App(by), &session, path.id("id")?).await?)
}

/// The installation's clients
///
/// Those that registered themselves come last.
#[utoipa::path(
    get, path = "/api/clients", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<OauthClient>))
)]
async fn list_clients(State(ctx): State<Ctx>, by: Superadmin, paging: Paging) -> Result<Page<OauthClient>> {
    clients::list(&ctx, &Keeper::Installation(by), paging).await
}

/// Make a client for a product whose customers are the apps
///
/// Any active user signs in to it. The secret is in this reply only.
#[utoipa::path(
    post, path = "/api/clients", tag = TAG,
    request_body = ClientSettings,
    responses((status = 201, body = Data<OauthClient>))
)]
async fn create_client(
    State(ctx): State<Ctx>,
    by: Superadmin,
    session: OwnSession,
    Json(settings): Json<ClientSettings>,
) -> Created<OauthClient> {
    created(clients::create(&ctx, Keeper::Installation(by), &session, settings).await?)
}

/// One of the installation's clients
#[utoipa::path(get, path = "/api/clients/{id}", tag = TAG, responses((status = 200, body = Data<OauthClient>)))]
async fn get_client(State(ctx): State<Ctx>, by: Superadmin, path: PathParams) -> Reply<OauthClient> {
    ok(clients::get(&ctx, &Keeper::Installation(by), path.id("id")?).await?)
}

/// Change one of the installation's clients
#[utoipa::path(
    patch, path = "/api/clients/{id}", tag = TAG,
    request_body = ClientSettings,
    responses((status = 200, body = Data<OauthClient>))
)]
async fn update_client(
    State(ctx): State<Ctx>,
    by: Superadmin,
    session: OwnSession,
    path: PathParams,
    body: Json<Map<String, Value>>,
) -> Reply<OauthClient> {
    ok(clients::update(&ctx, Keeper::Installation(by), &session, path.id("id")?, body.without(READ_ONLY)?).await?)
}

/// Delete one of the installation's clients
///
/// Its tokens stop at once.
#[utoipa::path(delete, path = "/api/clients/{id}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn delete_client(State(ctx): State<Ctx>, by: Superadmin, path: PathParams) -> Reply<Message> {
    clients::delete(&ctx, Keeper::Installation(by), path.id("id")?).await?;
    done(t!(client_deleted))
}

/// Give one of the installation's clients a new secret
///
/// The former one stops at once. The new one is in this reply only.
#[utoipa::path(
    post, path = "/api/clients/{id}/rotate-secret", tag = TAG,
    responses((status = 200, body = Data<OauthClient>))
)]
async fn rotate_client_secret(
    State(ctx): State<Ctx>,
    by: Superadmin,
    session: OwnSession,
    path: PathParams,
) -> Reply<OauthClient> {
    ok(clients::rotate_secret(&ctx, Keeper::Installation(by), &session, path.id("id")?).await?)
}

/// The applications that the caller has allowed
#[utoipa::path(
    get, path = "/api/me/grants", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<ClientGrant>))
)]
async fn list_grants(State(ctx): State<Ctx>, by: OwnAccount, paging: Paging) -> Result<Page<ClientGrant>> {
    grants::list(&ctx, &by, paging).await
}

/// Disconnect an application
///
/// Its tokens for the caller stop at once, and it gets a logout notice.
#[utoipa::path(delete, path = "/api/me/grants/{id}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn revoke_grant(State(ctx): State<Ctx>, by: OwnAccount, path: PathParams) -> Reply<Message> {
    grants::revoke(&ctx, &by, path.id("id")?).await?;
    done(t!(grant_revoked))
}
