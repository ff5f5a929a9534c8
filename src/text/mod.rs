//! The catalogue: all that pages, mail and errors say. Its source is `locales`, compiled by `build/catalogue`.

mod address;
#[cfg(feature = "hydrate")]
pub mod loaded;
#[cfg(not(feature = "hydrate"))]
mod locale;
mod marks;
mod product;
mod scripts;
mod template;
#[cfg(feature = "ssr")]
mod voice;

use std::fmt::Display;

pub use address::{as_typed, domains_as_typed};
#[cfg(feature = "ssr")]
pub use {
    locale::Locale,
    product::PRODUCT,
    scripts::is_east_asian,
    voice::{Catalogues, Voice, in_english},
};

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
    use super::{Display, filled, message};

    include!(concat!(env!("OUT_DIR"), "/keys.rs"));
}

#[cfg(feature = "hydrate")]
use loaded::messages;

#[cfg(feature = "ssr")]
fn messages() -> &'static [&'static str] {
    Voice::current().catalogue().messages
}

#[cfg(not(any(feature = "ssr", feature = "hydrate")))]
fn messages() -> &'static [&'static str] {
    locale::CATALOGUES[0].messages
}

fn message(key: usize) -> &'static str {
    messages().get(key).copied().unwrap_or_default()
}

fn filled(key: usize, arguments: &[&dyn Display]) -> String {
    template::fill(message(key), message(0), arguments)
}

/// The caller's text for an error message, cut so that the message stays short.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(60).collect();
    let rest = if start.len() < text.len() { "…" } else { "" };
    t!(quoted, text = format!("{start}{rest}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn in_language<T>(tag: &str, say: impl FnOnce() -> T) -> T {
        Voice::to_person(Locale::closest_to(tag).unwrap(), Catalogues::PLAIN).within(say)
    }

    #[test]
    fn a_count_chooses_its_form_by_the_rule_of_the_language() {
        let days = || [0_u64, 1, 2, 1_001].map(|count| t!(days, count).replace('\u{a0}', " "));
        assert_eq!(days(), ["0 days", "1 day", "2 days", "1001 days"]);
        assert_eq!(in_language("de", days), ["0 Tage", "1 Tag", "2 Tage", "1001 Tage"]);
        assert_eq!(in_language("fr", days), ["0 jour", "1 jour", "2 jours", "1001 jours"]);
        assert_eq!(in_language("es", days), ["0 días", "1 día", "2 días", "1001 días"]);
    }

    #[test]
    fn an_argument_stays_as_it_is() {
        assert_eq!(t!(quoted, text = "{ $text } <b> \u{1}0"), "“{ $text } <b> \u{1}0”");
    }

    #[test]
    fn a_brand_takes_the_place_of_the_product_but_not_in_an_argument() {
        let voice = Voice::to_person(Locale::default(), Catalogues::naming("Acme"));
        assert_eq!(voice.within(|| t!(frame_document_title, page = "Rolecall")), "Rolecall · Acme");
    }
}
