//! Connections to a SQLite file.

use std::{
    fs, io,
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
    time::Duration,
};

use sea_orm::{
    ConnectOptions, DatabaseConnection, DatabaseTransaction, DbErr, QueryResult, SqliteTransactionMode,
    TransactionOptions, TransactionTrait,
    sqlx::{
        self, AssertSqlSafe, ConnectOptions as _, Connection, Executor, SqliteConnection,
        sqlite::{SqliteConnectOptions, SqliteJournalMode, SqliteSynchronous},
    },
};

use super::{
    error::{of_driver, outage},
    purpose::Purpose,
};

const LOCK_WAIT: Duration = Duration::from_secs(20);
const OPEN_ATTEMPTS: u32 = 100;

pub struct File {
    path: PathBuf,
    inode: OnceLock<u64>,
}

impl File {
    pub fn at(path: &Path) -> Self {
        Self { path: path.into(), inode: OnceLock::new() }
    }

    fn options(&self) -> SqliteConnectOptions {
        SqliteConnectOptions::new()
            .filename(&self.path)
            .create_if_missing(true)
            .synchronous(SqliteSynchronous::Full)
            .foreign_keys(true)
            .busy_timeout(LOCK_WAIT)
            .disable_statement_logging()
    }

    /// Open connections would go on with a file that has been replaced, and new ones would mix its log into the other.
    fn must_be_in_place(&self) -> Result<(), DbErr> {
        let in_place = match fs::metadata(&self.path) {
            Ok(found) => *self.inode.get_or_init(|| inode(&found)) == inode(&found),
            Err(error) => error.kind() != io::ErrorKind::NotFound,
        };
        in_place.then_some(()).ok_or_else(|| {
            outage("its file was replaced or removed while in use; stop the server, and restore into an empty folder")
        })
    }
}

#[cfg(unix)]
fn inode(file: &fs::Metadata) -> u64 {
    std::os::unix::fs::MetadataExt::ino(file)
}

/// Elsewhere, a file that is open cannot be replaced.
#[cfg(not(unix))]
fn inode(_: &fs::Metadata) -> u64 {
    0
}

#[derive(Clone)]
pub struct Pool {
    connections: DatabaseConnection,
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
        // The real path is among the options, where it needs no escaping.
        let mut options = ConnectOptions::new("sqlite://rolecall");
        options.test_before_acquire(false).map_sqlx_sqlite_opts(move |_| sqlite.clone());
        options.max_connections(size).acquire_timeout(wait).record_stmt_in_spans(false);
        Ok(Self { connections: sea_orm::Database::connect(options).await?, file: Arc::clone(file) })
    }

    pub fn connections(&self) -> Result<&DatabaseConnection, DbErr> {
        self.file.must_be_in_place().map(|()| &self.connections)
    }

    /// One that may write takes the file's one write lock as it begins.
    pub async fn begin(&self, purpose: Purpose) -> Result<DatabaseTransaction, DbErr> {
        let sqlite_transaction_mode = (purpose != Purpose::Snapshot).then_some(SqliteTransactionMode::Immediate);
        let options = TransactionOptions { sqlite_transaction_mode, ..TransactionOptions::default() };
        self.connections()?.begin_with_options(options).await
    }

    pub async fn close(&self) {
        _ = self.connections.close_by_ref().await;
    }
}

/// The connection that every request waits for. It is in no pool, so it never queues behind other reads.
pub struct Watch {
    connection: SqliteConnection,
    file: Arc<File>,
}

impl Watch {
    pub async fn open(file: &Arc<File>) -> Result<Self, DbErr> {
        Ok(Self { connection: file.options().connect().await.map_err(of_driver)?, file: Arc::clone(file) })
    }

    pub async fn read(&mut self, select: &str, keep_prepared: bool) -> Result<Vec<QueryResult>, DbErr> {
        self.file.must_be_in_place()?;
        let rows = self.connection.fetch_all(sqlx::query(AssertSqlSafe(select)).persistent(keep_prepared)).await;
        Ok(rows.map_err(of_driver)?.into_iter().map(QueryResult::from).collect())
    }

    pub async fn close(self) {
        _ = self.connection.close().await;
    }
}
