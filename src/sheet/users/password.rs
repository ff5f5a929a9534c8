//! Where a user's password hash stands. It may turn out to be the password itself, so nothing here quotes it.

use super::{
    keycloak,
    record::{Member, Record, items},
};
use crate::{crypto::is_known_hash, model::quoted, sheet::value::Value, text::t};

/// The first that is not blank counts.
const HASH: &[&str] = &[
    "passwordhash",
    "passworddigest",
    "encryptedpassword",
    "hashedpassword",
    "passwordhashed",
    "custompasswordhash",
    "passhash",
    "pwhash",
    "pwdhash",
    "hash",
    "password",
    "userpassword",
    "userpass",
    "passwd",
    "pass",
    "pwd",
];
const SALT: &[&str] = &["salt", "passwordsalt"];
const CREDENTIALS: &[&str] = &["credentials"];
/// Within an object that stands for the password.
const INNER_HASH: &[&str] = &["hashedpassword", "passwordhash", "hash", "config", "value"];
const MAX_DEPTH: usize = 3;
/// Anywhere in the names on the way to a hash that stands under none of those above.
const ABOUT_PASSWORD: [&str; 4] = ["pass", "pwd", "hash", "crypt"];
/// Likewise, and then it is the hash of something else.
const OF_SOMETHING_ELSE: [&str; 16] = [
    "reset",
    "token",
    "old",
    "previous",
    "last",
    "history",
    "new",
    "temp",
    "otp",
    "code",
    "pin",
    "key",
    "secret",
    "answer",
    "remember",
    "activation",
];

#[derive(Clone)]
pub struct ExportedHash {
    pub hash: String,
    pub salt: Option<String>,
}

/// Whether there is a place for a hash, even an empty one.
pub fn is_provided_for(user: &Record) -> bool {
    user.has(HASH) || user.has(CREDENTIALS)
}

pub fn is_hash_column(word: &str) -> bool {
    HASH.contains(&word)
}

/// `None` for a user without a password.
pub fn hash_of(user: &Record) -> Result<Option<ExportedHash>, String> {
    let hash = match (user.only(HASH)?, user.only(CREDENTIALS)?) {
        // Appwrite's `hash` names the function, beside a `password` that holds the hash.
        (Some("argon2" | "bcrypt" | "scrypt"), _) => user.values(HASH).last().map(str::to_owned),
        (Some(value), _) => Some(innermost(value, MAX_DEPTH)?),
        (None, Some(credentials)) => among(credentials)?,
        (None, None) => under_another_name(user)?,
    };
    if hash.is_none()
        && let Some(other) = user.members.iter().find(|member| may_be_a_hash(member))
    {
        return Err(t!(import_hash_elsewhere, name = quoted(&other.name)));
    }
    let salt = user.text(SALT).map(str::to_owned);
    Ok(hash.filter(|hash| !stands_for_none(hash)).map(|hash| ExportedHash { hash, salt }))
}

/// Such as `crypted_password` or `auth.password`, where the value shows what it is.
fn under_another_name(user: &Record) -> Result<Option<String>, String> {
    let mut found = Vec::new();
    collect_hashes(user, "", MAX_DEPTH, &mut found);
    match found.as_slice() {
        [] => Ok(None),
        // Meteor hashes the password's SHA-256, as one of Django's forms does.
        [(path, hash)] if path == "servicespasswordbcrypt" => Ok(Some(format!("bcrypt_sha256${hash}"))),
        [(path, _)] if path.starts_with("servicespassword") => Err(t!(import_hash_in_parts).into()),
        [(_, hash)] => Ok(Some(hash.clone())),
        _ => Err(t!(import_several_passwords).into()),
    }
}

/// Each with the names that lead to it, run together.
fn collect_hashes(object: &Record, within: &str, depth: usize, found: &mut Vec<(String, String)>) {
    for Member { word, value, .. } in &object.members {
        if OF_SOMETHING_ELSE.iter().any(|other| word.contains(other)) {
            continue;
        }
        let (path, value) = (format!("{within}{word}"), value.trim());
        if ABOUT_PASSWORD.iter().any(|stem| path.contains(stem)) && is_known_hash(value) {
            found.push((path, value.to_owned()));
        } else if let Some(inner) = (depth > 0).then(|| Record::parse(value)).flatten() {
            collect_hashes(&inner, &path, depth - 1, found);
        }
    }
}

/// Such as `legacy_password`. Passing over it would cost its user their password without a word.
fn may_be_a_hash(Member { word, value, .. }: &Member) -> bool {
    word.contains("password")
        && !["reset", "token", "salt", "hasher", "algo"].iter().any(|other| word.contains(other))
        && value.len() >= 28
        && !value.contains([' ', '"'])
        && Value::parse(value).is_none()
}

fn innermost(value: &str, depth: usize) -> Result<String, String> {
    let Some(object) = Record::parse(value) else { return Ok(value.to_owned()) };
    // A salt or an encoding beside the hash changes what was hashed.
    let is_whole = depth > 0 && !object.has(SALT) && !object.has(&["password"]);
    innermost(object.only(INNER_HASH)?.filter(|_| is_whole).ok_or(t!(import_hash_in_parts))?, depth - 1)
}

/// Credentials are a list of objects with a type, or an object with a member for each type.
fn among(credentials: &str) -> Result<Option<String>, String> {
    if let Some(by_type) = Record::parse(credentials) {
        return by_type.only(HASH)?.map(|value| innermost(value, MAX_DEPTH)).transpose();
    }
    let Some(list) = items(credentials) else { return Ok(Some(credentials.to_owned())) };
    let is_password = |entry: &Record| entry.text(&["type"]).is_none_or(|kind| kind.eq_ignore_ascii_case("password"));
    let mut passwords = list.iter().filter(|entry| Record::parse(entry).is_none_or(|entry| is_password(&entry)));
    match (passwords.next(), passwords.next()) {
        (None, _) => Ok(None),
        (Some(only), None) => keycloak::in_phc_form(only).unwrap_or_else(|| innermost(only, MAX_DEPTH)).map(Some),
        (Some(_), Some(_)) => Err(t!(import_several_passwords).into()),
    }
}

/// Django writes `!` and 40 random characters. Less after a `!` is more likely someone's password.
fn stands_for_none(value: &str) -> bool {
    let is_random = |rest: &str| rest.len() >= 20 && rest.bytes().all(|byte| byte.is_ascii_alphanumeric());
    ["!", "*", "null", "\\N"].iter().any(|marker| marker.eq_ignore_ascii_case(value))
        || value.strip_prefix('!').is_some_and(is_random)
}
