//! Checked settings. A bad value is reported by its name, and never echoed, since some are secrets.

mod brand;
mod mail_server;
mod palette;
mod settings;
mod sign_up;
mod values;

use std::{net::SocketAddr, path::PathBuf};

pub use brand::Brand;
use chrono::TimeDelta;
use ipnet::IpNet;
use lettre::message::Mailbox;
pub use mail_server::{Encryption, MailLogin, MailServer};
pub use settings::Settings;
use sign_up::SignUp;
use url::Url;
use values::*;

use crate::model::{PASSWORD_MAX_LENGTH, PASSWORD_MIN_LENGTH, SUPERADMIN_PASSWORD_MIN_LENGTH};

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
    pub mail_server: Option<MailServer>,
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
    pub filter_max_uids: usize,
    password_min_length: usize,
    pub sign_up: SignUp,
    pub anyone_creates_apps: bool,
    needs_factor: NeedsFactor,
    pub clients_register_themselves: bool,
    pub brand: Brand,
    pub brand_url: Option<String>,
    pub cors_origins: Vec<String>,
    pub outbound_allow: Vec<IpNet>,
    pub log_level: tracing::Level,
    pub log_as_json: bool,
}

#[derive(Clone, Copy)]
enum NeedsFactor {
    Nobody,
    Superadmins,
    Everyone,
}

fn default_sender(brand: &Brand, domain: &str) -> Parsed<Mailbox> {
    let local_part = if brand.is_named() { "no-reply" } else { "rolecall" };
    Ok(Mailbox { name: Some(brand.name().into()), ..sender(&format!("{local_part}@{domain}"))? })
}

