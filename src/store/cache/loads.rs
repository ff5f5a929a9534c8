//! Concurrent misses for one key share one load.

use std::{hash::Hash, sync::Arc};

use super::topics::{Stamp, Topic, Topics};
use crate::{model::Result, store::keyed::KeyedLock};

pub struct Loads<K, V> {
    latest: KeyedLock<K, Option<(Stamp, V)>>,
    topics: Arc<Topics>,
}

impl<K: Eq + Hash + Clone, V: Clone> Loads<K, V> {
    pub fn new(topics: Arc<Topics>) -> Self {
        Self { latest: KeyedLock::default(), topics }
    }

    /// Waits for a load that is under way, and takes its value unless that may lack a change which the caller must see.
    /// If that load fails, its request ends or its value has lapsed, the next caller loads.
    pub async fn share<F: Future<Output = Result<V>>>(
        &self,
        topics: &[Topic],
        key: K,
        lasts: impl Fn(&V) -> bool,
        load: impl FnOnce(Stamp) -> F,
    ) -> Result<V> {
        let arrival = self.topics.moment().stamp();
        let mut latest = self.latest.lock(key).await;
        if let Some((stamp, value)) = &*latest
            && (stamp.read >= arrival.read || self.topics.moment().is_current(*stamp, topics))
            && lasts(value)
        {
            return Ok(value.clone());
        }
        let stamp = self.topics.moment().stamp();
        let value = load(stamp).await?;
        *latest = Some((stamp, value.clone()));
        Ok(value)
    }
}
