//! The fields of the row that a check asks about.

use std::collections::BTreeMap;

use serde_json::Value;

use super::{list::List, scalar::Scalar};

#[derive(Default)]
pub struct Record {
    fields: BTreeMap<String, Field>,
    items: usize,
}

pub struct Field {
    /// A list is left empty here.
    value: Value,
    /// A list's strings, numbers and booleans, apart.
    lists: Vec<List>,
}

impl From<Value> for Field {
    fn from(value: Value) -> Self {
        match value {
            Value::Array(items) => Self { value: Value::Array(Vec::new()), lists: List::of_each_type(&items) },
            value => Self { value, lists: Vec::new() },
        }
    }
}

impl FromIterator<(String, Field)> for Record {
    fn from_iter<I: IntoIterator<Item = (String, Field)>>(fields: I) -> Self {
        let fields = BTreeMap::from_iter(fields);
        Self { items: fields.values().flat_map(|field| &field.lists).map(|list| list.values().len()).sum(), fields }
    }
}

impl Record {
    pub(super) fn get(&self, name: &str) -> Option<&Value> {
        self.fields.get(name).map(|field| &field.value)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &String> {
        self.fields.keys()
    }

    /// The items of a list field that have the type of `like`, if it has any.
    pub(super) fn list(&self, name: &str, like: Scalar<'_>) -> Option<&List> {
        self.fields.get(name)?.lists.iter().find(|list| list.has_type_of(like))
    }

    /// In all its lists.
    pub fn items(&self) -> usize {
        self.items
    }
}
