use std::{hash::Hash, sync::Arc};

use quick_cache::{Weighter, sync::Cache};

use super::{
    loads::Loads,
    topics::{Moment, Stamp, Topic, Topics},
};
use crate::model::Result;

#[derive(Clone)]
struct Entry<V> {
    stamp: Stamp,
    /// The reads of the log that had begun when the load ended. The value may be ahead of them, but not of the next.
    ahead_of: u64,
    weight: u64,
    value: V,
}

#[derive(Clone)]
struct ByWeight;

impl<K, V> Weighter<K, Entry<V>> for ByWeight {
    fn weight(&self, _: &K, entry: &Entry<V>) -> u64 {
        entry.weight
    }
}

/// A bounded cache of values that depend on topics.
pub struct Memo<K, V> {
    entries: Cache<K, Entry<V>, ByWeight>,
    loads: Loads<K, V>,
    topics: Arc<Topics>,
    weigh: fn(&K, &V) -> usize,
}

impl<K: Eq + Hash + Clone, V: Clone> Memo<K, V> {
    pub fn new(topics: Arc<Topics>, typical_entries: usize, capacity: usize, weigh: fn(&K, &V) -> usize) -> Self {
        let entries = Cache::with_weighter(typical_entries, capacity as u64, ByWeight);
        Self { entries, loads: Loads::new(Arc::clone(&topics)), topics, weigh }
    }

    /// The remembered value if none of `topics` has changed since, or else what `load` gives. Errors are not remembered.
    pub async fn get<F: Future<Output = Result<V>>>(
        &self,
        topics: &[Topic],
        key: K,
        load: impl FnOnce() -> F,
    ) -> Result<V> {
        self.get_lasting(topics, key, |_| true, load).await
    }

    /// The same for a value that time alone can make wrong.
    pub async fn get_lasting<F: Future<Output = Result<V>>>(
        &self,
        topics: &[Topic],
        key: K,
        lasts: impl Fn(&V) -> bool,
        load: impl FnOnce() -> F,
    ) -> Result<V> {
        let is_good = |entry: &Entry<V>| self.topics.moment().is_current(entry.stamp, topics) && lasts(&entry.value);
        if let Some(entry) = self.entries.get(&key).filter(is_good) {
            return Ok(entry.value);
        }
        let shared = self.loads.share(topics, key.clone(), lasts, |stamp| async move {
            load().await.inspect(|value| self.insert(key, stamp, value.clone()))
        });
        // Boxed, so that the rare miss does not make every request's future large.
        Box::pin(shared).await
    }

    /// The value exactly as of `moment`, and no newer. Several such values held together, so an answer can be built from them.
    pub fn as_of<const N: usize>(&self, moment: &Moment, key: &K, topics: impl FnOnce(&V) -> [Topic; N]) -> Option<V> {
        let entry = self.entries.get(key)?;
        (moment.is_after(entry.ahead_of) && moment.is_current(entry.stamp, &topics(&entry.value)))
            .then_some(entry.value)
    }

    /// For `as_of`. A current entry that `lasts` stays: one that every load replaced would always be ahead.
    pub fn offer(&self, topics: &[Topic], key: K, stamp: Stamp, lasts: impl Fn(&V) -> bool, value: impl FnOnce() -> V) {
        let is_good = |entry: Entry<V>| self.topics.moment().is_current(entry.stamp, topics) && lasts(&entry.value);
        if !self.entries.peek(&key).is_some_and(is_good) {
            self.insert(key, stamp, value());
        }
    }

    pub fn insert(&self, key: K, stamp: Stamp, value: V) {
        let weight = (self.weigh)(&key, &value).max(1) as u64;
        self.entries.insert(key, Entry { stamp, ahead_of: self.topics.reads_begun(), weight, value });
    }

    pub fn forget(&self, key: &K) {
        self.entries.remove(key);
    }
}
