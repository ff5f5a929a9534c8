//! What an error says about the connection that it came from.

use std::io::ErrorKind;

use sea_orm::{DbErr, sqlx};

use crate::store::error::{driver_error, has_state};

/// The connection is of no further use, and another may do better.
pub fn is_broken(error: &DbErr) -> bool {
    match driver_error(error) {
        Some(sqlx::Error::Io(_) | sqlx::Error::Tls(_) | sqlx::Error::Protocol(_)) => true,
        // Lost, ended by the server, idle for too long, and read-only.
        Some(_) => has_state(error, &["08", "57P", "25P03", "25006"]),
        None => matches!(error, DbErr::Conn(_)),
    }
}

/// Connecting failed for a reason that may pass, unlike a wrong password or certificate.
pub fn may_pass(error: &DbErr) -> bool {
    match driver_error(error) {
        Some(sqlx::Error::Io(cause)) => cause.kind() != ErrorKind::InvalidData,
        // PgBouncer has this one state for all its refusals, and speaks of connections when it or its server is busy.
        Some(cause) if has_state(error, &["08P01"]) => cause.to_string().contains("conn"),
        // Also full, starting and stopping.
        Some(_) => has_state(error, &["08", "53", "57P"]),
        None => matches!(error, DbErr::Conn(_)),
    }
}
