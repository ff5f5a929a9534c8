//! Lets pages on the listed origins call the API, with a token and never with a cookie.

use axum::{
    extract::Request,
    http::{HeaderMap, HeaderValue, Method, header},
};

use super::proxied::VERIFY;
use crate::config::Config;

#[derive(PartialEq)]
pub enum Cors {
    /// No origin is listed, or it is no call of the API.
    Off,
    Unlisted,
    Listed(HeaderValue),
    Preflight(HeaderValue),
}

impl Cors {
    /// Takes the cookies out of a request from a listed origin.
    pub fn admit(config: &Config, request: &mut Request) -> Self {
        let path = request.uri().path();
        // A proxy shows `verify` its visitor's origin, cookie and method, and takes any success as leave to pass.
        if config.cors_origins.is_empty() || !path.starts_with("/api/") || path == VERIFY {
            return Self::Off;
        }
        let is_listed =
            |origin: &&HeaderValue| *origin != config.origin() && config.cors_origins.iter().any(|one| one == *origin);
        let Some(origin) = request.headers().get(header::ORIGIN).filter(is_listed).cloned() else {
            return Self::Unlisted;
        };
        request.headers_mut().remove(header::COOKIE);
        if request.method() == Method::OPTIONS { Self::Preflight(origin) } else { Self::Listed(origin) }
    }

    pub fn is_preflight(&self) -> bool {
        matches!(self, Self::Preflight(_))
    }

    pub fn add_to(self, headers: &mut HeaderMap) {
        if self != Self::Off {
            headers.append(header::VARY, HeaderValue::from_static("origin"));
        }
        let mut set = |name, value| headers.insert(name, HeaderValue::from_static(value));
        let origin = match self {
            Self::Off | Self::Unlisted => return,
            Self::Listed(origin) => {
                set(
                    header::ACCESS_CONTROL_EXPOSE_HEADERS,
                    "x-request-id, retry-after, www-authenticate, content-disposition",
                );
                origin
            }
            Self::Preflight(origin) => {
                set(header::ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT, PATCH, DELETE");
                // The star does not stand for `authorization`.
                set(header::ACCESS_CONTROL_ALLOW_HEADERS, "authorization, content-type, last-event-id, *");
                set(header::ACCESS_CONTROL_MAX_AGE, "7200");
                origin
            }
        };
        headers.insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        headers.remove(header::SET_COOKIE);
    }
}
