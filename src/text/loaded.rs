//! The one language that a browser has loaded.

use std::sync::OnceLock;

use super::{marks::SEPARATOR, product::renamed};

static MESSAGES: OnceLock<Vec<&'static str>> = OnceLock::new();

/// Before anything is drawn.
pub fn load(file: String, brand: &str) {
    _ = MESSAGES.set(renamed(file.leak().split(SEPARATOR), brand));
}

pub fn messages() -> &'static [&'static str] {
    MESSAGES.get().map_or(&[], Vec::as_slice)
}
