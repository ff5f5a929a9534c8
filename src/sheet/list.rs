//! From a file to the people to invite.

use super::{
    Candidate, Wanted,
    choices::{Chosen, ColumnChoices},
    columns::{Columns, Contents, Status},
    decode::{Decoded, decode, looks_misread},
    delimited,
    errors::unreadable,
    heading::is_header,
    people::Table,
    question::Question,
    row::Row,
    xlsx,
};
use crate::{
    model::{ColumnUse, Error, IMPORT_MAX_BYTES, IMPORT_MAX_ROWS, ListColumn, Result},
    text::t,
};

pub struct List {
    /// Empty for a list that is no table.
    pub columns: Vec<ListColumn>,
    pub people: Result<Vec<Candidate>, Question>,
}

impl From<Vec<Candidate>> for List {
    fn from(people: Vec<Candidate>) -> Self {
        Self { columns: Vec::new(), people: Ok(people) }
    }
}

/// CSV, TSV or xlsx.
pub fn read_list(bytes: &[u8], choices: &ColumnChoices, wanted: &Wanted) -> Result<List> {
    if bytes.len() > IMPORT_MAX_BYTES {
        return Err(Error::too_large(t!(sheet_file_too_large, max = IMPORT_MAX_BYTES >> 20)));
    }
    if xlsx::is_workbook(bytes) {
        from_rows(&xlsx::read(bytes, IMPORT_MAX_ROWS, wanted)?, false, choices, wanted)
    } else {
        from_text(&decode(bytes)?, choices, wanted)
    }
}

pub(super) fn from_text(decoded: &Decoded, choices: &ColumnChoices, wanted: &Wanted) -> Result<List> {
    from_rows(&delimited::read(&decoded.text, IMPORT_MAX_ROWS, wanted)?, decoded.assumed_code_page, choices, wanted)
}

fn from_rows(rows: &[Row], assumed_code_page: bool, choices: &ColumnChoices, wanted: &Wanted) -> Result<List> {
    let mut table = Table::without_columns(rows)?;
    let contents = Contents::of(table.header, &table.body, wanted);
    let mut columns = contents.describe();
    let chosen = Chosen::find(choices, &columns);
    let settled = chosen.and_then(|chosen| Ok((Columns::of(&contents, &chosen)?, chosen)));
    // Whatever was concluded from columns that broke off does not count.
    wanted.check()?;
    let chosen;
    (table.columns, chosen) = settled?;
    let statuses = Status::find(&contents, &table.columns.free(&contents, &chosen), &chosen);
    for column in &mut columns {
        let is_status = statuses.iter().any(|status| status.column == column.number - 1);
        column.used_as = table.columns.use_of(column.number - 1).or(is_status.then_some(ColumnUse::Status));
    }
    if let Some(question) = table.columns.question.take() {
        let is_garbled = |row: &&Row| assumed_code_page && !is_header(row) && row.cells.iter().any(looks_misread);
        return match table.header.filter(is_garbled) {
            Some(header) => Err(unreadable(t!(sheet_unknown_encoding, row = header.number))),
            None => Ok(List { columns, people: Err(question) }),
        };
    }
    let mut people = table.candidates(assumed_code_page)?;
    for (person, row) in people.iter_mut().zip(&table.body) {
        wanted.check()?;
        if person.fault.is_none() {
            person.fault = statuses.iter().find_map(|status| status.objection(row));
        }
    }
    Ok(List { columns, people: Ok(people) })
}
