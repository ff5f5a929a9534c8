//! An email address as people write it. It is stored, and given to programs, with its domain in ASCII.

use std::borrow::Cow;

use super::scripts::is_east_asian;

/// Cyrillic and Greek letters that pass for Latin ones.
const LIKE_LATIN: &str = "асԁеһіјӏорԛѕԝхуъьүԍѵαικνορυχγϳϲ";
/// Latin letters that pass for other Latin ones, or for punctuation.
const LIKE_ASCII: &str = "ıȷĸſƅǀǁǂǃ";

pub fn as_typed(address: &str) -> Cow<'_, str> {
    match address.rsplit_once('@').filter(|(_, domain)| domain.contains("xn--")) {
        Some((local, domain)) => format!("{local}@{}", domain_as_typed(domain)).into(),
        None => address.into(),
    }
}

/// With commas between.
pub fn domains_as_typed(domains: &[String]) -> String {
    Vec::from_iter(domains.iter().map(|domain| domain_as_typed(domain))).join(", ")
}

/// A label that could pass for another stays `xn--…`, as in a browser's address bar.
fn domain_as_typed(domain: &str) -> String {
    let is_latin_zone = domain.rsplit('.').next().is_some_and(|zone| !zone.starts_with("xn--"));
    let shown = |label: &str| {
        let decoded = label.strip_prefix("xn--").and_then(idna::punycode::decode_to_string);
        decoded.filter(|decoded| is_unmistakable(decoded, is_latin_zone)).unwrap_or_else(|| label.to_owned())
    };
    Vec::from_iter(domain.split('.').map(shown)).join(".")
}

fn is_unmistakable(label: &str, is_latin_zone: bool) -> bool {
    let letters = || label.chars().filter(|letter| !letter.is_ascii_digit() && *letter != '-');
    let is_latin = |letter| matches!(letter, 'a'..='z' | 'ß'..='\u{24f}' | '\u{1e00}'..='\u{1eff}');
    if label.is_ascii() {
        false
    } else if letters().any(is_latin) {
        letters().all(|letter| (is_latin(letter) && !LIKE_ASCII.contains(letter)) || is_east_asian(letter))
    } else {
        // Phonetic letters and small capitals spell Latin words too.
        let is_phonetic = |letter| matches!(letter, '\u{250}'..='\u{2ff}' | '\u{1d00}'..='\u{1dbf}');
        !letters().any(is_phonetic) && (!is_latin_zone || !letters().all(|letter| LIKE_LATIN.contains(letter)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stored(domain: &str) -> String {
        format!("ida@{}", idna::domain_to_ascii(domain).unwrap())
    }

    #[test]
    fn a_domain_is_shown_in_its_own_letters() {
        for domain in
            ["example.com", "bücher.example", "maß.example", "пример.example", "орех.рф", "例えweb.jp", "δοκιμή.gr"]
        {
            assert_eq!(as_typed(&stored(domain)), format!("ida@{domain}"));
        }
    }

    #[test]
    fn a_domain_that_passes_for_another_is_not() {
        for domain in
            ["\u{430}pple.com", "\u{430}\u{440}\u{440}\u{4cf}\u{435}.com", "gma\u{131}l.com", "\u{261}oogle.com"]
        {
            assert_eq!(as_typed(&stored(domain)), stored(domain));
        }
    }
}
