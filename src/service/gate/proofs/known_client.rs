//! Proof that the caller is a client.

use std::sync::Arc;

use crate::{
    crypto::Digest,
    model::{Error, ErrorCode, Result},
    service::gate::{Context, RequestInfo, lookup},
    store::entity::client,
    text::t,
};

/// A confidential client that has shown its secret, or a public one that has named itself.
pub struct KnownClient {
    client: Arc<client::Model>,
    request: Arc<RequestInfo>,
}

impl KnownClient {
    /// Secrets are random and long, so guesses need no limit.
    pub async fn prove(ctx: &Context, id: &str, secret: Option<&str>, request: Arc<RequestInfo>) -> Result<Self> {
        ctx.catch_up().await?;
        let refused = |message| Err(Error::new(ErrorCode::Unauthorized, message));
        let Some(client) = lookup::client_named(ctx, id).await? else { return refused(t!(oauth_unknown_client)) };
        match (&client.secret_hash, secret) {
            (Some(hash), Some(secret)) if Digest::of(secret).matches(hash) => Ok(Self { client, request }),
            (Some(_), Some(_)) => refused(t!(oauth_wrong_secret)),
            (Some(_), None) => refused(t!(oauth_secret_missing)),
            (None, Some(_)) => refused(t!(oauth_public_has_no_secret)),
            (None, None) => Ok(Self { client, request }),
        }
    }

    pub(in crate::service) fn client(&self) -> &client::Model {
        &self.client
    }

    pub(in crate::service) fn request(&self) -> &RequestInfo {
        &self.request
    }
}
