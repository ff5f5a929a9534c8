//! A language for tests: English without one ASCII letter, and two fifths longer. On its pages any plain word has come
//! from outside the catalogue, and a layout that needs short labels breaks.

pub const TAG: &str = "en-XA";

const SMALL: [char; 26] = [
    'á', 'ƀ', 'ç', 'ð', 'é', 'ƒ', 'ĝ', 'ĥ', 'í', 'ĵ', 'ķ', 'ļ', 'ɱ', 'ñ', 'ó', 'þ', 'ǫ', 'ŕ', 'š', 'ţ', 'ú', 'ṽ', 'ŵ',
    'ẋ', 'ý', 'ž',
];

/// Marks and plural categories are no letters, so they stay.
pub fn from_english(table: &[String]) -> Vec<String> {
    table.iter().map(|message| disguise(message)).collect()
}

fn disguise(message: &str) -> String {
    let (mut disguised, mut letters) = (String::new(), 0);
    for letter in message.chars() {
        if !letter.is_ascii_alphabetic() {
            disguised.push(letter);
            continue;
        }
        let small = SMALL[usize::from(letter.to_ascii_lowercase() as u8 - b'a')];
        if letter.is_uppercase() {
            disguised.extend(small.to_uppercase())
        } else {
            disguised.push(small)
        }
        letters += 1;
        if matches!(letters % 5, 2 | 4) {
            disguised.push(small);
        }
    }
    disguised
}
