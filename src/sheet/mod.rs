//! Lists of people as they really arrive: saved from spreadsheets, or pasted from mail clients.

mod columns;
mod decode;
mod delimited;
mod mailbox;
mod people;
mod write;
mod xlsx;

pub use mailbox::read_pasted;
pub use people::{read_people, read_users};
pub use write::{csv_header, csv_rows};

use unicode_normalization::UnicodeNormalization;

use crate::{
    access::Role,
    model::{Error, IMPORT_MAX_ROWS, looks_like_formula},
};

/// Room for a title and a header, on top of a limit on people.
const PREAMBLE_ROWS: usize = 50;
/// Further columns are not read.
const MAX_COLUMNS: usize = 200;

/// One entry as it was written. Nothing about it has been judged yet.
#[derive(Clone, Default, PartialEq)]
pub struct Candidate {
    pub row: Option<usize>,
    pub email: String,
    pub name: Option<String>,
    pub role: Option<String>,
    pub password_hash: Option<String>,
    /// Why the row cannot be read with confidence.
    pub fault: Option<String>,
}

/// A row that is not empty, numbered as a spreadsheet shows it.
struct Row {
    number: usize,
    cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: Option<usize>) -> Option<&str> {
        self.cells.get(column?).map(String::as_str).filter(|cell| !cell.is_empty())
    }

    fn has_address(&self) -> bool {
        self.cells.iter().any(|cell| mailbox::is_address(cell))
    }
}

pub fn too_many_rows() -> Error {
    Error::too_large(format!("An import has at most {IMPORT_MAX_ROWS} rows. Split the list."))
}

fn unreadable(message: impl Into<String>) -> Error {
    Error::invalid("file", message)
}

/// Without stray spaces, invisible marks, or the wrapping that keeps a cell text in a spreadsheet.
fn clean(cell: &str) -> String {
    let visible: String = cell
        .nfc()
        .filter(|c| {
            !matches!(
                c,
                '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{202a}'..='\u{202e}' | '\u{ad}'
            )
        })
        .collect();
    let text = visible.split_whitespace().collect::<Vec<_>>().join(" ");
    let wrapped = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    wrapped.or(text.strip_prefix('\'').filter(|rest| looks_like_formula(rest))).unwrap_or(&text).to_owned()
}

/// Letters and digits only, in lower case, so that `E-mail` and `email` are one word.
fn squash(text: &str) -> String {
    text.nfkd().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// `App Admin`, `app-admin` and `ADMIN` are all one role.
pub fn role_as_typed(typed: &str) -> Result<Role, String> {
    let word = squash(typed);
    let known = Role::ALL.iter().copied().find(|role| squash(role.as_str()) == word).or_else(|| Role::named(&word));
    known.or((word == "administrator").then_some(Role::AppAdmin)).map_or_else(|| typed.parse(), Ok)
}
