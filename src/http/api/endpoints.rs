//! Every subject's routes, with what their handlers declare for the OpenAPI document.

use utoipa_axum::router::OpenApiRouter;

use super::{
    account, apps, audit, auth, clients, decisions, groups, invites, members, policies, policy_sets, providers,
    resources, service_keys, status, users, verify, webhooks,
};
use crate::http::{authzen, request::Ctx};

pub fn routes() -> OpenApiRouter<Ctx> {
    let groups = [
        account::routes(),
        apps::routes(),
        audit::routes(),
        auth::routes(),
        verify::routes(),
        clients::routes(),
        decisions::routes(),
        authzen::routes(),
        groups::routes(),
        invites::routes(),
        members::routes(),
        policies::routes(),
        policy_sets::routes(),
        providers::routes(),
        resources::routes(),
        service_keys::routes(),
        status::routes(),
        users::routes(),
        webhooks::routes(),
    ];
    groups.into_iter().fold(OpenApiRouter::new(), OpenApiRouter::merge)
}
