//! The HTTP server. Each door is a folder with its own `routes`, and `request` holds what they all share.
//!
//! A new door is merged in `router`, before the guard is laid over it, and listed in `request::audience`.

mod api;
mod authzen;
mod oauth;
mod pages;
mod request;

use std::sync::Arc;

use axum::{
    Router,
    extract::{MatchedPath, Request, State},
    middleware::{Next, from_fn_with_state},
    response::{IntoResponse, Response},
};
pub use pages::assets::has_browser_bundle;
pub use request::metrics::{Metrics, serve_metrics};
use request::{
    Ctx,
    audience::is_page,
    envelope::{Envelope, Routing},
    guard, listener,
    unread::Suspect,
};
use tokio::net::TcpListener;
use tower::ServiceExt;

use crate::memory;

pub async fn serve(socket: TcpListener, ctx: Ctx, metrics: Option<Arc<Metrics>>) {
    let routing = Doors { router: router(&ctx), ctx: Arc::clone(&ctx) };
    // Both come from the OpenAPI document, which takes megabytes while it is built.
    api::inputs();
    memory::release_freed();
    listener::accept(socket, Envelope { routing, ctx, metrics }).await;
}

struct Doors {
    ctx: Ctx,
    router: Router,
}

impl Routing for Doors {
    async fn answer(&self, request: Request) -> (Response, Option<&'static str>) {
        if api::shortcut::takes(&request) {
            return (api::shortcut::check(&self.ctx, request).await.into_response(), Some(api::shortcut::ROUTE));
        }
        let Ok(response) = self.router.clone().oneshot(request).await;
        (response, None)
    }
}

fn router(ctx: &Ctx) -> Router {
    let guard = from_fn_with_state(Arc::clone(ctx), guarded);
    let functions = pages::functions::routes()
        .route_layer(guard.clone())
        .route_layer(from_fn_with_state(Arc::clone(ctx), pages::flash::serve_plain_forms));
    Router::new()
        .merge(api::routes())
        .merge(oauth::routes())
        .merge(pages::routes())
        .route_layer(guard)
        .merge(functions)
        .fallback(pages::not_found)
        .with_state(Arc::clone(ctx))
}

/// One guard judges for all doors. Only the form of a refusal depends on the door.
async fn guarded(State(ctx): State<Ctx>, route: MatchedPath, request: Request, next: Next) -> Response {
    let (mut parts, body) = request.into_parts();
    let mut response = match guard::admit(&ctx, route.as_str(), &mut parts).await {
        Ok(()) => {
            let body = match Suspect::of(api::inputs(), route.as_str(), &parts, &body) {
                Some(suspect) => Box::pin(suspect.clear(body)).await,
                None => Ok(body),
            };
            match body {
                Ok(body) => next.run(Request::from_parts(parts, body)).await,
                Err(error) => error.into_response(),
            }
        }
        Err(error) if is_page(route.as_str()) => Box::pin(pages::turn_away(ctx, parts, error)).await,
        Err(error) => guard::refuse(&ctx, route.as_str(), &parts.headers, error),
    };
    response.extensions_mut().insert(route);
    response
}
