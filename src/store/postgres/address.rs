//! Reads a `postgres://` URL.

use std::fs::File;

use sea_orm::{
    DbErr,
    sqlx::{
        ConnectOptions,
        postgres::{PgConnectOptions, PgSslMode},
    },
};
use url::Url;

use crate::store::error::of_driver;

pub fn parse(url: &str) -> Result<PgConnectOptions, DbErr> {
    let mut url = Url::parse(url).map_err(|error| DbErr::Custom(format!("it is not a URL ({error})")))?;
    // The rest of such a password would be taken for a name, and be quoted in errors.
    if url.password().is_none() && url.username().is_empty() && has_stray_at_sign(&url) {
        return Err(DbErr::Custom(
            "its password seems to hold /, ? or #; write them as %2F, %3F and %23, and any other @ as %40".into(),
        ));
    }
    // The driver logs each parameter that it does not know with its value.
    let (secret, rest): (Vec<_>, Vec<_>) = url.query_pairs().into_owned().partition(|(key, _)| is_unknown_secret(key));
    for (key, _) in secret {
        tracing::warn!(key, "ignoring a parameter of the database's URL");
    }
    url.query_pairs_mut().clear().extend_pairs(rest);

    // A pooler refuses start-up parameters that it does not know, and no column holds a float.
    let options = PgConnectOptions::from_url(&url).map_err(of_driver)?.extra_float_digits(None);
    authority_must_open(&url, options.get_ssl_mode())?;
    let name = options.get_application_name().unwrap_or("rolecall").to_owned();
    Ok(options.application_name(&name).disable_statement_logging())
}

/// The driver's error names no file, and is that of a server whose socket is not there yet, which is waited for.
fn authority_must_open(url: &Url, mode: PgSslMode) -> Result<(), DbErr> {
    let verifies = matches!(mode, PgSslMode::VerifyCa | PgSslMode::VerifyFull);
    for (key, path) in url.query_pairs() {
        if verifies && matches!(&*key, "sslrootcert" | "ssl-root-cert" | "ssl-ca") {
            File::open(&*path).map_err(|cause| DbErr::Custom(format!("its {key}, {path}, cannot be read: {cause}")))?;
        }
    }
    Ok(())
}

fn has_stray_at_sign(url: &Url) -> bool {
    url.path().contains('@')
        || url.fragment().is_some_and(|fragment| fragment.contains('@'))
        || url.query_pairs().any(|(key, _)| key.contains('@'))
}

fn is_unknown_secret(key: &str) -> bool {
    key != "password" && ["pass", "pwd"].iter().any(|part| key.to_lowercase().contains(part))
}
