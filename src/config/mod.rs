//! Checked settings. A bad value is reported by its name, and never echoed, since some are secrets.

mod settings;

use std::{
    net::{IpAddr, SocketAddr, ToSocketAddrs},
    path::PathBuf,
};

use chrono::TimeDelta;
use ipnet::IpNet;
use lettre::message::Mailbox;
pub use settings::Settings;
use url::{Host, Url};

use crate::model::{PASSWORD_MAX_LENGTH, PASSWORD_MIN_LENGTH, SUPERADMIN_PASSWORD_MIN_LENGTH};

const MIN_SECRET_LENGTH: usize = 32;
const LONGEST_DURATION: TimeDelta = TimeDelta::days(3650);

#[derive(Clone)]
pub enum Database {
    Sqlite(PathBuf),
    Postgres(String),
}

impl Database {
    pub fn parse(url: &str) -> Result<Self, String> {
        if url.starts_with("postgres://") || url.starts_with("postgresql://") {
            return Url::parse(url)
                .map(|_| Self::Postgres(url.into()))
                .map_err(|error| format!("is not a URL ({error})"));
        }
        let path =
            url.strip_prefix("sqlite://").or(url.strip_prefix("sqlite:")).and_then(|rest| rest.split('?').next());
        match path {
            Some("" | ":memory:") | None => Err("must be postgres://… or sqlite://PATH".into()),
            Some(path) => Ok(Self::Sqlite(path.into())),
        }
    }
}

#[derive(Clone)]
pub struct Config {
    pub data_dir: PathBuf,
    pub database: Database,
    pub secret_key: Option<String>,
    pub listen: SocketAddr,
    pub public_url: Url,
    pub smtp_url: Option<String>,
    pub mail_from: Mailbox,
    pub jwt_secret: Option<String>,
    pub cookie_domain: Option<String>,
    pub trusted_proxies: Vec<IpNet>,
    pub metrics_listen: Option<SocketAddr>,
    pub access_ttl: TimeDelta,
    pub refresh_ttl: TimeDelta,
    pub refresh_grace: TimeDelta,
    pub invite_ttl: TimeDelta,
    pub reset_ttl: TimeDelta,
    pub setup_ttl: TimeDelta,
    pub cache_ttl: TimeDelta,
    password_min_length: usize,
    pub anyone_creates_apps: bool,
    pub log_level: tracing::Level,
    pub log_as_json: bool,
}

type Parsed<T> = Result<T, String>;

/// An empty value counts as unset, as compose files and unit files often leave them.
fn optional<T>(name: &str, value: &Option<String>, parse: impl FnOnce(&str) -> Parsed<T>) -> Parsed<Option<T>> {
    let flag = name.trim_start_matches("ROLECALL_").to_ascii_lowercase().replace('_', "-");
    let given = value.as_deref().filter(|value| !value.is_empty());
    given.map(parse).transpose().map_err(|problem| format!("{name} (--{flag}) {problem}."))
}

fn or_default<T>(name: &str, value: &Option<String>, default: &str, parse: impl Fn(&str) -> Parsed<T>) -> Parsed<T> {
    optional(name, value, &parse)?.map_or_else(|| parse(default), Ok)
}

