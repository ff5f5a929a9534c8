//! Names as they are sorted and searched. The keys are made here because the databases fold case differently.
//!
//! Keys are stored, so a change to how they are made needs a migration that is listed in `NEW_NAME_KEYS`.

use std::{borrow::Cow, cmp::Reverse};

use sea_orm::{
    ColumnTrait, Condition,
    sea_query::{Expr, Func, LikeExpr},
};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::Db;
use crate::text::{as_typed, is_east_asian};

/// Some letters decompose into many, and an index entry has a limit.
const KEY_MAX_LENGTH: usize = 400;
/// Each is looked for in every row. Further ones, which are the shortest, are passed over.
const SEARCH_MAX_WORDS: usize = 5;

/// What Unicode does not take apart: letters with strokes, ligatures, and the many apostrophes and dashes.
fn plain(letter: char) -> Option<&'static str> {
    Some(match letter {
        'ƀ' | 'ɓ' => "b",
        'đ' | 'ð' | 'ɖ' | 'ɗ' => "d",
        'ə' | 'ǝ' | 'ɛ' => "e",
        'ƒ' => "f",
        'ǥ' | 'ɣ' => "g",
        'ħ' => "h",
        'ɨ' => "i",
        'ƙ' | 'ĸ' => "k",
        'ł' => "l",
        'ŋ' | 'ɲ' => "n",
        'ø' | 'ɔ' => "o",
        'ŧ' => "t",
        'ʉ' => "u",
        'ƴ' => "y",
        'ƶ' => "z",
        'æ' => "ae",
        'œ' => "oe",
        'þ' => "th",
        '\u{2010}'..='\u{2015}' | '−' => "-",
        '\'' | '’' | '‘' | '`' | 'ʼ' | 'ʻ' | 'ʾ' | 'ʿ' | '·' => "",
        // Unseen, or there only to stretch a word.
        '\u{ad}' | '\u{640}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => "",
        // Persian and Arabic keyboards differ in these.
        'ی' | 'ى' => "ي",
        'ک' | 'گ' => "ك",
        // Unicode puts these after the whole of their alphabet.
        'پ' => "ب",
        'چ' => "ج",
        'ژ' => "ز",
        'ә' => "а",
        'ґ' | 'ғ' => "г",
        'ђ' => "д",
        'є' => "е",
        'ѕ' => "з",
        'і' | 'ј' => "и",
        'қ' => "к",
        'љ' => "л",
        'њ' | 'ң' => "н",
        'ө' => "о",
        'ћ' => "т",
        'ұ' | 'ү' => "у",
        'һ' => "х",
        'џ' => "ч",
        _ => return None,
    })
}

/// Lower-case, and without accents or apostrophes.
fn folded(name: &str) -> String {
    // An acute accent that stands for an apostrophe would decompose into a space.
    let letters = name.chars().filter(|letter| *letter != '´').nfkd().filter(|letter| !is_combining_mark(*letter));
    // By way of the capital, ß becomes ss, ı becomes i, and ς becomes σ.
    let letters = letters.flat_map(char::to_lowercase).flat_map(char::to_uppercase).flat_map(char::to_lowercase);
    let mut key = String::with_capacity(name.len());
    for letter in letters.take(KEY_MAX_LENGTH) {
        match (plain(letter), letter) {
            (Some(plain), _) => key.push_str(plain),
            // Katakana is spelt as hiragana.
            (None, 'ァ'..='ヶ') => key.extend(char::from_u32(u32::from(letter) - 0x60)),
            (None, _) => key.push(letter),
        }
    }
    key
}

/// Folded, with one space for whatever parts two words. Chinese, Japanese and Korean names are typed without it.
pub fn name_key(name: &str) -> String {
    let mut key = String::with_capacity(name.len());
    for word in folded(name).split(|letter: char| letter.is_whitespace() || "-.・".contains(letter)) {
        let runs_on = key.ends_with(is_east_asian) && word.starts_with(is_east_asian);
        if !(key.is_empty() || word.is_empty() || runs_on) {
            key.push(' ');
        }
        key.push_str(word);
    }
    key
}

