//! Comparing words whatever their case, accents and punctuation.

use std::{collections::HashSet, sync::OnceLock};

use crate::sheet::cell::squash;

/// As `squash`, and also for the letters that have no accent to take off.
pub fn fold(text: &str) -> String {
    let word = squash(text);
    if word.is_ascii() {
        word
    } else {
        word.replace('ı', "i").replace('ł', "l").replace('ø', "o").replace('ß', "ss")
    }
}

/// `isActive`, `is_active` and `Is active` are the same two words, each folded. A number is a word too.
pub fn split(text: &str) -> Vec<String> {
    let (mut words, mut start, mut before) = (Vec::new(), 0, ' ');
    for (position, c) in text.char_indices().chain([(text.len(), ' ')]) {
        let goes_on = c.is_alphanumeric()
            && before.is_alphanumeric()
            && c.is_numeric() == before.is_numeric()
            && !(before.is_lowercase() && c.is_uppercase());
        if !goes_on {
            words.extend(before.is_alphanumeric().then(|| fold(&text[start..position])));
            start = position;
        }
        before = c;
    }
    words
}

/// Words and phrases, written as their language spells them, with commas between.
pub struct Words {
    written: &'static str,
    folded: OnceLock<HashSet<String>>,
}

impl Words {
    pub const fn new(written: &'static str) -> Self {
        Self { written, folded: OnceLock::new() }
    }

    fn all(&self) -> &HashSet<String> {
        self.folded.get_or_init(|| self.written.split(',').map(fold).filter(|word| !word.is_empty()).collect())
    }

    pub fn has(&self, folded: &str) -> bool {
        self.all().contains(folded)
    }

    /// For compounds, and for scripts that leave no space between words.
    pub fn occur_in(&self, folded: &str) -> bool {
        self.all().iter().any(|word| folded.contains(word.as_str()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_header_falls_into_its_words_however_they_are_joined() {
        assert_eq!(split("accountEnabled"), ["account", "enabled"]);
        assert_eq!(split("E-mail2 - Value"), ["e", "mail", "2", "value"]);
        assert_eq!(split(" Nom de l’employé "), ["nom", "de", "l", "employe"]);
        assert!(split("--").is_empty());
    }

    #[test]
    fn capitals_and_missing_accents_match() {
        let words = Words::new("soyadı, usunięty, действующий");
        assert!(["SOYADI", "usuniety", "ДЕЙСТВУЮЩИЙ"].iter().all(|typed| words.has(&fold(typed))));
        assert!(!words.has(""));
    }
}
