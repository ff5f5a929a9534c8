//! Columns that say who has left, is shut out, or is a bot. Only known words skip anyone.

use super::contents::Contents;
use crate::{
    model::{ColumnUse, quoted},
    sheet::{
        choices::Chosen,
        heading::Heading,
        row::Row,
        value::Value,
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
pub enum Kind {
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

pub fn kind_of(heading: &Heading) -> Option<Kind> {
    let core = heading.without(&[&PERSON, &ACCOUNT]);
    let bar = heading.without(&[&PERSON, &ACCOUNT, &states::BAR_DETAILS]);
    // Mattermost's `deleteat` comes out of Postgres in lower case.
    let is_bar = |word: &str| states::GONE.has(word) || states::BARRING.has(word);
    let is_bar = is_bar(&bar) || bar.strip_suffix("at").is_some_and(is_bar);
    let kinds = [
        (&states::STATUS, Kind::Words),
        (&states::MAYBE_STATUS, Kind::MaybeWords),
        (&states::ACTIVE, Kind::ActiveFlag),
        (&states::GONE, Kind::GoneFlag),
    ];
    let named = kinds.into_iter().find(|(words, _)| words.has(&heading.base) || words.has(&core));
    let kind = (named.map(|(_, kind)| kind))
        .or(is_bar.then_some(Kind::GoneFlag))
        .or_else(|| heading.mentions(&states::STEMS).then_some(Kind::MaybeWords));
    // A note may list the values, as in `Status (owner, invited, deactivated)`.
    let lists_values = states::STATUS.has(&heading.base) && heading.note_has(&states::GONE);
    let is_of_a_feature = heading.mentions(&states::FEATURES) || heading.has_word(&states::FEATURE_WORDS);
    kind.filter(|_| lists_values || !(is_of_a_feature || heading.is_about_someone_else()))
}

/// `Suspended`, `Deactivated user` or `Terminated - voluntary`, but not `Pending deactivation` or `Not blocked`.
pub fn says_gone(value: &str) -> bool {
    let start = [" - ", " – ", ":", ",", "/"].iter().fold(value, |text, mark| text.split(mark).next().unwrap_or(text));
    let heading = Heading::of(start);
    states::GONE.has(&heading.base)
        || states::GONE.has(&heading.without(&[&PERSON, &ACCOUNT]))
        || matches!(split(start).as_slice(), [word, next, ..]
            if states::GONE.has(word) && (states::REMARK.has(next) || next.starts_with(char::is_numeric)))
}

impl Kind {
    pub fn skips(self, value: &str) -> bool {
        if value.len() > MAX_VALUE_BYTES {
            return false;
        }
        says_gone(value)
            || match (self, Value::parse(value)) {
                (Self::Words, _) => value.eq_ignore_ascii_case("false"),
                (Self::ActiveFlag, Some(Value::No)) | (Self::GoneFlag, Some(Value::Yes)) => true,
                (Self::GoneFlag, Some(value)) => value.is_dated(),
                _ => false,
            }
    }
}

impl Status {
    pub fn find(contents: &Contents<'_>, free: &[usize], chosen: &Chosen) -> Vec<Self> {
        let status = |column, kind| Self { column, kind, header: contents.header_of(column).map(quoted) };
        let is_status = |value: &str| says_gone(value) || states::ACTIVE.has(&fold(value));
        let kind = |column: usize| match contents.header {
            Some(_) => kind_of(&contents.headings[column]),
            None => contents.mostly(column, is_status).then_some(Kind::Words),
        };
        if let Some(chosen) = chosen.get(ColumnUse::Status) {
            return Vec::from_iter(chosen.map(|column| status(column, kind(column).unwrap_or(Kind::Words))));
        }
        let filled = free.iter().copied().filter(|column| contents.is_filled(*column));
        let mut found: Vec<Self> = filled.filter_map(|column| Some(status(column, kind(column)?))).collect();
        found.sort_by_key(|status| status.kind == Kind::MaybeWords);
        found.truncate(MAX_COLUMNS);
        found.retain(|status| {
            status.kind != Kind::MaybeWords || contents.values(status.column).any(|value| status.kind.skips(value))
        });
        found
    }

    /// Why the row is not invited, if this column says so.
    pub fn objection(&self, row: &Row) -> Option<String> {
        let value = quoted(row.cell(Some(self.column)).filter(|value| self.kind.skips(value))?);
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
        kind_of(&Heading::of(header)).is_some_and(|kind| kind.skips(value))
    }

    #[test]
    fn those_who_are_gone_are_told_in_many_ways() {
        for (header, value) in [
            ("Status [READ ONLY]", "Suspended"),
            ("user.status", "DEPROVISIONED"),
            ("Employment Status", "Terminated - Voluntary"),
            ("Account status", "Deactivated by admin"),
            ("User type", "Bot"),
            ("Associate status", "Inactive"),
            ("Status (owner, invited, left)", "Left"),
            ("Payroll status", "Terminated"),
            ("accountEnabled", "False"),
            ("Block credential", "True"),
            ("is_bot", "1"),
            ("deleted_at", "2025-03-04T10:00:00Z"),
            ("DeleteAt", "1700000000000"),
            ("Deactivated date", "3/4/2025 10:00"),
            ("Soft deletion time stamp", "45365.41"),
            ("Anmeldeinformationen blockieren", "True"),
            ("Disabled on", "Mar 4, 2025"),
            ("prohibit_login", "1"),
            ("locked_out", "true"),
            ("Status", "FALSE"),
            ("Status", "Revoked"),
            ("Active", "✗"),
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
            ("Manager status", "Terminated"),
            ("Marital status", "Separated"),
            ("billing-active", "0"),
            ("TwoFactorEnabled", "False"),
            ("Active", "perhaps"),
            ("Suspended", "No"),
            ("deleted_at", "0000-00-00"),
            ("DeleteAt", "0"),
            ("Block", "C"),
            ("can_delete", "true"),
            ("Termination date", "2126-01-01"),
            ("Department", "Archived"),
        ] {
            assert!(!skips(header, value), "{header}: {value}");
        }
    }
}
