//! Serves several lines in turn, so that a long one delays each of the others by one at most.

use std::{
    collections::{HashMap, VecDeque},
    hash::Hash,
};

pub struct Rota<K, T> {
    lines: HashMap<K, VecDeque<T>>,
    turns: VecDeque<K>,
    /// It gets its next turn after those who came while it was served.
    served: Option<K>,
    waiting: usize,
}

impl<K: Copy + Eq + Hash, T> Rota<K, T> {
    pub fn new() -> Self {
        Self { lines: HashMap::new(), turns: VecDeque::new(), served: None, waiting: 0 }
    }

    pub fn push(&mut self, key: K, item: T) {
        if !self.lines.contains_key(&key) {
            self.turns.push_back(key);
        }
        self.lines.entry(key).or_default().push_back(item);
        self.waiting += 1;
    }

    pub fn is_empty(&self) -> bool {
        self.waiting == 0
    }

    pub fn pop(&mut self) -> Option<T> {
        match self.served.take() {
            Some(key) if self.lines.get(&key).is_some_and(VecDeque::is_empty) => _ = self.lines.remove(&key),
            served => self.turns.extend(served),
        }
        self.served = self.turns.pop_front();
        self.lines.get_mut(&self.served?)?.pop_front().inspect(|_| self.waiting -= 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_newcomer_goes_before_the_rest_of_a_long_line() {
        let mut rota = Rota::new();
        ["a1", "a2", "a3"].into_iter().for_each(|item| rota.push('a', item));
        assert_eq!(rota.pop(), Some("a1"));
        rota.push('b', "b1");
        assert_eq!(Vec::from_iter(std::iter::from_fn(|| rota.pop())), ["b1", "a2", "a3"]);
        assert!(rota.is_empty() && rota.lines.is_empty());
    }
}
