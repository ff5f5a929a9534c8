//! The private keys that sign access tokens, sealed with the installation's key.

use sea_orm::EntityTrait;

use crate::{
    crypto::{Keyring, PrivateKey, Scheduled, generate_signing_key},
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

pub async fn unsealed(db: &Db, keyring: &Keyring) -> Result<Vec<Scheduled<PrivateKey>>> {
    let open = |row: signing_key::Model| {
        let pkcs8 = keyring
            .open(SEALING_PURPOSE, &row.sealed_private_key)
            .ok_or_else(|| failure("decrypt a signing key", row.id))?;
        Ok(Scheduled { key: PrivateKey { id: row.id.to_string(), pkcs8 }, retired_at: row.retired_at })
    };
    signing_key::Entity::find().all(db).await?.into_iter().map(open).collect()
}
