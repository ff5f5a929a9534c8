//! A plain form comes back empty of secrets when it asks for the code. So that the password need not be typed twice,
//! the page holds it encrypted, for that one form and a few minutes.

use axum::body::Bytes;
use chrono::TimeDelta;
use url::form_urlencoded;

use super::sealed;
use crate::{model::Result, service::Context, ui::HELD_PASSWORD_FIELD};

const FIELD: &str = "password";
const LIFETIME: TimeDelta = TimeDelta::minutes(5);

fn purpose(path: &str) -> String {
    format!("held password {path}")
}

fn filled(form: &[u8], name: &str) -> Option<String> {
    form_urlencoded::parse(form).find(|(key, value)| key == name && !value.is_empty()).map(|(_, value)| value.into())
}

/// The field for the next page. One that came with the form keeps its expiry.
pub fn hold(ctx: &Context, path: &str, form: &[u8]) -> Result<Option<(String, String)>> {
    let fresh = filled(form, FIELD).map(|password| sealed::seal(ctx, &purpose(path), LIFETIME, &password));
    let held = fresh.transpose()?.or_else(|| filled(form, HELD_PASSWORD_FIELD));
    Ok(held.map(|held| (HELD_PASSWORD_FIELD.into(), held)))
}

/// Puts a held password into the form, unless another was typed.
pub fn restore(ctx: &Context, path: &str, form: Bytes) -> Bytes {
    let held = filled(&form, HELD_PASSWORD_FIELD).filter(|_| filled(&form, FIELD).is_none());
    let Some(password) = held.and_then(|held| sealed::open::<String>(ctx, &purpose(path), &held)) else { return form };
    let others = form_urlencoded::parse(&form).filter(|(name, _)| name != FIELD);
    form_urlencoded::Serializer::new(String::new()).extend_pairs(others).append_pair(FIELD, &password).finish().into()
}
