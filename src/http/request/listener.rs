//! Accepts connections until the server stops. Unlike `axum::serve`, it drops clients that never finish their headers,
//! or stop reading.

use std::{convert::Infallible, sync::Arc, time::Duration};

use axum::body::Body;
use hyper::{server::conn::http1, service::service_fn};
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    server::graceful::GracefulShutdown,
};
use tokio::net::{TcpListener, TcpStream};

use super::envelope::{Envelope, Routing};

/// Also ends idle connections. Longer than the 60 seconds for which proxies keep theirs.
const HEADER_TIMEOUT: Duration = Duration::from_secs(75);
/// A reply that no one reads would otherwise keep its memory for good.
const STALL_TIMEOUT: Duration = Duration::from_secs(60);

#[cfg(target_os = "linux")]
fn limit_stalls(stream: &TcpStream, limit: Duration) {
    _ = rustix::net::sockopt::set_tcp_user_timeout(stream, limit.as_millis() as u32);
}

#[cfg(not(target_os = "linux"))]
fn limit_stalls(_: &TcpStream, _: Duration) {}

pub async fn accept(listener: TcpListener, envelope: Envelope<impl Routing>) {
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
        limit_stalls(&stream, STALL_TIMEOUT);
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

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use tokio::io::AsyncWriteExt;

    use super::*;

    #[tokio::test]
    async fn writing_to_a_client_that_has_stopped_reading_fails() {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let _client = TcpStream::connect(listener.local_addr().unwrap()).await.unwrap();
        let (mut stream, _) = listener.accept().await.unwrap();
        limit_stalls(&stream, Duration::from_millis(200));
        let written = tokio::time::timeout(STALL_TIMEOUT, stream.write_all(&vec![0; 64 << 20])).await;
        assert_eq!(written.unwrap().unwrap_err().kind(), std::io::ErrorKind::TimedOut);
    }
}
