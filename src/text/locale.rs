//! The languages, and which of them fits what someone asks for.

/// One language's messages, in the order of the keys.
#[derive(Clone, Copy)]
pub struct Catalogue {
    pub tag: &'static str,
    /// In the language itself. Empty for the made-up one, which only a debug build has, and offers to no one.
    name: &'static str,
    pub messages: &'static [&'static str],
}

include!(concat!(env!("OUT_DIR"), "/catalogues.rs"));

/// More than any browser sends.
const MAX_WISHES: usize = 32;

/// A language that there is a catalogue for. The default is English.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Locale(pub(super) usize);

impl Locale {
    pub fn offered() -> impl Iterator<Item = Self> {
        (0..CATALOGUES.len()).map(Self).filter(|locale| !locale.name().is_empty())
    }

    pub fn tag(self) -> &'static str {
        CATALOGUES[self.0].tag
    }

    pub fn name(self) -> &'static str {
        CATALOGUES[self.0].name
    }

    /// `de-AT` and `de_AT` are German.
    pub fn closest_to(tag: &str) -> Option<Self> {
        let language = |tag: &str| tag.split(['-', '_']).next().unwrap_or_default().to_ascii_lowercase();
        let exact = CATALOGUES.iter().position(|catalogue| catalogue.tag.eq_ignore_ascii_case(tag)).map(Self);
        exact.or_else(|| Self::offered().find(|locale| language(locale.tag()) == language(tag)))
    }

    /// For OpenID Connect's `ui_locales`.
    pub fn first_of(tags: &str) -> Option<Self> {
        tags.split_whitespace().take(MAX_WISHES).find_map(Self::closest_to)
    }

    /// For `Accept-Language` (RFC 9110 §12.5.4). Among equal weights the first counts.
    pub fn accepted_by(header: &str) -> Option<Self> {
        let weighed = header.split(',').take(MAX_WISHES).filter_map(|wish| {
            let (tag, weight) = wish.split_once(';').unwrap_or((wish, "q=1"));
            let weight: f32 = weight.trim().strip_prefix(['q', 'Q'])?.strip_prefix('=')?.parse().ok()?;
            Some((Self::closest_to(tag.trim())?, weight)).filter(|_| weight > 0.0)
        });
        weighed.reduce(|best, next| if next.1 > best.1 { next } else { best }).map(|(locale, _)| locale)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_most_wanted_language_that_exists_is_chosen() {
        for (header, expected) in [
            ("de-CH, de;q=0.9, en;q=0.8", Some("de")),
            ("ja, FR-ca;q=0.7, en;q=0.5", Some("fr")),
            ("en;q=0.2, es ; q=0.9", Some("es")),
            ("en-GB,de", Some("en")),
            ("de;q=0, fr;q=0.1", Some("fr")),
            ("de;q=NaN, dem, *, ;;,", None),
            ("", None),
        ] {
            assert_eq!(Locale::accepted_by(header).map(Locale::tag), expected, "{header}");
        }
        assert_eq!(Locale::first_of("pl fr-BE de").map(Locale::tag), Some("fr"));
    }
}
