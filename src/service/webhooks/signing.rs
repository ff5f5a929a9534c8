//! Secrets and signatures, as Standard Webhooks spells them.

use aws_lc_rs::hmac;
use base64::{Engine, engine::general_purpose::STANDARD};
use chrono::{DateTime, Utc};

use crate::{
    crypto::{Keyring, random_bytes},
    failure::failure,
    model::Result,
    store::entity::webhook,
};

// Not translated: it is part of a key.
const PURPOSE: &str = "webhook secret";

/// As it is shown, and as it is stored.
pub(super) fn new_secret(keyring: &Keyring) -> Result<(String, Vec<u8>)> {
    let key = random_bytes::<32>();
    Ok((format!("whsec_{}", STANDARD.encode(key)), keyring.seal(PURPOSE, &key)?))
}

/// The header `webhook-signature`.
pub(super) fn sign(
    keyring: &Keyring,
    hook: &webhook::Model,
    id: &str,
    now: DateTime<Utc>,
    body: &str,
) -> Result<String> {
    let content = format!("{id}.{}.{body}", now.timestamp());
    let signature = |sealed: &Vec<u8>| {
        let key = keyring.open(PURPOSE, sealed).ok_or_else(|| failure("open a webhook's secret", hook.id))?;
        let tag = hmac::sign(&hmac::Key::new(hmac::HMAC_SHA256, &key), content.as_bytes());
        Ok(format!("v1,{}", STANDARD.encode(tag)))
    };
    let former = hook.sealed_former_secret.iter().filter(|_| hook.former_secret_until > Some(now));
    Ok([&hook.sealed_secret].into_iter().chain(former).map(signature).collect::<Result<Vec<_>>>()?.join(" "))
}
