//! A refresh token names its client session and its number there, under a signature. So none is stored, and a spent one
//! is known for as long as its session is.

use std::sync::Arc;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use uuid::Uuid;

use crate::{
    model::{ClientSessionId, Error, Result, UserId},
    service::{Context, gate::lookup},
    store::entity::client_session,
};

pub const PREFIX: &str = "rcr_";
const PURPOSE: &str = "client refresh token";

/// With the code's hash, the installation's key alone cannot make one.
fn signed_part(session: &client_session::Model, number: i64) -> Vec<u8> {
    [session.id.0.as_bytes(), &number.to_be_bytes()[..], &session.code_hash].concat()
}

pub fn make(ctx: &Context, session: &client_session::Model, number: i64) -> String {
    let signature = ctx.keyring.sign(PURPOSE, &signed_part(session, number));
    let parts = [session.user_id.0.as_bytes(), session.id.0.as_bytes(), &number.to_be_bytes()[..], &signature];
    format!("{PREFIX}{}", URL_SAFE_NO_PAD.encode(parts.concat()))
}

fn split(bytes: &[u8]) -> Option<(UserId, ClientSessionId, i64, &[u8])> {
    let (user, rest) = bytes.split_first_chunk()?;
    let (session, rest) = rest.split_first_chunk()?;
    let (number, signature) = rest.split_first_chunk()?;
    Some((Uuid::from_bytes(*user).into(), Uuid::from_bytes(*session).into(), i64::from_be_bytes(*number), signature))
}

/// Its session and its number, whether or not it is spent. 401 if it is none of ours, or its session is gone.
pub async fn open(ctx: &Context, token: &str) -> Result<(Arc<client_session::Model>, i64)> {
    let bytes = token.strip_prefix(PREFIX).and_then(|text| URL_SAFE_NO_PAD.decode(text).ok()).unwrap_or_default();
    let (user, id, number, signature) = split(&bytes).ok_or_else(Error::unauthorized)?;
    let session = lookup::client_session(ctx, user, id).await?;
    let is_ours = session.user_id == user && ctx.keyring.verifies(PURPOSE, &signed_part(&session, number), signature);
    is_ours.then_some((session, number)).ok_or_else(Error::unauthorized)
}
