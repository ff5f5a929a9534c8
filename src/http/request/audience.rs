//! Who may reach a route at all. Closed by default: what is not listed here is for superadmins.

#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    /// Needs neither a credential nor the database.
    Static,
    /// The protocol says how its callers show who they are, and how a refusal looks. So the handler sees to both.
    Protocol,
    Public,
    SignedIn,
    /// Superadmins and service keys.
    Overseer,
    Superadmin,
}

const STATIC: &[&str] = &["/health", "/healthz", "/api/openapi.json", "/api/docs", "/assets/*", "/favicon.ico"];

const PROTOCOL: &[&str] = &["/oauth/*", "/.well-known/openid-configuration", "/.well-known/oauth-authorization-server"];

const PUBLIC: &[&str] = &[
    "/ready",
    "/.well-known/jwks.json",
    "/.well-known/authzen-configuration/*",
    "/api/auth/login",
    "/api/auth/refresh",
    "/api/auth/forgot-password",
    "/api/auth/reset-password",
    "/api/auth/invite",
    "/api/auth/accept-invite",
    "/api/auth/setup",
    "/api/auth/sign-up",
    "/api/auth/verify-email",
    "/api/auth/logout",
    "/fn/public/*",
    "/login",
    "/logout",
    "/forgot",
    "/reset",
    "/invite",
    "/setup",
    "/sign-up",
    "/finish-sign-in",
    "/verify-email",
];

const SIGNED_IN: &[&str] = &[
    "/api/apps/*",
    "/api/apps",
    "/api/me/*",
    "/api/me",
    "/api/account/password",
    "/api/auth/verify",
    "/fn/user/*",
    "/",
    "/apps/*",
    "/change-email",
    "/consent",
    "/device",
    "/settings/account",
];

const OVERSEER: &[&str] = &["/api/policy-set", "/api/users", "/api/users/{id}"];

impl Audience {
    /// `route` is the pattern that the router matched, never the raw path.
    pub fn of(route: &str) -> Self {
        let listed = |list: &[&str]| {
            list.iter().any(|entry| entry.strip_suffix('*').map_or(route == *entry, |prefix| route.starts_with(prefix)))
        };
        [
            (SIGNED_IN, Self::SignedIn),
            (PUBLIC, Self::Public),
            (STATIC, Self::Static),
            (PROTOCOL, Self::Protocol),
            (OVERSEER, Self::Overseer),
        ]
        .into_iter()
        .find_map(|(list, audience)| listed(list).then_some(audience))
        .unwrap_or(Self::Superadmin)
    }
}

pub fn is_page(path: &str) -> bool {
    !["/api/", "/fn/", "/oauth/", "/assets/", "/.well-known/", "/ready", "/health"]
        .iter()
        .any(|prefix| path.starts_with(prefix))
}

/// Its reply is read in a browser, and not by a program.
pub fn is_for_people(path: &str) -> bool {
    let browsers_pass = ["/fn/", "/oauth/authorize", "/oauth/continue", "/oauth/logout", "/oauth/providers/"];
    !path.starts_with("/api/") && (is_page(path) || browsers_pass.iter().any(|prefix| path.starts_with(prefix)))
}

/// For a path, or the pattern of a route.
pub fn is_authzen(path: &str) -> bool {
    let within_app = path.strip_prefix("/api/apps/").and_then(|rest| rest.split_once('/'));
    within_app.is_some_and(|(_, rest)| rest.starts_with("access/v1/"))
}
