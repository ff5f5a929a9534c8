//! Prometheus metrics, on a listener of their own so that they need not be public.

use std::{sync::Arc, time::Duration};

use axum::{
    Router,
    http::{Method, header},
    routing::get,
};
use prometheus_client::{
    encoding::text::encode,
    metrics::{
        counter::Counter,
        family::Family,
        gauge::Gauge,
        histogram::{Histogram, exponential_buckets},
    },
    registry::Registry,
};
use tokio::net::TcpListener;

use super::Ctx;

type Labels<const N: usize> = [(&'static str, String); N];

pub struct Metrics {
    registry: Registry,
    requests: Family<Labels<3>, Counter>,
    durations: Family<Labels<1>, Histogram, fn() -> Histogram>,
    database_up: Gauge,
}

impl Default for Metrics {
    fn default() -> Self {
        let durations: Family<_, _, fn() -> Histogram> =
            Family::new_with_constructor(|| Histogram::new(exponential_buckets(0.000_25, 4.0, 8)));
        let (requests, database_up, mut registry) =
            (Family::default(), Gauge::default(), Registry::with_prefix("rolecall"));
        // Not translated: for the operator.
        registry.register("http_requests", "Requests by route, method and status", requests.clone());
        // Not translated: for the operator.
        registry.register("http_request_duration_seconds", "Time to the reply's headers, by route", durations.clone());
        // Not translated: for the operator.
        registry.register("database_up", "Whether the database answered at this scrape", database_up.clone());
        Self { registry, requests, durations, database_up }
    }
}

impl Metrics {
    /// `route` is a pattern and odd methods are folded together, so callers cannot multiply the series.
    pub fn observe(&self, route: &str, method: &Method, status: u16, elapsed: Duration) {
        let method = Some(method.as_str())
            .filter(|method| ["GET", "POST", "PUT", "PATCH", "DELETE"].contains(method))
            .unwrap_or("other");
        self.requests
            .get_or_create(&[("route", route.into()), ("method", method.into()), ("status", status.to_string())])
            .inc();
        self.durations.get_or_create(&[("route", route.into())]).observe(elapsed.as_secs_f64());
    }
}

pub async fn serve_metrics(listener: TcpListener, metrics: Arc<Metrics>, ctx: Ctx) {
    let stopping = ctx.stopping.clone().cancelled_owned();
    let scrape = || async move {
        metrics.database_up.set(ctx.catch_up().await.is_ok().into());
        let mut text = String::new();
        _ = encode(&mut text, &metrics.registry);
        ([(header::CONTENT_TYPE, "application/openmetrics-text; version=1.0.0; charset=utf-8")], text)
    };
    if let Err(error) =
        axum::serve(listener, Router::new().route("/metrics", get(scrape))).with_graceful_shutdown(stopping).await
    {
        tracing::error!(%error, "the metrics listener failed");
    }
}
