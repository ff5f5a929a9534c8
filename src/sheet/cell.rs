//! What a cell means, however it was typed.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use crate::{access::Role, model::looks_like_formula};

/// No header or role comes near it.
const MAX_WORD_CHARS: usize = 60;

fn is_invisible(c: char) -> bool {
    matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{202a}'..='\u{202e}' | '\u{ad}')
}

/// Without stray spaces, invisible marks, or the wrapping that keeps a cell text in a spreadsheet.
pub fn clean(cell: &str) -> String {
    let visible: Cow<'_, str> =
        if cell.is_ascii() { Cow::Borrowed(cell) } else { cell.nfc().filter(|c| !is_invisible(*c)).collect() };
    let mut text = String::with_capacity(visible.len());
    for word in visible.split_whitespace() {
        if !text.is_empty() {
            text.push(' ');
        }
        text.push_str(word);
    }
    let wrapped = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let inner = wrapped.or(text.strip_prefix('\'').filter(|rest| looks_like_formula(rest)));
    inner.map(str::to_owned).unwrap_or(text)
}

/// Letters and digits only, in lower case, so that `E-mail` and `email` are one word. A long text is cut.
pub fn squash(text: &str) -> String {
    text.nfkd().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).take(MAX_WORD_CHARS).collect()
}

/// `App Admin`, `app-admin` and `ADMIN` are all one role.
pub fn role_named(typed: &str) -> Option<Role> {
    let word = squash(typed);
    let spells = |role: &Role| role.as_str().bytes().filter(|byte| *byte != b'_').eq(word.bytes());
    let known = Role::ALL.iter().copied().find(spells).or_else(|| Role::named(&word));
    known.or((word == "administrator").then_some(Role::AppAdmin))
}
