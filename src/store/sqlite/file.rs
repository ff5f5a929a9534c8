use std::{
    fs, io,
    path::{Path, PathBuf},
    sync::OnceLock,
    time::Duration,
};

use sea_orm::{
    DbErr,
    sqlx::{
        ConnectOptions, SqliteConnection,
        sqlite::{SqliteConnectOptions, SqliteSynchronous},
    },
};

use crate::store::error::{of_driver, outage};

pub const LOCK_WAIT: Duration = Duration::from_secs(20);

pub struct File {
    path: PathBuf,
    inode: OnceLock<u64>,
}

impl File {
    pub fn at(path: &Path) -> Self {
        Self { path: path.into(), inode: OnceLock::new() }
    }

    pub(super) fn options(&self) -> SqliteConnectOptions {
        SqliteConnectOptions::new()
            .filename(&self.path)
            .create_if_missing(true)
            .synchronous(SqliteSynchronous::Full)
            .foreign_keys(true)
            .busy_timeout(LOCK_WAIT)
            .disable_statement_logging()
    }

    pub(super) async fn connect(&self) -> Result<SqliteConnection, DbErr> {
        self.options().connect().await.map_err(of_driver)
    }

    /// Open connections would go on with a file that has been replaced, and new ones would mix its log into the other.
    pub fn must_be_in_place(&self) -> Result<(), DbErr> {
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
