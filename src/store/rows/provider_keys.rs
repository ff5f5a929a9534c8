//! The private keys that sign what clients get, sealed with the installation's key.

use sea_orm::EntityTrait;
use strum::VariantArray;

use crate::{
    crypto::{Keyring, PrivateKey, Scheduled, generate_provider_key},
    failure::failure,
    heavy,
    model::{Result, SigningAlgorithm},
    store::{Db, Tx, entity::provider_key, insert_all, new_id},
};

const SEALING_PURPOSE: &str = "provider key";

/// A new key for each algorithm. Making them is slow, so it comes before the transaction.
pub struct Fresh(Vec<(SigningAlgorithm, Vec<u8>)>);

impl Fresh {
    pub async fn generate() -> Result<Self> {
        let one = |algorithm: &SigningAlgorithm| Ok((*algorithm, generate_provider_key(*algorithm)?));
        heavy::run(move || SigningAlgorithm::VARIANTS.iter().map(one).collect::<Result<_>>()).await?.map(Self)
    }

    pub async fn add(self, tx: &Tx, keyring: &Keyring) -> Result<()> {
        let row = |(algorithm, pkcs8): (SigningAlgorithm, Vec<u8>)| {
            let (id, sealed_private_key) = (new_id(), keyring.seal(SEALING_PURPOSE, &pkcs8)?);
            Ok(provider_key::Model { id, algorithm, sealed_private_key, created_at: tx.now(), retired_at: None })
        };
        Ok(insert_all(tx, self.0.into_iter().map(row).collect::<Result<Vec<_>>>()?).await?)
    }
}

pub async fn exist(db: &Db) -> Result<bool> {
    Ok(provider_key::Entity::find().one(db).await?.is_some())
}

pub async fn unsealed(db: &Db, keyring: &Keyring) -> Result<Vec<(SigningAlgorithm, Scheduled<PrivateKey>)>> {
    let open = |row: provider_key::Model| {
        let pkcs8 = keyring
            .open(SEALING_PURPOSE, &row.sealed_private_key)
            .ok_or_else(|| failure("decrypt a signing key", row.id))?;
        Ok((row.algorithm, Scheduled { key: PrivateKey { id: row.id.to_string(), pkcs8 }, retired_at: row.retired_at }))
    };
    provider_key::Entity::find().all(db).await?.into_iter().map(open).collect()
}
