use axum::http::{HeaderMap, HeaderValue, header};
use chrono::TimeDelta;
use cookie::{Cookie, SameSite, time::Duration};
use strum::VariantArray;

use crate::{
    config::Config,
    service::{
        accounts::sessions::{self, BrowserCookies},
        oauth::Pending,
    },
};

const SECURE: &str = "__Secure-";
const HOST: &str = "__Host-";

/// deploy/Caddyfile lists them too, to keep them from applications.
#[derive(Clone, Copy, PartialEq, VariantArray)]
pub enum Name {
    Session,
    /// Marks a browser that has signed in before, for the sign-in limits.
    Device,
    /// Carries a plain form's outcome to the page that follows it.
    Flash,
    /// Where the sign-in page has just sent this browser on to.
    Trail,
    /// The authorization that waits, for pages that a link in a mail opens.
    Pending,
    /// A secret that ties a sign-in at another provider to this browser.
    Outside,
    /// The language that an application has asked for.
    Locale,
}

impl Name {
    fn plain(self) -> &'static str {
        match self {
            Self::Session => "rolecall_session",
            Self::Device => "rolecall_device",
            Self::Flash => "rolecall_flash",
            Self::Trail => "rolecall_trail",
            Self::Pending => "rolecall_pending",
            Self::Outside => "rolecall_outside",
            Self::Locale => "rolecall_locale",
        }
    }

    /// Under https it stops other hosts and plain http from planting a cookie.
    fn prefix(self, config: &Config) -> &'static str {
        match config.is_https() {
            true if self == Self::Session && config.cookie_domain.is_some() => SECURE,
            true => HOST,
            false => "",
        }
    }

    pub fn lifetime(self) -> TimeDelta {
        match self {
            Self::Session => sessions::MAX_AGE,
            Self::Device => TimeDelta::days(365),
            Self::Flash => TimeDelta::minutes(1),
            Self::Trail => TimeDelta::seconds(20),
            Self::Pending | Self::Locale => Pending::LIFETIME,
            Self::Outside => TimeDelta::hours(2),
        }
    }
}

/// As bytes, since another application's cookie on a shared domain need not be ASCII.
fn pairs(header: &HeaderValue) -> impl DoubleEndedIterator<Item = &[u8]> {
    header.as_bytes().split(|byte| *byte == b';')
}

fn value_of<'a>(pair: &'a [u8], prefix: &str, name: Name) -> Option<&'a [u8]> {
    pair.trim_ascii().strip_prefix(prefix.as_bytes())?.strip_prefix(name.plain().as_bytes())?.strip_prefix(b"=")
}

pub fn read<'a>(config: &Config, headers: &'a HeaderMap, name: Name) -> Option<&'a str> {
    let sent = headers.get_all(header::COOKIE).iter().flat_map(pairs);
    sent.filter_map(|pair| str::from_utf8(value_of(pair, name.prefix(config), name)?).ok()).next_back()
}

/// A `Cookie` header less all of ours, with those left over from other settings.
pub fn without_ours(header: &HeaderValue) -> Option<HeaderValue> {
    let is_ours = |pair: &[u8]| {
        Name::VARIANTS
            .iter()
            .any(|name| ["", SECURE, HOST].iter().any(|prefix| value_of(pair, prefix, *name).is_some()))
    };
    let others: Vec<_> = pairs(header).filter(|pair| !is_ours(pair)).collect();
    HeaderValue::from_bytes(others.join(&b';').trim_ascii()).ok()
}

pub fn write_session(config: &Config, headers: &mut HeaderMap, started: &BrowserCookies) {
    write(config, headers, Name::Session, Some(&started.session));
    write(config, headers, Name::Device, Some(&started.device));
}

/// `None` removes the cookie.
pub fn write(config: &Config, headers: &mut HeaderMap, name: Name, value: Option<&str>) {
    let lifetime = Duration::seconds(value.map_or(0, |_| name.lifetime().num_seconds()));
    let cookie = Cookie::build(([name.prefix(config), name.plain()].concat(), value.unwrap_or_default()));
    let mut cookie =
        cookie.path("/").http_only(true).same_site(SameSite::Lax).secure(config.is_https()).max_age(lifetime);
    if let Some(domain) = config.cookie_domain.as_deref().filter(|_| name == Name::Session) {
        cookie = cookie.domain(domain);
    }
    if let Ok(value) = HeaderValue::try_from(cookie.to_string()) {
        headers.append(header::SET_COOKIE, value);
    }
}
