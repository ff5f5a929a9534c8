//! The users that another system has exported.

mod account_state;
mod entry;
mod json;
mod keycloak;
mod lists;
mod meanings;
mod password;
mod person;
mod record;
mod table;
#[cfg(test)]
mod tests;

pub use self::account_state::StatusMap;
use self::{
    account_state::{AccountState, Conventions},
    entry::Entry,
    password::ExportedHash,
};
use super::{
    Candidate, Wanted,
    decode::{decode, looks_misread},
    delimited,
    errors::unreadable,
    xlsx,
};
use crate::{model::Result, text::t};

pub struct ExportedUser {
    pub candidate: Candidate,
    /// `None` for a user without a password.
    pub hash: Option<ExportedHash>,
    /// Or why it cannot be told.
    pub state: Result<AccountState, String>,
}

/// CSV, xlsx, JSON or JSON Lines, with any number of users.
pub fn read_users(bytes: &[u8], statuses: &StatusMap) -> Result<Vec<ExportedUser>> {
    let entries = entries(bytes)?;
    if entries.is_empty() {
        return Err(unreadable(t!(import_no_users)));
    }
    // Hashes under a name that is not known must not leave everyone without a password.
    let is_sound = |entry: &Entry| entry.candidate.fault.is_none();
    if entries.iter().any(is_sound) && !entries.iter().any(|entry| entry.provides_for_hash) {
        return Err(unreadable(t!(import_no_hashes)));
    }
    let conventions = Conventions::of(entries.iter().flat_map(|entry| &entry.fields), statuses);
    let user = |Entry { candidate, hash, fields, .. }| {
        let state = conventions.state_of(&candidate.email, &fields);
        ExportedUser { candidate, hash, state }
    };
    Ok(entries.into_iter().map(user).collect())
}

fn entries(bytes: &[u8]) -> Result<Vec<Entry>> {
    if xlsx::is_workbook(bytes) {
        return table::read(xlsx::read(bytes, usize::MAX, &Wanted::ALWAYS)?, false);
    }
    let decoded = decode(bytes)?;
    if !json::is_json(&decoded.text) {
        return table::read(delimited::read(&decoded.text, usize::MAX, &Wanted::ALWAYS)?, decoded.assumed_code_page);
    }
    let entries = json::read(&decoded.text)?;
    if decoded.assumed_code_page && !is_all_in_code_page(bytes, &entries) {
        let before = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        return Err(unreadable(t!(import_json_not_utf8, line = before.matches('\n').count() + 1)));
    }
    Ok(entries)
}

/// Old Windows programs write JSON in Windows-1252. A lone byte, or some among UTF-8, is damage.
fn is_all_in_code_page(bytes: &[u8], entries: &[Entry]) -> bool {
    bytes.iter().filter(|byte| !byte.is_ascii()).count() > 1
        && bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii())
        && !entries.iter().any(|entry| entry.candidate.name.as_deref().is_some_and(looks_misread))
}
