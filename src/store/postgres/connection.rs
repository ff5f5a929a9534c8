//! One connection: its statements and its transactions.

use std::{
    sync::Arc,
    time::{Duration, Instant},
};

use futures::TryStreamExt;
use sea_orm::{
    DbErr, ExecResult, QueryResult, Values,
    sqlx::{self, AssertSqlSafe, Connection as _, Either, Executor, PgConnection, postgres::PgQueryResult},
};
use sea_query_sqlx::SqlxValues;
use tokio::task::coop::consume_budget;

use super::{server::Server, trouble::is_broken};
use crate::store::{
    error::{READ_ONLY, of_driver, outage},
    patience::within,
    purpose::{Purpose, Sink, Sql, is_worth_keeping},
};

const GOODBYE_WAIT: Duration = Duration::from_secs(1);
const ANOTHER_SERVER: &str = "its address has come to lead to another server";

/// Under a stricter isolation, a transaction that waited for a lock would not see what its holder wrote. The idle
/// time-out frees the locks of a node that has died or been cut off, which Postgres would otherwise notice after hours.
const BEGIN_CHANGE: &str = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL statement_timeout = '45s'; \
    SET LOCAL idle_in_transaction_session_timeout = '15s'";
const BEGIN_MAINTENANCE: &str = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL statement_timeout = 0; \
    SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = '1min'";
const BEGIN_SNAPSHOT: &str = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL statement_timeout = '45s'; \
    SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = '1min'";
/// A plan is kept, also for a foreign key's check. One that was made for a small table would go on scanning it as it grows.
const BY_INDEXES: &str = "SET LOCAL enable_seqscan = off; SET LOCAL enable_bitmapscan = off;";
/// Sessions begin without scans, for the same reason.
const BY_ANY_MEANS: &str = "SET LOCAL enable_seqscan = on;";
/// After five runs Postgres would keep a plan for the average app, and search a large one by it.
const FOR_THESE_VALUES: &str = "SET LOCAL enable_seqscan = on; SET LOCAL plan_cache_mode = force_custom_plan;";
/// No change is acknowledged before it is on disk. Whether to wait for standbys too is the operator's choice.
const FLUSH_AT_COMMIT: &str =
    "CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'local', true) END";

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

    pub async fn run(&mut self, sql: Sql<'_>, sink: Sink<'_>) -> Result<ExecResult, DbErr> {
        self.in_statement = true;
        let answer = exchange(&mut self.raw, sql, !self.behind_pooler, sink);
        let outcome = self.server.replaced.run_until_cancelled(answer).await;
        let outcome = outcome.unwrap_or_else(|| Err(outage(ANOTHER_SERVER)));
        self.in_statement = false;
        self.broken |= outcome.as_ref().is_err_and(is_broken);
        outcome
    }

    pub async fn rows(&mut self, sql: Sql<'_>) -> Result<Vec<QueryResult>, DbErr> {
        let mut rows = Vec::new();
        let mut keep = |row| {
            rows.push(row);
            Ok(())
        };
        self.run(sql, &mut keep).await?;
        Ok(rows)
    }

    /// A statement on its own.
    pub async fn read(&mut self, sql: Sql<'_>) -> Result<Vec<QueryResult>, DbErr> {
        if !self.behind_pooler {
            return self.rows(sql).await;
        }
        // It is parsed in one round trip and run in the next, and only a transaction keeps both in one session.
        self.begin(Purpose::Snapshot, "SET LOCAL enable_seqscan = off").await?;
        let rows = self.rows(sql).await?;
        self.commit_after("").await?;
        Ok(rows)
    }

    /// `script` travels with the beginning.
    pub async fn begin(&mut self, purpose: Purpose, script: &str) -> Result<(), DbErr> {
        let (begin, plans) = match purpose {
            Purpose::Change => (BEGIN_CHANGE, BY_INDEXES),
            Purpose::Maintenance => (BEGIN_MAINTENANCE, BY_ANY_MEANS),
            Purpose::Snapshot => (BEGIN_SNAPSHOT, FOR_THESE_VALUES),
            Purpose::Walk => (BEGIN_SNAPSHOT, BY_INDEXES),
        };
        let (jit, is_answering) =
            (if self.behind_pooler { "SET LOCAL jit = off;" } else { "" }, &self.server.is_answering);
        let script = format!(
            "{begin}; {plans} {jit} \
             SELECT {is_answering}, current_setting('transaction_read_only') = 'on', {FLUSH_AT_COMMIT}; {script}"
        );
        self.undo = Some("ROLLBACK");
        let refusal = match self.rows(Sql::Script(&script)).await?.first() {
            Some(row) if !row.try_get_by_index::<bool>(0)? => ANOTHER_SERVER,
            Some(row) if purpose.writes() && row.try_get_by_index::<bool>(1)? => READ_ONLY,
            Some(_) => return Ok(()),
            None => ANOTHER_SERVER,
        };
        // A session keeps the defaults that it began with, so only a new one would see this end.
        self.broken = true;
        Err(outage(refusal))
    }

    /// `script` is empty, or ends with a semicolon.
    pub async fn commit_after(&mut self, script: &str) -> Result<(), DbErr> {
        // A commit that fails or is abandoned has almost always ended its transaction, and a bare ROLLBACK would warn.
        self.undo = Some("BEGIN; ROLLBACK");
        self.rows(Sql::Script(&format!("{script} COMMIT"))).await?;
        self.undo = None;
        Ok(())
    }

    /// Undoes what was left open. Whether the connection answered in time, and so can be used again.
    pub async fn comes_to_rest(&mut self, patience: Duration) -> bool {
        let script = self.undo.take().unwrap_or("SELECT 1");
        matches!(within(patience, self.rows(Sql::Script(script))).await, Some(Ok(_)))
    }

    pub async fn close(self) {
        _ = within(GOODBYE_WAIT, self.raw.close()).await;
    }
}

async fn exchange(
    raw: &mut PgConnection,
    sql: Sql<'_>,
    keep_prepared: bool,
    sink: Sink<'_>,
) -> Result<ExecResult, DbErr> {
    let mut parts = match sql {
        Sql::Script(script) => raw.fetch_many(sqlx::raw_sql(AssertSqlSafe(script))),
        Sql::Statement(statement) => {
            let values = SqlxValues(statement.values.clone().unwrap_or(Values(Vec::new())));
            let query = sqlx::query_with(AssertSqlSafe(statement.sql.as_str()), values);
            raw.fetch_many(query.persistent(keep_prepared && is_worth_keeping(statement)))
        }
    };
    let mut total = PgQueryResult::default();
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
