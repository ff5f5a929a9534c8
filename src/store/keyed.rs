//! A lock for each key, which exists only while someone holds it or waits for it. First come, first served.

use std::{
    collections::HashMap,
    hash::Hash,
    ops::{Deref, DerefMut},
    sync::Arc,
};

use tokio::sync::{Mutex, OwnedMutexGuard};

/// Each lock with the number of its claims.
type Locks<K, V> = Arc<parking_lot::Mutex<HashMap<K, (Arc<Mutex<V>>, usize)>>>;

pub struct KeyedLock<K, V = ()>(Locks<K, V>);

impl<K, V> Default for KeyedLock<K, V> {
    fn default() -> Self {
        Self(Locks::default())
    }
}

impl<K: Eq + Hash + Clone, V: Default> KeyedLock<K, V> {
    pub async fn lock(&self, key: K) -> Held<K, V> {
        let lock = {
            let mut locks = self.0.lock();
            let (lock, claims) = locks.entry(key.clone()).or_default();
            *claims += 1;
            Arc::clone(lock)
        };
        let claim = Claim { locks: Arc::clone(&self.0), key };
        Held { guard: lock.lock_owned().await, _claim: claim }
    }
}

struct Claim<K: Eq + Hash, V> {
    locks: Locks<K, V>,
    key: K,
}

impl<K: Eq + Hash, V> Drop for Claim<K, V> {
    fn drop(&mut self) {
        let mut locks = self.locks.lock();
        match locks.get_mut(&self.key) {
            Some((_, claims)) if *claims > 1 => *claims -= 1,
            _ => _ = locks.remove(&self.key),
        }
    }
}

pub struct Held<K: Eq + Hash, V = ()> {
    guard: OwnedMutexGuard<V>,
    _claim: Claim<K, V>,
}

impl<K: Eq + Hash, V> Deref for Held<K, V> {
    type Target = V;

    fn deref(&self) -> &V {
        &self.guard
    }
}

impl<K: Eq + Hash, V> DerefMut for Held<K, V> {
    fn deref_mut(&mut self) -> &mut V {
        &mut self.guard
    }
}
