//! Refusals that all the readers share.

use crate::{
    model::{Error, IMPORT_MAX_ROWS},
    text::t,
};

pub fn too_many_rows() -> Error {
    Error::too_large(t!(sheet_too_many_rows, max = IMPORT_MAX_ROWS))
}

pub fn unreadable(message: impl Into<String>) -> Error {
    Error::invalid("file", message)
}
