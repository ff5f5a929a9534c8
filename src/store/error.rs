use sea_orm::{DbErr, RuntimeErr, SqlErr, sqlx};

use crate::{failure::failure, model::Error, text::t};

pub fn unreachable_database() -> Error {
    Error::unavailable(t!(error_database_unreachable))
}

impl From<DbErr> for Error {
    fn from(error: DbErr) -> Self {
        if matches!(
            error.sql_err(),
            Some(SqlErr::UniqueConstraintViolation(_) | SqlErr::ForeignKeyConstraintViolation(_))
        ) {
            tracing::warn!(%error, "a constraint refused a change");
            Self::conflict(t!(error_database_conflict))
        } else if is_outage(&error) {
            tracing::warn!(%error, "the database is unavailable");
            unreachable_database()
        } else {
            failure("use the database", error)
        }
    }
}

fn is_outage(error: &DbErr) -> bool {
    match error {
        DbErr::Conn(_) | DbErr::ConnectionAcquire(_) => true,
        DbErr::Exec(RuntimeErr::SqlxError(cause)) | DbErr::Query(RuntimeErr::SqlxError(cause)) => {
            match cause.as_ref() {
                sqlx::Error::Io(_) | sqlx::Error::Tls(_) | sqlx::Error::PoolTimedOut | sqlx::Error::PoolClosed => true,
                sqlx::Error::Database(cause) => cause.code().is_some_and(|code| match code.len() {
                    // Postgres: connection, resources, shutdown, our two time-outs, and a demoted primary.
                    5 => ["08", "53", "57", "25P03", "55P03", "25006"].iter().any(|class| code.starts_with(class)),
                    // SQLite: busy and full, in the low byte of an extended code.
                    _ => code.parse::<u32>().is_ok_and(|code| matches!(code & 0xff, 5 | 13)),
                }),
                _ => false,
            }
        }
        _ => false,
    }
}