/// It sorts as a name's key, and is the same for two names only if they differ in nothing but case.
pub fn unique_key(name: &str) -> String {
    format!("{}\t{}", name_key(name), String::from_iter(name.nfkc().take(KEY_MAX_LENGTH)).to_lowercase())
}

/// The name's key, and after it the address if that is shown in other letters than it is stored in.
pub fn person_key(name: &str, email: &str) -> String {
    match as_typed(email) {
        Cow::Owned(shown) if shown != email => format!("{}\t{}", name_key(name), name_key(&shown)),
        _ => name_key(name),
    }
}

fn contains(db: &Db, column: impl ColumnTrait, text: &str) -> Expr {
    // Postgres refuses NUL, and no stored name holds a control character to match its stand-in.
    let text = text.replace('\0', "\u{1}");
    if db.is_postgres() {
        let escaped = text.replace('!', "!!").replace('%', "!%").replace('_', "!_");
        column.like(LikeExpr::new(format!("%{escaped}%")).escape('!'))
    } else {
        // SQLite's LIKE would fold the case of every row once more.
        sea_orm::ExprTrait::gt(Func::cust("instr").arg(column.into_expr()).arg(text), 0)
    }
}

/// Each word is in the person's key or in their address, in any order.
pub fn person_matches<C: ColumnTrait>(db: &Db, key: C, email: C, text: &str) -> Condition {
    let text = String::from_iter(text.chars().take(KEY_MAX_LENGTH));
    let mut typed = Vec::from_iter(text.split(|letter: char| letter.is_whitespace() || ",;<>()\"、".contains(letter)));
    typed.sort_by_key(|word| Reverse(word.len()));
    let mut words: Vec<(&str, String)> = Vec::new();
    // Dashes or dots alone are looked for as they are.
    let key_of = |word| Some(name_key(word)).filter(|key| !key.is_empty()).unwrap_or_else(|| folded(word));
    for (word, folded) in typed.into_iter().map(|word| (word, key_of(word))) {
        if !folded.is_empty() && words.iter().all(|(_, longer)| !longer.contains(&folded)) {
            words.push((word, folded));
        }
    }
    let found = |(word, folded): &(&str, String)| {
        // An address keeps its apostrophe.
        let in_address = Vec::from_iter(word.split(['\'', '’']).map(self::folded)).join("'");
        Condition::any().add(contains(db, key, folded)).add(contains(db, email, &in_address))
    };
    words.iter().take(SEARCH_MAX_WORDS).map(found).fold(Condition::all(), Condition::add)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_a_name_have_one_key() {
        for (key, spellings) in [
            ("lukasz", &["Łukasz", "ŁUKASZ"][..]),
            ("soren aero", &["Søren  Ærø", "SØREN\u{a0}ÆRØ"]),
            ("weiss", &["Weiß", "WEIẞ", "WEISS"]),
            ("oneill", &["O'Neill", "O’Neill", "O´Neill", "OʼNeill"]),
            ("isik ilker", &["Işık İlker", "IŞIK İLKER"]),
            ("dorde thor", &["Đorđe Þór"]),
            ("anne zoe", &["Anne\u{2011}Zoe\u{308}", "Anne–Zoë", "Anne Zoë"]),
            ("j r smith", &["J.R. Smith", "J. R. Smith"]),
            ("山田太郎", &["山田 太郎", "山田\u{3000}太郎"]),
            ("иван", &["Іван"]),
            ("οδυσσεασ", &["Οδυσσέας", "ΟΔΥΣΣΕΑΣ"]),
            ("петр", &["Пётр", "ПЕТР"]),
            ("さとう", &["サトウ", "ｻﾄｳ"]),
            ("علي", &["علی", "عَلِيّ"]),
        ] {
            for spelling in spellings {
                assert_eq!(name_key(spelling), key, "{spelling}");
            }
        }
    }
}
