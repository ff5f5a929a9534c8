//! Reads JSON only as deep as a condition looks. Lists and objects below that are left empty, which keeps their type.
//!
//! Parsed whole, a megabyte of nested objects takes 130.

use std::{collections::BTreeMap, fmt, sync::Arc};

use serde::{
    Deserialize, Deserializer,
    de::{IgnoredAny, MapAccess, SeqAccess, Visitor},
};
use serde_json::{Map, Value, value::RawValue};

use super::{Record, record::Field};

/// A condition's value, or a record.
pub struct Shallow<T>(pub T);

impl Shallow<Value> {
    pub fn value<'de, D: Deserializer<'de>>(json: D) -> Result<Value, D::Error> {
        json.deserialize_any(Reader::ConditionValue)
    }
}

impl Shallow<Record> {
    pub fn record<'de, D: Deserializer<'de>>(json: D) -> Result<Option<Arc<Record>>, D::Error> {
        Ok(Option::<Self>::deserialize(json)?.map(|record| Arc::new(record.0)))
    }
}

impl<'de> Deserialize<'de> for Shallow<Value> {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        Self::value(json).map(Self)
    }
}

impl<'de> Deserialize<'de> for Shallow<Record> {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        Ok(Self(BTreeMap::<String, Field>::deserialize(json)?.into_iter().collect()))
    }
}

impl<'de> Deserialize<'de> for Field {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        json.deserialize_any(Reader::RecordField).map(Self::from)
    }
}

struct Inner(Value);

impl<'de> Deserialize<'de> for Inner {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        json.deserialize_any(Reader::Inner).map(Self)
    }
}

enum Reader {
    ConditionValue,
    RecordField,
    Inner,
}

impl<'de> Visitor<'de> for Reader {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Value, E> {
        Ok(flag.into())
    }

    fn visit_i64<E>(self, number: i64) -> Result<Value, E> {
        Ok(number.into())
    }

    fn visit_u64<E>(self, number: u64) -> Result<Value, E> {
        Ok(number.into())
    }

    fn visit_f64<E>(self, number: f64) -> Result<Value, E> {
        Ok(number.into())
    }

    fn visit_str<E>(self, text: &str) -> Result<Value, E> {
        Ok(text.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        let mut list = Vec::new();
        match self {
            Self::ConditionValue => {
                while let Some(Inner(item)) = items.next_element()? {
                    list.push(item);
                }
            }
            // Half an emoji, or 1e999, equals nothing in a policy, and must not fail the whole request.
            Self::RecordField => {
                while let Some(item) = items.next_element::<Box<RawValue>>()? {
                    list.extend(serde_json::from_str(item.get()).ok().map(|Inner(item)| item));
                }
            }
            Self::Inner => _ = IgnoredAny.visit_seq(items)?,
        }
        Ok(Value::Array(list))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Value, A::Error> {
        let mut object = Map::new();
        if matches!(self, Self::ConditionValue) {
            while let Some((name, Inner(value))) = members.next_entry::<String, _>()? {
                object.insert(name, value);
            }
        } else {
            IgnoredAny.visit_map(members)?;
        }
        Ok(Value::Object(object))
    }
}
