//! Reads JSON only as deep as a condition looks. Lists and objects below that are left empty, which keeps their type.
//!
//! Parsed whole, a megabyte of nested objects takes 130.

use std::{collections::BTreeMap, fmt};

use serde::{
    Deserialize, Deserializer,
    de::{IgnoredAny, MapAccess, SeqAccess, Visitor},
};
use serde_json::{Map, Value};

use super::{Record, record::Field};

/// A condition's value, or a record.
pub struct Shallow<T>(pub T);

impl Shallow<Value> {
    pub fn value<'de, D: Deserializer<'de>>(json: D) -> Result<Value, D::Error> {
        json.deserialize_any(Reader { opens_list: true, opens_object: true })
    }
}

impl Shallow<Record> {
    pub fn record<'de, D: Deserializer<'de>>(json: D) -> Result<Option<Record>, D::Error> {
        Ok(Option::<Self>::deserialize(json)?.map(|record| record.0))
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
        json.deserialize_any(Reader { opens_list: true, opens_object: false }).map(Self::from)
    }
}

struct Inner(Value);

impl<'de> Deserialize<'de> for Inner {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        json.deserialize_any(Reader { opens_list: false, opens_object: false }).map(Self)
    }
}

struct Reader {
    opens_list: bool,
    opens_object: bool,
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
        if self.opens_list {
            while let Some(Inner(item)) = items.next_element()? {
                list.push(item);
            }
        } else {
            IgnoredAny.visit_seq(items)?;
        }
        Ok(Value::Array(list))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Value, A::Error> {
        let mut object = Map::new();
        if self.opens_object {
            while let Some((name, Inner(value))) = members.next_entry::<String, _>()? {
                object.insert(name, value);
            }
        } else {
            IgnoredAny.visit_map(members)?;
        }
        Ok(Value::Object(object))
    }
}
