//! The one seam through which anything is remembered.
//!
//! Each topic has a generation, and a change ends it. A value is stamped with the generation seen
//! *before* it was loaded, so a load that races a change is stored already stale and is never served.

use std::{
    convert::Infallible,
    hash::Hash,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    time::{Duration, Instant},
};

use quick_cache::{Weighter, sync::Cache};
use serde::{Deserialize, Serialize};

use crate::model::{AppId, Result, UserId};

const TRACKED_TOPICS: usize = 200_000;

/// A part of the data that changes as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Topic {
    /// The account, with its sessions, tokens and memberships.
    User(UserId),
    /// The app's settings and custom roles.
    App(AppId),
    Members(AppId),
    Invites(AppId),
    Policies(AppId),
    Keys(AppId),
    /// Resources and their shares.
    Resources(AppId),
    SigningKeys,
}

pub(super) struct Topics {
    /// `None` is for values that depend on no topic. They too end with the time-to-live, and when everything does.
    generations: Cache<Option<Topic>, (u64, Instant)>,
    counter: AtomicU64,
    ttl: Duration,
}

impl Topics {
    pub fn new(ttl: Duration) -> Self {
        Self { generations: Cache::new(TRACKED_TOPICS), counter: AtomicU64::new(1), ttl }
    }

    /// A new generation is above every earlier one, of any topic.
    fn generation(&self, topic: Option<Topic>, now: Instant) -> u64 {
        match self.generations.get(&topic) {
            Some((generation, born)) if now.duration_since(born) < self.ttl => return generation,
            Some(_) => _ = self.generations.remove(&topic),
            None => {}
        }
        let fresh = || Ok::<_, Infallible>((self.counter.fetch_add(1, Ordering::SeqCst), now));
        let Ok((generation, _)) = self.generations.get_or_insert_with(&topic, fresh);
        generation
    }

    pub fn end(&self, topic: Topic) {
        self.generations.remove(&Some(topic));
    }

    pub fn end_all(&self) {
        self.generations.clear();
    }
}

#[derive(Clone)]
struct Stamped<V> {
    generation: u64,
    weight: u64,
    value: V,
}

#[derive(Clone)]
struct ByWeight;

impl<K, V> Weighter<K, Stamped<V>> for ByWeight {
    fn weight(&self, _: &K, entry: &Stamped<V>) -> u64 {
        entry.weight
    }
}

/// A bounded cache of values that depend on topics.
pub struct Memo<K, V> {
    entries: Cache<K, Stamped<V>, ByWeight>,
    topics: Arc<Topics>,
    weigh: fn(&V) -> usize,
}

impl<K: Eq + Hash + Clone, V: Clone> Memo<K, V> {
    pub(super) fn new(topics: Arc<Topics>, typical_entries: usize, capacity: usize, weigh: fn(&V) -> usize) -> Self {
        Self { entries: Cache::with_weighter(typical_entries, capacity as u64, ByWeight), topics, weigh }
    }

    /// The remembered value if none of `topics` has changed since, or else what `load` gives. Errors are not remembered.
    pub async fn get<F: Future<Output = Result<V>>>(
        &self,
        topics: &[Topic],
        key: K,
        load: impl FnOnce() -> F,
    ) -> Result<V> {
        let now = Instant::now();
        let generation = topics.iter().map(|topic| self.topics.generation(Some(*topic), now)).max();
        let generation = generation.unwrap_or_else(|| self.topics.generation(None, now));
        if let Some(entry) = self.entries.get(&key).filter(|entry| entry.generation == generation) {
            return Ok(entry.value);
        }
        // Boxed, so that the rare miss does not make every request's future large.
        let value = Box::pin(load()).await?;
        self.entries
            .insert(key, Stamped { generation, weight: (self.weigh)(&value).max(1) as u64, value: value.clone() });
        Ok(value)
    }

    pub fn forget(&self, key: &K) {
        self.entries.remove(key);
    }
}
