use std::time::Duration;

use sea_orm::{
    ConnectionTrait, DatabaseTransaction, DbBackend, DbErr, ExecResult, QueryResult, Statement, Value,
    prelude::async_trait,
};

use super::{
    connect::Pool,
    error::silence,
    patience::within,
    postgres::{self, Answer, Sql},
    purpose::Purpose,
};

const STATEMENT_TIMEOUT: Duration = Duration::from_secs(45);

/// Nothing else would end the wait of a background task on a connection that has gone silent.
pub(super) async fn in_time<T>(work: impl Future<Output = Result<T, DbErr>>) -> Result<T, DbErr> {
    within(STATEMENT_TIMEOUT, work).await.unwrap_or_else(|| Err(silence()))
}

/// The read pool or an open transaction, so that one query function serves both.
pub struct Db(Handle);

enum Handle {
    Pool(Pool),
    SqliteTx(DatabaseTransaction),
    PostgresTx(postgres::Transaction),
}

/// SeaORM makes the call on SQLite. On Postgres `$sql` is run, and `$read` makes the same of its answer.
macro_rules! delegate {
    ($db:ident.$call:ident($argument:ident), $sql:expr, $read:expr) => {
        async {
            match &$db.0 {
                Handle::Pool(Pool::Sqlite(pool)) => pool.connections()?.$call($argument).await,
                Handle::SqliteTx(tx) => tx.$call($argument).await,
                Handle::Pool(Pool::Postgres(pool)) => pool.read($sql).await.map($read),
                Handle::PostgresTx(tx) => tx.run($sql).await.map($read),
            }
        }
    };
}

fn done(answer: Answer) -> ExecResult {
    answer.done.into()
}

fn first_row(answer: Answer) -> Option<QueryResult> {
    answer.rows.into_iter().next().map(QueryResult::from)
}

fn rows(answer: Answer) -> Vec<QueryResult> {
    answer.rows.into_iter().map(QueryResult::from).collect()
}

impl Db {
    pub(super) fn reading(pool: Pool) -> Self {
        Self(Handle::Pool(pool))
    }

    pub(super) async fn begin(pool: &Pool, purpose: Purpose) -> Result<Self, DbErr> {
        let begun = match pool {
            Pool::Sqlite(pool) => in_time(pool.begin(purpose)).await.map(Handle::SqliteTx),
            Pool::Postgres(pool) => in_time(pool.begin(purpose)).await.map(Handle::PostgresTx),
        };
        begun.map(Self)
    }

    /// For however long it takes.
    pub(super) async fn commit(self) -> Result<(), DbErr> {
        match self.0 {
            Handle::Pool(_) => Ok(()),
            Handle::SqliteTx(tx) => Box::pin(tx.commit()).await,
            Handle::PostgresTx(tx) => Box::pin(tx.commit()).await,
        }
    }

    pub(super) fn is_postgres(&self) -> bool {
        matches!(self.0, Handle::Pool(Pool::Postgres(_)) | Handle::PostgresTx(_))
    }

    /// SQL that both dialects accept, with `$1`, `$2`, … for the values.
    pub(super) fn sql(&self, text: impl Into<String>, values: impl IntoIterator<Item = Value>) -> Statement {
        Statement::from_sql_and_values(self.get_database_backend(), text, values)
    }

    /// The first column of each row.
    pub(super) async fn texts(&self, select: &str) -> Result<Vec<String>, DbErr> {
        self.query_all_raw(self.sql(select, [])).await?.iter().map(|row| row.try_get_by_index(0)).collect()
    }

    /// For however long it takes.
    pub(super) async fn execute_patiently(&self, script: &str) -> Result<ExecResult, DbErr> {
        delegate!(self.execute_unprepared(script), Sql::Script(script), done).await
    }
}

#[async_trait::async_trait]
impl ConnectionTrait for Db {
    fn get_database_backend(&self) -> DbBackend {
        if self.is_postgres() { DbBackend::Postgres } else { DbBackend::Sqlite }
    }

    async fn execute_raw(&self, statement: Statement) -> Result<ExecResult, DbErr> {
        in_time(delegate!(self.execute_raw(statement), Sql::Statement(&statement), done)).await
    }

    async fn execute_unprepared(&self, script: &str) -> Result<ExecResult, DbErr> {
        in_time(self.execute_patiently(script)).await
    }

    async fn query_one_raw(&self, statement: Statement) -> Result<Option<QueryResult>, DbErr> {
        in_time(delegate!(self.query_one_raw(statement), Sql::Statement(&statement), first_row)).await
    }

    async fn query_all_raw(&self, statement: Statement) -> Result<Vec<QueryResult>, DbErr> {
        in_time(delegate!(self.query_all_raw(statement), Sql::Statement(&statement), rows)).await
    }
}
