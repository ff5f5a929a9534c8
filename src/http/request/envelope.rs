//! What every request gets: an id, a language, a time limit, one shape of error, safe headers and a log line.

use std::{
    net::IpAddr,
    panic::AssertUnwindSafe,
    sync::Arc,
    time::{Duration, Instant},
};

use axum::{
    extract::{MatchedPath, Request},
    http::{HeaderName, HeaderValue, Method, StatusCode, header},
    response::{IntoResponse, Response},
};
use futures::FutureExt;
use uuid::Uuid;

use super::{Ctx, audience::is_authzen, client, cors::Cors, language, metrics::Metrics, reply};
use crate::{
    failure::{REQUEST_ID, failure},
    model::{Error, ErrorCode},
    service::gate::once_flushed,
    text::t,
};

/// Until the reply's headers. Event streams and downloads go on after that.
const REQUEST_TIMEOUT: Duration = Duration::from_secs(30);
const REQUEST_ID_HEADER: HeaderName = HeaderName::from_static("x-request-id");
const AUTHZEN_METADATA: &str = "/.well-known/authzen-configuration/";
const MAX_LOGGED_ID_BYTES: usize = 128;
/// So frequent that their successes are logged at debug level only.
const QUIET_ROUTES: [&str; 14] = [
    "/oauth/token",
    "/introspect",
    "/userinfo",
    "/check",
    "/check/batch",
    "/filter",
    "/actions",
    "/evaluation",
    "/evaluations",
    "/verify",
    "/health",
    "/healthz",
    "/ready",
    "{*name}",
];

/// For the log, from a door whose errors have a shape of their own.
#[derive(Clone, Copy)]
pub struct Refusal(pub &'static str);

/// Takes a request to its handler.
pub trait Routing: Send + Sync + 'static {
    /// Also names the route, unless the reply's extensions hold its `MatchedPath`.
    fn answer(&self, request: Request) -> impl Future<Output = (Response, Option<&'static str>)> + Send;
}

pub struct Envelope<R> {
    pub ctx: Ctx,
    pub routing: R,
    pub metrics: Option<Arc<Metrics>>,
}

impl<R: Routing> Envelope<R> {
    pub async fn handle(&self, mut request: Request, peer: IpAddr) -> Response {
        let (started, id, method, uri) =
            (Instant::now(), Uuid::now_v7(), request.method().clone(), request.uri().clone());
        let cors = Cors::admit(&self.ctx.config, &mut request);
        if cors.is_preflight() {
            let mut response = StatusCode::NO_CONTENT.into_response();
            self.add_headers(&mut response, id, cors);
            return response;
        }
        let is_authzen = is_authzen(uri.path());
        let callers_id = request
            .headers()
            .get(REQUEST_ID_HEADER)
            .filter(|_| is_authzen || uri.path().starts_with(AUTHZEN_METADATA))
            .cloned();
        let info = client::describe(&self.ctx.config, request.headers(), peer, id);
        request.extensions_mut().insert(Arc::new(info));
        let (voice, wish) = language::choose(&self.ctx.config, &uri, request.headers());
        let routed = AssertUnwindSafe(once_flushed(self.routing.answer(request))).catch_unwind();
        let routed = voice.during(tokio::time::timeout(REQUEST_TIMEOUT, routed));
        let (mut response, route) = match REQUEST_ID.scope(id, routed).await {
            Ok(Ok(Ok(answered))) => answered,
            Ok(Ok(Err(unsaved))) => (unsaved.into_response(), None),
            Ok(Err(_)) => (voice.within(|| failure("finish a request", "it panicked")).into_response(), None),
            Err(_) => {
                let message = voice.within(|| t!(request_timed_out, seconds = REQUEST_TIMEOUT.as_secs()));
                (Error::unavailable(message).into_response(), None)
            }
        };
        wish.keep(&self.ctx.config, response.headers_mut());
        let error = response.extensions_mut().remove::<Error>().or_else(|| framework_error(&response, &method));
        if let Some(error) = &error {
            reply::write_error(&mut response, error, id);
            if is_authzen {
                reply::put_as_text(&mut response, error);
            }
        }
        self.add_headers(&mut response, id, cors);
        if let Some(id) = &callers_id {
            response.headers_mut().insert(REQUEST_ID_HEADER, id.clone());
        }

        let route = route.or(response.extensions().get().map(MatchedPath::as_str)).unwrap_or("other");
        let (status, elapsed) = (response.status().as_u16(), started.elapsed());
        if let Some(metrics) = &self.metrics {
            metrics.observe(route, &method, status, elapsed);
        }
        // The path only: a query can hold a one-time link.
        let (path, millis) = (uri.path(), elapsed.as_millis() as u64);
        let callers_id =
            callers_id.as_ref().and_then(|id| id.to_str().ok()).filter(|id| id.len() <= MAX_LOGGED_ID_BYTES);
        if status < 400 && QUIET_ROUTES.iter().any(|quiet| route.ends_with(quiet)) {
            tracing::debug!(request_id = %id, callers_id, %method, path, status, millis);
        } else {
            let refusal = response.extensions().get::<Refusal>().map(|refusal| refusal.0);
            tracing::info!(request_id = %id, callers_id, %method, path, status, millis, refusal, error = error.map(|error| tracing::field::debug(error.code)));
        }
        response
    }

    fn add_headers(&self, response: &mut Response, id: Uuid, cors: Cors) {
        let headers = response.headers_mut();
        cors.add_to(headers);
        if let Ok(id) = HeaderValue::from_str(id.hyphenated().encode_lower(&mut Uuid::encode_buffer())) {
            headers.insert(REQUEST_ID_HEADER, id);
        }
        headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
        headers.insert(header::REFERRER_POLICY, HeaderValue::from_static("same-origin"));
        headers.entry(header::CACHE_CONTROL).or_insert(HeaderValue::from_static("no-store"));
        headers
            .entry(header::CONTENT_SECURITY_POLICY)
            .or_insert(HeaderValue::from_static("default-src 'none'; frame-ancestors 'none'"));
        if self.ctx.config.is_https() {
            headers.insert(header::STRICT_TRANSPORT_SECURITY, HeaderValue::from_static("max-age=31536000"));
        }
    }
}

fn framework_error(response: &Response, method: &Method) -> Option<Error> {
    let refused = response.status() == StatusCode::METHOD_NOT_ALLOWED;
    refused.then(|| Error::new(ErrorCode::MethodNotAllowed, t!(request_wrong_method, method)))
}
