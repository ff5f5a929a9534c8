//! Rules for the short texts that people enter.

use crate::text::t;

pub const NAME_MAX_LENGTH: usize = 200;

/// The name of a person, app, token or resource: any visible text, trimmed.
pub fn parse_name(input: &str) -> Result<String, String> {
    let name = input.trim();
    if name.is_empty() {
        Err(t!(invalid_name_empty).into())
    } else if name.chars().count() > NAME_MAX_LENGTH {
        Err(t!(invalid_name_too_long, max = NAME_MAX_LENGTH))
    } else if name.chars().any(|c| c.is_control() && !c.is_whitespace()) {
        Err(t!(invalid_name_control).into())
    } else {
        Ok(name.into())
    }
}

/// Whether a spreadsheet would run the cell as a formula, also once apostrophes in front are taken off.
pub fn looks_like_formula(cell: &str) -> bool {
    let cell = cell.trim_start_matches('\'');
    cell.starts_with(['\t', '\r']) || cell.trim_start().starts_with(['=', '+', '-', '@'])
}

/// An apostrophe in front keeps a formula text.
pub fn defuse_formula(cell: &str) -> String {
    if looks_like_formula(cell) { format!("'{cell}") } else { cell.into() }
}

/// A switch in a query string, which people also write as 1 and 0.
pub fn query_flag<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<Option<bool>, D::Error> {
    match <String as serde::Deserialize>::deserialize(deserializer)?.as_str() {
        "true" | "1" => Ok(Some(true)),
        "false" | "0" => Ok(Some(false)),
        _ => Err(serde::de::Error::custom(t!(invalid_flag))),
    }
}

/// Tells a field that is null from one that is left out.
pub(super) fn present<'de, D: serde::Deserializer<'de>, T: serde::Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}
