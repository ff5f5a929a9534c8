//! Whom a subject names.

use std::sync::Arc;

use crate::{
    access::Record,
    model::{EXTERNAL_ID_MAX_LENGTH, Error, Result, authzen::Entity},
    service::{
        Context,
        gate::{lookup, proofs::InApp},
        rules::asked::{Admitted, asked_about, not_a_member, require_sight},
    },
    text::t,
};

/// The only type of subject.
pub const USER: &str = "user";
/// Conditions compare these with a record's fields, and both cannot be long.
const MAX_PROPERTIES: usize = 200;
const MAX_PROPERTY_BYTES: usize = 64 << 10;

pub fn claims(properties: Option<&Arc<Record>>) -> Result<Option<Arc<Record>>> {
    // In this order, since counting the bytes goes through them all.
    let is_too_large = |all: &&Arc<Record>| {
        all.width() > MAX_PROPERTIES || all.items() > MAX_PROPERTY_BYTES / 4 || all.bytes() > MAX_PROPERTY_BYTES
    };
    if properties.filter(is_too_large).is_some() {
        let message = t!(error_subject_properties, max = MAX_PROPERTIES, size = MAX_PROPERTY_BYTES >> 10);
        return Err(Error::invalid("subject.properties", message));
    }
    Ok(properties.cloned())
}

pub async fn resolve(ctx: &Context, by: &InApp, subject: &Entity) -> Result<Admitted> {
    let claimed = claims(subject.properties.as_ref())?;
    // No address is longer.
    let user = if subject.kind == USER && subject.id.chars().count() <= EXTERNAL_ID_MAX_LENGTH {
        lookup::member_named(ctx, by.app_id(), &subject.id).await?.or_else(|| subject.id.parse().ok())
    } else {
        None
    };
    match user {
        Some(_) => Ok(asked_about(ctx, by, user).await?.map(|asked| asked.claiming(claimed))),
        None => require_sight(by).map(|()| not_a_member()),
    }
}
