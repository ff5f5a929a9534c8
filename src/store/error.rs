//! What a database's errors mean, for a caller and for the operator.

use sea_orm::{DbErr, RuntimeErr, SqlErr, sqlx};

use crate::{
    failure::failure,
    model::{Error, ErrorCode},
    text::t,
};

pub(super) const READ_ONLY: &str = "it is read-only; turn default_transaction_read_only off";

/// What to do about an error that holds these words.
const REMEDIES: [(&str, &str); 3] = [
    ("unsupported startup parameter", "a pooler passes no `options` on, so set them with ALTER ROLE … SET"),
    ("statement pooling", "set the pooler's pool_mode to session or transaction"),
    ("too many", "a node needs 3 connections and uses up to 25, so raise the limit"),
];

pub fn unreachable_database() -> Error {
    Error::unavailable(t!(error_database_unreachable))
}

/// A reason of our own not to use a connection.
pub(super) fn outage(cause: &str) -> DbErr {
    DbErr::Conn(RuntimeErr::Internal(cause.into()))
}

pub(super) fn silence() -> DbErr {
    outage("it does not answer")
}

pub(super) fn of_driver(error: sqlx::Error) -> DbErr {
    DbErr::Query(RuntimeErr::SqlxError(error.into()))
}

pub(super) fn driver_error(error: &DbErr) -> Option<&sqlx::Error> {
    match error {
        DbErr::Conn(RuntimeErr::SqlxError(cause))
        | DbErr::Exec(RuntimeErr::SqlxError(cause))
        | DbErr::Query(RuntimeErr::SqlxError(cause)) => Some(cause.as_ref()),
        _ => None,
    }
}

fn code(error: &DbErr) -> Option<String> {
    Some(driver_error(error)?.as_database_error()?.code()?.into_owned())
}

/// Whether Postgres gave an SQLSTATE that starts with one of these.
pub(super) fn has_state(error: &DbErr, starts: &[&str]) -> bool {
    code(error).is_some_and(|code| code.len() == 5 && starts.iter().any(|start| code.starts_with(start)))
}

pub(super) fn is_lock_timeout(error: &DbErr) -> bool {
    has_state(error, &["55P03"])
}

/// For the operator: the cause without the libraries' wrapping, and the remedy where one is known.
pub fn explain(error: &DbErr) -> String {
    let cause = match (error, driver_error(error)) {
        (DbErr::Custom(cause) | DbErr::Conn(RuntimeErr::Internal(cause)), _) => return cause.clone(),
        (_, Some(sqlx::Error::Database(cause))) => cause.message().to_owned(),
        (_, Some(cause)) => cause.to_string(),
        (_, None) => error.to_string(),
    };
    match REMEDIES.iter().find(|(words, _)| cause.contains(words)) {
        Some((_, remedy)) => format!("{cause}; {remedy}"),
        None => cause,
    }
}

impl From<DbErr> for Error {
    fn from(error: DbErr) -> Self {
        if matches!(
            error.sql_err(),
            Some(SqlErr::UniqueConstraintViolation(_) | SqlErr::ForeignKeyConstraintViolation(_))
        ) {
            tracing::warn!(%error, "a constraint refused a change");
            Self::conflict(t!(error_database_conflict))
        } else if has_state(&error, &["22P05"]) {
            Self::new(ErrorCode::ValidationError, t!(error_database_encoding))
        } else if is_outage(&error) {
            let cause = explain(&error);
            tracing::warn!(cause, "the database is unavailable");
            if cause == READ_ONLY { Self::unavailable(t!(error_database_read_only)) } else { unreachable_database() }
        } else {
            failure("use the database", error)
        }
    }
}

pub(super) fn is_outage(error: &DbErr) -> bool {
    match driver_error(error) {
        _ if matches!(error, DbErr::Conn(_) | DbErr::ConnectionAcquire(_)) => true,
        Some(sqlx::Error::Io(_) | sqlx::Error::Tls(_) | sqlx::Error::PoolTimedOut | sqlx::Error::PoolClosed) => true,
        // Postgres: connection, deadlock, resources, shutdown, our two time-outs, and a demoted primary.
        _ if has_state(error, &["08", "40", "53", "57", "25P03", "55P03", "25006"]) => true,
        // SQLite: busy and full, in the low byte of an extended code.
        _ => code(error)
            .is_some_and(|code| code.len() < 5 && code.parse::<u32>().is_ok_and(|code| matches!(code & 0xff, 5 | 13))),
    }
}
