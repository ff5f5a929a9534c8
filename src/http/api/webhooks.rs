use serde_json::{Map, Value};

use super::prelude::*;
use crate::service::webhooks::{deliveries, endpoints};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Webhooks";
const READ_ONLY: &[&str] = &["id", "app_id", "failing_since", "created_at"];

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(list_app_webhooks, create_app_webhook))
        .routes(routes!(get_app_webhook, update_app_webhook, delete_app_webhook))
        .routes(routes!(rotate_app_webhook_secret))
        .routes(routes!(test_app_webhook))
        .routes(routes!(list_app_deliveries))
        .routes(routes!(resend_app_delivery))
        .routes(routes!(list_webhooks, create_webhook))
        .routes(routes!(get_webhook, update_webhook, delete_webhook))
        .routes(routes!(rotate_webhook_secret))
        .routes(routes!(test_webhook))
        .routes(routes!(list_deliveries))
        .routes(routes!(resend_delivery))
}

/// An app's webhooks
#[utoipa::path(
    get, path = "/api/apps/{app}/webhooks", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<Webhook>))
)]
async fn list_app_webhooks(State(ctx): State<Ctx>, by: Authorized<ManageApp>, paging: Paging) -> Result<Page<Webhook>> {
    endpoints::list(&ctx, &Keeper::App(by), paging).await
}

/// Add a webhook to an app
///
/// It is sent what the app's admins read in its audit log. Each body is a `WebhookEvent`. The secret is in this reply only.
#[utoipa::path(
    post, path = "/api/apps/{app}/webhooks", tag = TAG,
    request_body = NewWebhook,
    responses((status = 201, body = Data<Webhook>))
)]
async fn create_app_webhook(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    session: OwnSession,
    Json(input): Json<NewWebhook>,
) -> Created<Webhook> {
    created(endpoints::create(&ctx, Keeper::App(by), &session, input).await?)
}

/// One of an app's webhooks
#[utoipa::path(get, path = "/api/apps/{app}/webhooks/{id}", tag = TAG, responses((status = 200, body = Data<Webhook>)))]
async fn get_app_webhook(State(ctx): State<Ctx>, by: Authorized<ManageApp>, path: PathParams) -> Reply<Webhook> {
    ok(endpoints::get(&ctx, &Keeper::App(by), path.id("id")?).await?)
}

/// Change one of an app's webhooks
#[utoipa::path(
    patch, path = "/api/apps/{app}/webhooks/{id}", tag = TAG,
    request_body = WebhookChanges,
    responses((status = 200, body = Data<Webhook>))
)]
async fn update_app_webhook(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    session: OwnSession,
    path: PathParams,
    body: Json<Map<String, Value>>,
) -> Reply<Webhook> {
    ok(endpoints::update(&ctx, Keeper::App(by), &session, path.id("id")?, body.without(READ_ONLY)?).await?)
}

/// Delete one of an app's webhooks
///
/// What has not been sent yet is dropped.
#[utoipa::path(delete, path = "/api/apps/{app}/webhooks/{id}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn delete_app_webhook(State(ctx): State<Ctx>, by: Authorized<ManageApp>, path: PathParams) -> Reply<Message> {
    endpoints::delete(&ctx, Keeper::App(by), path.id("id")?).await?;
    done(t!(webhook_deleted))
}

/// Give one of an app's webhooks a new secret
///
/// The former one signs too for 24 hours. The new one is in this reply only.
#[utoipa::path(
    post, path = "/api/apps/{app}/webhooks/{id}/rotate-secret", tag = TAG,
    responses((status = 200, body = Data<Webhook>))
)]
async fn rotate_app_webhook_secret(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    session: OwnSession,
    path: PathParams,
) -> Reply<Webhook> {
    ok(endpoints::rotate_secret(&ctx, Keeper::App(by), &session, path.id("id")?).await?)
}

/// Send a test to one of an app's webhooks
///
/// The reply waits up to 3 seconds for the first attempt.
#[utoipa::path(
    post, path = "/api/apps/{app}/webhooks/{id}/test", tag = TAG,
    responses((status = 200, body = Data<WebhookDelivery>))
)]
async fn test_app_webhook(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    path: PathParams,
) -> Reply<WebhookDelivery> {
    ok(deliveries::send_test(&ctx, Keeper::App(by), path.id("id")?).await?)
}

/// The deliveries of one of an app's webhooks
#[utoipa::path(
    get, path = "/api/apps/{app}/webhooks/{id}/deliveries", tag = TAG,
    params(DeliveryQuery, PagingParams),
    responses((status = 200, body = Page<WebhookDelivery>))
)]
async fn list_app_deliveries(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    path: PathParams,
    Query(query): Query<DeliveryQuery>,
    paging: Paging,
) -> Result<Page<WebhookDelivery>> {
    deliveries::list(&ctx, &Keeper::App(by), path.id("id")?, &query, paging).await
}

