//! Renders the pages. A page is rendered whole before it is sent, so its status can follow from its data.

use std::sync::{Arc, LazyLock};

use axum::{
    Router,
    body::Body,
    extract::{Request, State},
    http::{HeaderValue, header, request::Parts},
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use leptos::{nonce::Nonce, prelude::provide_context};

use super::{assets, brand, flash, tasks, waiting};
use crate::{
    config::Config,
    http::request::{
        Ctx,
        audience::is_page,
        cookies::{self, Name},
        extract::request_info,
        guard, reply,
    },
    model::{Error, ErrorCode},
    service::gate::{Caller, sealed},
    text::t,
    ui::{
        self, Flash, Host,
        door::{Jar, Visit},
        sign_in_path,
    },
};

const TRAIL_PURPOSE: &str = "trail";

/// Listed once, before any node of this process serves. While Leptos lists them it starts no loader anywhere in the
/// process, so a page that began meanwhile would wait for ever.
static PATHS: LazyLock<Vec<String>> = LazyLock::new(|| {
    tasks::inherit_the_language();
    let routes = leptos_axum::generate_route_list(ui::App);
    // An unknown address is for `not_found`.
    routes.iter().map(|route| route.path().to_owned()).filter(|path| !path.contains('*')).collect()
});

pub fn routes() -> Router<Ctx> {
    let page = |State(ctx): State<Ctx>, request: Request| render(ctx, request.into_parts().0, None);
    PATHS.iter().fold(Router::new(), |router, path| router.route(path, get(page)))
}

pub async fn not_found(State(ctx): State<Ctx>, request: Request) -> Response {
    let (mut parts, _) = request.into_parts();
    if !is_page(parts.uri.path()) || !parts.method.is_safe() || !parts.uri.path().starts_with('/') {
        return Error::not_found(t!(no_such_route)).into_response();
    }
    let error = guard::identify(&ctx, &mut parts).await.err().unwrap_or_else(|| Error::not_found(t!(no_such_page)));
    render(ctx, parts, Some(error)).await
}

/// For a page that the guard has refused.
pub async fn turn_away(ctx: Ctx, parts: Parts, error: Error) -> Response {
    if error.code == ErrorCode::Unauthorized {
        Redirect::to(&sign_in_path(parts.uri.path_and_query().map_or("/", |here| here.as_str()))).into_response()
    } else {
        render(ctx, parts, Some(error)).await
    }
}

pub fn visit(ctx: Ctx, parts: &Parts, refusal: Option<Error>, flash: Option<Flash>) -> Arc<Visit> {
    let trail = cookies::read(&ctx.config, &parts.headers, Name::Trail);
    let trail = trail.and_then(|trail| sealed::open(&ctx, TRAIL_PURPOSE, trail)).unwrap_or_default();
    let [pending, outside] =
        [Name::Pending, Name::Outside].map(|name| cookies::read(&ctx.config, &parts.headers, name).map(str::to_owned));
    let caller = parts.extensions.get::<Caller>().cloned();
    Arc::new(Visit::new(ctx, caller, request_info(parts), refusal, flash, Jar { trail, pending, outside }))
}

/// With a `refusal`, the page shows that in place of its content.
async fn render(ctx: Ctx, parts: Parts, refusal: Option<Error>) -> Response {
    let flash_cookie = cookies::read(&ctx.config, &parts.headers, Name::Flash).map(|sealed| flash::open(&ctx, sealed));
    let had_flash = flash_cookie.is_some();
    let (visit, nonce) = (visit(Arc::clone(&ctx), &parts, refusal, flash_cookie.flatten()), Nonce::new());
    let (policy, waiting) = (content_security_policy(&ctx.config, &nonce), waiting::on_page(&ctx, &parts.uri));
    let context = {
        let visit = Arc::clone(&visit);
        move || {
            provide_context(Arc::clone(&visit));
            provide_context::<Arc<dyn Host>>(visit.clone());
            provide_context(nonce.clone());
        }
    };
    let look = brand::look(&ctx.config, "");
    let shell = move || ui::shell(&look, assets::has_browser_bundle());
    let mut response =
        leptos_axum::render_app_async_with_context(context, shell)(Request::from_parts(parts, Body::empty())).await;

    let effects = visit.take_effects();
    if let Some(destination) = effects.redirect {
        let mut response = Redirect::to(&destination).into_response();
        if let Some(trail) = effects.trail {
            let trail = sealed::seal(&ctx, TRAIL_PURPOSE, Name::Trail.lifetime(), &trail);
            cookies::write(&ctx.config, response.headers_mut(), Name::Trail, trail.ok().as_deref());
        }
        return response;
    }
    if effects.trail.is_some() {
        // The circle is broken, so reloading the page tries once more.
        cookies::write(&ctx.config, response.headers_mut(), Name::Trail, None);
    }
    if let Some(error) = &effects.failure {
        *response.status_mut() = reply::status_of(error);
    }
    response.headers_mut().extend(policy.map(|policy| (header::CONTENT_SECURITY_POLICY, policy)));
    if waiting.is_some() {
        cookies::write(&ctx.config, response.headers_mut(), Name::Pending, waiting.as_deref());
    }
    if had_flash {
        cookies::write(&ctx.config, response.headers_mut(), Name::Flash, None);
    }
    response
}

fn content_security_policy(config: &Config, nonce: &Nonce) -> Option<HeaderValue> {
    // Signing in without JavaScript may redirect to a protected application.
    let onward = config.cookie_domain.as_ref().map(|domain| format!(" {domain}:* *.{domain}:*")).unwrap_or_default();
    let reload = if ui::is_watched() { " ws:" } else { "" };
    let policy = format!(
        "default-src 'none'; script-src 'self' 'nonce-{nonce}' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self' data:; \
         connect-src 'self'{reload}; form-action 'self'{onward}; base-uri 'none'; frame-ancestors 'none'"
    );
    policy.try_into().ok()
}
