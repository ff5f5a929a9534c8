//! Excel workbooks.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, DataType, Reader, SheetType, SheetVisible, Xlsx};

use super::{
    cell::clean,
    errors::{too_many_rows, unreadable},
    row::{MAX_COLUMNS, PREAMBLE_ROWS, Row},
};
use crate::{
    model::{Error, Result, quoted},
    text::t,
};

const MAX_UNPACKED_MIB: u64 = 40;
/// Far above any address or name. One shared string can stand in a great many cells.
const MAX_CELL_BYTES: usize = 2_000;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    unreadable(t!(sheet_workbook_damaged, cause))
}

fn too_big() -> Error {
    Error::too_large(t!(sheet_workbook_too_large, max = MAX_UNPACKED_MIB))
}

/// Really unpacks it, since the sizes that a zip file declares can lie.
fn check_unpacked_size(bytes: &[u8]) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut left = MAX_UNPACKED_MIB << 20;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = if part.size() > left {
            part.size()
        } else {
            io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(damaged)?
        };
        left = left.checked_sub(size).ok_or_else(too_big)?;
    }
    Ok(())
}

/// The rows of the one visible sheet that holds addresses.
pub fn read(bytes: &[u8], max_people: usize) -> Result<Vec<Row>> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let visible = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet);
    let names: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
    let (mut found, mut budget): (Option<(String, Vec<Row>)>, _) = (None, (MAX_UNPACKED_MIB << 20) as usize);
    for name in names {
        let rows = read_sheet(&mut workbook, &name, max_people.saturating_add(PREAMBLE_ROWS), &mut budget)?;
        match &found {
            _ if !rows.iter().any(Row::has_address) => {}
            Some((first, _)) => {
                return Err(unreadable(t!(sheet_several_sheets, first = quoted(first), second = quoted(&name))));
            }
            None => found = Some((name, rows)),
        }
    }
    Ok(found.map(|(_, rows)| rows).unwrap_or_default())
}

/// Cell by cell, since one stray cell far away would make a whole grid enormous.
fn read_sheet(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, max_rows: usize, budget: &mut usize) -> Result<Vec<Row>> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut rows: Vec<Row> = Vec::new();
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let (number, column) = (cell.get_position().0 as usize + 1, cell.get_position().1 as usize);
        let cut = |text: &str| clean(&text[..text.floor_char_boundary(MAX_CELL_BYTES)]);
        let text = match cell.get_value() {
            DataRef::Empty => String::new(),
            DataRef::SharedString(text) => cut(text),
            DataRef::Error(error) => error.to_string(),
            // Anything else must still count as filled in, or a garbled role would pass for an absent one.
            other => cut(&other.as_string().unwrap_or_else(|| "#VALUE".into())),
        };
        *budget = budget.checked_sub(text.len() + 1).ok_or_else(too_big)?;
        if text.is_empty() || column >= MAX_COLUMNS {
            continue;
        }
        if rows.last().is_none_or(|row| row.number != number) {
            rows.push(Row { number, cells: Vec::new() });
        }
        if rows.len() > max_rows {
            return Err(too_many_rows());
        }
        if let Some(row) = rows.last_mut() {
            row.cells.resize(row.cells.len().max(column + 1), String::new());
            row.cells[column] = text;
        }
    }
    // A cell beyond the header is an unnamed column here, never a stray delimiter.
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or_default();
    rows.iter_mut().for_each(|row| row.cells.resize(width, String::new()));
    Ok(rows)
}
