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
mod patience;
mod query;
pub mod rows;
pub mod tree;
mod tx;
mod values;

use std::{hash::Hash, path::Path, sync::Arc, time::Duration};

pub use audit::Event;
pub use cache::{Memo, Topic};
use chrono::{DateTime, Utc};
pub use db::Db;
pub use freshness::Notice;
pub use json::Json;
pub use query::{contains_text, insert_all, name_key, ordered, page_of};
use sea_orm::{ConnectionTrait, DatabaseConnection, DbBackend, DbErr};
use tokio::sync::{Notify, broadcast};
pub use tx::Tx;
pub use values::new_id;

use crate::{config::Database, model::Result};

pub struct Store {
    reader: Db,
    writer: DatabaseConnection,
    topics: Arc<cache::Topics>,
    freshness: freshness::Freshness,
    mail_queued: Arc<Notify>,
}

impl Store {
    /// Connects and migrates.
    pub async fn open(database: &Database, cache_ttl: Duration) -> Result<Self, DbErr> {
        let writer = connect::writer(database).await?;
        migrate::run(&writer).await?;
        let topics = Arc::new(cache::Topics::new(cache_ttl));
        Ok(Self {
            reader: Db::Pool(connect::readers(database).await?),
            freshness: freshness::Freshness::start(connect::watcher(database).await?, Arc::clone(&topics)),
            writer,
            topics,
            mail_queued: Arc::default(),
        })
    }

    pub fn read(&self) -> &Db {
        &self.reader
    }

    /// Waits for the installation's one write lock. `now` is the time of all that the transaction does.
    pub async fn write(&self, now: impl FnOnce() -> DateTime<Utc>) -> Result<Tx> {
        Tx::begin(self.writer.clone(), self.freshness.nudge(), Arc::clone(&self.mail_queued), now).await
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

    /// What changes from now on, on any node.
    pub fn subscribe(&self) -> broadcast::Receiver<Notice> {
        self.freshness.subscribe()
    }

    pub async fn mail_queued(&self) {
        self.mail_queued.notified().await;
    }

    /// Writes a consistent copy of a SQLite database to `file`, which must be empty or absent.
    pub async fn back_up_into(&self, file: &Path) -> Result<(), DbErr> {
        if self.reader.get_database_backend() != DbBackend::Sqlite {
            return Err(DbErr::Custom("this database is Postgres; back it up with pg_dump".into()));
        }
        let statement = self.reader.sql("VACUUM INTO $1", [file.to_string_lossy().into_owned().into()]);
        self.writer.execute_raw(statement).await.map(drop)
    }

    /// Lets SQLite fold its write-ahead log into the main file.
    pub async fn close(&self) {
        self.freshness.stop().await;
        if let Db::Pool(pool) = &self.reader {
            _ = pool.close_by_ref().await;
        }
        _ = self.writer.close_by_ref().await;
    }
}
