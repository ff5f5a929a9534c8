//! The stylesheet, icons, languages and browser bundle. Their path holds a hash of them all, so they are cached for good.

use std::{env, path::PathBuf, sync::LazyLock, time::UNIX_EPOCH};

use axum::{
    http::{HeaderMap, StatusCode, header},
    response::{IntoResponse, Response},
};
use tokio::fs;

use crate::{
    http::request::extract::PathParams,
    model::{Error, Result},
    text::t,
};

include!(concat!(env!("OUT_DIR"), "/assets.rs"));

/// A debug build reads the bundle from where `cargo leptos watch` writes it, or from the quick build's folder beside it.
static BUNDLE_ON_DISK: LazyLock<Option<PathBuf>> = LazyLock::new(|| {
    let watched = || env::var_os("LEPTOS_SITE_ROOT").map(|root| PathBuf::from(root).join("pkg"));
    let beside = || Some(env::current_exe().ok()?.with_file_name("bundle")).filter(|folder| folder.is_dir());
    cfg!(debug_assertions).then(|| watched().or_else(beside)).flatten()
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

/// The path's hash does not cover such a file, so a browser asks each time whether its copy is still good.
async fn from_disk(name: &str, content_type: &'static str, request: &HeaderMap) -> Option<Response> {
    let stays_inside = name.split('/').all(|part| !part.is_empty() && !part.starts_with('.') && !part.contains('\\'));
    let file = BUNDLE_ON_DISK.as_ref().filter(|_| stays_inside)?.join(name);
    let written = fs::metadata(&file).await.ok()?.modified().ok()?.duration_since(UNIX_EPOCH).ok()?;
    let tag = format!("\"{}\"", written.as_nanos());
    let headers = [(header::CONTENT_TYPE, content_type), (header::CACHE_CONTROL, "no-cache"), (header::ETAG, &tag)];
    if request.get(header::IF_NONE_MATCH).is_some_and(|held| held == &tag) {
        return Some((StatusCode::NOT_MODIFIED, headers).into_response());
    }
    Some((headers, fs::read(file).await.ok()?).into_response())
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
    let Some(bytes) = compressed.map(|(_, bytes)| bytes).or(embedded(name)) else {
        return from_disk(name, content_type, &headers).await.ok_or_else(|| Error::not_found(t!(no_such_file)));
    };
    let headers = [
        (header::CONTENT_TYPE, content_type),
        (header::CACHE_CONTROL, "public, max-age=31536000, immutable"),
        (header::VARY, "accept-encoding"),
    ];
    Ok((headers, compressed.map(|(encoding, _)| [(header::CONTENT_ENCODING, encoding)]), bytes).into_response())
}
