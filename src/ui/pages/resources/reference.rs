//! `type/uid`, as forms and addresses name a resource. A type has no slash.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::model::{Resource, ResourceKey};

pub fn reference(resource: &Resource) -> String {
    format!("{}/{}", resource.kind, resource.uid)
}

pub fn parse_reference(text: &str) -> ResourceKey {
    let (kind, uid) = text.split_once('/').unwrap_or((text, ""));
    ResourceKey { kind: kind.into(), uid: uid.into() }
}

/// A uid can hold anything, and an element's id cannot.
pub fn element_id(purpose: &str, resource: &Resource) -> String {
    let mut hasher = DefaultHasher::new();
    format!("{}/{}", resource.app_id, reference(resource)).hash(&mut hasher);
    format!("{purpose}-{:x}", hasher.finish())
}
