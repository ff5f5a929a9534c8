//! From rows to their people.

use super::{
    Candidate, Wanted,
    cell::role_named,
    choices::Chosen,
    columns::{Columns, Contents},
    decode::looks_misread,
    errors::unreadable,
    heading::is_header,
    mailbox::is_address,
    row::{PREAMBLE_ROWS, Row},
};
use crate::{model::Result, text::t};

/// Rows, sorted into a header and those that stand for people.
pub(super) struct Table<'a> {
    pub header: Option<&'a Row>,
    pub body: Vec<&'a Row>,
    pub columns: Columns,
}

fn filled(row: &Row) -> usize {
    row.cells.iter().filter(|cell| !cell.is_empty()).count()
}

fn known_header(rows: &[Row]) -> Option<&Row> {
    // The fullest one, since a title can be a single word such as "Emails".
    let first = rows.iter().take(PREAMBLE_ROWS).position(is_header)?;
    let header = rows[first..]
        .iter()
        .take(PREAMBLE_ROWS)
        .take_while(|row| !row.has_address())
        .filter(|row| is_header(row))
        .min_by_key(|row| std::cmp::Reverse(filled(row)));
    header.filter(|header| {
        rows.iter().filter(|row| row.has_address()).all(|row| row.number > header.number) || filled(header) > 1
    })
}

/// One in words that are not known: just above the first address, and unlike a person whose address is mistyped.
fn unknown_header(rows: &[Row]) -> Option<&Row> {
    let first = rows.iter().take(PREAMBLE_ROWS).position(Row::has_address)?;
    let (above, person) = (rows.get(first.checked_sub(1)?)?, &rows[first]);
    let is_labelled = |(column, value): (usize, &str)| match above.cell(Some(column)) {
        Some(label) => !(label.contains('@') || (is_address(value) && label.contains('.')) || label == value),
        None => !is_address(value),
    };
    let has_role = above.cells.iter().any(|cell| role_named(cell).is_some());
    (filled(above) > 1 && !has_role && person.cells.iter().enumerate().all(is_labelled)).then_some(above)
}

fn is_above(header: Option<&Row>, row: &Row) -> bool {
    header.is_some_and(|header| row.number < header.number)
}

impl<'a> Table<'a> {
    /// For a reader that can ask no one, and has no use for roles.
    pub fn of(rows: &'a [Row], wanted: &Wanted) -> Result<Self> {
        let mut table = Self::without_columns(rows)?;
        table.columns = Columns::of_people(&Contents::of(table.header, &table.body, wanted), &Chosen::default())?;
        if let Some(question) = table.columns.question.take() {
            return Err(unreadable(t!(sheet_ask_for_header, cause = question.cause)));
        }
        Ok(table)
    }

    pub fn without_columns(rows: &'a [Row]) -> Result<Self> {
        let header = known_header(rows).or_else(|| unknown_header(rows));
        // A title is dropped. A row with an address never is, without a word.
        let body: Vec<&Row> = rows
            .iter()
            .filter(|row| header.is_none_or(|header| row.cells != header.cells))
            .filter(|row| !is_above(header, row) || row.has_address())
            .collect();
        if body.is_empty() {
            return Err(unreadable(t!(sheet_empty)));
        }
        Ok(Self { header, body, columns: Columns::default() })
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
        let mailbox = Candidate::from_cell(row.cell(self.columns.email).unwrap_or_default());
        let spills_over = |header: &Row| (header.cells.len()..row.cells.len()).any(|at| row.cell(Some(at)).is_some());
        let fault = if row.is_hidden {
            Some(t!(sheet_row_hidden))
        } else if is_above(self.header, row) {
            Some(t!(sheet_row_above_header))
        } else if self.header.is_some_and(spills_over) {
            Some(t!(sheet_row_too_wide))
        } else {
            None
        };
        Candidate {
            row: Some(row.number),
            email: mailbox.email,
            name: self.columns.names.read(row).or(mailbox.name),
            role: row.cell(self.columns.role).map(str::to_owned),
            fault: fault.map(str::to_owned),
        }
    }
}
