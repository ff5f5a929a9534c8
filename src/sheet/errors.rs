//! Refusals that all the readers share.

use crate::model::{Error, IMPORT_MAX_ROWS};

pub fn too_many_rows() -> Error {
    Error::too_large(format!("An import has at most {IMPORT_MAX_ROWS} rows. Split the list."))
}

pub fn unreadable(message: impl Into<String>) -> Error {
    Error::invalid("file", message)
}
