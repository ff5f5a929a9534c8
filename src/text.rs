//! The catalogue: all that pages, mail and errors say. Its source is `locales/en`, compiled by `build/catalogue.rs`.

use std::fmt::{self, Display, Write};

/// `t!(key)` is a `&'static str`, and `t!(key, app = app.name, count)` a `String`. Arguments are borrowed.
macro_rules! t {
    ($key:ident) => {
        $crate::text::catalogue::$key()
    };
    ($key:ident, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::text::catalogue::$key { $($name: &$crate::text::t!(@value $name $($value)?)),+ }.text()
    };
    (@value $name:ident) => {
        $name
    };
    (@value $name:ident $value:expr) => {
        $value
    };
}

pub(crate) use t;

#[expect(non_camel_case_types, reason = "items are named by their keys, so that one search finds both")]
pub mod catalogue {
    use super::{Count, Display, join};

    include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));
}

/// The caller's text for an error message, cut so that the message stays short.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(60).collect();
    let rest = if start.len() < text.len() { "…" } else { "" };
    t!(quoted, text = format!("{start}{rest}"))
}

/// An argument that chooses a plural form.
pub trait Count: Display {
    fn is_one(&self) -> bool;
}

impl<N: Display + Copy + TryInto<u64>> Count for N {
    fn is_one(&self) -> bool {
        matches!((*self).try_into(), Ok(1))
    }
}

/// Every check words its reason here, so it takes one formatter and, for nearly all messages, one allocation.
fn join(pieces: &[&dyn Display]) -> String {
    let mut text = String::with_capacity(128);
    // Writing to a string does not fail.
    _ = write!(text, "{}", fmt::from_fn(|f| pieces.iter().try_for_each(|piece| piece.fmt(f))));
    text
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_count_chooses_its_form() {
        assert_eq!([0_u64, 1, 2].map(|count| t!(days, count)), ["0 days", "1 day", "2 days"]);
        assert_eq!(t!(hours, count = 1_usize), "1 hour");
    }

    #[test]
    fn an_argument_stays_as_it_is() {
        assert_eq!(t!(quoted, text = "{ $text } <b>"), "“{ $text } <b>”");
    }
}
