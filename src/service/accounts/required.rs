//! A provider can be required for its domains. Addresses there sign in through it, and in no other way.

use crate::{
    model::{Error, Result, is_at_one_of},
    service::{
        Context,
        gate::{lookup, proofs::Superadmin},
    },
    store::entity::{provider, user},
    text::t,
};

pub(super) fn binds(provider: &provider::Model, email: &str) -> bool {
    provider.required && is_at_one_of(email, &provider.domains.0)
}

/// So that the command line can get a superadmin back in while the provider is down.
pub(super) fn is_excused(user: &user::Model) -> bool {
    user.is_superadmin && user.excused_from_provider
}

/// What to answer to any other way in, if the address has a required provider. It says nothing of an account.
pub async fn refusal_for_address(ctx: &Context, email: &str) -> Result<Option<Error>> {
    let providers = lookup::providers(ctx).await?;
    let required = providers.iter().find(|provider| binds(provider, email));
    Ok(required.map(|provider| Error::forbidden(t!(error_provider_required, provider = provider.name))))
}

pub(super) async fn refusal_for(ctx: &Context, user: &user::Model) -> Result<Option<Error>> {
    if is_excused(user) { Ok(None) } else { refusal_for_address(ctx, &user.email).await }
}

/// What to tell a user whom a link has given a password.
pub enum SignsIn {
    ByPassword,
    /// The password only proves the account for linking.
    ByProvider,
}

pub(super) async fn signs_in(ctx: &Context, user: &user::Model) -> Result<SignsIn> {
    Ok(if refusal_for(ctx, user).await?.is_some() { SignsIn::ByProvider } else { SignsIn::ByPassword })
}

pub(super) async fn has_working_password(ctx: &Context, user: &user::Model) -> Result<bool> {
    Ok(user.has_password() && refusal_for(ctx, user).await?.is_none())
}

/// Whether a password that `by` gives to this user comes with the excuse.
pub(super) async fn is_rescue(ctx: &Context, by: &Superadmin, user: &user::Model) -> Result<bool> {
    Ok(by.is_command_line() && user.is_superadmin && refusal_for_address(ctx, &user.email).await?.is_some())
}
