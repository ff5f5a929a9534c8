//! The stylesheet, icons and browser bundle. Their path holds a hash of them all, so they are cached for good.

use std::{borrow::Cow, path::PathBuf, sync::LazyLock};

use axum::{
    http::{HeaderMap, header},
    response::{IntoResponse, Redirect, Response},
};

use crate::{
    http::request::extract::PathParams,
    model::{Error, Result},
    text::t,
};

include!(concat!(env!("OUT_DIR"), "/assets.rs"));

/// `cargo leptos watch` builds the bundle beside the server, so a debug build reads it from there.
static BUNDLE_ON_DISK: LazyLock<Option<PathBuf>> = LazyLock::new(|| {
    std::env::var_os("LEPTOS_SITE_ROOT").filter(|_| cfg!(debug_assertions)).map(|root| PathBuf::from(root).join("pkg"))
});

pub fn folder() -> String {
    format!("/assets/{VERSION}")
}

pub fn has_browser_bundle() -> bool {
    BUNDLE_ON_DISK.is_some() || embedded("rolecall.wasm").is_some()
}

fn embedded(name: &str) -> Option<&'static [u8]> {
    EMBEDDED.iter().find(|(embedded, _)| *embedded == name).map(|(_, bytes)| *bytes)
}

async fn from_disk(name: &str) -> Option<Vec<u8>> {
    let stays_inside = name.split('/').all(|part| !part.is_empty() && !part.starts_with('.') && !part.contains('\\'));
    tokio::fs::read(BUNDLE_ON_DISK.as_ref().filter(|_| stays_inside)?.join(name)).await.ok()
}

pub async fn serve(path: PathParams, headers: HeaderMap) -> Result<Response> {
    // Another version's page must not get this version's bundle.
    let name = Some(path.text("name")).filter(|_| path.text("version") == VERSION).unwrap_or_default();
    let content_type = match name.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("wasm") => "application/wasm",
        Some("svg") => "image/svg+xml",
        _ => return Err(Error::not_found(t!(no_such_file))),
    };
    let accepted = headers.get(header::ACCEPT_ENCODING).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let compressed = [("br", "br"), ("gzip", "gz")]
        .into_iter()
        .filter(|(encoding, _)| accepted.split(',').any(|offer| offer.trim() == *encoding))
        .find_map(|(encoding, suffix)| Some((encoding, embedded(&format!("{name}.{suffix}"))?)));
    let (bytes, caching) = match compressed.map(|(_, bytes)| bytes).or(embedded(name)) {
        Some(bytes) => (Cow::Borrowed(bytes), "public, max-age=31536000, immutable"),
        None => (from_disk(name).await.ok_or_else(|| Error::not_found(t!(no_such_file)))?.into(), "no-store"),
    };
    let headers =
        [(header::CONTENT_TYPE, content_type), (header::CACHE_CONTROL, caching), (header::VARY, "accept-encoding")];
    Ok((headers, compressed.map(|(encoding, _)| [(header::CONTENT_ENCODING, encoding)]), bytes).into_response())
}

pub async fn favicon() -> Redirect {
    Redirect::temporary(&format!("{}/favicon.svg", folder()))
}
