use axum::http::{HeaderMap, HeaderValue, header};
use chrono::TimeDelta;
use cookie::{Cookie, SameSite, time::Duration};

use crate::{config::Config, service::accounts::sessions};

#[derive(Clone, Copy, PartialEq)]
pub enum Name {
    Session,
    /// Marks a browser that has signed in before, for the sign-in limits.
    Device,
    /// Carries a plain form's outcome to the page that follows it.
    Flash,
}

impl Name {
    /// Under https the prefixes stop other hosts and plain http from planting a cookie.
    fn in_use(self, config: &Config) -> &'static str {
        match (self, config.is_https()) {
            (Self::Session, true) if config.cookie_domain.is_some() => "__Secure-rolecall_session",
            (Self::Session, true) => "__Host-rolecall_session",
            (Self::Session, false) => "rolecall_session",
            (Self::Device, true) => "__Host-rolecall_device",
            (Self::Device, false) => "rolecall_device",
            (Self::Flash, true) => "__Host-rolecall_flash",
            (Self::Flash, false) => "rolecall_flash",
        }
    }

    pub fn lifetime(self) -> TimeDelta {
        match self {
            Self::Session => sessions::MAX_AGE,
            Self::Device => TimeDelta::days(365),
            Self::Flash => TimeDelta::minutes(1),
        }
    }
}

/// Read as bytes, since another application's cookie on a shared domain need not be ASCII.
pub fn read<'a>(config: &Config, headers: &'a HeaderMap, name: Name) -> Option<&'a str> {
    let pairs = headers.get_all(header::COOKIE).iter().flat_map(|value| value.as_bytes().split(|byte| *byte == b';'));
    pairs
        .filter_map(|pair| str::from_utf8(pair).ok()?.trim().strip_prefix(name.in_use(config))?.strip_prefix('='))
        .next_back()
}

/// `None` removes the cookie.
pub fn write(config: &Config, headers: &mut HeaderMap, name: Name, value: Option<&str>) {
    let lifetime = Duration::seconds(value.map_or(0, |_| name.lifetime().num_seconds()));
    let cookie = Cookie::build((name.in_use(config), value.unwrap_or_default()));
    let mut cookie =
        cookie.path("/").http_only(true).same_site(SameSite::Lax).secure(config.is_https()).max_age(lifetime);
    if let Some(domain) = config.cookie_domain.as_deref().filter(|_| name == Name::Session) {
        cookie = cookie.domain(domain);
    }
    if let Ok(value) = HeaderValue::try_from(cookie.to_string()) {
        headers.append(header::SET_COOKIE, value);
    }
}
