//! The brand's logo and colours, and what else a page's head links to.

use axum::{
    extract::State,
    http::header,
    response::{IntoResponse, Redirect, Response},
};

use super::assets;
use crate::{
    config::Config,
    http::request::Ctx,
    model::{Error, Result},
    text::{Voice, t},
    ui::Look,
};

/// Pages name these files with a fingerprint. Old mail names them too, and then gets today's.
const CACHING: &str = "public, max-age=86400";
/// An SVG that is opened by itself must not run as a page of this origin.
const IMAGE_POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

/// `origin` is empty for a page that is served under Rolecall's own.
pub fn look(config: &Config, origin: &str) -> Look {
    let own = config.brand.stylesheet_path().map(|path| format!("{origin}{path}"));
    Look {
        language: Voice::current().catalogue().tag,
        assets: format!("{origin}{}", assets::folder()),
        brand_stylesheet: own,
        icon: format!("{origin}{}", icon_path(config)),
    }
}

fn icon_path(config: &Config) -> String {
    config.brand.icon_path().unwrap_or_else(|| format!("{}/favicon.svg", assets::folder()))
}

pub async fn favicon(State(ctx): State<Ctx>) -> Redirect {
    Redirect::temporary(&icon_path(&ctx.config))
}

pub async fn logo(State(ctx): State<Ctx>) -> Result<Response> {
    let image = ctx.config.brand.icon().ok_or_else(|| Error::not_found(t!(no_such_file)))?;
    let headers = [
        (header::CONTENT_TYPE, image.content_type),
        (header::CACHE_CONTROL, CACHING),
        (header::CONTENT_SECURITY_POLICY, IMAGE_POLICY),
    ];
    Ok((headers, image.bytes.clone()).into_response())
}

pub async fn stylesheet(State(ctx): State<Ctx>) -> Response {
    let headers = [(header::CONTENT_TYPE, "text/css; charset=utf-8"), (header::CACHE_CONTROL, CACHING)];
    (headers, ctx.config.brand.palette().stylesheet()).into_response()
}
