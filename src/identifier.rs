//! The names that applications choose for their entities, actions, fields and roles.

use crate::text::{quoted, t};

const IDENTIFIER_MAX_LENGTH: usize = 63;

/// An entity, action, field, resource type or custom role. Safe as a quoted SQL column name.
pub fn check_identifier(text: &str) -> Result<(), String> {
    let starts_well = text.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
    if starts_well
        && text.len() <= IDENTIFIER_MAX_LENGTH
        && text.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'_')
    {
        return Ok(());
    }
    Err(t!(invalid_identifier, text = quoted(text), max = IDENTIFIER_MAX_LENGTH))
}

/// `snake_case` as words.
pub fn humanize(identifier: &str) -> String {
    identifier.replace('_', " ")
}
