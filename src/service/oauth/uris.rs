//! The URIs that a client registers, and when a request's URI is one of them.

use url::Url;

use crate::{
    model::quoted,
    outbound::is_loopback,
    service::urls::{is_web, parse},
    text::t,
};

/// A browser would run these, or open them in Rolecall's name, and not hand them to an application.
const REFUSED_SCHEMES: [&str; 11] =
    ["about", "blob", "data", "file", "filesystem", "ftp", "javascript", "vbscript", "view-source", "ws", "wss"];

/// Plain http is for loopback (RFC 9700 §2.6), unless `allows_http`. Private schemes are for native apps (RFC 8252 §7.1).
pub fn check_redirect(text: &str, allows_http: bool) -> Result<(), String> {
    let (url, uri) = (parse(text)?, quoted(text));
    // `localhost:3000/callback` has the scheme `localhost`.
    let lacks_scheme = url.cannot_be_a_base();
    if lacks_scheme || REFUSED_SCHEMES.contains(&url.scheme()) {
        Err(t!(client_uri_scheme, uri))
    } else if url.scheme() == "http" && !allows_http && !is_loopback(&url) {
        Err(t!(client_uri_needs_https, uri))
    } else {
        Ok(())
    }
}

/// A resource (RFC 8707 §2) in its usual spelling. A slash at its end stays as it was given.
pub fn resource(text: &str) -> Result<String, String> {
    let usual = String::from(parse(text)?);
    Ok(usual.strip_suffix('/').filter(|_| !text.ends_with('/')).unwrap_or(&usual).to_owned())
}

/// Exactly, but a native app listens on whichever loopback port is free (RFC 8252 §7.3).
pub fn is_among(registered: &[String], given: &str) -> bool {
    let without_port = on_loopback(given);
    registered.iter().any(|own| own == given || (without_port.is_some() && on_loopback(own) == without_port))
}

/// What stands before and after the port.
fn on_loopback(uri: &str) -> Option<(&'static str, &str)> {
    let origins = ["http://localhost", "http://127.0.0.1", "http://[::1]"];
    let (origin, rest) = origins.into_iter().find_map(|origin| Some((origin, uri.strip_prefix(origin)?)))?;
    let (port, rest) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
    let is_port = |digits: &str| digits.parse::<u16>().is_ok_and(|number| number.to_string() == digits);
    (port.is_empty() || port.strip_prefix(':').is_some_and(is_port)).then_some((origin, rest))
}

/// Whether it leads anywhere but to loopback. A private scheme can open a site too.
pub fn is_remote(uri: &str) -> bool {
    !Url::parse(uri).is_ok_and(|url| is_web(&url) && is_loopback(&url))
}

/// Where it leads, for a user to judge: a host, or a private scheme.
pub fn place(uri: &str) -> String {
    let place = |url: Url| url.host_str().filter(|_| is_web(&url)).map_or(format!("{}:", url.scheme()), str::to_owned);
    Url::parse(uri).map(place).unwrap_or_default()
}

/// It is on loopback, or has a private scheme.
pub fn opens_a_program(uri: &str) -> bool {
    Url::parse(uri).is_ok_and(|url| !is_web(&url) || is_loopback(&url))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_port_on_loopback_may_differ() {
        let registered =
            ["http://localhost:8000/cb", "http://[::1]/cb?a=1", "https://app.example/cb"].map(String::from);
        for same in
            ["http://localhost:1/cb", "http://localhost/cb", "http://[::1]:65535/cb?a=1", "https://app.example/cb"]
        {
            assert!(is_among(&registered, same), "{same}");
        }
        for other in [
            "http://127.0.0.1:8000/cb",
            "https://localhost:8000/cb",
            "http://localhost:8000/cb/",
            "http://localhost:8000/cb?a=1",
            "http://localhost:8000/cb#a",
            "http://localhost:65536/cb",
            "http://localhost:+1/cb",
            "http://localhost:/cb",
            "http://localhost:1@other.example/cb",
            "http://localhost.other.example/cb",
            "https://app.example:443/cb",
            "https://app.example:8443/cb",
            "https://APP.example/cb",
            "https://app.example/cb/../cb",
        ] {
            assert!(!is_among(&registered, other), "{other}");
        }
    }
}
