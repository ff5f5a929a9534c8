//! How much work some rules are.

use std::{iter::Sum, ops::Add};

#[derive(Clone, Copy, Default)]
pub struct Size {
    /// The roles and values that one check may look at.
    pub steps: usize,
    /// The values that are a user's or an app's, and may be long.
    pub facts: usize,
    /// A check may also have to sort its record's lists.
    pub looks_into_lists: bool,
    /// About what they take in memory.
    pub bytes: usize,
    /// About what a filter writes for them, besides those facts.
    pub written_bytes: usize,
}

impl Add for Size {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            steps: self.steps + other.steps,
            facts: self.facts + other.facts,
            looks_into_lists: self.looks_into_lists || other.looks_into_lists,
            bytes: self.bytes + other.bytes,
            written_bytes: self.written_bytes + other.written_bytes,
        }
    }
}

impl Sum for Size {
    fn sum<I: Iterator<Item = Self>>(sizes: I) -> Self {
        sizes.fold(Self::default(), Self::add)
    }
}
