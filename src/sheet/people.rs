//! From a file to its people.

use super::{
    Candidate, Wanted,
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
pub fn read_people(bytes: &[u8], wanted: &Wanted) -> Result<Vec<Candidate>> {
    if bytes.len() > IMPORT_MAX_BYTES {
        return Err(Error::too_large(t!(sheet_file_too_large, max = IMPORT_MAX_BYTES >> 20)));
    }
    if xlsx::is_workbook(bytes) {
        Table::of(&xlsx::read(bytes, IMPORT_MAX_ROWS, wanted)?, wanted)?.candidates(false)
    } else {
        from_text(&decode(bytes)?, wanted)
    }
}

pub(super) fn from_text(decoded: &Decoded, wanted: &Wanted) -> Result<Vec<Candidate>> {
    Table::of(&delimited::read(&decoded.text, IMPORT_MAX_ROWS, wanted)?, wanted)?.candidates(decoded.assumed_code_page)
}

/// Rows, sorted into a header and those that stand for people.
pub(super) struct Table<'a> {
    pub header: Option<&'a Row>,
    pub body: Vec<&'a Row>,
    columns: Columns,
}

fn find_header<'a>(rows: &'a [Row], wanted: &Wanted) -> Option<&'a Row> {
    // The fullest one, since a title can be a single word such as "Emails".
    let filled = |row: &&Row| row.cells.iter().filter(|cell| !cell.is_empty()).count();
    let first = rows.iter().take(PREAMBLE_ROWS).position(is_header)?;
    let header = rows[first..]
        .iter()
        .take_while(|row| !row.has_address() && wanted.check().is_ok())
        .filter(|row| is_header(row))
        .min_by_key(|row| std::cmp::Reverse(filled(row)));
    header.filter(|header| {
        rows.iter().filter(|row| row.has_address()).all(|row| row.number > header.number) || filled(header) > 1
    })
}

fn is_above(header: Option<&Row>, row: &Row) -> bool {
    header.is_some_and(|header| row.number < header.number)
}

impl<'a> Table<'a> {
    pub fn of(rows: &'a [Row], wanted: &Wanted) -> Result<Self> {
        let header = find_header(rows, wanted);
        // A title is dropped. A row with an address never is, without a word.
        let body: Vec<&Row> = rows
            .iter()
            .filter(|row| header.is_none_or(|header| row.cells != header.cells))
            .filter(|row| !is_above(header, row) || row.has_address())
            .collect();
        if body.is_empty() {
            return Err(unreadable(t!(sheet_empty)));
        }
        Ok(Self { columns: Columns::of(header, &body, wanted)?, header, body })
    }

    /// One for each row of the body.
    pub fn candidates(&self, assumed_code_page: bool) -> Result<Vec<Candidate>> {
        let candidates: Vec<Candidate> = self.body.iter().map(|row| self.candidate(row)).collect();
        // One garbled name casts doubt on all the others.
        let garbled =
            candidates.iter().find(|person| assumed_code_page && person.name.as_deref().is_some_and(looks_misread));
        match garbled.and_then(|person| person.row) {
            Some(row) => Err(unreadable(t!(sheet_unknown_encoding, row))),
            None => Ok(candidates),
        }
    }

    fn candidate(&self, row: &Row) -> Candidate {
        let mailbox = Candidate::from_mailbox(row.cell(self.columns.email).unwrap_or_default());
        let spills_over = |header: &Row| (header.cells.len()..row.cells.len()).any(|at| row.cell(Some(at)).is_some());
        let fault = if is_above(self.header, row) {
            Some(t!(sheet_row_above_header))
        } else if self.header.is_some_and(spills_over) {
            Some(t!(sheet_row_too_wide))
        } else {
            None
        };
        Candidate {
            row: Some(row.number),
            email: mailbox.email,
            name: self.columns.name_in(row).or(mailbox.name),
            role: row.cell(self.columns.role).map(str::to_owned),
            password_hash: row.cell(self.columns.password_hash).map(str::to_owned),
            fault: fault.map(str::to_owned),
        }
    }
}
