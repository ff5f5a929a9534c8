//! The users that another system has exported.

use std::fmt;

use serde::{
    Deserialize, Deserializer,
    de::{IgnoredAny, MapAccess, Visitor},
};
use serde_json::Value;

use super::{
    Candidate, Wanted,
    account_state::{AccountState, Conventions, Field, Meaning},
    decode::{Decoded, decode},
    delimited,
    people::Table,
    row::Row,
};
use crate::{model::Result, text::t};

pub struct ExportedUser {
    pub candidate: Candidate,
    /// Or why it cannot be told.
    pub state: Result<AccountState, String>,
}

type Entry = (Candidate, Vec<Field>);

/// CSV or JSON Lines of any length.
pub fn read_users(bytes: &[u8]) -> Result<Vec<ExportedUser>> {
    let decoded = decode(bytes)?;
    let entries: Vec<Entry> = if decoded.text.trim_start().starts_with('{') {
        (1..).zip(decoded.text.lines()).filter(|(_, line)| !line.trim().is_empty()).map(from_line).collect()
    } else {
        from_table(&decoded)?
    };
    let conventions = Conventions::of(entries.iter().flat_map(|(_, fields)| fields));
    let user = |(candidate, fields): Entry| {
        let state = conventions.state_of(&candidate.email, &fields);
        ExportedUser { candidate, state }
    };
    Ok(entries.into_iter().map(user).collect())
}

fn from_table(decoded: &Decoded) -> Result<Vec<Entry>> {
    let rows = delimited::read(&decoded.text, usize::MAX, &Wanted::ALWAYS)?;
    let table = Table::of(&rows, &Wanted::ALWAYS)?;
    let names = table.header.iter().flat_map(|header| header.cells.iter()).enumerate();
    let telling: Vec<(usize, &str, Meaning)> =
        names.filter_map(|(column, name)| Some((column, name, Meaning::of(name)?))).collect();
    let fields = |row: &&Row| -> Vec<Field> {
        let value = |column: usize| row.cell(Some(column)).unwrap_or_default().to_owned();
        telling.iter().map(|&(column, name, meaning)| Field::new(name, meaning, value(column))).collect()
    };
    Ok(table.candidates(decoded.assumed_code_page)?.into_iter().zip(table.body.iter().map(fields)).collect())
}

fn from_line((row, line): (usize, &str)) -> Entry {
    #[derive(Deserialize)]
    struct Line {
        email: String,
        name: Option<String>,
        password_hash: Option<String>,
    }
    let read = || -> serde_json::Result<Entry> {
        let Line { email, name, password_hash } = serde_json::from_str(line)?;
        let name = name.filter(|name| !name.trim().is_empty());
        let fields = serde_json::Deserializer::from_str(line).deserialize_map(TellingFields)?;
        Ok((Candidate { row: Some(row), email, name, password_hash, ..Candidate::default() }, fields))
    };
    read().unwrap_or_else(|error| {
        let fault = t!(sheet_line_not_json, column = error.column());
        (Candidate { row: Some(row), fault: Some(fault), ..Candidate::default() }, Vec::new())
    })
}

/// Not a map, in which the second of two members of one name would hide the first.
struct TellingFields;

impl<'de> Visitor<'de> for TellingFields {
    type Value = Vec<Field>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Vec<Field>, A::Error> {
        let mut fields = Vec::new();
        while let Some(name) = members.next_key::<String>()? {
            let Some(meaning) = Meaning::of(&name) else {
                members.next_value::<IgnoredAny>()?;
                continue;
            };
            let value: Value = members.next_value()?;
            // MongoDB wraps its times.
            let value = value.get("$date").unwrap_or(&value);
            fields.push(Field::new(&name, meaning, value.as_str().map_or_else(|| value.to_string(), str::to_owned)));
        }
        Ok(fields)
    }
}
