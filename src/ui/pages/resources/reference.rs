//! `type/uid`, as forms and addresses name a resource. A type has no slash.

use crate::model::{Resource, ResourceKey};

pub fn reference(resource: &Resource) -> String {
    format!("{}/{}", resource.kind, resource.uid)
}

pub fn parse_reference(text: &str) -> ResourceKey {
    let (kind, uid) = text.split_once('/').unwrap_or((text, ""));
    ResourceKey { kind: kind.into(), uid: uid.into() }
}
