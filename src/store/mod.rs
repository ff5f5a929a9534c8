//! The database: entities, shared queries, connections, the write transaction and the cache.
//! Dialect differences stay in here.

mod audit;
mod backup;
mod cache;
mod connect;
mod copy;
mod db;
mod dialect;
pub mod entity;
mod error;
mod freshness;
mod json;
mod keyed;
mod migrate;
mod names;
mod ownership;
mod patience;
mod postgres;
mod purpose;
mod query;
mod rekey;
mod revisions;
pub mod rows;
mod sqlite;
pub mod tree;
mod values;
mod write;

use std::{hash::Hash, sync::Arc, time::Duration};

pub use audit::{Author, Event, Recipient};
pub use backup::Original;
pub use cache::{Lasting, Loads, Memo, Moment, Stamp, Topic};
use chrono::{DateTime, Utc};
use connect::{Pool, Source};
pub use db::Db;
pub use error::explain;
pub use freshness::Notice;
pub use json::Json;
pub use names::{name_key, person_key, person_matches, unique_key};
pub use query::{insert_all, ordered, page_of, unlapsed, unless_held, upsert_all};
use sea_orm::DbErr;
use tokio::sync::broadcast;
pub use values::new_id;
pub use write::{DELIVERY_WINDOW, Scope, Tx, delete_some, once_flushed, update_some};
use write::{Locks, SharedCommits, Signals, Writer};

use crate::{
    config::Database,
    model::{Error, Result},
    text::t,
};

pub struct Store {
    reader: Db,
    readers: Pool,
    writer: Writer,
    walks: tree::Walks,
    topics: Arc<cache::Topics>,
    freshness: freshness::Freshness,
    signals: Signals,
}

impl Store {
    /// Connects and migrates.
    pub async fn open(database: &Database, cache_ttl: Duration) -> Result<Self, DbErr> {
        let source = Source::of(database)?;
        let writers = migrate::open(&source).await?;
        let (readers, topics) = (source.readers().await?, Arc::new(cache::Topics::new(cache_ttl)));
        let log = revisions::Follower::new(source.watch().await?);
        let freshness = freshness::Freshness::start(log, Arc::clone(&topics));
        let signals = Signals {
            revision: freshness.nudge(),
            mail: Arc::default(),
            chores: Arc::default(),
            calls: Arc::default(),
            deliveries: Arc::default(),
        };
        let writer = match writers {
            Pool::Postgres(pool) => Writer::Postgres(Locks::new(pool, signals.clone())),
            Pool::Sqlite(pool) => {
                pool.close().await;
                Writer::Sqlite(SharedCommits::start(pool.file(), signals.clone()))
            }
        };
        let (reader, walks) = (Db::reading(readers.clone()), tree::Walks::new(readers.clone()));
        Ok(Self { reader, readers, writer, walks, topics, freshness, signals })
    }

    pub fn read(&self) -> &Db {
        &self.reader
    }

    pub fn walks(&self) -> &tree::Walks {
        &self.walks
    }

    /// Waits for the scope. `now` is the time of all that the transaction does.
    pub async fn write(&self, scope: Scope, now: impl FnOnce() -> DateTime<Utc>) -> Result<Tx> {
        self.writer.begin(scope, now).await
    }

    /// A cache that this store's changes keep fresh.
    pub fn memo<K: Eq + Hash + Clone, V: Clone>(&self, capacity: usize) -> Memo<K, V> {
        self.weighted_memo(capacity, capacity, |_, _| 1)
    }

    /// For values of very different sizes. `typical_entries` only tunes the cache.
    pub fn weighted_memo<K: Eq + Hash + Clone, V: Clone>(
        &self,
        typical_entries: usize,
        capacity: usize,
        weigh: fn(&K, &V) -> usize,
    ) -> Memo<K, V> {
        Memo::new(Arc::clone(&self.topics), typical_entries, capacity, weigh)
    }

    /// For loads whose result goes into several memos.
    pub fn loads<K: Eq + Hash + Clone, V: Clone>(&self) -> Loads<K, V> {
        Loads::new(Arc::clone(&self.topics))
    }

    pub fn moment(&self) -> Moment<'_> {
        self.topics.moment()
    }

    /// Returns once the caches hold nothing older than this call, or fails with 503.
    pub async fn catch_up(&self) -> Result<()> {
        self.freshness.catch_up().await
    }

    /// Fails with 503 while this node could read, but not write.
    pub async fn takes_changes(&self) -> Result<()> {
        match &self.writer {
            Writer::Postgres(locks) if !locks.pool.takes_changes().await => {
                Err(Error::unavailable(t!(error_database_read_only)))
            }
            _ => Ok(()),
        }
    }

    /// What changes from now on, on any node.
    pub fn subscribe(&self) -> broadcast::Receiver<Notice> {
        self.freshness.subscribe()
    }

    pub async fn mail_queued(&self) {
        self.signals.mail.notified().await;
    }

    pub async fn calls_queued(&self) {
        self.signals.calls.notified().await;
    }

    pub async fn deliveries_queued(&self) {
        self.signals.deliveries.notified().await;
    }

    /// For a delivery that is due again.
    pub fn want_deliveries_sent(&self) {
        self.signals.deliveries.notify_one();
    }

    /// For a chore that this node did not queue, and that holds a request up.
    pub fn want_chores_done(&self) {
        self.signals.chores.notify_one();
    }

    pub async fn chores_wanted(&self) {
        self.signals.chores.notified().await;
    }

    /// Lets SQLite fold its write-ahead log into the main file.
    pub async fn close(&self) {
        self.freshness.stop().await;
        self.readers.close().await;
        match &self.writer {
            Writer::Sqlite(commits) => commits.close().await,
            Writer::Postgres(locks) => locks.pool.close().await,
        }
    }
}
