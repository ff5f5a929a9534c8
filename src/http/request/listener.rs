//! Accepts connections until the server stops. Unlike `axum::serve`, it drops clients that never finish their headers.

use std::{convert::Infallible, sync::Arc, time::Duration};

use axum::body::Body;
use hyper::{server::conn::http1, service::service_fn};
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    server::graceful::GracefulShutdown,
};
use tokio::net::TcpListener;

use super::envelope::Envelope;

/// Also ends idle connections. Longer than the 60 seconds for which proxies keep theirs.
const HEADER_TIMEOUT: Duration = Duration::from_secs(75);

pub async fn accept(listener: TcpListener, envelope: Envelope) {
    let (envelope, connections) = (Arc::new(envelope), GracefulShutdown::new());
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(HEADER_TIMEOUT).max_buf_size(128 << 10);
    while let Some(accepted) = envelope.ctx.stopping.run_until_cancelled(listener.accept()).await {
        let (stream, peer) = match accepted {
            Ok(accepted) => accepted,
            Err(error) => {
                // Usually too many open files, which passes.
                tracing::warn!(%error, "cannot accept a connection");
                tokio::time::sleep(Duration::from_millis(100)).await;
                continue;
            }
        };
        _ = stream.set_nodelay(true);
        let envelope = Arc::clone(&envelope);
        let service = service_fn(move |request: hyper::Request<hyper::body::Incoming>| {
            let envelope = Arc::clone(&envelope);
            async move { Ok::<_, Infallible>(envelope.handle(request.map(Body::new), peer.ip()).await) }
        });
        tokio::spawn(connections.watch(http.serve_connection(TokioIo::new(stream), service)));
    }
    drop(listener);
    connections.shutdown().await;
}
