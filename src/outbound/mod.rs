//! The one HTTP client. It follows no redirect, uses no proxy, and judges the very address that it connects to.

mod addresses;

use std::{
    fmt::Display,
    net::{SocketAddr, ToSocketAddrs},
    time::Duration,
};

pub use addresses::{Reach, is_loopback};
use axum::{
    body::{Body, Bytes},
    http::{Request, StatusCode, header, request::Builder},
};
use futures::StreamExt;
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
const MAX_BODY_BYTES: usize = 512 << 10;

/// A look-up cannot be cancelled, and holds its thread to the end. Half of those threads stay free for other work.
static LOOK_UPS: Semaphore = Semaphore::const_new(256);

type Form<'a> = &'a [(&'a str, &'a str)];

/// A GET, or with a form a POST.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub url: &'a Url,
    pub authorization: Option<&'a str>,
    pub form: Option<Form<'a>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Status,
    Json,
}

/// The reply's body is never read. The error is for whoever chose the URL.
pub async fn post_form(url: &Url, form: Form<'_>, reach: Reach<'_>) -> Result<StatusCode, String> {
    let call = Call { url, authorization: None, form: Some(form) };
    send(call, reach, Wanted::Status).await.map(|(status, _)| status)
}

/// The same with a body of JSON, and headers of the caller's.
pub async fn post_json(
    url: &Url,
    headers: &[(&str, &str)],
    json: String,
    reach: Reach<'_>,
) -> Result<StatusCode, String> {
    let request = request_for(url).method("POST").header(header::CONTENT_TYPE, "application/json");
    let request = headers.iter().fold(request, |request, (name, value)| request.header(*name, *value));
    in_time(url, request.body(json.into()).map_err(failed)?, reach, Wanted::Status).await.map(|(status, _)| status)
}

pub fn require_success(status: StatusCode) -> Result<(), String> {
    if status.is_success() { Ok(()) } else { Err(t!(outbound_status, status = status.as_u16())) }
}

/// Asks for JSON, and gives whatever comes.
pub async fn fetch(call: Call<'_>, reach: Reach<'_>) -> Result<(StatusCode, Bytes), String> {
    send(call, reach, Wanted::Json).await
}

fn request_for(url: &Url) -> Builder {
    Request::get(&url[Position::BeforePath..Position::AfterQuery])
        .header(header::HOST, &url[Position::BeforeHost..Position::AfterPort])
        .header(header::USER_AGENT, concat!("rolecall/", env!("CARGO_PKG_VERSION")))
}

async fn send(call: Call<'_>, reach: Reach<'_>, wanted: Wanted) -> Result<(StatusCode, Bytes), String> {
    let Call { url, authorization, form } = call;
    let mut request = request_for(url);
    if wanted == Wanted::Json {
        request = request.header(header::ACCEPT, "application/json");
    }
    if let Some(credentials) = authorization {
        request = request.header(header::AUTHORIZATION, credentials);
    }
    let request = match form.map(serde_urlencoded::to_string).transpose().map_err(failed)? {
        Some(form) => {
            request.method("POST").header(header::CONTENT_TYPE, "application/x-www-form-urlencoded").body(form.into())
        }
        None => request.body(Body::empty()),
    };
    in_time(url, request.map_err(failed)?, reach, wanted).await
}

async fn in_time(
    url: &Url,
    request: Request<Body>,
    reach: Reach<'_>,
    wanted: Wanted,
) -> Result<(StatusCode, Bytes), String> {
    let call = async { exchange(connect(url, reach).await?, request, wanted).await };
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

async fn read(body: Body) -> Result<Bytes, String> {
    let (mut chunks, mut bytes) = (body.into_data_stream(), Vec::new());
    while let Some(chunk) = chunks.next().await {
        bytes.extend_from_slice(&chunk.map_err(failed)?);
        if bytes.len() > MAX_BODY_BYTES {
            return Err(t!(outbound_too_large, max = MAX_BODY_BYTES >> 10));
        }
    }
    Ok(bytes.into())
}

async fn exchange(stream: Stream, request: Request<Body>, wanted: Wanted) -> Result<(StatusCode, Bytes), String> {
    let (mut sender, connection) = hyper::client::conn::http1::Builder::new()
        .max_buf_size(MAX_HEAD_BYTES)
        .handshake(TokioIo::new(stream))
        .await
        .map_err(failed)?;
    let reply = async {
        let (head, body) = sender.send_request(request).await.map_err(failed)?.into_parts();
        Ok((head.status, if wanted == Wanted::Json { read(Body::new(body)).await? } else { Bytes::new() }))
    };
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
