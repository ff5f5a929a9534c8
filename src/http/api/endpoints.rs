//! Every subject's routes, with what their handlers declare for the OpenAPI document.

use utoipa_axum::router::OpenApiRouter;

use super::{
    account, apps, audit, auth, clients, decisions, invites, members, policies, resources, status, users, verify,
};
use crate::http::request::Ctx;

pub fn routes() -> OpenApiRouter<Ctx> {
    let groups = [
        account::routes(),
        apps::routes(),
        audit::routes(),
        auth::routes(),
        verify::routes(),
        clients::routes(),
        decisions::routes(),
        invites::routes(),
        members::routes(),
        policies::routes(),
        resources::routes(),
        status::routes(),
        users::routes(),
    ];
    groups.into_iter().fold(OpenApiRouter::new(), OpenApiRouter::merge)
}
