//! Tells one Postgres server from another. An address does not, since a failover moves it.

use sea_orm::{
    DbErr,
    sqlx::{self, AssertSqlSafe, Executor, PgConnection, Row, postgres::PgRow},
};
use tokio_util::sync::CancellationToken;

use super::trouble::is_broken;
use crate::store::error::{of_driver, outage};

/// To the microsecond, so it serves as the server's name.
const STARTED: &str = "CAST(extract(epoch FROM pg_postmaster_start_time()) * 1000000 AS BIGINT)";
/// Every connection sends these three as it starts. A pooler keeps them, and at most sets them afterwards.
const BEHIND_POOLER: &str = "EXISTS (SELECT FROM pg_settings WHERE name IN ('application_name', 'DateStyle', 'TimeZone') AND source <> 'client')";
const LINEAGE: &str =
    "SELECT system_identifier, left(pg_walfile_name(pg_current_wal_lsn()), 8) FROM pg_control_system()";

/// What a new connection has reached.
pub struct Greeting {
    pub started: i64,
    pub behind_pooler: bool,
}

/// Refuses a standby.
pub async fn greet(connection: &mut PgConnection) -> Result<Greeting, DbErr> {
    // Compiling a statement takes longer than any of ours runs.
    let greeting = format!(
        "SELECT pg_is_in_recovery(), {STARTED}, pooled, set_config('jit', 'off', pooled), \
             set_config('enable_seqscan', 'off', pooled) FROM (SELECT {BEHIND_POOLER} AS pooled) AS route"
    );
    let row = one_row(connection, &greeting).await?;
    if row.try_get::<bool, _>(0).map_err(of_driver)? {
        return Err(outage("it is a standby, or is still recovering; the address must lead to the primary"));
    }
    Ok(Greeting { started: row.try_get(1).map_err(of_driver)?, behind_pooler: row.try_get(2).map_err(of_driver)? })
}

async fn one_row(connection: &mut PgConnection, sql: &str) -> Result<PgRow, DbErr> {
    connection.fetch_one(sqlx::raw_sql(AssertSqlSafe(sql))).await.map_err(of_driver)
}

/// A primary, from its start to its stop.
pub struct Server {
    pub started: i64,
    /// A condition in SQL that is true only on this server.
    pub is_answering: String,
    /// Cancelled once the address leads to another, which ends all work on this one.
    pub replaced: CancellationToken,
    lineage: Option<Lineage>,
}

struct Lineage {
    /// A primary shares this with its standbys and its base backups.
    cluster: i64,
    /// Eight hexadecimal digits. Each promotion raises it.
    timeline: String,
}

impl Server {
    pub async fn behind(connection: &mut PgConnection, started: i64) -> Result<Self, DbErr> {
        let lineage = match one_row(connection, LINEAGE).await {
            Ok(row) => Some(Lineage {
                cluster: row.try_get(0).map_err(of_driver)?,
                timeline: row.try_get(1).map_err(of_driver)?,
            }),
            Err(error) if is_broken(&error) => return Err(error),
            // A hosted Postgres may withhold these functions.
            Err(_) => None,
        };
        let is_answering = format!("(NOT pg_is_in_recovery() AND {STARTED} = {started})");
        Ok(Self { started, is_answering, replaced: CancellationToken::new(), lineage })
    }

    /// Whether this one was promoted in the other's place.
    pub fn supersedes(&self, other: &Self) -> bool {
        let both = self.lineage.as_ref().zip(other.lineage.as_ref());
        both.is_some_and(|(own, other)| own.cluster == other.cluster && own.timeline > other.timeline)
    }
}
