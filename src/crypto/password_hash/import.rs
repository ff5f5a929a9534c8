//! Whether another system's hash can be checked here. What was given may be a password, so no refusal quotes it.

use super::{
    bounds,
    firebase::FirebaseConfig,
    forms::{self, Unread},
    parts::from_base64,
};
use crate::text::t;

const MAX_BYTES: usize = 1_024;
/// No hash is shorter, so a password that only starts like one is not called one.
const MIN_BYTES: usize = 28;
/// What Firebase gives to someone who may not read hashes.
const REDACTED: &str = "UkVEQUNURUQ=";

/// Hashes that are only named, by how they start.
const UNSUPPORTED: &[(&str, &[&str])] = &[
    ("MD5-crypt", &["$1$", "$apr1$"]),
    ("SHA-crypt", &["$5$", "$6$"]),
    ("yescrypt", &["$y$"]),
    ("phpass", &["$P$", "$H$", "$S$"]),
    ("WordPress", &["$wp$"]),
    ("MD5", &["md5$", "{MD5}", "{SMD5}"]),
    ("SHA", &["sha1$", "sha256$", "sha512$", "{SHA", "{SSHA", "{sha256}"]),
];

/// Whether it is written as some library writes its hashes, whatever it costs.
pub fn is_known_hash(text: &str) -> bool {
    (MIN_BYTES..=MAX_BYTES).contains(&text.len()) && forms::read(text).is_ok()
}

/// What to store for a hash, and the salt that the export has beside it.
pub fn importable(hash: &str, salt: Option<&str>, firebase: Option<&FirebaseConfig>) -> Result<String, String> {
    if hash.len() > MAX_BYTES {
        return Err(t!(invalid_hash_too_long, max = MAX_BYTES));
    }
    match forms::read(hash) {
        Ok(recipe) => bounds::check(&recipe).map(|()| hash.to_owned()),
        Err(_) if hash == REDACTED => Err(t!(invalid_hash_redacted).into()),
        Err(_) if hash.len() < MIN_BYTES => Err(t!(invalid_hash_unknown).into()),
        Err(Unread::Malformed(function)) => Err(t!(invalid_hash_malformed, function)),
        Err(Unread::Unknown) => match (from_base64(hash), salt, firebase) {
            (Some(hash), Some(salt), Some(firebase)) => {
                let salt = from_base64(salt).ok_or(t!(invalid_hash_salt_not_base64))?;
                importable(&firebase.stored_form(&hash, &salt)?, None, None)
            }
            (Some(_), Some(_), None) => Err(t!(invalid_hash_needs_config).into()),
            (Some(_), None, Some(_)) => Err(t!(invalid_hash_needs_salt).into()),
            _ => Err(why_unknown(hash)),
        },
    }
}

fn why_unknown(hash: &str) -> String {
    match UNSUPPORTED.iter().find(|(_, starts)| starts.iter().any(|start| hash.starts_with(start))) {
        Some((kind, _)) => t!(invalid_hash_unsupported, kind),
        None if hash.bytes().all(|byte| byte.is_ascii_hexdigit()) => t!(invalid_hash_bare_digest).into(),
        None => t!(invalid_hash_unknown).into(),
    }
}
