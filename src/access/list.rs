//! A condition's list, packed and indexed.

use std::cmp::Ordering;

use serde_json::{Number, Value};

use super::scalar::Scalar;

/// Values of one type, in the order in which they were given.
pub struct List {
    items: Items,
    /// Their positions, by value.
    order: Box<[u32]>,
}

enum Items {
    Texts { joined: Box<str>, ends: Box<[u32]> },
    Numbers(Box<[Number]>),
    Booleans(Box<[bool]>),
}

impl Items {
    fn of(values: &[Value]) -> Self {
        match values.first() {
            Some(Value::Number(_)) => Self::Numbers(values.iter().filter_map(Value::as_number).cloned().collect()),
            Some(Value::Bool(_)) => Self::Booleans(values.iter().filter_map(Value::as_bool).collect()),
            _ => {
                let mut joined = String::new();
                let ends = values.iter().filter_map(Value::as_str).map(|text| {
                    joined.push_str(text);
                    joined.len() as u32
                });
                Self::Texts { ends: ends.collect(), joined: joined.into() }
            }
        }
    }

    fn count(&self) -> u32 {
        let count = match self {
            Self::Texts { ends, .. } => ends.len(),
            Self::Numbers(numbers) => numbers.len(),
            Self::Booleans(flags) => flags.len(),
        };
        count as u32
    }

    fn at(&self, position: u32) -> Scalar<'_> {
        let position = position as usize;
        match self {
            Self::Texts { joined, ends } => {
                let start = position.checked_sub(1).map_or(0, |before| ends[before]);
                Scalar::Text(&joined[start as usize..ends[position] as usize])
            }
            Self::Numbers(numbers) => Scalar::Number(&numbers[position]),
            Self::Booleans(flags) => Scalar::Boolean(flags[position]),
        }
    }

    /// For a value of the items' own type.
    fn compare(&self, position: u32, other: Scalar<'_>) -> Ordering {
        self.at(position).compare(other).unwrap_or(Ordering::Less)
    }
}

impl List {
    pub fn of(values: &[Value]) -> Self {
        let items = Items::of(values);
        let mut order: Box<[u32]> = (0..items.count()).collect();
        order.sort_unstable_by(|left, right| items.compare(*left, items.at(*right)));
        Self { items, order }
    }

    pub fn values(&self) -> impl ExactSizeIterator<Item = Scalar<'_>> {
        (0..self.items.count()).map(|position| self.items.at(position))
    }

    /// `None` for a value of another type.
    pub fn contains(&self, value: Scalar<'_>) -> Option<bool> {
        self.values().next()?.compare(value)?;
        Some(self.order.binary_search_by(|position| self.items.compare(*position, value)).is_ok())
    }

    pub fn heap_bytes(&self) -> usize {
        size_of_val(&*self.order)
            + match &self.items {
                Items::Texts { joined, ends } => joined.len() + size_of_val(&**ends),
                Items::Numbers(numbers) => size_of_val(&**numbers),
                Items::Booleans(flags) => flags.len(),
            }
    }
}
