//! URLs that users give Rolecall to keep.

use url::Url;

use crate::{
    model::{AppId, quoted},
    text::t,
};

const MAX_BYTES: usize = 2_000;

/// Absolute, and fit for a header as it stands.
pub fn parse(text: &str) -> Result<Url, String> {
    let uri = quoted(text);
    if text.len() > MAX_BYTES {
        return Err(t!(client_uri_too_long, uri, max = MAX_BYTES));
    }
    let url = Url::parse(text).map_err(|_| t!(client_uri_not_absolute, uri))?;
    if !text.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\') {
        Err(t!(client_uri_not_escaped, uri))
    } else if is_web(&url) && !text.to_ascii_lowercase().starts_with(&format!("{}://", url.scheme())) {
        Err(t!(client_uri_not_absolute, uri))
    } else if url.fragment().is_some() || !url.username().is_empty() || url.password().is_some() {
        Err(t!(client_uri_has_extras, uri))
    } else if text.contains('*') {
        Err(t!(client_uri_wildcard, uri))
    } else {
        Ok(url)
    }
}

pub fn is_web(url: &Url) -> bool {
    matches!(url.scheme(), "http" | "https")
}

/// One that Rolecall itself calls, or links to.
pub fn parse_web(text: &str) -> Result<Url, String> {
    Some(parse(text)?).filter(is_web).ok_or_else(|| t!(client_uri_not_web, uri = quoted(text)))
}

/// An app's `url`. Nothing is none.
pub fn of_app(text: Option<&str>, app: AppId) -> Result<Option<String>, String> {
    let Some(text) = text.map(str::trim).filter(|text| !text.is_empty()) else { return Ok(None) };
    let url = text.replace("{id}", &app.to_string());
    // A page may keep its routes in the fragment.
    parse_web(&url.replacen('#', "?", 1)).map(|_| Some(url))
}