/// Send one of an app's deliveries again
///
/// The reply waits up to 3 seconds for the attempt.
#[utoipa::path(
    post, path = "/api/apps/{app}/webhooks/{id}/deliveries/{delivery}/resend", tag = TAG,
    responses((status = 200, body = Data<WebhookDelivery>))
)]
async fn resend_app_delivery(
    State(ctx): State<Ctx>,
    by: Authorized<ManageApp>,
    path: PathParams,
) -> Reply<WebhookDelivery> {
    ok(deliveries::send_again(&ctx, Keeper::App(by), path.id("id")?, path.id("delivery")?).await?)
}

/// The installation's webhooks
#[utoipa::path(
    get, path = "/api/webhooks", tag = TAG,
    params(PagingParams),
    responses((status = 200, body = Page<Webhook>))
)]
async fn list_webhooks(State(ctx): State<Ctx>, by: Superadmin, paging: Paging) -> Result<Page<Webhook>> {
    endpoints::list(&ctx, &Keeper::Installation(by), paging).await
}

/// Add a webhook to the installation
///
/// It is sent the whole audit log. Each body is a `WebhookEvent`. The secret is in this reply only.
#[utoipa::path(
    post, path = "/api/webhooks", tag = TAG,
    request_body = NewWebhook,
    responses((status = 201, body = Data<Webhook>))
)]
async fn create_webhook(
    State(ctx): State<Ctx>,
    by: Superadmin,
    session: OwnSession,
    Json(input): Json<NewWebhook>,
) -> Created<Webhook> {
    created(endpoints::create(&ctx, Keeper::Installation(by), &session, input).await?)
}

/// One of the installation's webhooks
#[utoipa::path(get, path = "/api/webhooks/{id}", tag = TAG, responses((status = 200, body = Data<Webhook>)))]
async fn get_webhook(State(ctx): State<Ctx>, by: Superadmin, path: PathParams) -> Reply<Webhook> {
    ok(endpoints::get(&ctx, &Keeper::Installation(by), path.id("id")?).await?)
}

/// Change one of the installation's webhooks
#[utoipa::path(
    patch, path = "/api/webhooks/{id}", tag = TAG,
    request_body = WebhookChanges,
    responses((status = 200, body = Data<Webhook>))
)]
async fn update_webhook(
    State(ctx): State<Ctx>,
    by: Superadmin,
    session: OwnSession,
    path: PathParams,
    body: Json<Map<String, Value>>,
) -> Reply<Webhook> {
    ok(endpoints::update(&ctx, Keeper::Installation(by), &session, path.id("id")?, body.without(READ_ONLY)?).await?)
}

/// Delete one of the installation's webhooks
///
/// What has not been sent yet is dropped.
#[utoipa::path(delete, path = "/api/webhooks/{id}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn delete_webhook(State(ctx): State<Ctx>, by: Superadmin, path: PathParams) -> Reply<Message> {
    endpoints::delete(&ctx, Keeper::Installation(by), path.id("id")?).await?;
    done(t!(webhook_deleted))
}

/// Give one of the installation's webhooks a new secret
///
/// The former one signs too for 24 hours. The new one is in this reply only.
#[utoipa::path(
    post, path = "/api/webhooks/{id}/rotate-secret", tag = TAG,
    responses((status = 200, body = Data<Webhook>))
)]
async fn rotate_webhook_secret(
    State(ctx): State<Ctx>,
    by: Superadmin,
    session: OwnSession,
    path: PathParams,
) -> Reply<Webhook> {
    ok(endpoints::rotate_secret(&ctx, Keeper::Installation(by), &session, path.id("id")?).await?)
}

/// Send a test to one of the installation's webhooks
///
/// The reply waits up to 3 seconds for the first attempt.
#[utoipa::path(
    post, path = "/api/webhooks/{id}/test", tag = TAG,
    responses((status = 200, body = Data<WebhookDelivery>))
)]
async fn test_webhook(State(ctx): State<Ctx>, by: Superadmin, path: PathParams) -> Reply<WebhookDelivery> {
    ok(deliveries::send_test(&ctx, Keeper::Installation(by), path.id("id")?).await?)
}

/// The deliveries of one of the installation's webhooks
#[utoipa::path(
    get, path = "/api/webhooks/{id}/deliveries", tag = TAG,
    params(DeliveryQuery, PagingParams),
    responses((status = 200, body = Page<WebhookDelivery>))
)]
async fn list_deliveries(
    State(ctx): State<Ctx>,
    by: Superadmin,
    path: PathParams,
    Query(query): Query<DeliveryQuery>,
    paging: Paging,
) -> Result<Page<WebhookDelivery>> {
    deliveries::list(&ctx, &Keeper::Installation(by), path.id("id")?, &query, paging).await
}

/// Send one of the installation's deliveries again
///
/// The reply waits up to 3 seconds for the attempt.
#[utoipa::path(
    post, path = "/api/webhooks/{id}/deliveries/{delivery}/resend", tag = TAG,
    responses((status = 200, body = Data<WebhookDelivery>))
)]
async fn resend_delivery(State(ctx): State<Ctx>, by: Superadmin, path: PathParams) -> Reply<WebhookDelivery> {
    ok(deliveries::send_again(&ctx, Keeper::Installation(by), path.id("id")?, path.id("delivery")?).await?)
}
