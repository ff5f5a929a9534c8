//! Whether an account may sign in and its address is confirmed, by all that its export says.

use std::{
    collections::{HashMap, HashSet},
    str::FromStr,
};

use chrono::{DateTime, Utc};

use super::meanings::{Field, Meaning};
use crate::{
    model::quoted,
    sheet::{
        cell::squash,
        columns::says_gone,
        value::Value,
        words::{fold, states},
    },
    text::t,
};

const ACTIVE_WORDS: &[&str] = &["confirmed", "verified", "approved", "true"];
const UNVERIFIED_WORDS: &[&str] = &["unconfirmed", "unverified", "invited"];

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

/// What the operator says that the values of a status mean: `1:active,0:disabled`.
#[derive(Clone, Default)]
pub struct StatusMap(HashMap<String, AccountState>);

impl FromStr for StatusMap {
    type Err = String;

    fn from_str(written: &str) -> Result<Self, String> {
        let pair = |pair: &str| {
            let (value, meaning) = pair.rsplit_once(':').unwrap_or((pair, ""));
            let states = [("active", IN_ORDER), ("disabled", FOR_GOOD), ("unverified", UNVERIFIED)];
            let state = states.into_iter().find(|(word, _)| *word == meaning.trim());
            let (_, state) = state.ok_or_else(|| t!(import_status_map_malformed, pair = quoted(pair)))?;
            Ok((value.trim().to_lowercase(), state))
        };
        written.split(',').map(pair).collect::<Result<_, String>>().map(Self)
    }
}

impl StatusMap {
    fn state_of(&self, value: &str) -> Option<AccountState> {
        self.0.get(&value.trim().to_lowercase()).copied().or_else(|| known_status(value))
    }
}

/// What only the whole file can tell about one row.
pub struct Conventions<'a> {
    statuses: &'a StatusMap,
    state_is_status: bool,
    /// Some JSON writers leave out a time that is not set, so its absence says "not yet".
    dates_confirmations: bool,
}

impl<'a> Conventions<'a> {
    pub fn of<'f>(fields: impl Iterator<Item = &'f Field>, statuses: &'a StatusMap) -> Self {
        let mut found = Self { statuses, state_is_status: false, dates_confirmations: false };
        for Field { meaning, value, .. } in fields {
            found.state_is_status |= *meaning == Meaning::State && statuses.state_of(value).is_some();
            found.dates_confirmations |=
                *meaning == Meaning::Verified && Value::parse(value).is_some_and(Value::is_dated);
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
            let (name, value) = (&field.name, &field.value);
            let unclear = || match field.meaning {
                Meaning::Status | Meaning::State => t!(import_unclear_status, name, value = quoted(value)),
                _ => t!(sheet_unclear_state, name, value = quoted(value)),
            };
            Ok(state.and(self.said_by(field, email, &ending).ok_or_else(unclear)?))
        })
    }

    fn said_by(&self, field: &Field, email: &str, ending: &HashSet<&str>) -> Option<AccountState> {
        use Value::{Empty, No, SomeDay, Time, Yes};
        let lists_address =
            || field.value.split(['|', ',', ';', ' ', '"']).any(|listed| listed.eq_ignore_ascii_case(email));
        Some(match (field.meaning, Value::parse(&field.value)) {
            (Meaning::VerifiedAddresses, _) if !lists_address() => UNVERIFIED,
            (Meaning::UnverifiedAddresses, _) if lists_address() => UNVERIFIED,
            (Meaning::VerifiedAddresses | Meaning::UnverifiedAddresses, _) => IN_ORDER,
            (Meaning::State, _) if !self.state_is_status => IN_ORDER,
            (Meaning::Status | Meaning::State, Some(Empty)) => IN_ORDER,
            (Meaning::Status | Meaning::State, _) => self.statuses.state_of(&field.value)?,
            (Meaning::Verification, Some(No)) => UNVERIFIED,
            (Meaning::AsInLists(kind), _) if kind.skips(&field.value) => FOR_GOOD,
            (Meaning::Verification | Meaning::AsInLists(_), _) => IN_ORDER,
            // Some programs write false as nothing, and others leave a default unwritten.
            (_, None) | (Meaning::Enabled, Some(Empty)) | (Meaning::BarredUntil(_), Some(SomeDay)) => return None,
            (Meaning::Verified, Some(Empty | No)) => UNVERIFIED,
            (Meaning::Enabled | Meaning::EnabledSince, Some(Empty | No)) => FOR_GOOD,
            (Meaning::Verified | Meaning::Enabled | Meaning::EnabledSince, _) | (_, Some(Empty | No)) => IN_ORDER,
            (Meaning::Barred(bar), _) if ending.contains(bar) => IN_ORDER,
            (Meaning::BarredUntil(_), Some(Time(end))) => AccountState { barred_until: Some(end), unverified: false },
            (Meaning::Barred(_) | Meaning::BarredUntil(_), Some(Yes | Time(_) | SomeDay)) => FOR_GOOD,
        })
    }
}

/// Numbers are none: 0 is the active user in some systems, and the barred one in others.
fn known_status(value: &str) -> Option<AccountState> {
    let word = squash(value);
    if value.starts_with('{') {
        None
    } else if ACTIVE_WORDS.contains(&word.as_str()) || states::ACTIVE.has(&fold(value)) {
        Some(IN_ORDER)
    } else if UNVERIFIED_WORDS.contains(&word.as_str()) {
        Some(UNVERIFIED)
    } else {
        (word == "false" || says_gone(value)).then_some(FOR_GOOD)
    }
}
