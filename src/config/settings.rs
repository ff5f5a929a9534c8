use std::path::PathBuf;

/// The settings as given, by flag or variable. `Config::parse` checks them and fills in the defaults.
#[derive(Clone, Default, clap::Args)]
#[command(next_help_heading = "Settings")]
pub struct Settings {
    /// Folder for the SQLite file and the installation's key [default: ./data]
    #[arg(long, global = true, env = "ROLECALL_DATA_DIR", value_name = "DIR")]
    pub data_dir: Option<PathBuf>,
    /// postgres://… for Postgres [default: SQLite in the data folder]
    #[arg(long, global = true, env = "DATABASE_URL", value_name = "URL", hide_env_values = true)]
    pub database_url: Option<String>,
    /// Encrypts stored secrets; 32 or more characters, the same on every node [default: made in the data folder]
    #[arg(long, global = true, env = "ROLECALL_SECRET_KEY", value_name = "KEY", hide_env_values = true)]
    pub secret_key: Option<String>,
    /// Address to serve on [default: 127.0.0.1:3000]
    #[arg(long, global = true, env = "ROLECALL_LISTEN", value_name = "ADDRESS")]
    pub listen: Option<String>,
    /// Where people reach this service; links are built from it [default: http://localhost:PORT]
    #[arg(long, global = true, env = "ROLECALL_PUBLIC_URL", value_name = "URL")]
    pub public_url: Option<String>,
    /// Mail server, such as smtps://user:password@mail.example.com [default: no mail]
    #[arg(long, global = true, env = "ROLECALL_SMTP_URL", value_name = "URL", hide_env_values = true)]
    pub smtp_url: Option<String>,
    /// Sender of mail [default: Rolecall <rolecall@PUBLIC-HOST>]
    #[arg(long, global = true, env = "ROLECALL_MAIL_FROM", value_name = "ADDRESS")]
    pub mail_from: Option<String>,
    /// Sign access tokens with HS256 and this secret (32 or more bytes) instead of ES256
    #[arg(long, global = true, env = "JWT_SECRET", value_name = "SECRET", hide_env_values = true)]
    pub jwt_secret: Option<String>,
    /// Share the session cookie with this domain and the hosts under it
    #[arg(long, global = true, env = "ROLECALL_COOKIE_DOMAIN", value_name = "DOMAIN")]
    pub cookie_domain: Option<String>,
    /// Addresses or networks whose X-Forwarded-For counts, separated by commas
    #[arg(long, global = true, env = "ROLECALL_TRUSTED_PROXIES", value_name = "NETWORKS")]
    pub trusted_proxies: Option<String>,
    /// Address to serve Prometheus metrics on
    #[arg(long, global = true, env = "ROLECALL_METRICS_LISTEN", value_name = "ADDRESS")]
    pub metrics_listen: Option<String>,
    /// Life of an access token [default: 15m]
    #[arg(long, global = true, env = "ROLECALL_ACCESS_TTL", value_name = "DURATION")]
    pub access_ttl: Option<String>,
    /// Life of a refresh token, and of an idle session [default: 7d]
    #[arg(long, global = true, env = "ROLECALL_REFRESH_TTL", value_name = "DURATION")]
    pub refresh_ttl: Option<String>,
    /// How long a used refresh token still gives its successor [default: 10s]
    #[arg(long, global = true, env = "ROLECALL_REFRESH_GRACE", value_name = "DURATION")]
    pub refresh_grace: Option<String>,
    /// Life of an invite [default: 7d]
    #[arg(long, global = true, env = "ROLECALL_INVITE_TTL", value_name = "DURATION")]
    pub invite_ttl: Option<String>,
    /// Life of a reset link [default: 1h]
    #[arg(long, global = true, env = "ROLECALL_RESET_TTL", value_name = "DURATION")]
    pub reset_ttl: Option<String>,
    /// Life of a setup or first-run link [default: 1h]
    #[arg(long, global = true, env = "ROLECALL_SETUP_TTL", value_name = "DURATION")]
    pub setup_ttl: Option<String>,
    /// How long unchanged data is served from memory; 0s turns the cache off [default: 60s]
    #[arg(long, global = true, env = "ROLECALL_CACHE_TTL", value_name = "DURATION")]
    pub cache_ttl: Option<String>,
    /// The most uids that one filter may name [default: 1000000]
    #[arg(long, global = true, env = "ROLECALL_FILTER_MAX_UIDS", value_name = "COUNT")]
    pub filter_max_uids: Option<String>,
    /// Shortest password, from 8 to 128 [default: 8]
    #[arg(long, global = true, env = "ROLECALL_PASSWORD_MIN_LENGTH", value_name = "LENGTH")]
    pub password_min_length: Option<String>,
    /// Who may sign up: closed, open, or domains separated by commas. It needs mail [default: closed]
    #[arg(long, global = true, env = "ROLECALL_SIGN_UP", value_name = "WHO")]
    pub sign_up: Option<String>,
    /// Who may create apps: superadmin or anyone [default: superadmin]
    #[arg(long, global = true, env = "ROLECALL_APP_CREATION", value_name = "WHO")]
    pub app_creation: Option<String>,
    /// Who needs a second factor for all but their own account: nobody, superadmins or everyone [default: nobody]
    #[arg(long, global = true, env = "ROLECALL_REQUIRE_SECOND_FACTOR", value_name = "WHO")]
    pub require_second_factor: Option<String>,
    /// Whether OAuth clients, such as MCP clients, may register themselves: closed or open [default: closed]
    #[arg(long, global = true, env = "ROLECALL_CLIENT_REGISTRATION", value_name = "STATE")]
    pub client_registration: Option<String>,
    /// What pages, mail, passkeys and authenticator apps call this service [default: Rolecall]
    #[arg(long, global = true, env = "ROLECALL_BRAND_NAME", value_name = "NAME")]
    pub brand_name: Option<String>,
    /// A PNG, JPEG, GIF, WebP or SVG file to show beside that name
    #[arg(long, global = true, env = "ROLECALL_BRAND_LOGO", value_name = "FILE")]
    pub brand_logo: Option<String>,
    /// The colour of buttons and links, such as #0a7d55
    #[arg(long, global = true, env = "ROLECALL_BRAND_COLOR", value_name = "COLOR")]
    pub brand_color: Option<String>,
    /// Where your product is; someone who is in no app yet is offered the way there
    #[arg(long, global = true, env = "ROLECALL_BRAND_URL", value_name = "URL")]
    pub brand_url: Option<String>,
    /// Origins whose pages may call /api with a bearer token, separated by commas
    #[arg(long, global = true, env = "ROLECALL_CORS_ORIGINS", value_name = "ORIGINS")]
    pub cors_origins: Option<String>,
    /// Private addresses or networks that apps' clients and webhooks may have Rolecall call, separated by commas
    #[arg(long, global = true, env = "ROLECALL_OUTBOUND_ALLOW", value_name = "NETWORKS")]
    pub outbound_allow: Option<String>,
    /// error, warn, info or debug [default: info]
    #[arg(long, global = true, env = "ROLECALL_LOG_LEVEL", value_name = "LEVEL")]
    pub log_level: Option<String>,
    /// text or json [default: text]
    #[arg(long, global = true, env = "ROLECALL_LOG_FORMAT", value_name = "FORMAT")]
    pub log_format: Option<String>,
}
