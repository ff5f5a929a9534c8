//! What a cell means, however it was typed.

use unicode_normalization::UnicodeNormalization;

use crate::{access::Role, model::looks_like_formula};

/// Without stray spaces, invisible marks, or the wrapping that keeps a cell text in a spreadsheet.
pub fn clean(cell: &str) -> String {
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
pub fn squash(text: &str) -> String {
    text.nfkd().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// `App Admin`, `app-admin` and `ADMIN` are all one role.
pub fn role_as_typed(typed: &str) -> Result<Role, String> {
    let word = squash(typed);
    let known = Role::ALL.iter().copied().find(|role| squash(role.as_str()) == word).or_else(|| Role::named(&word));
    known.or((word == "administrator").then_some(Role::AppAdmin)).map_or_else(|| typed.parse(), Ok)
}