impl Config {
    pub fn parse(given: &Settings) -> Parsed<Self> {
        let data_dir = given.data_dir.clone().unwrap_or_else(|| "data".into());
        let listen = or_default("ROLECALL_LISTEN", &given.listen, "127.0.0.1:3000", socket_address)?;
        let local_url = format!("http://localhost:{}", listen.port());
        let public_url = or_default("ROLECALL_PUBLIC_URL", &given.public_url, &local_url, origin)?;
        let domain = public_url.domain().unwrap_or("localhost");
        Ok(Self {
            database: optional("DATABASE_URL", &given.database_url, Database::parse)?
                .unwrap_or_else(|| Database::Sqlite(data_dir.join("rolecall.db"))),
            secret_key: optional("ROLECALL_SECRET_KEY", &given.secret_key, |key| {
                secret(key, key.chars().count(), "characters")
            })?,
            smtp_url: optional("ROLECALL_SMTP_URL", &given.smtp_url, smtp_url)?,
            mail_from: or_default(
                "ROLECALL_MAIL_FROM",
                &given.mail_from,
                &format!("Rolecall <rolecall@{domain}>"),
                |from| from.parse().map_err(|_| "must be an address, or Name <address>".into()),
            )?,
            jwt_secret: optional("JWT_SECRET", &given.jwt_secret, |key| secret(key, key.len(), "bytes"))?,
            cookie_domain: optional("ROLECALL_COOKIE_DOMAIN", &given.cookie_domain, |domain| {
                cookie_domain(domain, &public_url)
            })?,
            trusted_proxies: optional("ROLECALL_TRUSTED_PROXIES", &given.trusted_proxies, networks)?
                .unwrap_or_default(),
            metrics_listen: optional("ROLECALL_METRICS_LISTEN", &given.metrics_listen, socket_address)?,
            access_ttl: or_default("ROLECALL_ACCESS_TTL", &given.access_ttl, "15m", lifetime)?,
            refresh_ttl: or_default("ROLECALL_REFRESH_TTL", &given.refresh_ttl, "7d", lifetime)?,
            refresh_grace: or_default("ROLECALL_REFRESH_GRACE", &given.refresh_grace, "10s", duration)?,
            invite_ttl: or_default("ROLECALL_INVITE_TTL", &given.invite_ttl, "7d", lifetime)?,
            reset_ttl: or_default("ROLECALL_RESET_TTL", &given.reset_ttl, "1h", lifetime)?,
            setup_ttl: or_default("ROLECALL_SETUP_TTL", &given.setup_ttl, "1h", lifetime)?,
            cache_ttl: or_default("ROLECALL_CACHE_TTL", &given.cache_ttl, "60s", duration)?,
            password_min_length: or_default("ROLECALL_PASSWORD_MIN_LENGTH", &given.password_min_length, "8", |text| {
                let allowed =
                    text.parse().ok().filter(|length| (PASSWORD_MIN_LENGTH..=PASSWORD_MAX_LENGTH).contains(length));
                allowed.ok_or(format!("must be a number from {PASSWORD_MIN_LENGTH} to {PASSWORD_MAX_LENGTH}"))
            })?,
            anyone_creates_apps: or_default("ROLECALL_APP_CREATION", &given.app_creation, "superadmin", |who| {
                is_second(who, ["superadmin", "anyone"])
            })?,
            log_level: or_default("ROLECALL_LOG_LEVEL", &given.log_level, "info", |level| {
                level.parse().map_err(|_| "must be error, warn, info or debug".into())
            })?,
            log_as_json: or_default("ROLECALL_LOG_FORMAT", &given.log_format, "text", |format| {
                is_second(format, ["text", "json"])
            })?,
            data_dir,
            listen,
            public_url,
        })
    }

    /// The public URL without a slash at the end.
    pub fn origin(&self) -> &str {
        self.public_url.as_str().trim_end_matches('/')
    }

    pub fn url(&self, path: &str) -> String {
        format!("{}{path}", self.origin())
    }

    pub fn is_https(&self) -> bool {
        self.public_url.scheme() == "https"
    }

    pub fn sends_mail(&self) -> bool {
        self.smtp_url.is_some()
    }

    pub fn password_min_length(&self, superadmin: bool) -> usize {
        self.password_min_length.max(if superadmin { SUPERADMIN_PASSWORD_MIN_LENGTH } else { 0 })
    }

    /// Where to go after signing in: a local path, or a host that shares the session cookie.
    pub fn safe_destination(&self, next: &str) -> Option<String> {
        // Resolved as a browser would, so that `//host` and `/\host` show where they lead.
        let url = self.public_url.join(next).ok().filter(|_| next.starts_with(['/', 'h']))?;
        if url.origin() == self.public_url.origin() {
            return Some(url[url::Position::BeforePath..].to_owned()).filter(|path| !path.starts_with("//"));
        }
        let secure_enough = url.scheme() == "https" || url.scheme() == self.public_url.scheme();
        let shares_cookie = is_under(url.host_str()?, self.cookie_domain.as_deref()?);
        (secure_enough && shares_cookie && url.username().is_empty() && url.password().is_none()).then(|| url.into())
    }
}

fn is_under(host: &str, domain: &str) -> bool {
    host.strip_suffix(domain).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
}

fn is_second(text: &str, [first, second]: [&str; 2]) -> Parsed<bool> {
    (text == first || text == second).then(|| text == second).ok_or(format!("must be {first} or {second}"))
}

fn secret(text: &str, length: usize, unit: &str) -> Parsed<String> {
    (length >= MIN_SECRET_LENGTH).then(|| text.into()).ok_or(format!("must have {MIN_SECRET_LENGTH} or more {unit}"))
}

