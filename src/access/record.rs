//! The fields of the row that a check asks about, or the attributes of a member, an app or a resource.

use std::{
    collections::BTreeMap,
    hash::{Hash, Hasher},
};

use serde_json::Value;

use super::{
    list::List,
    scalar::{Scalar, type_name},
};
use crate::text::t;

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

/// One side of a condition.
#[derive(Clone, Copy)]
pub enum Datum<'a> {
    /// Or null.
    Missing,
    One(Scalar<'a>),
    /// A list's items, by their type.
    Lists(&'a [List]),
    Object,
}

impl Datum<'_> {
    pub fn type_name(self) -> &'static str {
        match self {
            Self::Missing => t!(label_type_null),
            Self::One(Scalar::Text(_)) => t!(label_type_string),
            Self::One(other) => type_name(&other.to_value()),
            Self::Lists(_) => t!(label_type_list),
            Self::Object => t!(label_type_object),
        }
    }
}

impl From<Value> for Field {
    fn from(value: Value) -> Self {
        match value {
            Value::Array(items) => Self { value: Value::Array(Vec::new()), lists: List::of_each_type(&items) },
            value => Self { value, lists: Vec::new() },
        }
    }
}

impl Field {
    fn datum(&self) -> Datum<'_> {
        match &self.value {
            Value::Null => Datum::Missing,
            Value::Array(_) => Datum::Lists(&self.lists),
            other => Scalar::of(other).map_or(Datum::Object, Datum::One),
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
    /// In all its lists.
    pub fn items(&self) -> usize {
        self.items
    }

    pub fn width(&self) -> usize {
        self.fields.len()
    }

    /// Of its names, strings and lists.
    pub fn bytes(&self) -> usize {
        let of_field = |(name, field): (&String, &Field)| {
            name.len()
                + field.value.as_str().map_or(0, str::len)
                + field.lists.iter().map(List::heap_bytes).sum::<usize>()
        };
        self.fields.iter().map(of_field).sum()
    }
}

impl Hash for Record {
    fn hash<H: Hasher>(&self, state: &mut H) {
        for (name, field) in &self.fields {
            (name, &field.value).hash(state);
            field.lists.iter().flat_map(List::values).for_each(|item| item.to_value().hash(state));
        }
    }
}

/// Two records as one. The second gives only the fields that the first lacks, and a null is not lacking.
#[derive(Clone, Copy)]
pub struct Layers<'a>(pub [Option<&'a Record>; 2]);

impl<'a> Layers<'a> {
    pub(super) fn records(self) -> impl Iterator<Item = &'a Record> {
        self.0.into_iter().flatten()
    }

    pub(super) fn get(self, name: &str) -> Datum<'a> {
        self.records().find_map(|record| record.fields.get(name)).map_or(Datum::Missing, Field::datum)
    }

    /// For a name that it lacks, one that differs only in case.
    pub(super) fn near(self, name: &str) -> Option<&'a String> {
        let is_lacking = self.records().all(|record| !record.fields.contains_key(name));
        let mut names = self.records().filter(|_| is_lacking).flat_map(|record| record.fields.keys());
        names.find(|other| other.eq_ignore_ascii_case(name))
    }
}
