use std::{
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};

use sea_orm::{ConnectionTrait, DbBackend, DbErr, ExecResult, QueryResult, Statement, Value, prelude::async_trait};
use tokio::sync::{Semaphore, SemaphorePermit};

use super::{
    connect::{LIST_READERS, Pool},
    error::silence,
    patience::within,
    postgres,
    purpose::{Purpose, Sink, Sql},
    sqlite,
};
use crate::{heavy, model};

const STATEMENT_TIMEOUT: Duration = Duration::from_secs(45);

/// Nothing else would end the wait of a background task on a connection that has gone silent.
pub(super) async fn in_time<T>(work: impl Future<Output = Result<T, DbErr>>) -> Result<T, DbErr> {
    within(STATEMENT_TIMEOUT, work).await.unwrap_or_else(|| Err(silence()))
}

/// The read pool or an open transaction, so that one query function serves both.
pub struct Db(Handle);

enum Handle {
    /// With the share of it that lists may take.
    Pool(Pool, Semaphore),
    /// With whether a statement has failed. Either database may then have undone the transaction.
    Transaction(Transaction, AtomicBool),
}

enum Transaction {
    Sqlite(sqlite::Session),
    Postgres(Box<postgres::Transaction>),
}

fn require_intact(failed: &AtomicBool) -> Result<(), DbErr> {
    let broken = || DbErr::Custom("an earlier statement of this transaction failed".into());
    if failed.load(Ordering::Relaxed) { Err(broken()) } else { Ok(()) }
}

impl Db {
    pub(super) fn reading(pool: Pool) -> Self {
        Self(Handle::Pool(pool, Semaphore::new(LIST_READERS)))
    }

    pub(super) fn on_sqlite(session: sqlite::Session) -> Self {
        Self(Handle::Transaction(Transaction::Sqlite(session), AtomicBool::new(false)))
    }

    pub(super) fn on_postgres(transaction: postgres::Transaction) -> Self {
        Self(Handle::Transaction(Transaction::Postgres(transaction.into()), AtomicBool::new(false)))
    }

    pub(super) async fn begin(pool: &Pool, purpose: Purpose) -> Result<Self, DbErr> {
        match pool {
            Pool::Sqlite(pool) => in_time(pool.begin(purpose)).await.map(Self::on_sqlite),
            Pool::Postgres(pool) => in_time(pool.begin(purpose, "")).await.map(Self::on_postgres),
        }
    }

    /// Heavy work on what was read here.
    pub async fn work_on<T: Send + 'static>(
        &self,
        bytes: usize,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> model::Result<T> {
        match self.0 {
            Handle::Pool(..) => heavy::run_on(bytes, work).await,
            Handle::Transaction(..) => heavy::run_unqueued(bytes, work).await,
        }
    }

    pub(super) fn require_intact(&self) -> Result<(), DbErr> {
        match &self.0 {
            Handle::Pool(..) => Ok(()),
            Handle::Transaction(_, failed) => require_intact(failed),
        }
    }

    /// For however long it takes.
    pub(super) async fn commit(self) -> Result<(), DbErr> {
        self.commit_after("").await
    }

    /// On Postgres, `script` travels with the commit.
    pub(super) async fn commit_after(self, script: &str) -> Result<(), DbErr> {
        self.require_intact()?;
        match self.0 {
            Handle::Pool(..) => Ok(()),
            Handle::Transaction(Transaction::Sqlite(session), _) => Box::pin(session.commit()).await,
            Handle::Transaction(Transaction::Postgres(open), _) => Box::pin(open.commit_after(script)).await,
        }
    }

    pub(super) fn is_postgres(&self) -> bool {
        matches!(self.0, Handle::Pool(Pool::Postgres(_), _) | Handle::Transaction(Transaction::Postgres(_), _))
    }

    /// Held during a read that may be slow, so that some connections stay free for sign-ins and checks.
    pub async fn turn_for_a_list(&self) -> Option<SemaphorePermit<'_>> {
        match &self.0 {
            Handle::Pool(_, lists) => lists.acquire().await.ok(),
            Handle::Transaction(..) => None,
        }
    }

    /// Postgres may scan a table only in a transaction, and a search is fastest so. `None` where this handle will do.
    pub(super) async fn for_scanning(&self) -> Result<Option<Self>, DbErr> {
        match &self.0 {
            Handle::Pool(pool @ Pool::Postgres(_), _) => Box::pin(Self::begin(pool, Purpose::Snapshot)).await.map(Some),
            _ => Ok(None),
        }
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
        self.run(Sql::Script(script), &mut |_| Ok(())).await
    }

    /// In a transaction, only one row at a time is in memory.
    pub(super) async fn each_row(&self, statement: &Statement, sink: Sink<'_>) -> Result<(), DbErr> {
        in_time(self.run(Sql::Statement(statement), sink)).await.map(drop)
    }

    async fn run(&self, sql: Sql<'_>, sink: Sink<'_>) -> Result<ExecResult, DbErr> {
        match &self.0 {
            Handle::Pool(Pool::Sqlite(pool), _) => pool.run(sql, sink).await,
            Handle::Pool(Pool::Postgres(pool), _) => pool.read(sql, sink).await,
            Handle::Transaction(transaction, failed) => {
                require_intact(failed)?;
                let outcome = match transaction {
                    Transaction::Sqlite(session) => session.run(sql, sink).await,
                    Transaction::Postgres(open) => open.run(sql, sink).await,
                };
                outcome.inspect_err(|_| failed.store(true, Ordering::Relaxed))
            }
        }
    }
}

#[async_trait::async_trait]
impl ConnectionTrait for Db {
    fn get_database_backend(&self) -> DbBackend {
        if self.is_postgres() { DbBackend::Postgres } else { DbBackend::Sqlite }
    }

    async fn execute_raw(&self, statement: Statement) -> Result<ExecResult, DbErr> {
        in_time(self.run(Sql::Statement(&statement), &mut |_| Ok(()))).await
    }

    async fn execute_unprepared(&self, script: &str) -> Result<ExecResult, DbErr> {
        in_time(self.execute_patiently(script)).await
    }

    async fn query_one_raw(&self, statement: Statement) -> Result<Option<QueryResult>, DbErr> {
        Ok(self.query_all_raw(statement).await?.into_iter().next())
    }

    async fn query_all_raw(&self, statement: Statement) -> Result<Vec<QueryResult>, DbErr> {
        let mut rows = Vec::new();
        let mut keep = |row| {
            rows.push(row);
            Ok(())
        };
        self.each_row(&statement, &mut keep).await?;
        Ok(rows)
    }
}
