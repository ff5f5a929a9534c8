//! Without JavaScript, the sign-in form posts to its own page. Only then does the browser keep the page's fragment,
//! which it hands from redirect to redirect as far as the application.

use axum::{extract::Request, http::Uri, response::Redirect};

use crate::{
    http::request::extract::{MAX_JSON_BYTES, read_body},
    model::Result,
};

pub const PAGE: &str = "/login";
const FUNCTION: &str = "/fn/public/login";

pub async fn pass_on(request: Request) -> Result<Redirect> {
    let (parts, body) = request.into_parts();
    // Left unread, a long form would reset the connection.
    read_body(body, MAX_JSON_BYTES).await?;
    Ok(Redirect::temporary(&parts.uri.query().map_or_else(|| FUNCTION.into(), |query| format!("{FUNCTION}?{query}"))))
}

/// The page that a form passed on from here was on. Browsers cut a `Referer` of over 4 kB down to its origin.
pub fn page_of(function: &Uri) -> Option<String> {
    function.query().filter(|_| function.path() == FUNCTION).map(|query| format!("{PAGE}?{query}"))
}
