//! Faults of the server itself, as opposed to refusals.

use uuid::Uuid;

use crate::{
    model::{Error, ErrorCode},
    text::t,
};

tokio::task_local! {
    /// Set for each request. Cheaper than a tracing span, which every check would pay for.
    pub static REQUEST_ID: Uuid;
}

/// Logs the cause, which is for the operator, and gives the caller an error without it.
pub fn failure(what: &str, cause: impl std::fmt::Display) -> Error {
    tracing::error!(request_id = REQUEST_ID.try_get().ok().map(tracing::field::display), %cause, "cannot {what}");
    Error::new(ErrorCode::Internal, t!(request_failed))
}
