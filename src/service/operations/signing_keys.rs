//! The keys that sign access tokens, and those that sign what clients get.

use chrono::{DateTime, SubsecRound, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Set};

use crate::{
    crypto::{Jwk, PUBLISHED_AHEAD},
    model::{Action, Error, Party, Result},
    service::{
        Context,
        gate::{lookup, proofs::Superadmin},
    },
    store::{
        Scope, Tx,
        entity::{provider_key, signing_key},
        rows::{self, provider_keys::Fresh},
    },
};

pub async fn published(ctx: &Context) -> Result<Vec<Jwk>> {
    Ok(lookup::jwt_keys(ctx).await?.published(ctx.clock.now()))
}

/// Publishes new keys, and returns the time from which they sign.
pub async fn rotate(ctx: &Context, by: &Superadmin) -> Result<DateTime<Utc>> {
    let is_provider = rows::provider_keys::exist(ctx.store.read()).await?;
    let for_clients = if is_provider { Some(Fresh::generate().await?) } else { None };
    let tx = begin(ctx).await?;
    // In whole seconds, like a token's time of issue.
    let signs_from = (tx.now() + PUBLISHED_AHEAD).trunc_subsecs(0);
    let retired = signing_key::ActiveModel { retired_at: Set(Some(signs_from)), ..Default::default() };
    signing_key::Entity::update_many().set(retired).filter(signing_key::Column::RetiredAt.is_null()).exec(&*tx).await?;
    rows::signing_keys::add(&tx, &ctx.keyring).await?;
    if let Some(fresh) = for_clients {
        let retired = provider_key::ActiveModel { retired_at: Set(Some(signs_from)), ..Default::default() };
        let signing = provider_key::Column::RetiredAt.is_null();
        provider_key::Entity::update_many().set(retired).filter(signing).exec(&*tx).await?;
        fresh.add(&tx, &ctx.keyring).await?;
    }
    tx.commit_with(by.event(Action::SigningKeyRotated, Party::system())).await?;
    Ok(signs_from)
}

/// A new key signs at once. Every other is deleted, even one that has yet to sign: they were all stored together.
pub async fn replace_compromised(ctx: &Context, by: &Superadmin) -> Result<()> {
    let tx = begin(ctx).await?;
    signing_key::Entity::delete_many().exec(&*tx).await?;
    // They are made anew when next needed.
    provider_key::Entity::delete_many().exec(&*tx).await?;
    rows::signing_keys::add(&tx, &ctx.keyring).await?;
    tx.commit_with(by.event(Action::SigningKeyRotated, Party::system()).set("compromised", true)).await
}

async fn begin(ctx: &Context) -> Result<Tx> {
    if ctx.config.jwt_secret.is_some() && !rows::provider_keys::exist(ctx.store.read()).await? {
        // Not translated: the command line's output.
        return Err(Error::conflict("JWT_SECRET is set, so tokens are signed with it. Change that setting instead."));
    }
    ctx.write(Scope::installation()).await
}
