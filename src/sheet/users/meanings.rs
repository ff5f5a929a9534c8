//! The names under which other systems say that an account may not sign in, or that its address is not confirmed.

use std::collections::HashMap;

use super::record::{Member, Record};
use crate::{
    model::quoted,
    sheet::{
        columns::{StatusKind, status_kind_of},
        heading::Heading,
    },
};

/// Under these names, a value that is not understood refuses its row.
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

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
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
    /// Only as a flag, since it may also hold a token.
    Verification,
    /// By the words for lists to invite. They are less sure, so only a value that clearly bars counts.
    AsInLists(StatusKind),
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
            ("verifiziert" | "bestatigt" | "verifie" | "verificado", _) => Self::Verification,
            _ if word == "emailverification" => Self::Verification,
            ("verifiedemailaddresses", _) => Self::VerifiedAddresses,
            ("unverifiedemailaddresses", _) => Self::UnverifiedAddresses,
            ("status", false) => Self::Status,
            ("state", false) => Self::State,
            ("banexpires", _) => Self::BarredUntil("banned"),
            ("lockoutend" | "lockoutenddateutc", _) => Self::BarredUntil("lockedout"),
            (other, _) => match other.strip_suffix("until").or(other.strip_suffix("till")) {
                Some(ending) => Self::BarredUntil(bar(ending)?),
                None => Self::Barred(bar(other)?),
            },
        })
    }
}

/// A cell, or a member of a JSON object, that says something about the account.
pub struct Field {
    /// In quotation marks.
    pub name: String,
    pub meaning: Meaning,
    pub value: String,
}

impl Field {
    pub fn is_bar(&self) -> bool {
        matches!(self.meaning, Meaning::Barred(_) | Meaning::BarredUntil(_) | Meaning::AsInLists(StatusKind::GoneFlag))
    }
}

/// Of the names met so far, since each comes again with every user.
#[derive(Default)]
pub struct Meanings(HashMap<String, Option<Meaning>>);

impl Meanings {
    pub fn fields_in(&mut self, user: &Record) -> Vec<Field> {
        user.members.iter().filter_map(|member| self.field(member)).collect()
    }

    fn field(&mut self, Member { name, word, value }: &Member) -> Option<Field> {
        let as_in_lists = || status_kind_of(&Heading::of(name)).filter(|kind| *kind != StatusKind::MaybeWords);
        let find = || Meaning::of(word).or_else(|| as_in_lists().map(Meaning::AsInLists));
        let meaning = self.0.get(name).copied().unwrap_or_else(|| *self.0.entry(name.clone()).or_insert_with(find))?;
        // MongoDB wraps its times, once or twice.
        let value = ["date", "numberlong"].into_iter().fold(value.clone(), |value, wrapper| {
            Record::parse(&value).and_then(|wrapped| wrapped.text(&[wrapper]).map(str::to_owned)).unwrap_or(value)
        });
        Some(Field { name: quoted(name), meaning, value })
    }
}
