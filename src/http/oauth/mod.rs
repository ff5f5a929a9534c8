//! The door of OpenID Connect and OAuth. Its discovery document describes it, so it is not in the OpenAPI document.
//! Browsers also pass it on their way to other providers and back, and to an app's own pages.

mod browser;
mod direct;
mod leaving;
mod product;
mod providers;
mod wire;

use axum::{
    Router,
    http::StatusCode,
    middleware::map_response,
    response::Redirect,
    routing::{MethodRouter, get, post},
};

use super::request::{Ctx, language::AUTHORIZE};
use crate::service::oauth::{Pending, logout::Logout};

pub fn routes() -> Router<Ctx> {
    let open_to_scripts = |methods: MethodRouter<Ctx>| {
        methods.options(StatusCode::NO_CONTENT).layer(map_response(wire::allow_any_origin))
    };
    Router::new()
        .route("/.well-known/openid-configuration", open_to_scripts(get(direct::metadata)))
        .route("/.well-known/oauth-authorization-server", open_to_scripts(get(direct::metadata)))
        .route("/oauth/jwks", open_to_scripts(get(direct::keys)))
        .route("/oauth/token", open_to_scripts(post(direct::token)))
        .route("/oauth/userinfo", open_to_scripts(get(direct::userinfo).post(direct::userinfo)))
        .route("/oauth/revoke", open_to_scripts(post(direct::revoke)))
        .route("/oauth/register", open_to_scripts(post(direct::register)))
        .route("/oauth/device", open_to_scripts(post(direct::device).get(Redirect::to("/device"))))
        .route("/oauth/introspect", post(direct::introspect))
        .route(AUTHORIZE, get(browser::authorize).post(browser::authorize))
        .route(Pending::CONTINUE, get(browser::resume_authorization))
        .route("/oauth/logout", get(browser::logout).post(browser::logout))
        .route(Logout::CONTINUE, get(browser::resume_logout))
        .route("/oauth/providers/{id}/sign-in", get(providers::set_out))
        .route("/oauth/providers/{id}/callback", get(providers::come_back))
        .route("/apps/{app}/open", get(product::open))
}
