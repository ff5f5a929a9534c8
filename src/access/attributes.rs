//! What an application stores about a member, an app or a resource, for conditions to read.

use std::{
    collections::BTreeMap,
    fmt,
    hash::{Hash, Hasher},
    sync::{Arc, OnceLock},
};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error, ser::SerializeMap};
use serde_json::{Value, value::RawValue};
use utoipa::ToSchema;

use super::{
    Record, Shallow,
    limits::{MAX_ATTRIBUTES, MAX_ATTRIBUTES_BYTES},
    values::{check_list, check_scalar},
};
use crate::{
    identifier::check_identifier,
    text::{quoted, t},
};

/// At most 32 names, each with a string, a number, a boolean or a list of one of those. At most 16 KiB.
#[derive(Clone, Default, ToSchema)]
#[schema(value_type = Object, example = json!({"department": "finance", "regions": ["emea"]}))]
pub struct Attributes(Option<Arc<Stored>>);

struct Stored {
    json: Box<RawValue>,
    /// Most are only passed on.
    record: OnceLock<Record>,
}

impl Attributes {
    pub const NONE: Self = Self(None);

    /// For what `json` once gave.
    pub fn stored(json: String) -> Option<Self> {
        if json == "{}" {
            return Some(Self::NONE);
        }
        Some(Self(Some(Arc::new(Stored { json: RawValue::from_string(json).ok()?, record: OnceLock::new() }))))
    }

    /// As someone typed them. Nothing is none.
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = if text.trim().is_empty() { "{}" } else { text };
        Self::checked(serde_json::from_str(text).map_err(|cause| t!(invalid_attributes_json, cause))?)
    }

    fn checked(given: BTreeMap<String, Shallow<Value>>) -> Result<Self, String> {
        if given.len() > MAX_ATTRIBUTES {
            return Err(t!(invalid_attribute_count, max = MAX_ATTRIBUTES));
        }
        let values: BTreeMap<_, _> = given.into_iter().map(|(name, Shallow(value))| (name, value)).collect();
        for (name, value) in &values {
            check_identifier(name)?;
            let checked = match value {
                Value::Null => Ok(()),
                Value::Array(list) if list.is_empty() => Ok(()),
                Value::Array(list) => check_list(list),
                scalar => check_scalar(scalar),
            };
            checked.map_err(|problem| t!(invalid_policy_at, place = name, problem))?;
        }
        let json = serde_json::to_string(&values).ok().filter(|json| json.len() <= MAX_ATTRIBUTES_BYTES);
        json.and_then(Self::stored).ok_or_else(|| t!(invalid_attributes_size, max = MAX_ATTRIBUTES_BYTES >> 10))
    }

    /// Refuses those that a fact of the same name would hide.
    pub fn refusing(self, names: &[&str]) -> Result<Self, String> {
        let own: BTreeMap<&str, &RawValue> = serde_json::from_str(self.json()).unwrap_or_default();
        match names.iter().find(|name| own.contains_key(**name)) {
            Some(name) => Err(t!(invalid_attribute_name, name = quoted(name))),
            None => Ok(self),
        }
    }

    pub fn json(&self) -> &str {
        self.0.as_ref().map_or("{}", |stored| stored.json.get())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub fn record(&self) -> Option<&Record> {
        let stored = self.0.as_ref()?;
        let parse = || serde_json::from_str(stored.json.get()).map(|Shallow(record)| record).unwrap_or_default();
        Some(stored.record.get_or_init(parse))
    }

    /// Unless that would have to read them first.
    pub fn record_at_hand(&self) -> Option<&Record> {
        self.0.as_ref()?.record.get()
    }

    /// About what they take in memory, once a condition has read them.
    pub fn bytes(&self) -> usize {
        if self.is_empty() { 0 } else { 1_000 + 4 * self.json().len() }
    }
}

impl Serialize for Attributes {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Some(stored) => stored.json.serialize(to),
            None => to.serialize_map(Some(0))?.end(),
        }
    }
}

impl<'de> Deserialize<'de> for Attributes {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        // The message goes into a sentence of its own.
        Self::checked(BTreeMap::deserialize(json)?).map_err(|problem| D::Error::custom(problem.trim_end_matches('.')))
    }
}

impl PartialEq for Attributes {
    fn eq(&self, other: &Self) -> bool {
        self.json() == other.json()
    }
}

impl Eq for Attributes {}

impl Hash for Attributes {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.json().hash(state);
    }
}

impl fmt::Debug for Attributes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.json())
    }
}
