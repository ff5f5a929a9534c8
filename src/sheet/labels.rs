//! Showing a file's own texts, of which only so much goes back.

use crate::model::{LIST_LABEL_MAX_LENGTH, ListColumn, quoted};

/// In one message.
const MAX_LISTED: usize = 30;

pub fn cut(text: &str) -> &str {
    text.char_indices().nth(LIST_LABEL_MAX_LENGTH).map_or(text, |(end, _)| &text[..end])
}

/// `1 “Name”, 2 “Email”`. A column without a header is known by its first value.
pub fn listed<'a>(mut columns: impl Iterator<Item = &'a ListColumn>) -> String {
    let named = |column: &ListColumn| {
        format!(
            "{} {}",
            column.number,
            quoted(column.header.as_ref().or(column.example.as_ref()).map_or("", |text| text))
        )
    };
    let mut names: Vec<String> = columns.by_ref().take(MAX_LISTED).map(named).collect();
    names.extend(columns.next().map(|_| "…".to_owned()));
    names.join(", ")
}
