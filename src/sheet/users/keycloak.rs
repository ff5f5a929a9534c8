//! Keycloak keeps a hash in parts, most of them in JSON within a string.

use super::record::{Record, items};
use crate::text::t;

/// `None` if the credential is not Keycloak's.
pub fn in_phc_form(credential: &str) -> Option<Result<String, String>> {
    let credential = Record::parse(credential)?;
    let written = if credential.has(&["secretdata"]) {
        let part = |word: &str| credential.objects(&[word]).next().unwrap_or_default();
        write(&part("secretdata"), &part("credentialdata"))
    } else if credential.has(&["hashedsaltedvalue"]) {
        write(&credential, &credential)
    } else {
        return None;
    };
    Some(written.ok_or_else(|| t!(import_keycloak_credential).into()))
}

fn write(secret: &Record, settings: &Record) -> Option<String> {
    let iterations = settings.text(&["hashiterations"])?;
    let start = match settings.text(&["algorithm"])? {
        "argon2" => argon2_start(&settings.objects(&["additionalparameters"]).next()?, iterations)?,
        pbkdf2 @ ("pbkdf2" | "pbkdf2-sha256" | "pbkdf2-sha512") => format!("${pbkdf2}$i={iterations}"),
        // From an extension, which writes the whole hash.
        "bcrypt" => return secret.text(&["value"]).map(str::to_owned),
        _ => return None,
    };
    let unpadded = |words: &[&str]| Some(secret.text(words)?.trim_end_matches('='));
    Some(format!("{start}${}${}", unpadded(&["salt"])?, unpadded(&["value", "hashedsaltedvalue"])?))
}

fn argon2_start(parameters: &Record, passes: &str) -> Option<String> {
    let parameter = |word: &str| parameters.values(&[word]).find_map(items)?.into_iter().next();
    let version = match parameter("version")?.as_str() {
        "1.3" => 19,
        "1.0" => 16,
        _ => return None,
    };
    let (kind, memory, lanes) = (parameter("type")?, parameter("memory")?, parameter("parallelism")?);
    Some(format!("$argon2{kind}$v={version}$m={memory},t={passes},p={lanes}"))
}
