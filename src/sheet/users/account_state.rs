//! How other systems say that an account may not sign in, or that its address is not confirmed.

use std::collections::HashSet;

use chrono::{DateTime, Utc};

use super::record::{Member, Record};
use crate::{
    model::quoted,
    sheet::{cell::squash, value::Value},
    text::t,
};

/// The words for a barred account. Each may name a column, or stand in a column of statuses.
const BARS: &[&str] = &[
    "disabled",
    "blocked",
    "banned",
    "suspended",
    "locked",
    "lockedout",
    "inactive",
    "deactivated",
    "deprovisioned",
    "deleted",
    "discarded",
    "archived",
];
const ACTIVE_WORDS: &[&str] = &["active", "enabled", "confirmed", "verified"];
const UNVERIFIED_WORDS: &[&str] = &["unconfirmed", "unverified"];

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// A flag, or the time since when.
    Barred(&'static str),
    /// It also ends the bar of the same word.
    BarredUntil(&'static str),
    Enabled,
    EnabledSince,
    /// A flag, or the time since when.
    Verified,
    VerifiedAddresses,
    UnverifiedAddresses,
    Status,
    /// A status only in a file where it holds a status's word, since it is also part of a postal address.
    State,
}

impl Meaning {
    fn of(word: &str) -> Option<Self> {
        let word = ["is", "account", "user"].into_iter().find_map(|start| word.strip_prefix(start)).unwrap_or(word);
        let undated = ["at", "on", "date"].into_iter().find_map(|end| word.strip_suffix(end));
        let bar = |word: &str| BARS.iter().copied().find(|bar| *bar == word);
        Some(match (undated.unwrap_or(word), undated.is_some()) {
            ("enabled" | "activated" | "approved", true) => Self::EnabledSince,
            ("enabled" | "activated" | "approved" | "active" | "nonlocked" | "nonexpired", false) => Self::Enabled,
            ("verified" | "emailverified" | "verifiedemail", _) => Self::Verified,
            ("confirmed" | "emailconfirmed" | "confirmedemail", _) => Self::Verified,
            ("verifiedemailaddresses", _) => Self::VerifiedAddresses,
            ("unverifiedemailaddresses", _) => Self::UnverifiedAddresses,
            ("status", false) => Self::Status,
            ("state", false) => Self::State,
            ("banexpires", _) => Self::BarredUntil("banned"),
            ("lockoutend" | "lockoutenddateutc", _) => Self::BarredUntil("lockedout"),
            (other, _) => match other.strip_suffix("until") {
                Some(ending) => Self::BarredUntil(bar(ending)?),
                None => Self::Barred(bar(other)?),
            },
        })
    }
}

/// A cell, or a member of a JSON object, that says something about the account.
pub struct Field {
    /// In quotation marks.
    name: String,
    meaning: Meaning,
    value: String,
}

impl Field {
    pub fn all_in(user: &Record) -> Vec<Self> {
        user.members.iter().filter_map(Self::of).collect()
    }

    fn of(Member { name, word, value }: &Member) -> Option<Self> {
        let meaning = Meaning::of(word)?;
        // MongoDB wraps its times, once or twice.
        let value = ["date", "numberlong"].into_iter().fold(value.clone(), |value, wrapper| {
            Record::parse(&value).and_then(|wrapped| wrapped.text(&[wrapper]).map(str::to_owned)).unwrap_or(value)
        });
        Some(Self { name: quoted(name), meaning, value })
    }
}

#[derive(Clone, Copy)]
pub struct AccountState {
    /// The last possible time, where there is no end.
    barred_until: Option<DateTime<Utc>>,
    pub unverified: bool,
}

const FOR_GOOD: AccountState = AccountState { barred_until: Some(DateTime::<Utc>::MAX_UTC), unverified: false };
const UNVERIFIED: AccountState = AccountState { barred_until: None, unverified: true };
const IN_ORDER: AccountState = AccountState { barred_until: None, unverified: false };

impl AccountState {
    pub fn is_disabled_at(self, now: DateTime<Utc>) -> bool {
        self.barred_until.is_some_and(|end| end > now)
    }

    /// Where fields disagree, the stricter one counts.
    fn and(self, other: Self) -> Self {
        Self {
            barred_until: self.barred_until.max(other.barred_until),
            unverified: self.unverified || other.unverified,
        }
    }
}

/// What only the whole file can tell about one row.
pub struct Conventions {
    state_is_status: bool,
    /// Some JSON writers leave out a time that is not set, so its absence says "not yet".
    dates_confirmations: bool,
}

impl Conventions {
    pub fn of<'a>(fields: impl Iterator<Item = &'a Field>) -> Self {
        let mut found = Self { state_is_status: false, dates_confirmations: false };
        for Field { meaning, value, .. } in fields {
            found.state_is_status |= *meaning == Meaning::State && status(value).is_some();
            found.dates_confirmations |=
                *meaning == Meaning::Verified && matches!(Value::parse(value), Some(Value::Time(_)));
        }
        found
    }

    /// Fails on a value that it does not understand, since that may be a ban.
    pub fn state_of(&self, email: &str, fields: &[Field]) -> Result<AccountState, String> {
        let ending = |field: &Field| match (field.meaning, Value::parse(&field.value)) {
            (Meaning::BarredUntil(bar), Some(Value::Time(_))) => Some(bar),
            _ => None,
        };
        let (email, ending): (_, HashSet<&str>) = (email.trim(), fields.iter().filter_map(ending).collect());
        let unconfirmed = self.dates_confirmations && fields.iter().all(|field| field.meaning != Meaning::Verified);
        fields.iter().try_fold(if unconfirmed { UNVERIFIED } else { IN_ORDER }, |state, field| {
            let unclear = || t!(sheet_unclear_state, name = field.name, value = quoted(&field.value));
            Ok(state.and(self.said_by(field, email, &ending).ok_or_else(unclear)?))
        })
    }

    fn said_by(&self, field: &Field, email: &str, ending: &HashSet<&str>) -> Option<AccountState> {
        use Value::{Empty, No, Time, Yes};
        let lists_address =
            || field.value.split(['|', ',', ';', ' ', '"']).any(|listed| listed.eq_ignore_ascii_case(email));
        Some(match (field.meaning, Value::parse(&field.value)) {
            (Meaning::VerifiedAddresses, _) if !lists_address() => UNVERIFIED,
            (Meaning::UnverifiedAddresses, _) if lists_address() => UNVERIFIED,
            (Meaning::VerifiedAddresses | Meaning::UnverifiedAddresses, _) => IN_ORDER,
            (Meaning::State, _) if !self.state_is_status => IN_ORDER,
            (Meaning::Status | Meaning::State, Some(Empty)) => IN_ORDER,
            (Meaning::Status | Meaning::State, _) => status(&field.value)?,
            // Some programs write false as nothing, and others leave a default unwritten.
            (_, None) | (Meaning::Enabled, Some(Empty)) => return None,
            (Meaning::Verified, Some(Empty | No)) => UNVERIFIED,
            (Meaning::Enabled | Meaning::EnabledSince, Some(Empty | No)) => FOR_GOOD,
            (Meaning::Verified | Meaning::Enabled | Meaning::EnabledSince, _) | (_, Some(Empty | No)) => IN_ORDER,
            (Meaning::Barred(bar), _) if ending.contains(bar) => IN_ORDER,
            (Meaning::BarredUntil(_), Some(Time(end))) => AccountState { barred_until: Some(end), unverified: false },
            (Meaning::Barred(_) | Meaning::BarredUntil(_), Some(Yes | Time(_))) => FOR_GOOD,
        })
    }
}

fn status(value: &str) -> Option<AccountState> {
    let word = squash(value);
    [(ACTIVE_WORDS, IN_ORDER), (UNVERIFIED_WORDS, UNVERIFIED), (BARS, FOR_GOOD)]
        .into_iter()
        .find_map(|(words, state)| words.contains(&word.as_str()).then_some(state))
}
