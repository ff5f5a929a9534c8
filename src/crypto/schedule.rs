//! Which key signs, and which are published, at a given time. Neither takes a write or a reload to change.

use chrono::{DateTime, TimeDelta, Utc};

/// How long a cache may keep the published keys.
pub const JWKS_MAX_AGE: TimeDelta = TimeDelta::minutes(5);
/// How long a key is published before it signs: an HTTP cache's five minutes, and the ten for which jose keeps what
/// it got from there. PyJWT keeps it for five.
pub const PUBLISHED_AHEAD: TimeDelta = TimeDelta::minutes(15);

pub struct Scheduled<K> {
    pub key: K,
    /// When it stops signing and the next key starts. The newest key has no such time.
    pub retired_at: Option<DateTime<Utc>>,
}

/// The keys of one algorithm, in the order in which they sign.
pub struct Schedule<K> {
    keys: Vec<Scheduled<K>>,
    token_lifetime: TimeDelta,
}

impl<K> Schedule<K> {
    pub fn new(mut keys: Vec<Scheduled<K>>, token_lifetime: TimeDelta) -> Self {
        keys.sort_by_key(|key| key.retired_at.unwrap_or(DateTime::<Utc>::MAX_UTC));
        Self { keys, token_lifetime }
    }

    pub fn signing(&self, at: DateTime<Utc>) -> Option<&K> {
        self.keys.get(self.retired_by(at)).map(|scheduled| &scheduled.key)
    }

    /// The key that signs, those that will, and those whose tokens may still be valid.
    pub fn published(&self, at: DateTime<Utc>) -> impl Iterator<Item = &K> {
        let (retired, others) = self.keys.split_at(self.retired_by(at));
        let still_needed = retired.iter().filter(move |key| self.last_expiry(key).is_some_and(|last| at < last));
        others.iter().chain(still_needed).map(|scheduled| &scheduled.key)
    }

    /// With the time after which nothing that the key signed is valid.
    pub fn find(&self, is_it: impl Fn(&K) -> bool) -> Option<(&K, Option<DateTime<Utc>>)> {
        self.keys.iter().find(|scheduled| is_it(&scheduled.key)).map(|found| (&found.key, self.last_expiry(found)))
    }

    fn retired_by(&self, at: DateTime<Utc>) -> usize {
        self.keys.partition_point(|key| key.retired_at.is_some_and(|retired| retired <= at))
    }

    /// The minute is for clocks that differ.
    fn last_expiry(&self, key: &Scheduled<K>) -> Option<DateTime<Utc>> {
        Some(key.retired_at? + self.token_lifetime + TimeDelta::minutes(1))
    }
}
