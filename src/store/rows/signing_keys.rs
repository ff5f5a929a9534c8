//! The private keys that sign access tokens, sealed with the installation's key.

use chrono::{DateTime, Utc};
use sea_orm::EntityTrait;

use crate::{
    crypto::{Keyring, generate_signing_key},
    failure::failure,
    model::Result,
    store::{Db, Tx, entity::signing_key, insert_all, new_id},
};

const SEALING_PURPOSE: &str = "signing key";

pub async fn add(tx: &Tx, keyring: &Keyring) -> Result<()> {
    let sealed_private_key = keyring.seal(SEALING_PURPOSE, &generate_signing_key()?)?;
    Ok(insert_all(
        tx,
        [signing_key::Model { id: new_id(), sealed_private_key, created_at: tx.now(), retired_at: None }],
    )
    .await?)
}

/// Each key with its id: the current one first, then those retired after `cutoff`.
pub async fn unsealed(db: &Db, keyring: &Keyring, cutoff: DateTime<Utc>) -> Result<Vec<(String, Vec<u8>)>> {
    let mut rows = signing_key::Entity::find().all(db).await?;
    rows.retain(|row| row.retired_at.is_none_or(|retired| retired > cutoff));
    rows.sort_by_key(|row| row.retired_at);
    let open = |row: &signing_key::Model| {
        let key = keyring
            .open(SEALING_PURPOSE, &row.sealed_private_key)
            .ok_or_else(|| failure("decrypt a signing key", row.id))?;
        Ok((row.id.to_string(), key))
    };
    rows.iter().map(open).collect()
}
