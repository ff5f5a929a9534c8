//! Users cannot remove their own last way to sign in.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::required;
use crate::{
    model::{Error, Result},
    service::{Context, gate::lookup},
    store::{
        Tx,
        entity::{identity, passkey, user},
        rows,
    },
    text::t,
};

async fn has_any(ctx: &Context, tx: &Tx, user: &user::Model) -> Result<bool> {
    let identities = rows::identities::of_user(user.id);
    if required::refusal_for(ctx, user).await?.is_some() {
        let providers = lookup::providers(ctx).await?;
        let binding = providers.iter().filter(|provider| required::binds(provider, &user.email));
        // Providers with one issuer share its identities.
        let issuers = Vec::from_iter(binding.map(|provider| &provider.issuer));
        let binding =
            providers.iter().filter(|provider| issuers.contains(&&provider.issuer)).map(|provider| provider.id);
        return Ok(identities.filter(identity::Column::ProviderId.is_in(binding)).one(&**tx).await?.is_some());
    }
    let passkeys = passkey::Entity::find().filter(passkey::Column::UserId.eq(user.id));
    Ok(user.has_password() || identities.one(&**tx).await?.is_some() || passkeys.one(&**tx).await?.is_some())
}

/// 409 if `removal` takes the last. The transaction must then be dropped.
pub async fn keeping_one<T>(
    ctx: &Context,
    tx: &Tx,
    user: &user::Model,
    removal: impl Future<Output = Result<T>>,
) -> Result<T> {
    let had_any = has_any(ctx, tx, user).await?;
    let removed = removal.await?;
    if had_any && !has_any(ctx, tx, user).await? { Err(Error::conflict(t!(error_last_way_in))) } else { Ok(removed) }
}