fn socket_address(text: &str) -> Parsed<SocketAddr> {
    let resolved = text.to_socket_addrs().ok().and_then(|mut addresses| addresses.next());
    resolved.ok_or("must be an address and a port, such as 127.0.0.1:3000".into())
}

fn origin(text: &str) -> Parsed<Url> {
    let bare = |url: &Url| {
        matches!(url.scheme(), "http" | "https") && format!("{}/", url.origin().ascii_serialization()) == url.as_str()
    };
    Url::parse(text)
        .ok()
        .filter(bare)
        .ok_or("must be an http or https URL with no path, such as https://auth.example.com".into())
}

fn smtp_url(text: &str) -> Parsed<String> {
    if let Ok(url) = Url::parse(text) {
        // lettre ignores what it does not know, and would then send the password in the clear.
        if url.query_pairs().any(|(name, _)| name != "tls") {
            return Err("takes no parameter but tls".into());
        }
        let is_local = matches!(url.host_str(), Some("localhost" | "127.0.0.1" | "[::1]"));
        if url.scheme() == "smtp" && url.password().is_some() && url.query().is_none() && !is_local {
            return Err("would send its password unencrypted; use smtps:// or add ?tls=required".into());
        }
    }
    let builder = lettre::AsyncSmtpTransport::<lettre::Tokio1Executor>::from_url(text);
    builder
        .map(|_| text.into())
        .map_err(|_| "must look like smtp://host:25, smtp://host:587?tls=required or smtps://user:password@host".into())
}

fn cookie_domain(text: &str, public_url: &Url) -> Parsed<String> {
    let domain = Host::parse(text.trim_start_matches('.')).map_err(|_| "is not a domain")?.to_string();
    let covers_us = public_url.host_str().is_some_and(|host| is_under(host, &domain));
    covers_us.then_some(domain).ok_or("must be the host of ROLECALL_PUBLIC_URL, or a domain above it".into())
}

fn networks(text: &str) -> Parsed<Vec<IpNet>> {
    let network = |part: &str| {
        let parsed = part.parse().or_else(|_| part.parse::<IpAddr>().map(IpNet::from));
        parsed.map_err(|_| format!("must list addresses or networks such as 10.0.0.0/8, and {part} is neither"))
    };
    text.split([',', ' ']).filter(|part| !part.is_empty()).map(network).collect()
}

fn duration(text: &str) -> Parsed<TimeDelta> {
    let parsed = humantime::parse_duration(text).ok().and_then(|duration| TimeDelta::from_std(duration).ok());
    parsed
        .filter(|duration| *duration <= LONGEST_DURATION)
        .ok_or("must be a duration such as 90s, 1h or 7d, of at most ten years".into())
}

fn lifetime(text: &str) -> Parsed<TimeDelta> {
    Some(duration(text)?).filter(|duration| duration.num_seconds() > 0).ok_or("must be at least 1s".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mail_password_is_not_sent_in_the_clear_by_accident() {
        for (url, accepted) in [
            ("smtp://user:word@mail.example.com:587", false),
            ("smtp://user:word@mail.example.com:587?starttls=true", false),
            ("smtp://user:word@mail.example.com:587?tls=required", true),
            ("smtps://user:word@mail.example.com", true),
            ("smtp://user:word@127.0.0.1:2525", true),
            ("smtp://mail.example.com", true),
        ] {
            assert_eq!(smtp_url(url).is_ok(), accepted, "{url}");
        }
    }

    #[test]
    fn next_stays_on_hosts_that_share_the_cookie() {
        let settings = Settings {
            public_url: Some("https://auth.example.com".into()),
            cookie_domain: Some(".example.com".into()),
            ..Settings::default()
        };
        let config = Config::parse(&settings).unwrap();
        for (next, expected) in [
            ("/apps?page=2", Some("/apps?page=2")),
            ("https://auth.example.com/settings", Some("/settings")),
            ("https://wiki.example.com/a?b=c", Some("https://wiki.example.com/a?b=c")),
            ("http://wiki.example.com/", None),
            ("https://example.com.other.test/", None),
            ("https://notexample.com/", None),
            ("https://wiki.example.com@other.test/", None),
            ("//other.test", None),
            ("/\\other.test", None),
            ("/\t/other.test", None),
            ("/.//other.test", None),
            ("javascript:alert(1)", None),
            ("", None),
        ] {
            assert_eq!(config.safe_destination(next).as_deref(), expected, "{next:?}");
        }
    }
}
