//! Whom a subject names.

use std::sync::Arc;

use crate::{
    access::{ReasonKind, Record},
    model::{EXTERNAL_ID_MAX_LENGTH, Error, Result, UserId, authzen::Entity},
    service::{
        Context,
        gate::{lookup, proofs::InApp},
        rules::asked::{Admitted, asked_about, denied, not_a_member, require_sight, sees_everything},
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
    // A member's word about themselves would show them what is closed to them.
    let claimed = claims(subject.properties.as_ref())?.filter(|_| sees_everything(by));
    // No address is longer.
    if subject.kind != USER || subject.id.chars().count() > EXTERNAL_ID_MAX_LENGTH {
        return require_sight(by).map(|()| not_a_member());
    }
    let user = match lookup::members_named(ctx, by.app_id(), &subject.id).await?[..] {
        [member] => Some(member),
        // A superadmin needs no membership, and a personal space has none.
        [] => subject.id.parse().ok().or_else(|| own_if_named(by, &subject.id)),
        _ => return require_sight(by).map(|()| denied(ReasonKind::NotMember, t!(error_subject_ambiguous))),
    };
    match user {
        Some(_) => Ok(asked_about(ctx, by, user).await?.map(|asked| asked.claiming(claimed))),
        None => require_sight(by).map(|()| not_a_member()),
    }
}

fn own_if_named(by: &InApp, address: &str) -> Option<UserId> {
    let user = by.account()?.user();
    user.email.eq_ignore_ascii_case(address).then_some(user.id)
}
