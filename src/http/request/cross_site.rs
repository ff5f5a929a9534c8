use axum::http::{HeaderMap, header};

use crate::{
    config::Config,
    model::{Error, Result},
    text::t,
};

/// Refuses a change that another site made a browser send. A request with neither header is not from a browser.
pub fn check(config: &Config, headers: &HeaderMap) -> Result<()> {
    let allowed = match (headers.get("sec-fetch-site"), headers.get(header::ORIGIN)) {
        (Some(site), _) => site == "same-origin" || site == "none",
        (None, Some(origin)) => {
            let host = origin
                .to_str()
                .ok()
                .and_then(|origin| origin.strip_prefix(config.public_url.scheme())?.strip_prefix("://"));
            origin == config.origin()
                || host.is_some_and(|host| headers.get(header::HOST).is_some_and(|own| own == host))
        }
        (None, None) => true,
    };
    allowed.then_some(()).ok_or_else(|| Error::forbidden(t!(request_cross_site)))
}
