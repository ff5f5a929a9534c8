//! The keys that sign access tokens.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, Set};

use crate::{
    crypto::Jwk,
    model::{Action, Error, Party, Result},
    service::{
        Context,
        gate::{lookup, proofs::Superadmin},
    },
    store::{entity::signing_key, rows},
};

pub async fn published(ctx: &Context) -> Result<Vec<Jwk>> {
    Ok(lookup::jwt_keys(ctx).await?.published().to_vec())
}

pub async fn rotate(ctx: &Context, by: &Superadmin) -> Result<()> {
    if ctx.config.jwt_secret.is_some() {
        // Not translated: the command line's output.
        return Err(Error::conflict("JWT_SECRET is set, so tokens are signed with it. Change that setting instead."));
    }
    let tx = ctx.write().await?;
    let retired = signing_key::ActiveModel { retired_at: Set(Some(tx.now())), ..Default::default() };
    signing_key::Entity::update_many().set(retired).filter(signing_key::Column::RetiredAt.is_null()).exec(&*tx).await?;
    rows::signing_keys::add(&tx, &ctx.keyring).await?;
    tx.commit_with(by.event(Action::SigningKeyRotated, Party::system())).await
}
