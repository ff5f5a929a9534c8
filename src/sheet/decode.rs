//! From bytes to text with `\n` line ends.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::errors::unreadable;
use crate::{model::Result, text::t};

pub struct Decoded {
    pub text: String,
    /// Nothing marked the encoding and it is not UTF-8, so Windows-1252 was assumed.
    pub assumed_code_page: bool,
}

pub fn decode(bytes: &[u8]) -> Result<Decoded> {
    if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(unreadable(t!(sheet_old_excel)));
    }
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(unreadable(t!(sheet_utf32)));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    // Ctrl-Z ends files from old Windows programs. A doubled CR comes from converting line ends twice.
    let text =
        text.trim_end_matches(['\u{1a}', '\0']).replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    if let Some(position) = text.find(|c| c == '\0' || (malformed && c == char::REPLACEMENT_CHARACTER)) {
        let row = text[..position].matches('\n').count() + 1;
        if text[position..].starts_with('\0') {
            return Err(unreadable(t!(sheet_nul, row)));
        }
        return Err(unreadable(t!(sheet_malformed_text, row, encoding = encoding.name())));
    }
    Ok(Decoded { text, assumed_code_page: encoding == WINDOWS_1252 })
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16, every other byte of an address is zero.
    let zeros = |start: usize| bytes.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if even.max(odd) * 8 > bytes.len() => {
            if odd > even {
                UTF_16LE
            } else {
                UTF_16BE
            }
        }
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// Whether a name that was read as Windows-1252 shows the marks of another encoding.
pub fn looks_misread(name: &str) -> bool {
    let chars: Vec<char> = name.chars().collect();
    let foreign = |c: &char| !c.is_ascii();
    let symbol = |c: &char| foreign(c) && (!c.is_alphabetic() || "ƒˆµ".contains(*c)) && !"’‘“”–—´·«»®™°".contains(*c);
    let capital_inside_word = |around: &[char]| {
        foreign(&around[1])
            && around[1].is_uppercase()
            && (around[0].is_lowercase()
                || (around[0].is_alphabetic() && around.get(2).is_some_and(|c| c.is_lowercase())))
    };
    let quote_inside_word =
        |around: &[char]| "“”«»".contains(around[1]) && around[0].is_alphabetic() && around[2].is_alphabetic();
    chars.iter().any(symbol)
        || chars.windows(3).any(quote_inside_word)
        || chars.windows(4).any(|run| run.iter().all(foreign))
        || chars.windows(2).chain(chars.windows(3)).any(capital_inside_word)
}
