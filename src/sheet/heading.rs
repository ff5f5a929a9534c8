//! What one cell of a header says about its column.

use super::{
    row::Row,
    words::{Words, addresses, fold, names, qualifiers, roles, split},
};

/// What comes after is an explanation at best.
const MAX_READ_BYTES: usize = 160;

/// How surely a column holds the person's own address. The surest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum AddressRank {
    Usual,
    Translated,
    /// `Work email`, `E-mail 1 - Value`.
    Qualified,
    /// `NormalizedEmail`.
    Mentioned,
    Login,
    /// `Home email`, `E-mail 2`.
    Second,
    Unknown,
    SomeoneElses,
}

/// Among those for a whole name, the surest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameKind {
    Full,
    Plain,
    Display,
    /// `Last name, First name`.
    LastFirst,
    /// A name only if it holds names, and if no other column does.
    Doubtful,
    First,
    Last,
    BeforeLast,
    AfterLast,
}

/// Each text is folded.
#[derive(Default)]
pub struct Heading {
    /// Up to the first bracket.
    pub base: String,
    base_words: Vec<String>,
    /// From there on.
    note_words: Vec<String>,
    whole: String,
}

impl Heading {
    pub fn of(cell: &str) -> Self {
        let cell = &cell[..cell.floor_char_boundary(MAX_READ_BYTES)];
        let (base, note) = cell.split_once(['(', '[', '（']).unwrap_or((cell, ""));
        // `name.givenName`, `Legal Name - First Name` and `Name (First)` are paths to one part.
        let path = base.split_once(" - ").or(base.split_once(['.', ':'])).or(Some((base, note)));
        let is_part = |(whole, part): &(&str, &str)| {
            let whole = fold(whole);
            let is_whole = whole.ends_with("name") || names::FULL.has(&whole) || names::PLAIN.has(&whole);
            is_whole
                && !matches!(name_kind(&whole), Some(NameKind::First | NameKind::Last))
                && matches!(name_kind(&fold(part)), Some(NameKind::First | NameKind::Last))
        };
        let base = path.filter(is_part).map_or(base, |(_, part)| part);
        Self { base: fold(base), base_words: split(base), note_words: split(note), whole: fold(cell) }
    }

    /// The base without fillers and those words.
    pub fn without(&self, dropped: &[&Words]) -> String {
        let is_kept = |word: &&str| !qualifiers::FILLERS.has(word) && !dropped.iter().any(|words| words.has(word));
        self.base_words.iter().map(String::as_str).filter(is_kept).collect()
    }

    pub fn note_has(&self, words: &Words) -> bool {
        self.note_words.iter().any(|word| words.has(word))
    }

    pub fn mentions(&self, stems: &Words) -> bool {
        stems.occur_in(&self.whole)
    }

    pub fn has_word(&self, words: &Words) -> bool {
        self.words().any(|word| words.has(word))
    }

    fn words(&self) -> impl Iterator<Item = &str> {
        self.base_words.iter().chain(&self.note_words).map(String::as_str)
    }

    pub fn is_about_someone_else(&self) -> bool {
        self.mentions(&qualifiers::SOMEONE_ELSE) || self.has_word(&qualifiers::SOMEONE_ELSE_WORDS)
    }

    /// Nothing but a word for an address, and words that say whose or which.
    fn is_just_an_address(&self) -> bool {
        let is_address = |word: &str| addresses::USUAL.has(word) || addresses::ADDRESS.has(word);
        is_address(&self.base)
            || is_address(self.without(&[&qualifiers::PERSON, &addresses::WORK]).trim_end_matches('1'))
    }

    pub fn address_rank(&self) -> AddressRank {
        let is_later =
            |word: &str| addresses::SECOND_WORDS.has(word) || word.parse().is_ok_and(|n: u8| (2..10).contains(&n));
        let is_about_mail = self.is_just_an_address() || self.mentions(&addresses::STEMS);
        if self.is_about_someone_else() {
            AddressRank::SomeoneElses
        } else if !is_about_mail {
            if addresses::LOGIN.has(&self.base) { AddressRank::Login } else { AddressRank::Unknown }
        } else if self.mentions(&addresses::SECOND) || self.words().any(is_later) {
            AddressRank::Second
        } else if addresses::USUAL.has(&self.base) {
            AddressRank::Usual
        } else if addresses::ADDRESS.has(&self.base) {
            AddressRank::Translated
        } else if self.is_just_an_address() || self.mentions(&addresses::WORK) {
            AddressRank::Qualified
        } else {
            AddressRank::Mentioned
        }
    }

