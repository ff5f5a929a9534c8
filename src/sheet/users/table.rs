//! Users as the rows of a table.

use super::{
    entry::Entry,
    meanings::Meanings,
    password, person,
    record::{Member, Record},
};
use crate::{
    model::Result,
    sheet::{Candidate, Wanted, people::Table, row::Row},
    text::t,
};

/// Firebase's CSV has no header. These are the places of the columns that matter.
const FIREBASE_COLUMNS: [(usize, &str); 6] =
    [(1, "email"), (2, "email_verified"), (3, "password_hash"), (4, "salt"), (5, "name"), (26, "disabled")];
const FIREBASE_WIDTH: usize = 26;

pub fn read(rows: Vec<Row>, assumed_code_page: bool) -> Result<Vec<Entry>> {
    let header = firebase_header(&rows);
    let rows: Vec<Row> = header.into_iter().chain(rows.into_iter().map(without_nulls)).collect();
    let table = Table::of(&rows, &Wanted::ALWAYS)?;
    let names = table.header.iter().flat_map(|header| header.cells.iter());
    let columns: Vec<Member> = names.map(|name| Member::new(name, String::new())).collect();
    let hash_column = columns.iter().position(|column| password::is_hash_column(&column.word));
    let mut meanings = Meanings::default();
    let entry = |(mut candidate, row): (Candidate, &&Row)| {
        let member = |(at, column): (usize, &Member)| Member {
            value: row.cell(Some(at)).unwrap_or_default().to_owned(),
            ..column.clone()
        };
        let user = Record { members: columns.iter().enumerate().map(member).collect() };
        // A row that was cut off would otherwise pass for a user without a password.
        if hash_column.is_some_and(|at| at >= row.cells.len()) {
            candidate.fault.get_or_insert_with(|| t!(import_row_too_short).into());
        }
        candidate.name = candidate.name.or_else(|| person::name_in_metadata(&user));
        Entry::new(candidate, &user, &mut meanings)
    };
    Ok(table.candidates(assumed_code_page)?.into_iter().zip(&table.body).map(entry).collect())
}

/// How database tools write a value that is not there. Someone may be called Null, but not in capitals.
fn without_nulls(row: Row) -> Row {
    let is_null = |cell: &str| matches!(cell, "NULL" | "\\N");
    if !row.cells.iter().any(is_null) {
        return row;
    }
    let mut emptied =
        Row::new(row.number, row.cells.iter().map(|cell| if is_null(cell) { String::new() } else { cell.to_owned() }));
    emptied.is_hidden = row.is_hidden;
    emptied
}

fn firebase_header(rows: &[Row]) -> Option<Row> {
    let is_firebase =
        |row: &&Row| row.cells.len() >= FIREBASE_WIDTH && matches!(row.cell(Some(2)), Some("true" | "false"));
    rows.first().filter(is_firebase)?;
    let name = |at: usize| FIREBASE_COLUMNS.iter().find(|(column, _)| *column == at).map_or("", |(_, name)| name);
    let width = rows.iter().map(|row| row.cells.len()).max()?;
    Some(Row::new(0, (0..width).map(|at| name(at).to_owned())))
}
