//! One connection: its statements and its transactions.

use std::{
    sync::Arc,
    time::{Duration, Instant},
};

use futures::TryStreamExt;
use sea_orm::{
    DbErr, Statement, Values,
    sqlx::{
        self, AssertSqlSafe, Connection as _, Either, Executor, PgConnection, Row,
        postgres::{PgQueryResult, PgRow},
    },
};
use sea_query_sqlx::SqlxValues;

use super::{server::Server, trouble::is_broken};
use crate::store::{
    error::{READ_ONLY, of_driver, outage},
    patience::within,
    purpose::Purpose,
};

const GOODBYE_WAIT: Duration = Duration::from_secs(1);
const ANOTHER_SERVER: &str = "its address has come to lead to another server";

/// Under a stricter isolation, a transaction that waited for a lock would not see what its holder wrote. The idle
/// time-out frees the locks of a node that has died or been cut off, which Postgres would otherwise notice after hours.
const BEGIN_CHANGE: &str = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL statement_timeout = '45s'; \
    SET LOCAL lock_timeout = '20s'; SET LOCAL idle_in_transaction_session_timeout = '15s'";
const BEGIN_MAINTENANCE: &str = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL statement_timeout = 0; \
    SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = '1min'";
const BEGIN_SNAPSHOT: &str = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL statement_timeout = '45s'; \
    SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = '1min'";
/// No change is acknowledged before it is on disk. Whether to wait for standbys too is the operator's choice.
const FLUSH_AT_COMMIT: &str =
    "CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'local', true) END";

#[derive(Clone, Copy)]
pub enum Sql<'a> {
    /// Any number of statements without values, in one round trip.
    Script(&'a str),
    Statement(&'a Statement),
}

#[derive(Default)]
pub struct Answer {
    pub rows: Vec<PgRow>,
    pub done: PgQueryResult,
}

pub struct Connection {
    raw: PgConnection,
    pub server: Arc<Server>,
    /// Then each transaction may run in another session, or on another server.
    pub behind_pooler: bool,
    pub opened: Instant,
    in_statement: bool,
    /// What ends the transaction that is open, or may be.
    undo: Option<&'static str>,
    broken: bool,
}

impl Connection {
    pub fn new(raw: PgConnection, server: Arc<Server>, behind_pooler: bool) -> Self {
        let opened = Instant::now();
        Self { raw, server, behind_pooler, opened, in_statement: false, undo: None, broken: false }
    }

    pub fn is_usable(&self) -> bool {
        !self.broken && !self.server.replaced.is_cancelled()
    }

    /// False in a transaction, and after a statement that was abandoned.
    pub fn is_at_rest(&self) -> bool {
        !self.in_statement && self.undo.is_none()
    }

    pub async fn run(&mut self, sql: Sql<'_>) -> Result<Answer, DbErr> {
        self.in_statement = true;
        let answer = exchange(&mut self.raw, sql, !self.behind_pooler);
        let outcome = self.server.replaced.run_until_cancelled(answer).await;
        let outcome = outcome.unwrap_or_else(|| Err(outage(ANOTHER_SERVER)));
        self.in_statement = false;
        self.broken |= outcome.as_ref().is_err_and(is_broken);
        outcome
    }

    /// A statement on its own.
    pub async fn read(&mut self, sql: Sql<'_>) -> Result<Answer, DbErr> {
        if !self.behind_pooler {
            return self.run(sql).await;
        }
        // It is parsed in one round trip and run in the next, and only a transaction keeps both in one session.
        self.begin(Purpose::Snapshot).await?;
        let answer = self.run(sql).await?;
        self.commit().await?;
        Ok(answer)
    }

    pub async fn begin(&mut self, purpose: Purpose) -> Result<(), DbErr> {
        let begin = match purpose {
            Purpose::Change => BEGIN_CHANGE,
            Purpose::Maintenance => BEGIN_MAINTENANCE,
            Purpose::Snapshot => BEGIN_SNAPSHOT,
        };
        let is_answering = &self.server.is_answering;
        let script = format!(
            "{begin}; SELECT current_setting('transaction_read_only') = 'on', {FLUSH_AT_COMMIT} WHERE {is_answering}"
        );
        self.undo = Some("ROLLBACK");
        let refusal = match self.run(Sql::Script(&script)).await?.rows.first() {
            None => ANOTHER_SERVER,
            Some(row) if purpose != Purpose::Snapshot && row.try_get::<bool, _>(0).map_err(of_driver)? => READ_ONLY,
            Some(_) => return Ok(()),
        };
        // A session keeps the defaults that it began with, so only a new one would see this end.
        self.broken = true;
        Err(outage(refusal))
    }

    pub async fn commit(&mut self) -> Result<(), DbErr> {
        // A commit that fails or is abandoned has almost always ended its transaction, and a bare ROLLBACK would warn.
        self.undo = Some("BEGIN; ROLLBACK");
        self.run(Sql::Script("COMMIT")).await?;
        self.undo = None;
        Ok(())
    }

    /// Undoes what was left open. Whether the connection answered in time, and so can be used again.
    pub async fn comes_to_rest(&mut self, patience: Duration) -> bool {
        let script = self.undo.take().unwrap_or("SELECT 1");
        matches!(within(patience, self.run(Sql::Script(script))).await, Some(Ok(_)))
    }

    pub async fn close(self) {
        _ = within(GOODBYE_WAIT, self.raw.close()).await;
    }
}

async fn exchange(raw: &mut PgConnection, sql: Sql<'_>, keep_prepared: bool) -> Result<Answer, DbErr> {
    let mut parts = match sql {
        Sql::Script(script) => raw.fetch_many(sqlx::raw_sql(AssertSqlSafe(script))),
        Sql::Statement(statement) => {
            let values = SqlxValues(statement.values.clone().unwrap_or(Values(Vec::new())));
            raw.fetch_many(sqlx::query_with(AssertSqlSafe(statement.sql.as_str()), values).persistent(keep_prepared))
        }
    };
    let mut answer = Answer::default();
    while let Some(part) = parts.try_next().await.map_err(of_driver)? {
        match part {
            Either::Left(done) => answer.done.extend([done]),
            Either::Right(row) => answer.rows.push(row),
        }
    }
    Ok(answer)
}
