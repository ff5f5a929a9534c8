//! The keys that sign access tokens.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Set};

use super::{Context, authorize::Superadmin, lookup};
use crate::{
    crypto::{Jwk, JwtKeys, Keyring, generate_signing_key},
    failure::failure,
    model::{Action, Error, Party, Result},
    store::{Tx, entity::signing_key, insert_all, new_id},
};

const SEALING_PURPOSE: &str = "signing key";

pub(super) async fn add(tx: &Tx, keyring: &Keyring) -> Result<()> {
    let sealed_private_key = keyring.seal(SEALING_PURPOSE, &generate_signing_key()?)?;
    Ok(insert_all(
        tx,
        [signing_key::Model { id: new_id(), sealed_private_key, created_at: tx.now(), retired_at: None }],
    )
    .await?)
}

pub(super) async fn load(ctx: &Context) -> Result<JwtKeys> {
    if let Some(secret) = &ctx.config.jwt_secret {
        return JwtKeys::shared_secret(secret, ctx.config.origin());
    }
    // A retired key verifies until the last token that it signed has expired. The minute is for sign-ins in flight.
    let still_needed = ctx.clock.now() - ctx.config.access_ttl - chrono::TimeDelta::minutes(1);
    let mut rows = signing_key::Entity::find().all(ctx.store.read()).await?;
    rows.retain(|row| row.retired_at.is_none_or(|retired| retired > still_needed));
    rows.sort_by_key(|row| row.retired_at);
    let open = |row: &signing_key::Model| {
        let key = ctx
            .keyring
            .open(SEALING_PURPOSE, &row.sealed_private_key)
            .ok_or_else(|| failure("decrypt a signing key", row.id))?;
        Ok((row.id.to_string(), key))
    };
    JwtKeys::key_pairs(&rows.iter().map(open).collect::<Result<Vec<_>>>()?)
}

pub async fn published(ctx: &Context) -> Result<Vec<Jwk>> {
    Ok(lookup::jwt_keys(ctx).await?.published().to_vec())
}

pub async fn rotate(ctx: &Context, by: &Superadmin) -> Result<()> {
    if ctx.config.jwt_secret.is_some() {
        return Err(Error::conflict("JWT_SECRET is set, so tokens are signed with it. Change that setting instead."));
    }
    let tx = ctx.write().await?;
    let retired = signing_key::ActiveModel { retired_at: Set(Some(tx.now())), ..Default::default() };
    signing_key::Entity::update_many().set(retired).filter(signing_key::Column::RetiredAt.is_null()).exec(&*tx).await?;
    add(&tx, &ctx.keyring).await?;
    tx.commit_with(by.event(Action::SigningKeyRotated, Party::system())).await
}
