//! One connection that is held for a transaction.

use std::sync::Arc;

use futures::TryStreamExt;
use sea_orm::{
    DbErr, ExecResult, Values,
    sqlx::{
        self, AssertSqlSafe, Connection, Either, Executor, Sqlite, SqliteConnection, Transaction,
        sqlite::SqliteQueryResult,
    },
};
use sea_query_sqlx::SqlxValues;
use tokio::{sync::Mutex, task::coop::consume_budget};

use super::file::File;
use crate::store::{
    error::of_driver,
    purpose::{Sink, Sql, is_worth_keeping, unseen_limit},
};

pub enum Session {
    /// Dropping it undoes everything.
    Pooled(Mutex<Transaction<'static, Sqlite>>),
    /// The writer's own connection, on which the writer alone begins and ends transactions.
    Shared(Arc<Mutex<SqliteConnection>>),
}

impl Session {
    pub async fn connect(file: &File) -> Result<Arc<Mutex<SqliteConnection>>, DbErr> {
        Ok(Arc::new(file.connect().await?.into()))
    }

    pub async fn disconnect(connection: Arc<Mutex<SqliteConnection>>) {
        if let Some(connection) = Arc::into_inner(connection) {
            _ = connection.into_inner().close().await;
        }
    }

    pub async fn run(&self, sql: Sql<'_>, sink: Sink<'_>) -> Result<ExecResult, DbErr> {
        match self {
            Self::Pooled(transaction) => exchange(&mut **transaction.lock().await, sql, sink).await,
            Self::Shared(connection) => exchange(&mut *connection.lock().await, sql, sink).await,
        }
    }

    pub async fn commit(self) -> Result<(), DbErr> {
        match self {
            Self::Pooled(transaction) => transaction.into_inner().commit().await.map_err(of_driver),
            Self::Shared(_) => self.run(Sql::Script("COMMIT"), &mut |_| Ok(())).await.map(drop),
        }
    }
}

fn with_limit_unseen(sql: &str) -> String {
    match sql.rsplit_once("LIMIT ?") {
        Some((query, offset @ ("" | " OFFSET ?"))) => format!("{query}{}{offset}", unseen_limit("?")),
        _ => sql.to_owned(),
    }
}

pub async fn exchange(raw: &mut SqliteConnection, sql: Sql<'_>, sink: Sink<'_>) -> Result<ExecResult, DbErr> {
    let mut parts = match sql {
        Sql::Script(script) => raw.fetch_many(sqlx::raw_sql(AssertSqlSafe(script))),
        Sql::Statement(statement) => {
            let values = SqlxValues(statement.values.clone().unwrap_or(Values(Vec::new())));
            let query = sqlx::query_with(AssertSqlSafe(with_limit_unseen(&statement.sql)), values);
            raw.fetch_many(query.persistent(is_worth_keeping(statement)))
        }
    };
    let mut total = SqliteQueryResult::default();
    while let Some(part) = parts.try_next().await.map_err(of_driver)? {
        match part {
            Either::Left(done) => total.extend([done]),
            Either::Right(row) => sink(row.into())?,
        }
        // Rows can come faster than they are taken, and other requests need this thread.
        consume_budget().await;
    }
    Ok(total.into())
}
