use std::sync::Arc;

use sea_orm::{
    DbErr, QueryResult,
    sqlx::{self, AssertSqlSafe, Connection, Executor, SqliteConnection},
};

use super::file::File;
use crate::store::error::of_driver;

/// The connection that every request waits for. It is in no pool, so it never queues behind other reads.
pub struct Watch {
    connection: SqliteConnection,
    file: Arc<File>,
}

impl Watch {
    pub async fn open(file: &Arc<File>) -> Result<Self, DbErr> {
        Ok(Self { connection: file.connect().await?, file: Arc::clone(file) })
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