impl Config {
    pub fn parse(given: &Settings) -> Parsed<Self> {
        let data_dir = given.data_dir.clone().unwrap_or_else(|| "data".into());
        let listen = or_default("ROLECALL_LISTEN", &given.listen, "127.0.0.1:3000", socket_address)?;
        let local_url = format!("http://localhost:{}", listen.port());
        let public_url = or_default("ROLECALL_PUBLIC_URL", &given.public_url, &local_url, origin)?;
        let domain = public_url.domain().unwrap_or("localhost");
        let mail_server = optional("ROLECALL_SMTP_URL", &given.smtp_url, MailServer::parse)?;
        let brand = Brand::parse(given)?;
        Ok(Self {
            database: optional("DATABASE_URL", &given.database_url, Database::parse)?
                .unwrap_or_else(|| Database::Sqlite(data_dir.join("rolecall.db"))),
            secret_key: optional("ROLECALL_SECRET_KEY", &given.secret_key, |key| {
                secret(key, key.chars().count(), "characters")
            })?,
            sign_up: or_default("ROLECALL_SIGN_UP", &given.sign_up, "closed", |who| {
                SignUp::parse(who, mail_server.is_some())
            })?,
            mail_server,
            mail_from: optional("ROLECALL_MAIL_FROM", &given.mail_from, sender)?
                .map_or_else(|| default_sender(&brand, domain), Ok)?,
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
            filter_max_uids: or_default("ROLECALL_FILTER_MAX_UIDS", &given.filter_max_uids, "1000000", |text| {
                text.parse().ok().filter(|count| *count > 0).ok_or("must be a whole number above 0".to_owned())
            })?,
            password_min_length: or_default("ROLECALL_PASSWORD_MIN_LENGTH", &given.password_min_length, "8", |text| {
                let allowed =
                    text.parse().ok().filter(|length| (PASSWORD_MIN_LENGTH..=PASSWORD_MAX_LENGTH).contains(length));
                allowed.ok_or(format!("must be a number from {PASSWORD_MIN_LENGTH} to {PASSWORD_MAX_LENGTH}"))
            })?,
            anyone_creates_apps: or_default("ROLECALL_APP_CREATION", &given.app_creation, "superadmin", |who| {
                one_of(who, &[("superadmin", false), ("anyone", true)])
            })?,
            needs_factor: or_default(
                "ROLECALL_REQUIRE_SECOND_FACTOR",
                &given.require_second_factor,
                "nobody",
                |who| {
                    use NeedsFactor::*;
                    one_of(who, &[("nobody", Nobody), ("superadmins", Superadmins), ("everyone", Everyone)])
                },
            )?,
            clients_register_themselves: or_default(
                "ROLECALL_CLIENT_REGISTRATION",
                &given.client_registration,
                "closed",
                |state| one_of(state, &[("closed", false), ("open", true)]),
            )?,
            brand_url: optional("ROLECALL_BRAND_URL", &given.brand_url, web_url)?,
            cors_origins: optional("ROLECALL_CORS_ORIGINS", &given.cors_origins, origins)?.unwrap_or_default(),
            outbound_allow: optional("ROLECALL_OUTBOUND_ALLOW", &given.outbound_allow, networks)?.unwrap_or_default(),
            log_level: or_default("ROLECALL_LOG_LEVEL", &given.log_level, "info", |level| {
                level.parse().map_err(|_| "must be error, warn, info or debug".into())
            })?,
            log_as_json: or_default("ROLECALL_LOG_FORMAT", &given.log_format, "text", |format| {
                one_of(format, &[("text", false), ("json", true)])
            })?,
            brand,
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

    /// Whether a token with this audience is for Rolecall's own API.
    pub fn is_own_api(&self, audience: &str) -> bool {
        matches!(audience.strip_prefix(self.origin()), Some("/api" | "/api/"))
    }

    /// Tells this installation from others in an authenticator's list. It has no colon, which ends an otpauth issuer.
    pub fn installation_name(&self) -> String {
        let host = self.public_url.host_str().unwrap_or_default().replace(':', "-");
        let name = self.brand.name().replace(':', "");
        match self.public_url.port() {
            Some(port) => format!("{name} ({host} {port})"),
            None => format!("{name} ({host})"),
        }
    }

    pub fn is_https(&self) -> bool {
        self.public_url.scheme() == "https"
    }

    pub fn sends_mail(&self) -> bool {
        self.mail_server.is_some()
    }

    pub fn password_min_length(&self, superadmin: bool) -> usize {
        self.password_min_length.max(if superadmin { SUPERADMIN_PASSWORD_MIN_LENGTH } else { 0 })
    }

    pub fn requires_second_factor(&self, superadmin: bool) -> bool {
        match self.needs_factor {
            NeedsFactor::Nobody => false,
            NeedsFactor::Superadmins => superadmin,
            NeedsFactor::Everyone => true,
        }
    }

    /// Where to go after signing in: a local path, or a host that shares the session cookie.
    pub fn safe_destination(&self, next: &str) -> Option<String> {
        // Resolved as a browser would, so that `//host` and `/\host` show where they lead.
        let url = self.public_url.join(next).ok().filter(|_| next.starts_with(['/', 'h']))?;
        if url.origin() == self.public_url.origin() {
            // Another provider could replace the new session with a stranger's, unasked.
            let is_safe = |path: &String| !path.starts_with("//") && !path.starts_with("/oauth/providers/");
            return Some(url[url::Position::BeforePath..].to_owned()).filter(is_safe);
        }
        let secure_enough = url.scheme() == "https" || url.scheme() == self.public_url.scheme();
        let shares_cookie = is_under(url.host_str()?, self.cookie_domain.as_deref()?);
        (secure_enough && shares_cookie && url.username().is_empty() && url.password().is_none()).then(|| url.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `tests/api/releases` tries the others on a running server.
    #[test]
    fn the_released_defaults_stay() {
        let config = Config::parse(&Settings::default()).unwrap();
        assert_eq!(config.listen.to_string(), "127.0.0.1:3000");
        assert_eq!(config.origin(), "http://localhost:3000");
        assert_eq!(config.mail_from.to_string(), "Rolecall <rolecall@localhost>");
        assert_eq!([config.cache_ttl, config.refresh_grace].map(|span| span.num_seconds()), [60, 10]);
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
