use std::time::Duration;

use sea_orm::{
    ConnAcquireErr, ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, ExecResult,
    QueryResult, Statement, Value, prelude::async_trait,
};

use super::patience::within;

const STATEMENT_TIMEOUT: Duration = Duration::from_secs(45);

/// Nothing else would end the wait of a background task on a connection that has gone silent.
pub(super) async fn in_time<T>(work: impl Future<Output = Result<T, DbErr>>) -> Result<T, DbErr> {
    within(STATEMENT_TIMEOUT, work).await.unwrap_or(Err(DbErr::ConnectionAcquire(ConnAcquireErr::Timeout)))
}

/// The read pool or an open transaction, so that one query function serves both.
pub enum Db {
    Pool(DatabaseConnection),
    Tx(DatabaseTransaction),
}

impl Db {
    /// SQL that both dialects accept, with `$1`, `$2`, … for the values.
    pub(super) fn sql(&self, text: impl Into<String>, values: impl IntoIterator<Item = Value>) -> Statement {
        Statement::from_sql_and_values(self.get_database_backend(), text, values)
    }
}

macro_rules! delegate {
    ($db:ident.$($call:tt)*) => {
        match $db {
            Db::Pool(pool) => pool.$($call)*,
            Db::Tx(tx) => tx.$($call)*,
        }
    };
}

#[async_trait::async_trait]
impl ConnectionTrait for Db {
    fn get_database_backend(&self) -> DbBackend {
        delegate!(self.get_database_backend())
    }

    async fn execute_raw(&self, statement: Statement) -> Result<ExecResult, DbErr> {
        in_time(delegate!(self.execute_raw(statement))).await
    }

    async fn execute_unprepared(&self, sql: &str) -> Result<ExecResult, DbErr> {
        in_time(delegate!(self.execute_unprepared(sql))).await
    }

    async fn query_one_raw(&self, statement: Statement) -> Result<Option<QueryResult>, DbErr> {
        in_time(delegate!(self.query_one_raw(statement))).await
    }

    async fn query_all_raw(&self, statement: Statement) -> Result<Vec<QueryResult>, DbErr> {
        in_time(delegate!(self.query_all_raw(statement))).await
    }
}
