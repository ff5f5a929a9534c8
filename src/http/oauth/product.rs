//! Where a browser leaves for an app's own `url`.

use axum::{
    extract::State,
    http::HeaderMap,
    response::{IntoResponse, Redirect, Response},
};

use super::leaving;
use crate::{
    http::request::{Ctx, extract::PathParams},
    model::{AppId, Result},
    service::{
        gate::proofs::{Authorized, ReadApp},
        teams::apps,
    },
};

/// Only for those who may read the app, or this would redirect anyone anywhere. The app's page tells the others why not.
pub async fn open(
    State(ctx): State<Ctx>,
    by: Result<Authorized<ReadApp>>,
    path: PathParams,
    headers: HeaderMap,
) -> Response {
    match by.ok().as_ref().and_then(apps::url) {
        Some(url) => leaving::to_site(&ctx.config, &headers, url),
        None => Redirect::to(&path.id::<AppId>("app").map_or("/".into(), |app| format!("/apps/{app}"))).into_response(),
    }
}
