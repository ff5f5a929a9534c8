//! The database: entities, shared queries, connections, the write transaction and the cache.
//! Dialect differences stay in here.

mod audit;
mod cache;
mod connect;
mod copy;
mod db;
pub mod entity;
mod error;
mod freshness;
mod json;
mod migrate;
mod ownership;
mod patience;
mod postgres;
mod purpose;
mod query;
mod revisions;
pub mod rows;
mod sqlite;
pub mod tree;
mod tx;
mod values;

use std::{hash::Hash, path::Path, sync::Arc, time::Duration};

pub use audit::Event;
pub use cache::{Memo, Topic};
use chrono::{DateTime, Utc};
use connect::{Pool, Source};
pub use db::Db;
pub use error::explain;
pub use freshness::Notice;
pub use json::Json;
pub use query::{contains_text, insert_all, name_key, ordered, page_of};
use sea_orm::{ConnectionTrait, DbErr};
use tokio::sync::{Notify, broadcast};
pub use tx::Tx;
pub use values::new_id;

use crate::{
    config::Database,
    model::{Error, Result},
    text::t,
};

pub struct Store {
    reader: Db,
    readers: Pool,
    writers: Pool,
    topics: Arc<cache::Topics>,
    freshness: freshness::Freshness,
    mail_queued: Arc<Notify>,
}

impl Store {
    /// Connects and migrates.
    pub async fn open(database: &Database, cache_ttl: Duration) -> Result<Self, DbErr> {
        let source = Source::of(database)?;
        let writers = migrate::open(&source).await?;
        let (readers, topics) = (source.readers().await?, Arc::new(cache::Topics::new(cache_ttl)));
        let log = revisions::Follower::new(source.watch().await?);
        Ok(Self {
            reader: Db::reading(readers.clone()),
            freshness: freshness::Freshness::start(log, Arc::clone(&topics)),
            readers,
            writers,
            topics,
            mail_queued: Arc::default(),
        })
    }

    pub fn read(&self) -> &Db {
        &self.reader
    }

    /// Waits for the installation's one write lock. `now` is the time of all that the transaction does.
    pub async fn write(&self, now: impl FnOnce() -> DateTime<Utc>) -> Result<Tx> {
        Tx::begin(self.writers.clone(), self.freshness.nudge(), Arc::clone(&self.mail_queued), now).await
    }

    /// A cache that this store's changes keep fresh.
    pub fn memo<K: Eq + Hash + Clone, V: Clone>(&self, capacity: usize) -> Memo<K, V> {
        self.weighted_memo(capacity, capacity, |_| 1)
    }

    /// For values of very different sizes. `typical_entries` only tunes the cache.
    pub fn weighted_memo<K: Eq + Hash + Clone, V: Clone>(
        &self,
        typical_entries: usize,
        capacity: usize,
        weigh: fn(&V) -> usize,
    ) -> Memo<K, V> {
        Memo::new(Arc::clone(&self.topics), typical_entries, capacity, weigh)
    }

    /// Returns once the caches hold nothing older than this call, or fails with 503.
    pub async fn catch_up(&self) -> Result<()> {
        self.freshness.catch_up().await
    }

    /// Fails with 503 while this node could read, but not write.
    pub async fn takes_changes(&self) -> Result<()> {
        match &self.writers {
            Pool::Postgres(pool) if !pool.takes_changes().await => {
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
        self.mail_queued.notified().await;
    }

    /// Writes a consistent copy of a SQLite database to `file`, which must be empty or absent.
    pub async fn back_up_into(&self, file: &Path) -> Result<(), DbErr> {
        let Pool::Sqlite(writer) = &self.writers else {
            return Err(DbErr::Custom("this database is Postgres; back it up with pg_dump".into()));
        };
        let statement = self.reader.sql("VACUUM INTO $1", [file.to_string_lossy().into_owned().into()]);
        writer.connections()?.execute_raw(statement).await.map(drop)
    }

    /// Lets SQLite fold its write-ahead log into the main file.
    pub async fn close(&self) {
        self.freshness.stop().await;
        self.readers.close().await;
        self.writers.close().await;
    }
}
