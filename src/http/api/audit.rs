use super::{pieces, prelude::*};
use crate::service::operations::{audit::Selection, export};

// Not translated: a heading in the OpenAPI document.
const TAG: &str = "Audit log";

pub fn routes() -> OpenApiRouter<Ctx> {
    OpenApiRouter::new()
        .routes(routes!(app_audit))
        .routes(routes!(export_app_audit))
        .routes(routes!(audit))
        .routes(routes!(export_audit))
}

/// An app's audit log, newest first
///
/// Members see membership and settings events; app admins see all.
#[utoipa::path(
    get, path = "/api/apps/{app}/audit", tag = TAG,
    params(AuditQuery, PagingParams),
    responses((status = 200, body = Page<AuditEvent>))
)]
async fn app_audit(
    State(ctx): State<Ctx>,
    by: Authorized<ViewAudit>,
    Query(query): Query<AuditQuery>,
    paging: Paging,
) -> Result<Response> {
    let (events, pagination) = Selection::in_app(&by, &query)?.page(ctx, paging).await?;
    pieces::page(events, pagination).await
}

/// An app's audit log, as CSV
#[utoipa::path(
    get, path = "/api/apps/{app}/audit.csv", tag = TAG,
    params(AuditQuery),
    responses((status = 200, body = String, content_type = "text/csv"))
)]
async fn export_app_audit(
    State(ctx): State<Ctx>,
    by: Authorized<ViewAudit>,
    Query(query): Query<AuditQuery>,
) -> Result<Response> {
    Ok(reply::csv("audit.csv", export::audit(ctx, Selection::in_app(&by, &query)?)))
}

/// The whole audit log, newest first
#[utoipa::path(
    get, path = "/api/audit", tag = TAG,
    params(AuditQuery, PagingParams),
    responses((status = 200, body = Page<AuditEvent>))
)]
async fn audit(
    State(ctx): State<Ctx>,
    by: Superadmin,
    Query(query): Query<AuditQuery>,
    paging: Paging,
) -> Result<Response> {
    let (events, pagination) = Selection::everywhere(&by, &query)?.page(ctx, paging).await?;
    pieces::page(events, pagination).await
}

/// The whole audit log, as CSV
#[utoipa::path(
    get, path = "/api/audit.csv", tag = TAG,
    params(AuditQuery),
    responses((status = 200, body = String, content_type = "text/csv"))
)]
async fn export_audit(State(ctx): State<Ctx>, by: Superadmin, Query(query): Query<AuditQuery>) -> Result<Response> {
    Ok(reply::csv("audit.csv", export::audit(ctx, Selection::everywhere(&by, &query)?)))
}
