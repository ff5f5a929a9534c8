//! A list in a condition or a record, packed and indexed.

use std::{cmp::Ordering, mem::discriminant, sync::OnceLock};

use serde_json::{Number, Value};

use super::scalar::Scalar;

/// Values of one type, in the order in which they were given.
pub struct List {
    items: Items,
    /// Their positions, by value. A record's list is sorted only once a condition looks into it.
    order: OnceLock<Box<[u32]>>,
}

enum Items {
    Texts { joined: Box<str>, ends: Box<[u32]> },
    Numbers(Box<[Number]>),
    Booleans(Box<[bool]>),
}

impl Items {
    fn texts(values: &[Value]) -> Self {
        let mut joined = String::new();
        let ends = values.iter().filter_map(Value::as_str).map(|text| {
            joined.push_str(text);
            joined.len() as u32
        });
        Self::Texts { ends: ends.collect(), joined: joined.into() }
    }

    fn numbers(values: &[Value]) -> Self {
        Self::Numbers(values.iter().filter_map(Value::as_number).cloned().collect())
    }

    fn booleans(values: &[Value]) -> Self {
        Self::Booleans(values.iter().filter_map(Value::as_bool).collect())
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
        let items = match values.first() {
            Some(Value::Number(_)) => Items::numbers(values),
            Some(Value::Bool(_)) => Items::booleans(values),
            _ => Items::texts(values),
        };
        let list = Self { items, order: OnceLock::new() };
        list.order();
        list
    }

    /// One for each type among the values, but for nulls, lists and objects.
    pub fn of_each_type(values: &[Value]) -> Vec<Self> {
        let all = [Items::texts(values), Items::numbers(values), Items::booleans(values)];
        let present = all.into_iter().filter(|items| items.count() > 0);
        let mut lists = Vec::from_iter(present.map(|items| Self { items, order: OnceLock::new() }));
        lists.shrink_to_fit();
        lists
    }

    fn order(&self) -> &[u32] {
        self.order.get_or_init(|| {
            let mut order: Box<[u32]> = (0..self.items.count()).collect();
            order.sort_unstable_by(|left, right| self.items.compare(*left, self.items.at(*right)));
            order
        })
    }

    pub fn values(&self) -> impl ExactSizeIterator<Item = Scalar<'_>> {
        (0..self.items.count()).map(|position| self.items.at(position))
    }

    pub fn has_type_of(&self, value: Scalar<'_>) -> bool {
        self.values().next().is_some_and(|first| discriminant(&first) == discriminant(&value))
    }

    /// `None` for a value of another type.
    pub fn contains(&self, value: Scalar<'_>) -> Option<bool> {
        let search = || self.order().binary_search_by(|position| self.items.compare(*position, value)).is_ok();
        self.has_type_of(value).then(search)
    }

    /// Whether it shares a value with a list of its own type. The work follows the shorter one's length.
    pub fn overlaps(&self, other: &Self) -> bool {
        let (short, long) = if self.items.count() <= other.items.count() { (self, other) } else { (other, self) };
        let mut ahead = long.order();
        short.order().iter().map(|position| short.items.at(*position)).any(|value| {
            let is_below = |position: &u32| long.items.compare(*position, value).is_lt();
            let mut reach = 1;
            while ahead.get(reach - 1).is_some_and(is_below) {
                (ahead, reach) = (&ahead[reach..], reach * 2);
            }
            ahead = &ahead[ahead[..ahead.len().min(reach - 1)].partition_point(is_below)..];
            ahead.first().is_some_and(|position| long.items.compare(*position, value).is_eq())
        })
    }

    pub fn heap_bytes(&self) -> usize {
        size_of_val(self.order())
            + match &self.items {
                Items::Texts { joined, ends } => joined.len() + size_of_val(&**ends),
                Items::Numbers(numbers) => size_of_val(&**numbers),
                Items::Booleans(flags) => flags.len(),
            }
    }
}
