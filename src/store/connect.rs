use std::time::Duration;

use sea_orm::{
    ConnectOptions, DatabaseConnection, DbErr,
    sqlx::{
        self, Connection,
        sqlite::{SqliteJournalMode, SqliteSynchronous},
    },
};

use super::patience::within;
use crate::config::Database;

const WRITE_WAIT: Duration = Duration::from_secs(20);
const READ_WAIT: Duration = Duration::from_secs(10);
const PING_WAIT: Duration = Duration::from_secs(3);
const SQLITE_OPEN_ATTEMPTS: u32 = 20;

/// Writes take one lock for the whole installation, so a second connection would only wait.
pub async fn writer(database: &Database) -> Result<DatabaseConnection, DbErr> {
    let mut attempt = 1;
    loop {
        match pool(database, 1, WRITE_WAIT).await {
            // Switching a new file to WAL does not wait for another process that does the same.
            Err(error) if error.to_string().contains("database is locked") && attempt < SQLITE_OPEN_ATTEMPTS => {
                attempt += 1
            }
            outcome => return outcome,
        }
        tokio::time::sleep(Duration::from_millis(50)).await;
    }
}

pub async fn readers(database: &Database) -> Result<DatabaseConnection, DbErr> {
    pool(database, if matches!(database, Database::Sqlite(_)) { 4 } else { 8 }, READ_WAIT).await
}

/// Every request waits for this one, so it never queues behind other reads.
pub async fn watcher(database: &Database) -> Result<DatabaseConnection, DbErr> {
    pool(database, 1, READ_WAIT).await
}

async fn pool(database: &Database, size: u32, wait: Duration) -> Result<DatabaseConnection, DbErr> {
    let mut options = match database {
        Database::Postgres(url) => {
            let mut options = ConnectOptions::new(url);
            options.test_before_acquire_if_idle_for(Duration::from_millis(500));
            // The pool's own ping at release has no time-out, so a connection that went silent would keep its place.
            options.map_sqlx_postgres_pool_opts(|pool| {
                pool.after_release(|connection, _| {
                    Box::pin(async {
                        let answer = within(PING_WAIT, connection.ping()).await;
                        answer.unwrap_or(Err(sqlx::Error::PoolTimedOut)).map(|()| true)
                    })
                })
            });
            options
        }
        Database::Sqlite(path) => {
            let path = path.clone();
            // The real path is set below, where it needs no escaping.
            let mut options = ConnectOptions::new("sqlite://rolecall");
            options.test_before_acquire(false).map_sqlx_sqlite_opts(move |sqlite| {
                sqlite
                    .filename(&path)
                    .create_if_missing(true)
                    .journal_mode(SqliteJournalMode::Wal)
                    .synchronous(SqliteSynchronous::Full)
                    .foreign_keys(true)
                    .busy_timeout(WRITE_WAIT)
            });
            options
        }
    };
    options.max_connections(size).acquire_timeout(wait).sqlx_logging(false).record_stmt_in_spans(false);
    sea_orm::Database::connect(options).await
}
