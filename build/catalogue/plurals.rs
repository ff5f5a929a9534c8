//! CLDR's plural rules, worked out here so that neither the server nor a browser needs them.

use intl_pluralrules::{PluralCategory, PluralRuleType, PluralRules};
use unic_langid::LanguageIdentifier;

use super::marks::LISTED_COUNTS;
use crate::Result;

const CATEGORIES: [(&str, PluralCategory, char); 6] = [
    ("zero", PluralCategory::ZERO, '0'),
    ("one", PluralCategory::ONE, '1'),
    ("two", PluralCategory::TWO, '2'),
    ("few", PluralCategory::FEW, '3'),
    ("many", PluralCategory::MANY, '4'),
    ("other", PluralCategory::OTHER, '5'),
];

pub fn named(name: &str) -> Option<char> {
    CATEGORIES.iter().find(|(known, ..)| *known == name).map(|(.., mark)| *mark)
}

/// One character for each count.
pub fn categories(tag: &str) -> Result<String> {
    let unknown = || format!("locales/{tag} is not named by a language's tag, such as de or pt-BR");
    let whole: LanguageIdentifier = tag.parse().map_err(|_| unknown())?;
    let language = LanguageIdentifier::from_parts(whole.language, None, None, &[]);
    let rules = [whole, language].into_iter().find_map(|tag| PluralRules::create(tag, PluralRuleType::CARDINAL).ok());
    let rules = rules.ok_or_else(unknown)?;
    let mark = |count| {
        let category = rules.select(count).ok()?;
        CATEGORIES.iter().find(|(_, known, _)| *known == category).map(|(.., mark)| *mark)
    };
    Ok((0..LISTED_COUNTS).map(mark).collect::<Option<_>>().ok_or_else(unknown)?)
}
