//! The one HTTP client. It follows no redirect, uses no proxy, and judges the very address that it connects to.

mod addresses;

use std::{
    fmt::Display,
    net::{SocketAddr, ToSocketAddrs},
    time::Duration,
};

pub use addresses::Reach;
use axum::{
    body::Body,
    http::{Request, StatusCode, header},
};
use hyper_util::rt::TokioIo;
use tokio::{net::TcpStream, sync::Semaphore, time::timeout};
use url::{Host, Position, Url};

use crate::{
    text::t,
    tls::{self, Stream},
};

/// For all of a call, from looking the name up to the reply.
const TIME_LIMIT: Duration = Duration::from_secs(10);
/// So that an address that swallows packets leaves time for the host's others.
const WAIT_PER_ADDRESS: Duration = Duration::from_secs(4);
const MAX_HEAD_BYTES: usize = 64 << 10;

/// A look-up cannot be cancelled, and holds its thread to the end. Half of those threads stay free for other work.
static LOOK_UPS: Semaphore = Semaphore::const_new(256);

/// The reply's body is never read. The error is for whoever chose the URL.
pub async fn post_form(url: &Url, form: &[(&str, &str)], reach: Reach<'_>) -> Result<StatusCode, String> {
    let request = Request::post(&url[Position::BeforePath..Position::AfterQuery])
        .header(header::HOST, &url[Position::BeforeHost..Position::AfterPort])
        .header(header::USER_AGENT, concat!("rolecall/", env!("CARGO_PKG_VERSION")))
        .header(header::CONTENT_TYPE, "application/x-www-form-urlencoded")
        .body(Body::from(serde_urlencoded::to_string(form).map_err(failed)?))
        .map_err(failed)?;
    let call = async { exchange(connect(url, reach).await?, request).await };
    timeout(TIME_LIMIT, call).await.map_err(|_| t!(outbound_too_slow, seconds = TIME_LIMIT.as_secs()))?
}

fn failed(cause: impl Display) -> String {
    t!(outbound_failed, cause)
}

async fn addresses_of(host: String, port: u16) -> Result<Vec<SocketAddr>, String> {
    let turn = LOOK_UPS.acquire().await.map_err(failed)?;
    let found = tokio::task::spawn_blocking(move || {
        let _held = turn;
        (host, port).to_socket_addrs().map(Vec::from_iter)
    });
    found.await.map_err(failed)?.map_err(failed)
}

async fn connect(url: &Url, reach: Reach<'_>) -> Result<Stream, String> {
    let host = match url.host() {
        Some(Host::Ipv6(ip)) => ip.to_string(),
        _ => url.host_str().unwrap_or_default().to_owned(),
    };
    let addresses = addresses_of(host.clone(), url.port_or_known_default().unwrap_or_default()).await?;
    let mut problem = t!(outbound_refused).to_owned();
    for address in addresses.into_iter().filter(|address| reach.includes(address.ip())) {
        match timeout(WAIT_PER_ADDRESS, TcpStream::connect(address)).await {
            Ok(Ok(stream)) if url.scheme() == "http" => return Ok(Box::new(stream)),
            Ok(Ok(stream)) => return tls::encrypt(Box::new(stream), &host).await.map_err(failed),
            Ok(Err(cause)) => problem = failed(cause),
            Err(_) => problem = t!(outbound_too_slow, seconds = WAIT_PER_ADDRESS.as_secs()),
        }
    }
    Err(problem)
}

async fn exchange(stream: Stream, request: Request<Body>) -> Result<StatusCode, String> {
    let (mut sender, connection) = hyper::client::conn::http1::Builder::new()
        .max_buf_size(MAX_HEAD_BYTES)
        .handshake(TokioIo::new(stream))
        .await
        .map_err(failed)?;
    let reply = async { sender.send_request(request).await.map(|reply| reply.status()).map_err(failed) };
    // Not a task of its own, so that the time limit closes it. Its errors reach `reply`.
    let drive = async {
        _ = connection.await;
        std::future::pending().await
    };
    tokio::select! {
        reply = reply => reply,
        never = drive => never,
    }
}
