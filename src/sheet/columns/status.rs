//! Columns that say who has left, is shut out, or is a bot. Only known words skip anyone.

use super::contents::Contents;
use crate::{
    model::{ColumnUse, quoted},
    sheet::{
        choices::Chosen,
        heading::Heading,
        row::Row,
        words::{
            fold,
            qualifiers::{ACCOUNT, PERSON},
            split, states,
        },
    },
    text::t,
};

/// Each is read for every row.
const MAX_COLUMNS: usize = 10;
/// A longer value is a remark.
const MAX_VALUE_BYTES: usize = 80;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Words,
    /// It counts as a status only if it skips someone.
    MaybeWords,
    ActiveFlag,
    GoneFlag,
}

pub struct Status {
    pub column: usize,
    kind: Kind,
    header: Option<String>,
}

fn kind_of(heading: &Heading) -> Option<Kind> {
    let words = heading.words_without(&[&PERSON, &ACCOUNT]);
    let core = words.concat();
    let is_timed = matches!(words.as_slice(), [word, "at" | "on"] if states::GONE.has(word));
    let kinds = [
        (&states::STATUS, Kind::Words),
        (&states::MAYBE_STATUS, Kind::MaybeWords),
        (&states::ACTIVE, Kind::ActiveFlag),
        (&states::GONE, Kind::GoneFlag),
    ];
    let named = kinds.into_iter().find(|(words, _)| words.has(&heading.base) || words.has(&core));
    let kind = named.map(|(_, kind)| kind).or(is_timed.then_some(Kind::GoneFlag));
    kind.filter(|_| !states::FEATURES.occur_in(&heading.note()))
}

/// `Suspended`, `Deactivated user` or `Terminated - voluntary`, but not `Pending deactivation` or `Not blocked`.
fn says_gone(value: &str) -> bool {
    let start = [" - ", " – ", ":", ",", "/"].iter().fold(value, |text, mark| text.split(mark).next().unwrap_or(text));
    let heading = Heading::of(start);
    states::GONE.has(&heading.base)
        || states::GONE.has(&heading.without(&[&PERSON, &ACCOUNT]))
        || matches!(split(start).as_slice(), [word, next, ..]
            if states::GONE.has(word) && (states::REMARK.has(next) || next.starts_with(char::is_numeric)))
}

/// With the year first. Databases write a time that was never set as the year 0 or 1.
fn is_time(value: &str) -> bool {
    value.split_once('-').is_some_and(|(year, _)| year.parse().is_ok_and(|year: u16| (1971..3000).contains(&year)))
}

impl Status {
    pub fn find(contents: &Contents<'_>, free: &[usize], chosen: &Chosen) -> Vec<Self> {
        let status = |column, kind| Self { column, kind, header: contents.header_of(column).map(quoted) };
        let kind = |column: usize| kind_of(&contents.headings[column]);
        if let Some(chosen) = chosen.get(ColumnUse::Status) {
            return Vec::from_iter(chosen.map(|column| status(column, kind(column).unwrap_or(Kind::Words))));
        }
        let filled = free.iter().copied().filter(|column| contents.is_filled(*column));
        let mut found: Vec<Self> = filled.filter_map(|column| Some(status(column, kind(column)?))).collect();
        found.sort_by_key(|status| status.kind == Kind::MaybeWords);
        found.truncate(MAX_COLUMNS);
        found.retain(|status| {
            status.kind != Kind::MaybeWords || contents.values(status.column).any(|value| status.skips(value))
        });
        found
    }

    fn skips(&self, value: &str) -> bool {
        value.len() <= MAX_VALUE_BYTES
            && match self.kind {
                Kind::Words | Kind::MaybeWords => says_gone(value),
                Kind::ActiveFlag => states::NO.has(&fold(value)) || says_gone(value),
                Kind::GoneFlag => states::YES.has(&fold(value)) || is_time(value) || says_gone(value),
            }
    }

    /// Why the row is not invited, if this column says so.
    pub fn objection(&self, row: &Row) -> Option<String> {
        let value = quoted(row.cell(Some(self.column)).filter(|value| self.skips(value))?);
        Some(match &self.header {
            Some(name) => t!(sheet_row_gone, name, value),
            None => t!(sheet_row_gone_by_number, number = self.column + 1, value),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn skips(header: &str, value: &str) -> bool {
        kind_of(&Heading::of(header)).is_some_and(|kind| Status { column: 0, kind, header: None }.skips(value))
    }

    #[test]
    fn those_who_are_gone_are_told_in_many_ways() {
        for (header, value) in [
            ("Status [READ ONLY]", "Suspended"),
            ("user.status", "DEPROVISIONED"),
            ("Employment Status", "Terminated - Voluntary"),
            ("Account status", "Deactivated by admin"),
            ("User type", "Bot"),
            ("accountEnabled", "False"),
            ("Block credential", "True"),
            ("is_bot", "1"),
            ("deleted_at", "2025-03-04T10:00:00Z"),
            ("Aktiv", "nein"),
            ("Statut du compte", "Désactivée"),
            ("Estado", "De baja"),
            ("Hesap durumu", "DEVRE DIŞI"),
            ("Статус", "Удалён"),
            ("在籍状況", "退職"),
            ("상태", "퇴사"),
        ] {
            assert!(skips(header, value), "{header}: {value}");
        }
    }

    #[test]
    fn other_words_and_other_columns_skip_no_one() {
        for (header, value) in [
            ("Status", "Invited"),
            ("Status", "Primary Owner"),
            ("Status", "Pending deactivation"),
            ("Status", "Not blocked"),
            ("Status", "On leave"),
            ("Status", "0"),
            ("Estado", "Baja California"),
            ("Estado", "Baja por maternidad"),
            ("2FA status", "Disabled"),
            ("Status (MFA)", "Disabled"),
            ("Marital status", "Separated"),
            ("billing-active", "0"),
            ("TwoFactorEnabled", "False"),
            ("Active", "perhaps"),
            ("Suspended", "No"),
            ("deleted_at", "0000-00-00"),
            ("Department", "Archived"),
        ] {
            assert!(!skips(header, value), "{header}: {value}");
        }
    }
}
