use std::{sync::Arc, time::Duration};

use sea_orm::{
    DbErr, ExecResult,
    sqlx::{
        SqlitePool,
        sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions},
    },
};

use super::{
    file::{File, LOCK_WAIT},
    session::{Session, exchange},
};
use crate::store::{
    error::of_driver,
    purpose::{Purpose, Sink, Sql},
};

const OPEN_ATTEMPTS: u32 = 100;

#[derive(Clone)]
pub struct Pool {
    connections: SqlitePool,
    file: Arc<File>,
}

impl Pool {
    /// Gives the file a write-ahead log, for good.
    pub async fn open(file: &Arc<File>, size: u32, wait: Duration) -> Result<Self, DbErr> {
        let mut attempt = 1;
        loop {
            match Self::with(file, file.options().journal_mode(SqliteJournalMode::Wal), size, wait).await {
                // Switching a new file to WAL does not wait for another process that has it open.
                Err(error) if error.to_string().contains("database is locked") && attempt < OPEN_ATTEMPTS => {
                    attempt += 1
                }
                outcome => return outcome,
            }
            tokio::time::sleep(Duration::from_millis(50)).await;
        }
    }

    /// Leaves the file as it is.
    pub async fn open_to_look(file: &Arc<File>) -> Result<Self, DbErr> {
        Self::with(file, file.options(), 1, LOCK_WAIT).await
    }

    async fn with(file: &Arc<File>, sqlite: SqliteConnectOptions, size: u32, wait: Duration) -> Result<Self, DbErr> {
        let options = SqlitePoolOptions::new().test_before_acquire(false).max_connections(size).acquire_timeout(wait);
        Ok(Self { connections: options.connect_with(sqlite).await.map_err(of_driver)?, file: Arc::clone(file) })
    }

    pub fn file(&self) -> Arc<File> {
        Arc::clone(&self.file)
    }

    pub async fn run(&self, sql: Sql<'_>, sink: Sink<'_>) -> Result<ExecResult, DbErr> {
        self.file.must_be_in_place()?;
        exchange(&mut *self.connections.acquire().await.map_err(of_driver)?, sql, sink).await
    }

    /// One that may write takes the file's one write lock as it begins.
    pub async fn begin(&self, purpose: Purpose) -> Result<Session, DbErr> {
        self.file.must_be_in_place()?;
        let begun = self.connections.begin_with(if purpose.writes() { "BEGIN IMMEDIATE" } else { "BEGIN" }).await;
        Ok(Session::Pooled(begun.map_err(of_driver)?.into()))
    }

    pub async fn close(&self) {
        self.connections.close().await;
    }
}
