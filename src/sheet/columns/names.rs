//! Finding the columns with each person's name, and putting it together.

use super::contents::Contents;
use crate::{
    model::ColumnUse,
    sheet::{
        choices::Chosen,
        heading::NameKind,
        row::Row,
        words::{fold, states},
    },
};

#[derive(Default)]
pub struct Names {
    pub whole: Option<usize>,
    first: Option<usize>,
    last: Option<usize>,
    before_last: Option<usize>,
    after_last: Option<usize>,
    /// `whole` holds "Last, First".
    is_inverted: bool,
    /// The header is in a language that says the family name first.
    family_comes_first: bool,
}

fn is_east_asian(text: &str) -> bool {
    text.starts_with(crate::text::is_east_asian)
}

/// Not a handle, an address or a number.
fn is_whole_name(value: &str) -> bool {
    (value.contains(' ') || is_east_asian(value)) && !value.contains(|c: char| c == '@' || c.is_ascii_digit())
}

pub(super) fn may_be_name(value: &str) -> bool {
    value.contains(char::is_alphabetic)
        && !value.contains(|c: char| c.is_ascii_digit())
        && ![&states::YES, &states::NO].iter().any(|flags| flags.has(&fold(value)))
}

pub fn holds_part(name: &str, part: &str) -> bool {
    let is_apart = |(at, _): (usize, &str)| {
        !name[..at].ends_with(char::is_alphabetic) && !name[at + part.len()..].starts_with(char::is_alphabetic)
    };
    name.match_indices(part).any(|found| is_east_asian(part) || is_apart(found))
}

/// One name from what an export has for the whole, and for the parts.
pub fn full_name(whole: Option<&str>, first: Option<&str>, last: Option<&str>) -> Option<String> {
    let is_theirs = |name: &&str| match (first, last) {
        (Some(first), Some(last)) => is_own_name(name, first, last),
        (None, None) => true,
        _ => !name.contains('@'),
    };
    whole.filter(is_theirs).map(str::to_owned).or_else(|| joined([first, last]))
}

/// And not a handle, an address or the name of their company.
fn is_own_name(name: &str, first: &str, last: &str) -> bool {
    !name.contains('@') && (is_east_asian(name) || holds_part(name, first) || holds_part(name, last))
}

impl Names {
    pub fn find(contents: &Contents<'_>, free: &[usize], chosen: &Chosen) -> Self {
        let mut names = match chosen.get(ColumnUse::Name) {
            Some(whole) => Self { whole, ..Self::default() },
            None => Self::by_header(contents, free),
        };
        let (first, last) = (chosen.get(ColumnUse::FirstName), chosen.get(ColumnUse::LastName));
        names.first = first.unwrap_or(names.first);
        if let Some(last) = last {
            (names.last, names.before_last, names.after_last) = (last, None, None);
        }
        // A whole name that no one asked for would hide the parts that were chosen.
        let has_chosen_part = first.flatten().or(last.flatten()).is_some();
        if has_chosen_part && chosen.get(ColumnUse::Name).is_none() && names.first.and(names.last).is_some() {
            names.whole = None;
        }
        names.is_inverted = names.whole.is_some_and(|column| contents.headings[column].puts_last_name_first());
        names.family_comes_first = names.last.and_then(|column| contents.header_of(column)).is_some_and(is_east_asian);
        names
    }

