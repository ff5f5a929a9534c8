//! What a reverse proxy says of the request that it asks about. It passes the visitor's own headers on beside its own.

use axum::http::{HeaderMap, HeaderName};

use crate::{config::Config, ui::sign_in_path};

pub const VERIFY: &str = "/api/auth/verify";

/// In the order of `verify`'s values.
pub const IDENTITY_HEADERS: [&str; 5] = ["remote-user", "remote-email", EMAIL_VERIFIED, "remote-name", "remote-role"];
const EMAIL_VERIFIED: &str = "remote-email-verified";

/// Marks the nginx configuration of 0.1.0, which always sets it, and sets none of `X-Forwarded-Method`, `-Host` and `-Uri`.
const ORIGINAL_URL: &str = "x-original-url";
/// That configuration fails a request whose reply has more than 4 kB of headers.
const SHORT_LOCATION_BYTES: usize = 3_000;
/// Holds any address of 8,000 bytes, escaped.
const LONG_LOCATION_BYTES: usize = 25_000;

/// Some applications obey these in place of the method.
const METHOD_OVERRIDES: [&str; 3] = ["x-http-method-override", "x-http-method", "x-method-override"];

/// Whether the proxy vouches that the visitor's request changes nothing.
pub fn only_reads(headers: &HeaderMap) -> bool {
    let reads =
        |name| headers.get_all(name).iter().all(|method| matches!(method.as_bytes(), b"GET" | b"HEAD" | b"OPTIONS"));
    let is_from_proxy = headers.contains_key("x-forwarded-method") && !headers.contains_key(ORIGINAL_URL);
    // A WebSocket opens with a GET, and then carries anything.
    is_from_proxy
        && reads("x-forwarded-method")
        && METHOD_OVERRIDES.into_iter().all(reads)
        && !headers.contains_key("sec-websocket-key")
}

/// A visitor's header that an application could take for ours, and that the configurations of 0.1.0 let through.
/// CGI, and so PHP, reads `Remote_Role` and `Remote.Role` as `Remote-Role`.
pub fn forged_identity(headers: &HeaderMap) -> Option<&HeaderName> {
    let passes_for = |name: &str, ours: &str| {
        let dashed = name.bytes().map(|byte| if byte.is_ascii_alphanumeric() { byte } else { b'-' });
        dashed.eq(ours.bytes()) && (name != ours || ours == EMAIL_VERIFIED)
    };
    headers.keys().find(|name| IDENTITY_HEADERS.iter().any(|ours| passes_for(name.as_str(), ours)))
}

/// The path of the sign-in page that returns to where the visitor was going. Made here because nginx cannot escape a
/// URL; the sign-in page vets it.
pub fn way_back(config: &Config, headers: &HeaderMap) -> String {
    let text = |name: &str| str::from_utf8(headers.get(name)?.as_bytes()).ok();
    let forwarded =
        || Some(format!("{}://{}{}", text("x-forwarded-proto")?, text("x-forwarded-host")?, text("x-forwarded-uri")?));
    let whole = text(ORIGINAL_URL).map(str::to_owned).or_else(forwarded).unwrap_or_else(|| "/".into());
    let room = if headers.contains_key(ORIGINAL_URL) { SHORT_LOCATION_BYTES } else { LONG_LOCATION_BYTES };
    let mut ways = [whole.as_str(), whole.split('?').next().unwrap_or("/")].into_iter().map(sign_in_path);
    ways.find(|path| config.origin().len() + path.len() <= room).unwrap_or_else(|| sign_in_path("/"))
}
