//! An ID token that comes back to say whom a request is about. It opens nothing, so it may have expired.

use serde::Deserialize;

use crate::{
    crypto::TokenType,
    model::{ClientId, Result, SessionId, UserId},
    service::{Context, gate::lookup},
};

#[derive(Deserialize)]
pub struct Hint {
    pub sub: UserId,
    pub aud: ClientId,
    pub sid: SessionId,
    pub exp: i64,
}

/// `None` unless Rolecall signed it as an ID token.
pub async fn read(ctx: &Context, token: &str) -> Result<Option<Hint>> {
    Ok(lookup::provider_keys(ctx).await?.verify(TokenType::Id, token).map(|(hint, _)| hint))
}