    fn by_header(contents: &Contents<'_>, free: &[usize]) -> Self {
        let ranked = |&column: &usize| {
            let heading = &contents.headings[column];
            let (kind, is_qualified) = heading.name_kind().filter(|_| contents.is_filled(column))?;
            let fits = match kind {
                NameKind::Doubtful => contents.mostly(column, is_whole_name),
                // `Nombre` is also French for a number, and `AD` a directory.
                NameKind::Plain if heading.base != "name" => contents.mostly(column, may_be_name),
                // A surname in LDAP, and elsewhere a serial number.
                NameKind::Last if heading.base == "sn" => contents.mostly(column, may_be_name),
                _ => true,
            };
            // `Nom` yields to `Nom de famille`, and `Nombre` to `Name`.
            let is_vague = matches!(heading.base.as_str(), "nom" | "first" | "last")
                || (kind == NameKind::Plain && heading.base != "name");
            fits.then_some((kind, is_qualified, is_vague, column))
        };
        let mut found: Vec<_> = free.iter().filter_map(ranked).collect();
        found.sort_unstable();
        // In most languages, the plain word is the first name wherever the whole stands elsewhere.
        let has = |wanted| found.iter().any(|(kind, ..)| *kind == wanted);
        if has(NameKind::Display) || (has(NameKind::First) && has(NameKind::Last)) {
            found.retain(|(kind, .., column)| *kind != NameKind::Plain || contents.headings[*column].base == "name");
        }
        let sure =
            found.first().filter(|(kind, ..)| *kind < NameKind::Doubtful).map(|&(kind, .., column)| (kind, column));
        // `Preferred first name` is not the half that a `Name` of several words lacks.
        let has_both_parts =
            [NameKind::First, NameKind::Last].iter().all(|part| found.iter().any(|(kind, ..)| kind == part));
        if !has_both_parts && sure.is_some_and(|(_, column)| contents.mostly(column, is_whole_name)) {
            found.retain(|(_, is_qualified, ..)| !is_qualified);
        }
        let best = |wanted| found.iter().find(|(kind, ..)| *kind == wanted).map(|(.., column)| *column);
        let (first, last) = (best(NameKind::First), best(NameKind::Last));
        let whole = match sure {
            Some((NameKind::LastFirst, _)) if first.and(last).is_some() => None,
            Some((_, column)) => Some(column),
            None => best(NameKind::Doubtful).filter(|_| first.or(last).is_none()),
        };
        let [before_last, after_last] = [NameKind::BeforeLast, NameKind::AfterLast].map(|kind| last.and(best(kind)));
        Self { whole, first, last, before_last, after_last, ..Self::default() }
    }

    pub fn uses(&self) -> [(Option<usize>, ColumnUse); 5] {
        [
            (self.whole, ColumnUse::Name),
            (self.first, ColumnUse::FirstName),
            (self.last, ColumnUse::LastName),
            (self.before_last, ColumnUse::LastNamePart),
            (self.after_last, ColumnUse::LastNamePart),
        ]
    }

    pub fn read(&self, row: &Row) -> Option<String> {
        let (first, last, whole) = (row.cell(self.first), row.cell(self.last), row.cell(self.whole));
        let inverted = whole.filter(|_| self.is_inverted).and_then(|whole| whole.split_once(','));
        if let Some((last, first)) = inverted.filter(|(_, first)| !first.contains(',')) {
            return joined([Some(first.trim()), Some(last.trim())]);
        }
        // Beside a column for only one part of the name, `Name` holds the other part, or the whole.
        let (first, last) = match (first, last, whole) {
            (Some(first), None, Some(name)) if self.last.is_none() && !holds_part(name, first) => (Some(first), whole),
            (None, Some(last), Some(name)) if self.first.is_none() && !holds_part(name, last) => (whole, Some(last)),
            (Some(own), Some(family), Some(name)) if !is_own_name(name, own, family) => (first, last),
            (_, _, Some(name)) => return Some(name.to_owned()),
            (first, last, None) => (first, last),
        };
        if self.family_comes_first && last.is_some_and(is_east_asian) {
            joined([last, first])
        } else {
            joined([first, row.cell(self.before_last), last, row.cell(self.after_last)])
        }
    }
}

fn joined<const N: usize>(parts: [Option<&str>; N]) -> Option<String> {
    let parts: Vec<&str> = parts.into_iter().flatten().filter(|part| !part.is_empty()).collect();
    (!parts.is_empty()).then(|| parts.join(" "))
}
