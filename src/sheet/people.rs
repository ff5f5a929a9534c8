//! From a file to its people.

use serde::Deserialize;

use super::{
    Candidate,
    columns::{Columns, is_header},
    decode::{Decoded, decode, looks_misread},
    delimited,
    errors::unreadable,
    row::{PREAMBLE_ROWS, Row},
    xlsx,
};
use crate::{
    model::{Error, IMPORT_MAX_BYTES, IMPORT_MAX_ROWS, Result},
    text::t,
};

/// CSV, TSV or xlsx, to invite.
pub fn read_people(bytes: &[u8]) -> Result<Vec<Candidate>> {
    if bytes.len() > IMPORT_MAX_BYTES {
        return Err(Error::too_large(t!(sheet_file_too_large, max = IMPORT_MAX_BYTES >> 20)));
    }
    if xlsx::is_workbook(bytes) {
        from_rows(&xlsx::read(bytes, IMPORT_MAX_ROWS)?, false)
    } else {
        from_text(&decode(bytes)?, IMPORT_MAX_ROWS)
    }
}

/// CSV or JSON Lines of any length, from another system.
pub fn read_users(bytes: &[u8]) -> Result<Vec<Candidate>> {
    let decoded = decode(bytes)?;
    if !decoded.text.trim_start().starts_with('{') {
        return from_text(&decoded, usize::MAX);
    }
    #[derive(Deserialize)]
    struct Line {
        email: String,
        name: Option<String>,
        password_hash: Option<String>,
    }
    let candidate = |(row, line): (usize, &str)| match serde_json::from_str::<Line>(line) {
        Ok(Line { email, name, password_hash }) => Candidate {
            row: Some(row),
            email,
            name: name.filter(|name| !name.trim().is_empty()),
            password_hash,
            ..Candidate::default()
        },
        Err(error) => {
            let fault = t!(sheet_line_not_json, column = error.column());
            Candidate { row: Some(row), fault: Some(fault), ..Candidate::default() }
        }
    };
    Ok((1..).zip(decoded.text.lines()).filter(|(_, line)| !line.trim().is_empty()).map(candidate).collect())
}

pub(super) fn from_text(decoded: &Decoded, max_people: usize) -> Result<Vec<Candidate>> {
    from_rows(&delimited::read(&decoded.text, max_people)?, decoded.assumed_code_page)
}

fn from_rows(rows: &[Row], assumed_code_page: bool) -> Result<Vec<Candidate>> {
    // The fullest one, since a title can be a single word such as "Emails".
    let filled = |row: &&Row| row.cells.iter().filter(|cell| !cell.is_empty()).count();
    let first = rows.iter().take(PREAMBLE_ROWS).position(is_header).unwrap_or(rows.len());
    let header = rows[first..]
        .iter()
        .take_while(|row| !row.has_address())
        .filter(|row| is_header(row))
        .min_by_key(|row| std::cmp::Reverse(filled(row)));
    let header = header.filter(|header| {
        rows.iter().filter(|row| row.has_address()).all(|row| row.number > header.number) || filled(header) > 1
    });
    let above = |row: &Row| header.is_some_and(|header| row.number < header.number);
    // A title is dropped. A row with an address never is, without a word.
    let body: Vec<&Row> = rows
        .iter()
        .filter(|row| header.is_none_or(|header| row.cells != header.cells) && (!above(row) || row.has_address()))
        .collect();
    if body.is_empty() {
        return Err(unreadable(t!(sheet_empty)));
    }
    let columns = Columns::of(header, &body)?;
    let candidate = |row: &Row| {
        let mailbox = Candidate::from_mailbox(row.cell(columns.email).unwrap_or_default());
        let name = columns.name_in(row).or(mailbox.name);
        let spills_over =
            header.is_some_and(|header| row.cells.iter().skip(header.cells.len()).any(|cell| !cell.is_empty()));
        let fault = if above(row) {
            Some(t!(sheet_row_above_header))
        } else if spills_over {
            Some(t!(sheet_row_too_wide))
        } else {
            None
        };
        Candidate {
            row: Some(row.number),
            email: mailbox.email,
            name,
            role: row.cell(columns.role).map(str::to_owned),
            password_hash: row.cell(columns.password_hash).map(str::to_owned),
            fault: fault.map(str::to_owned),
        }
    };
    let candidates: Vec<Candidate> = body.into_iter().map(candidate).collect();
    // One garbled name casts doubt on all the others.
    let garbled =
        candidates.iter().find(|person| assumed_code_page && person.name.as_deref().is_some_and(looks_misread));
    match garbled.and_then(|person| person.row) {
        Some(row) => Err(unreadable(t!(sheet_unknown_encoding, row))),
        None => Ok(candidates),
    }
}
