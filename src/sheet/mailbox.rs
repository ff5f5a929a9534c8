//! Addresses as mail clients write them.

use super::{
    Candidate,
    cell::{clean, role_named},
};
use crate::model::Email;

const WRAPPING: &str = "'\"`‘’“”„«»()[]<>";

impl Candidate {
    /// `address`, `mailto:address`, `Name <address>` or `"Last, First" <address>`.
    pub fn from_mailbox(entry: &str) -> Self {
        let entry = clean(entry);
        let (name, address) = entry.strip_suffix('>').and_then(|rest| rest.rsplit_once('<')).unwrap_or(("", &entry));
        let address = without_scheme(address.trim());
        let name = name.trim().trim_matches(['"', '\'', '“', '”']).replace("\\\"", "\"");
        // Two addresses with nothing between them must not pass as one with a strange name.
        if name.contains('@') && !name.eq_ignore_ascii_case(address) {
            return Self { email: entry.clone(), ..Self::default() };
        }
        Self {
            email: address.into(),
            name: Some(name).filter(|name| !name.is_empty() && !name.contains('@')),
            ..Self::default()
        }
    }

    /// Also an address in quotation marks, the first of several, and `Name (address)`.
    pub(super) fn from_cell(cell: &str) -> Self {
        let bracketed = || Self::named_address(cell).filter(|_| cell.ends_with(')'));
        // `a@example.com (work) or b@example.com`.
        let leading = || {
            let (first, _) = cell.split_once(' ').filter(|(_, rest)| rest.contains('@'))?;
            Some(Self { email: bare(first.trim_end_matches([',', ';']))?.into(), ..Self::default() })
        };
        Self::first_address(cell).or_else(leading).or_else(bracketed).unwrap_or_else(|| Self::from_mailbox(cell))
    }

    /// Also an address with a name before or after it, however the two are set apart.
    pub(super) fn from_prose(entry: &str) -> Self {
        let plain = Self::from_mailbox(entry);
        if plain.is_valid() { plain } else { Self::named_address(&clean(entry)).unwrap_or(plain) }
    }

    fn is_valid(&self) -> bool {
        Email::parse(&self.email).is_ok()
    }

    /// Of a cell that holds nothing but addresses.
    fn first_address(cell: &str) -> Option<Self> {
        let plain = Self::from_mailbox(cell);
        if plain.is_valid() {
            return Some(plain);
        }
        let has_names = cell.contains('<');
        let pieces = cell
            .split(|c| matches!(c, ';' | ',' | '|') || (c == ' ' && !has_names))
            .flat_map(|piece| piece.split(":::"));
        let mut pieces = pieces.map(str::trim).filter(|piece| !matches!(*piece, "" | "/"));
        let first = pieces.next()?;
        let first =
            if has_names { Self::from_mailbox(first) } else { Self { email: bare(first)?.into(), ..Self::default() } };
        (first.is_valid() && pieces.all(|piece| piece.contains('@'))).then_some(first)
    }

    fn named_address(entry: &str) -> Option<Self> {
        // A link in Markdown, whose text may be the address again.
        let (text, link) = entry.rsplit_once("](").map_or((entry, None), |(text, link)| (text, bare(link)));
        if let Some(email) = link {
            let name = name_in(text).filter(|name| !name.contains('@'));
            return Some(Self { email: email.into(), name, ..Self::default() });
        }
        let at = entry.find('@').filter(|at| !entry[at + 1..].contains('@'))?;
        let start = entry[..at].rfind([' ', '(', '[', '<']).map_or(0, |edge| edge + 1);
        let end = entry[at..].find([' ', '(', ')', ']', '>']).map_or(entry.len(), |edge| at + edge);
        let email = bare(&entry[start..end])?;
        let name = name_in(&entry[..start]);
        // `ada lovelace@example.com` is one address with a slip in it.
        let is_slip = |name: &String| {
            entry[..start].strip_suffix(' ') == Some(name)
                && name.chars().all(|c| c.is_ascii_lowercase() || c == '.')
                && !email.contains(name.as_str())
        };
        let after = &entry[end..];
        if name.as_ref().is_some_and(is_slip) || after.starts_with(" .") {
            return None;
        }
        let (role, after) = match name_in(after) {
            Some(word) if role_named(&word).is_some() => (Some(word), None),
            other => (None, other),
        };
        Some(Self { email: email.into(), name: name.or(after), role, ..Self::default() })
    }
}

fn without_scheme(address: &str) -> &str {
    let scheme = address.get(.."mailto:".len()).filter(|start| start.eq_ignore_ascii_case("mailto:"));
    let Some(link) = scheme.map(|scheme| &address[scheme.len()..]) else { return address };
    // What follows the domain is the letter's subject.
    let query = link.find('@').and_then(|at| Some(at + link[at..].find('?')?));
    &link[..query.unwrap_or(link.len())]
}

/// The address in a word, without the marks round it. An apostrophe in front alone is part of an address.
fn bare(word: &str) -> Option<&str> {
    let unwrapped = word.trim_end_matches(['.', ':']).trim_matches(|c| WRAPPING.contains(c));
    [word, unwrapped].into_iter().map(without_scheme).find(|address| Email::parse(address).is_ok())
}

/// Without what sets it apart from its address.
fn name_in(text: &str) -> Option<String> {
    let is_edge = |c: char| " -–—:,|".contains(c);
    let mut name =
        text.trim_matches(is_edge).trim_start_matches([')', ']', '>', '[']).trim_end_matches(['(', '[', '<']);
    name = name.trim_matches(is_edge);
    name = name.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(name);
    name = name.trim_matches(['"', '\'', '“', '”']);
    name.contains(char::is_alphabetic).then(|| name.to_owned())
}

/// Strict, since it also tells a person's row from a title or a note that mentions someone.
pub(super) fn is_address(cell: &str) -> bool {
    cell.contains('@') && Candidate::first_address(cell).is_some()
}
