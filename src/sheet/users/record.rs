//! A row under its header, or a JSON object, as named texts. What is nested stays JSON text until it is asked for, so
//! that JSON in a cell, in a string and in an object are all read alike.

use std::fmt;

use serde::{
    Deserialize, Deserializer,
    de::{MapAccess, Visitor},
};
use serde_json::value::RawValue;

use crate::{model::quoted, sheet::cell::squash, text::t};

#[derive(Clone)]
pub struct Member {
    pub name: String,
    /// The name without case, punctuation, or a note in brackets.
    pub word: String,
    /// Empty for `null`.
    pub value: String,
}

impl Member {
    pub fn new(name: &str, value: String) -> Self {
        let word = squash(name.split(['(', '[']).next().unwrap_or_default());
        Self { name: name.to_owned(), word, value }
    }
}

/// Not a map, in which the second of two members of one name would hide the first.
#[derive(Clone, Default)]
pub struct Record {
    pub members: Vec<Member>,
}

impl Record {
    /// If it is a JSON object.
    pub fn parse(text: &str) -> Option<Self> {
        text.starts_with('{').then(|| serde_json::from_str(text).ok())?
    }

    pub fn has(&self, words: &[&str]) -> bool {
        self.members.iter().any(|member| words.contains(&member.word.as_str()))
    }

    /// The members that are not blank, in the order of `words`.
    fn filled<'a>(&'a self, words: &[&str]) -> impl Iterator<Item = &'a Member> {
        let is_called = |member: &Member, word: &str| member.word == word && !member.value.trim().is_empty();
        words.iter().flat_map(move |word| self.members.iter().filter(move |member| is_called(member, word)))
    }

    pub fn values<'a>(&'a self, words: &[&str]) -> impl Iterator<Item = &'a str> {
        self.filled(words).map(|member| member.value.trim())
    }

    /// The first value that is no list or object.
    pub fn text(&self, words: &[&str]) -> Option<&str> {
        self.values(words).find(|value| items(value).is_none() && Self::parse(value).is_none())
    }

    pub fn objects(&self, words: &[&str]) -> impl Iterator<Item = Self> {
        self.values(words).filter_map(Self::parse)
    }

    /// The first value, unless another of the same name contradicts it.
    pub fn only(&self, words: &[&str]) -> Result<Option<&str>, String> {
        let mut found = self.filled(words);
        let Some(first) = found.next() else { return Ok(None) };
        match found.find(|other| other.word == first.word && other.value != first.value) {
            Some(other) => Err(t!(import_given_twice, name = quoted(&other.name))),
            None => Ok(Some(first.value.trim())),
        }
    }
}

/// If it is a JSON list.
pub fn items(text: &str) -> Option<Vec<String>> {
    let items: Vec<&RawValue> = text.starts_with('[').then(|| serde_json::from_str(text).ok())??;
    Some(items.into_iter().map(as_text).collect())
}

fn as_text(value: &RawValue) -> String {
    match value.get() {
        "null" => String::new(),
        json if json.starts_with('"') => serde_json::from_str(json).unwrap_or_else(|_| json.to_owned()),
        json => json.to_owned(),
    }
}

impl<'de> Deserialize<'de> for Record {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for Record {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut members: A) -> Result<Self, A::Error> {
        while let Some((name, value)) = members.next_entry::<String, &RawValue>()? {
            self.members.push(Member::new(&name, as_text(value)));
        }
        Ok(self)
    }
}
