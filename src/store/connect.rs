//! A node's connections, on either database: how many there are, and how long each is waited for.

use std::{sync::Arc, time::Duration};

use sea_orm::{DbErr, QueryResult};

use super::{postgres, sqlite};
use crate::config::Database;

/// On Postgres. A change takes some eight round trips, so at a distance it is these that set a node's rate.
const WRITERS: u32 = 16;
const READERS: u32 = 8;
/// How many of the readers lists and walks may take at once.
pub const LIST_READERS: usize = 5;
pub const WRITE_WAIT: Duration = Duration::from_secs(20);
const READ_WAIT: Duration = Duration::from_secs(10);
/// A local file is seldom gone, and sometimes slow.
const SQLITE_PATIENCE: Duration = Duration::from_secs(10);

/// What the connections to one database share.
pub enum Source {
    Sqlite(Arc<sqlite::File>),
    Postgres(Arc<postgres::Primary>),
}

impl Source {
    pub fn of(database: &Database) -> Result<Self, DbErr> {
        Ok(match database {
            Database::Sqlite(path) => Self::Sqlite(Arc::new(sqlite::File::at(path))),
            Database::Postgres(url) => Self::Postgres(Arc::new(postgres::Primary::at(url)?)),
        })
    }

    pub async fn writers(&self) -> Result<Pool, DbErr> {
        self.pool(if matches!(self, Self::Sqlite(_)) { 1 } else { WRITERS }, WRITE_WAIT).await
    }

    pub async fn readers(&self) -> Result<Pool, DbErr> {
        self.pool(READERS, READ_WAIT).await
    }

    pub async fn watch(&self) -> Result<Watch, DbErr> {
        Ok(match self {
            Self::Sqlite(file) => Watch::Sqlite(sqlite::Watch::open(file).await?),
            Self::Postgres(primary) => Watch::Postgres(postgres::Watch::new(Arc::clone(primary))),
        })
    }

    async fn pool(&self, size: u32, wait: Duration) -> Result<Pool, DbErr> {
        Ok(match self {
            Self::Sqlite(file) => Pool::Sqlite(sqlite::Pool::open(file, size, wait).await?),
            Self::Postgres(primary) => Pool::Postgres(postgres::Pool::new(Arc::clone(primary), size as usize, wait)),
        })
    }
}

#[derive(Clone)]
pub enum Pool {
    Sqlite(sqlite::Pool),
    Postgres(postgres::Pool),
}

impl Pool {
    pub async fn close(&self) {
        match self {
            Self::Sqlite(pool) => pool.close().await,
            Self::Postgres(pool) => pool.close().await,
        }
    }
}

/// The one connection that reads the revision.
pub enum Watch {
    Sqlite(sqlite::Watch),
    Postgres(postgres::Watch),
}

impl Watch {
    /// `select` ends with its `WHERE` condition.
    pub async fn read(&mut self, select: &str, keep_prepared: bool) -> Result<Vec<QueryResult>, DbErr> {
        match self {
            Self::Sqlite(watch) => watch.read(select, keep_prepared).await,
            Self::Postgres(watch) => watch.read(select, keep_prepared).await,
        }
    }

    /// Changes when the connection is replaced.
    pub fn connection(&self) -> u64 {
        match self {
            Self::Sqlite(_) => 1,
            Self::Postgres(watch) => watch.connections(),
        }
    }

    /// Silence for this long is an outage.
    pub fn patience(&self) -> Duration {
        match self {
            Self::Sqlite(_) => SQLITE_PATIENCE,
            Self::Postgres(watch) => watch.patience(),
        }
    }

    pub async fn close(self) {
        match self {
            Self::Sqlite(watch) => watch.close().await,
            Self::Postgres(watch) => watch.close().await,
        }
    }
}
