use super::prelude::*;
use crate::service::accounts::service_keys;

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Service keys";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new().routes(routes!(list_service_keys, create_service_key)).routes(routes!(revoke_service_key))
}

/// All service keys
#[utoipa::path(get, path = "/api/keys", tag = TAG, params(PagingParams), responses((status = 200, body = Page<Token>)))]
async fn list_service_keys(State(ctx): State<Ctx>, by: Superadmin, paging: Paging) -> Result<Page<Token>> {
    service_keys::list(&ctx, &by, paging).await
}

/// Make a service key
///
/// It takes a superadmin's session. The key is in this reply only.
#[utoipa::path(post, path = "/api/keys", tag = TAG, request_body = NewKey, responses((status = 201, body = Data<Token>)))]
async fn create_service_key(
    State(ctx): State<Ctx>,
    by: Superadmin,
    session: OwnSession,
    Json(input): Json<NewKey>,
) -> Created<Token> {
    created(service_keys::create(&ctx, &by, &session, input).await?)
}

/// Revoke a service key
#[utoipa::path(delete, path = "/api/keys/{id}", tag = TAG, responses((status = 200, body = Data<Message>)))]
async fn revoke_service_key(State(ctx): State<Ctx>, by: Superadmin, path: PathParams) -> Reply<Message> {
    service_keys::revoke(&ctx, &by, path.id("id")?).await?;
    done(t!(request_key_revoked))
}
