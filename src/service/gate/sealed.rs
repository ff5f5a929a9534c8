//! Values that a browser keeps for us for a short while, and can neither read nor forge.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use chrono::TimeDelta;
use serde::{Serialize, de::DeserializeOwned};

use super::Context;
use crate::model::Result;

pub fn seal(ctx: &Context, purpose: &str, lifetime: TimeDelta, value: &impl Serialize) -> Result<String> {
    let plain = serde_json::to_vec(&((ctx.clock.now() + lifetime).timestamp(), value)).unwrap_or_default();
    Ok(URL_SAFE_NO_PAD.encode(ctx.keyring.seal(purpose, &plain)?))
}

pub fn open<T: DeserializeOwned>(ctx: &Context, purpose: &str, sealed: &str) -> Option<T> {
    let plain = ctx.keyring.open(purpose, &URL_SAFE_NO_PAD.decode(sealed).ok()?)?;
    let (expires, value): (i64, T) = serde_json::from_slice(&plain).ok()?;
    (expires >= ctx.clock.now().timestamp()).then_some(value)
}
