//! Users as JSON: one document, or one value after another. A parser's message may quote the file, so none is shown.

use serde_json::value::RawValue;

use super::{entry::Entry, lists, meanings::Meanings, password::is_provided_for, person, record::Record};
use crate::{
    model::Result,
    sheet::{Candidate, errors::unreadable},
    text::t,
};

pub fn is_json(text: &str) -> bool {
    let text = below_remarks(text);
    // A table's title or header may start with a bracket too.
    text.starts_with('{') || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', ']']))
}

/// A comment or a Markdown fence is a fault in the JSON below it, and no sign of a table.
fn below_remarks(text: &str) -> &str {
    let mut text = text.trim_start();
    while ["//", "#", "```"].iter().any(|mark| text.starts_with(mark)) {
        text = text.split_once('\n').map_or("", |(_, rest)| rest.trim_start());
    }
    text
}

/// A user in a list is numbered by their place in it, and any other by their line.
pub fn read(text: &str) -> Result<Vec<Entry>> {
    let values = match values_by_line(text) {
        Ok(values) => values,
        Err(_) if is_json_lines(text) => {
            (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty()).collect()
        }
        Err(error) if error.is_eof() => return Err(unreadable(t!(import_json_cut_off, line = error.line()))),
        Err(error) => return Err(unreadable(t!(import_not_json, line = error.line(), column = error.column()))),
    };
    let listed = match values.as_slice() {
        [(_, document)] => lists::users_in(document)?,
        pages => {
            let pages: Option<Vec<_>> = pages.iter().map(|(_, page)| lists::page(&Record::parse(page)?)).collect();
            pages.map(|pages| pages.concat())
        }
    };
    let meanings = &mut Meanings::default();
    Ok(match listed {
        Some(users) => (1..).zip(&users).filter_map(|(place, user)| listed_entry(place, user, meanings)).collect(),
        None => values.into_iter().filter_map(|(line, user)| line_entry(line, user, meanings)).collect(),
    })
}

fn values_by_line(text: &str) -> serde_json::Result<Vec<(usize, &str)>> {
    let mut stream = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
    let (mut values, mut line, mut counted) = (Vec::new(), 1, 0);
    while let Some(value) = stream.next() {
        let value = value?.get();
        let start = stream.byte_offset() - value.len();
        line += text[counted..start].matches('\n').count();
        counted = start;
        values.push((line, value));
    }
    Ok(values)
}

/// Then a broken line costs only its own user.
fn is_json_lines(text: &str) -> bool {
    let first = below_remarks(text).lines().next().unwrap_or_default().trim_end();
    first.starts_with('{')
        && !first.ends_with(['{', '['])
        && text.lines().any(|line| Record::parse(line.trim()).is_some())
}

fn listed_entry(place: usize, json: &str, meanings: &mut Meanings) -> Option<Entry> {
    match Record::parse(json) {
        Some(user) => entry(place, user, meanings),
        None => Some(Entry::refused(place, t!(import_item_not_object).into())),
    }
}

fn line_entry(line: usize, json: &str, meanings: &mut Meanings) -> Option<Entry> {
    match serde_json::from_str(json) {
        Ok(user) => entry(line, user, meanings),
        Err(error) => Some(Entry::refused(line, t!(sheet_line_not_json, column = error.column()))),
    }
}

fn entry(row: usize, object: Record, meanings: &mut Meanings) -> Option<Entry> {
    // Django's dump has every model in one list, and some that are not users have an address.
    if object.has(&["model"]) && object.objects(&["fields"]).any(|fields| !is_provided_for(&fields)) {
        return None;
    }
    let user = person::unwrapped(object);
    let (email, fault) = match person::address(&user) {
        Ok(email) => (email, None),
        Err(fault) => (String::new(), Some(fault)),
    };
    let candidate = Candidate { row: Some(row), email, name: person::name(&user), fault, ..Candidate::default() };
    Some(Entry::new(candidate, &user, meanings))
}