    /// With whether the header has further words, as `Legal first name` has.
    pub fn name_kind(&self) -> Option<(NameKind, bool)> {
        let qualified = || match name_kind(&self.without(&[&qualifiers::PERSON])) {
            // `Nom du contact` is no surname, and `Nom de l'utilisateur` may be a handle.
            Some(NameKind::Last) if self.base.starts_with("nomd") && !self.base.contains("famille") => {
                Some(NameKind::Doubtful)
            }
            Some(NameKind::Plain) => Some(NameKind::Doubtful),
            None => both_parts(&self.base_words).or(qualifiers::PERSON.has(&self.base).then_some(NameKind::Doubtful)),
            kind => kind,
        };
        let found = name_kind(&self.base).map(|kind| (kind, false)).or_else(|| qualified().map(|kind| (kind, true)));
        found.filter(|_| !self.is_about_someone_else())
    }

    pub fn puts_last_name_first(&self) -> bool {
        [&self.base_words, &self.note_words].into_iter().any(|words| both_parts(words) == Some(NameKind::LastFirst))
    }

    /// The surest is 0.
    pub fn role_rank(&self) -> Option<usize> {
        [&roles::USUAL, &roles::OTHER, &roles::TRANSLATED].iter().position(|words| words.has(&self.base))
    }

    /// Words that may as well be values, such as `User`, do not make a row a header.
    fn marks_a_header(&self) -> bool {
        self.is_just_an_address()
            || self.role_rank().is_some()
            || self.name_kind().is_some_and(|(kind, _)| kind != NameKind::Doubtful)
    }
}

fn name_kind(word: &str) -> Option<NameKind> {
    let kinds = [
        (&names::FULL, NameKind::Full),
        (&names::PLAIN, NameKind::Plain),
        (&names::DISPLAY, NameKind::Display),
        (&names::DOUBTFUL, NameKind::Doubtful),
        (&names::FIRST, NameKind::First),
        (&names::LAST, NameKind::Last),
        (&names::BEFORE_LAST, NameKind::BeforeLast),
        (&names::AFTER_LAST, NameKind::AfterLast),
    ];
    kinds.into_iter().find(|(words, _)| words.has(word)).map(|(_, kind)| kind)
}

/// `First and last name`, `Apellidos y nombre`.
fn both_parts(words: &[String]) -> Option<NameKind> {
    use NameKind::{First, Last, Plain};
    let words: Vec<&str> = words.iter().map(String::as_str).filter(|word| !names::AND.has(word)).collect();
    (1..words.len().min(4)).find_map(|at| {
        match (name_kind(&words[..at].concat())?, name_kind(&words[at..].concat())?) {
            (Last, First | Plain) | (Plain, First) => Some(NameKind::LastFirst),
            (First | Plain, Last) | (First, Plain) => Some(NameKind::Full),
            _ => None,
        }
    })
}

pub fn are_headings<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    cells.any(|cell| !cell.is_empty() && cell.len() <= MAX_READ_BYTES && Heading::of(cell).marks_a_header())
}

pub fn is_header(row: &Row) -> bool {
    !row.cells.iter().any(|cell| cell.contains('@')) && are_headings(row.cells.iter())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_is_ranked_by_whose_and_which_it_is() {
        use AddressRank::*;
        for (rank, headers) in [
            (Usual, &["E-Mail", "Email Address [Required]"][..]),
            (Translated, &["Adresse de messagerie", "Адрес электронной почты", "メールアドレス", "E-POSTA"]),
            (
                Qualified,
                &["primary_email_address", "E-mail 1 - Value", "Geschäftliche E-Mail", "Preferred email", "工作邮箱"],
            ),
            (Mentioned, &["NormalizedEmail", "email_change", "verified_email_addresses"]),
            (Login, &["userPrincipalName", "UserName"]),
            (Second, &["E-mail 2 Address", "Email (home)", "Work Secondary Email", "Correo personal"]),
            (SomeoneElses, &["Manager Email", "E-Mail des Vorgesetzten", "Email (assistant)", "Correo del jefe"]),
        ] {
            headers.iter().for_each(|header| assert_eq!(Heading::of(header).address_rank(), rank, "{header}"));
        }
    }

    #[test]
    fn only_a_persons_own_name_is_a_name() {
        use NameKind::*;
        for (kind, headers) in [
            (Some(Full), &["Imię i nazwisko", "Ad Soyad", "Nombre y apellidos", "First and last name"][..]),
            (Some(LastFirst), &["Last name, First name", "Name, Vorname", "Apellidos y nombre", "NOM Prénom"]),
            (
                Some(First),
                &["Legal First Name", "Vorname (bevorzugt)", "profile.firstName", "name.givenName", "Name (First)"],
            ),
            (Some(Last), &["Nom", "Příjmení", "Employee Last Name", "Legal Name - Last Name", "氏名（姓）"]),
            (Some(Doubtful), &["User name", "Nom du contact", "Worker", "Preferred name"]),
            (None, &["Group name", "Account Name", "Phonetic First Name", "Name (manager)", "Middle name", ""]),
        ] {
            for header in headers {
                assert_eq!(Heading::of(header).name_kind().map(|(kind, _)| kind), kind, "{header}");
            }
        }
    }
}
