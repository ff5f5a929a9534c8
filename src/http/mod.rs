//! The HTTP server: the REST API, and the plumbing for the pages and their server functions.

mod api;
mod assets;
mod audience;
mod client;
mod cookies;
mod cross_site;
mod envelope;
mod extract;
mod flash;
mod functions;
mod guard;
mod held_password;
mod listener;
mod metrics;
mod openapi;
mod pages;
mod reference;
mod reply;
mod sealed;

use std::sync::Arc;

pub use assets::has_browser_bundle;
use axum::{Router, middleware::from_fn_with_state, routing::get};
pub use metrics::{Metrics, serve_metrics};
use tokio::net::TcpListener;

use crate::service::Context;

type Ctx = Arc<Context>;

pub async fn serve(listener: TcpListener, ctx: Ctx, metrics: Option<Arc<Metrics>>) {
    let guard = from_fn_with_state(Arc::clone(&ctx), guard::guard);
    let functions = functions::routes()
        .route_layer(guard.clone())
        .route_layer(from_fn_with_state(Arc::clone(&ctx), flash::serve_plain_forms));
    let router = Router::new()
        .merge(api::routes().split_for_parts().0)
        .merge(pages::routes())
        .route("/api/docs", get(reference::page))
        .route("/assets/{version}/{*name}", get(assets::serve))
        .route("/favicon.ico", get(assets::favicon))
        .route_layer(guard)
        .merge(functions)
        .fallback(pages::not_found)
        .with_state(Arc::clone(&ctx));
    listener::accept(listener, envelope::Envelope { ctx, router, metrics }).await;
}
