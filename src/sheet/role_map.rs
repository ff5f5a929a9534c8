//! Which role each word of a list stands for.

use std::collections::HashMap;

use super::{
    Candidate,
    cell::{clean, role_named, squash},
    labels,
};
use crate::{
    access::Role,
    model::{
        CHOICE_NONE, Error, InField, LIST_LABEL_MAX_LENGTH, ROLE_MAP_PARAMETER, ROLE_WORDS_MAX, Result, RoleWord,
        quoted,
    },
    text::t,
};

/// The sender's word comes before Rolecall's own. `None` skips the word's rows.
#[derive(Default)]
pub struct RoleMap(HashMap<String, Option<Role>>);

/// Case and punctuation do not count, except in a word that has nothing else.
fn key(word: &str) -> String {
    let word = labels::cut(word).trim_end();
    Some(squash(word)).filter(|key| !key.is_empty()).unwrap_or_else(|| word.to_owned())
}

fn refused(message: String) -> Error {
    Error::invalid(ROLE_MAP_PARAMETER, message)
}

/// `Maintainer:app_admin,Guest:viewer`.
pub fn role_pairs(written: &str) -> Result<Vec<(String, String)>> {
    let pair = |pair: &str| match pair.rsplit_once(':') {
        Some((word, role)) => Ok((word.trim().to_owned(), role.trim().to_owned())),
        None => Err(refused(t!(sheet_role_map_malformed, pair = quoted(pair)))),
    };
    written.split(',').filter(|pair| !pair.trim().is_empty()).take(ROLE_WORDS_MAX + 1).map(pair).collect()
}

impl RoleMap {
    pub fn new(pairs: &[(String, String)]) -> Result<Self> {
        let is_too_long = |text: &String| text.chars().count() > LIST_LABEL_MAX_LENGTH;
        if pairs.len() > ROLE_WORDS_MAX || pairs.iter().any(|(word, _)| is_too_long(word)) {
            return Err(refused(t!(sheet_role_map_too_large, max = ROLE_WORDS_MAX, length = LIST_LABEL_MAX_LENGTH)));
        }
        let mut map = HashMap::new();
        for (word, role) in pairs {
            let key = key(&clean(word));
            if key.is_empty() {
                return Err(refused(t!(sheet_role_map_malformed, pair = quoted(&format!(":{role}")))));
            }
            let role = (role != CHOICE_NONE).then(|| as_typed(role)).transpose().in_field(ROLE_MAP_PARAMETER)?;
            if map.insert(key, role).is_some_and(|earlier| earlier != role) {
                return Err(refused(t!(sheet_role_map_twice, word = quoted(word))));
            }
        }
        Ok(Self(map))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn roles(&self) -> impl Iterator<Item = Role> {
        Role::ALL.iter().copied().filter(|role| self.0.values().any(|mapped| *mapped == Some(*role)))
    }

    /// Or why a row with this word is skipped.
    pub fn role_of(&self, word: &str) -> Result<Role, String> {
        match self.0.get(&key(word)) {
            Some(role) => role.ok_or_else(|| t!(sheet_row_role_left_out, word = quoted(word))),
            None => as_typed(word),
        }
    }

    /// In the order of the list, and no more than a mapping can hold.
    pub fn words_in(&self, people: &[Candidate]) -> Vec<RoleWord> {
        let (mut words, mut places) = (Vec::<RoleWord>::new(), HashMap::<String, usize>::new());
        for word in people.iter().filter(|person| person.fault.is_none()).filter_map(|person| person.role.as_deref()) {
            let key = key(word);
            if let Some(place) = places.get(&key) {
                words[*place].rows += 1;
            } else if words.len() < ROLE_WORDS_MAX {
                places.insert(key, words.len());
                words.push(RoleWord { word: labels::cut(word).to_owned(), rows: 1, role: self.role_of(word).ok() });
            }
        }
        words
    }
}

fn as_typed(word: &str) -> Result<Role, String> {
    role_named(word).map_or_else(|| word.parse(), Ok)
}
