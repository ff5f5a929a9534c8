//! Excel workbooks: the list of sheets, their cells and the strings that those share. No other part is unpacked.

mod package;
mod worksheet;
mod xml;

use std::collections::{HashMap, HashSet};

use self::{
    package::{Package, Part},
    worksheet::Cells,
    xml::{Xml, damaged},
};
use super::{
    Wanted,
    errors::unreadable,
    row::{PREAMBLE_ROWS, Row},
    texts::Texts,
};
use crate::{
    model::{Result, quoted},
    text::t,
};

// Not translated: an attribute of a link between parts.
const ID: &str = "Id";
// Not translated: the same.
const TYPE: &str = "Type";
// Not translated: the same.
const TARGET: &str = "Target";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// The rows of the one visible sheet that holds addresses.
pub fn read(bytes: &[u8], max_people: usize, wanted: &Wanted) -> Result<Vec<Row>> {
    let mut package = Package::open(bytes)?;
    let workbook = workbook_path(&mut package, wanted)?;
    let (folder, file) = workbook.split_at(workbook.rfind('/').map_or(0, |slash| slash + 1));
    let sheets = visible_sheets(&mut package, folder, file, wanted)?;
    let shared = match package.find(&format!("{folder}sharedStrings.xml")) {
        Some(part) => worksheet::shared_strings(Xml::new(&package.unpack(part)?, wanted))?,
        None => Texts::default(),
    };
    let mut cells = Cells::new(shared, max_people.saturating_add(PREAMBLE_ROWS));
    let mut found: Option<(String, Vec<Row>)> = None;
    for (name, part) in sheets {
        let rows = cells.rows(Xml::new(&package.unpack(part)?, wanted))?;
        match &found {
            _ if !rows.iter().any(Row::has_address) => {}
            Some((first, _)) => return Err(unreadable(t!(sheet_several_sheets, first, second = name))),
            None => found = Some((name, rows)),
        }
    }
    let mut rows = found.map(|(_, rows)| rows).unwrap_or_default();
    // A cell beyond the header is an unnamed column here, never a stray delimiter.
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or_default();
    rows.iter_mut().for_each(|row| row.cells.pad(width));
    Ok(rows)
}

fn workbook_path(package: &mut Package<'_>, wanted: &Wanted) -> Result<String> {
    let links = package.unpack_named("_rels/.rels")?;
    let mut xml = Xml::new(&links, wanted);
    let root = xml.root()?;
    while let Some(link) = xml.next_in(&root)? {
        if link.attribute(TYPE)?.is_some_and(|kind| kind.ends_with("/relationships/officeDocument"))
            && let Some(target) = link.attribute(TARGET)?
        {
            return Ok(target.trim_start_matches('/').to_owned());
        }
    }
    Err(damaged(t!(sheet_cause_no_workbook)))
}

/// Each with its name in quotation marks. No two have the same part, so none is read twice.
fn visible_sheets(package: &mut Package<'_>, folder: &str, file: &str, wanted: &Wanted) -> Result<Vec<(String, Part)>> {
    let workbook = package.unpack_named(&format!("{folder}{file}"))?;
    let links = package.unpack_named(&format!("{folder}_rels/{file}.rels"))?;
    let mut linked = linked_parts(package, folder, Xml::new(&links, wanted))?;
    let (mut xml, mut sheets) = (Xml::new(&workbook, wanted), Vec::new());
    let root = xml.root()?;
    while let Some(sheet) = xml.next_in(&root)? {
        if sheet.name() != "sheet" || sheet.attribute("state")?.is_some_and(|state| state != "visible") {
            continue;
        }
        let name = quoted(&sheet.attribute("name")?.unwrap_or_default());
        let Some(worksheet) = linked.remove(&*sheet.attribute("id")?.unwrap_or_default()) else {
            return Err(damaged(t!(sheet_cause_no_own_part, name)));
        };
        sheets.extend(worksheet.map(|part| (name, part)));
    }
    Ok(sheets)
}

/// By the id of the first link to each. `None` is a part that is no worksheet, such as a chart.
fn linked_parts(package: &Package<'_>, folder: &str, mut xml: Xml<'_>) -> Result<HashMap<String, Option<Part>>> {
    let (root, mut linked, mut seen) = (xml.root()?, HashMap::new(), HashSet::new());
    while let Some(link) = xml.next_in(&root)? {
        let (Some(id), Some(target)) = (link.attribute(ID)?, link.attribute(TARGET)?) else { continue };
        let path = target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), str::to_owned);
        if let Some(part) = package.find(&path).filter(|part| seen.insert(*part)) {
            let is_worksheet = link.attribute(TYPE)?.is_some_and(|kind| kind.ends_with("/worksheet"));
            linked.insert(id.into_owned(), is_worksheet.then_some(part));
        }
    }
    Ok(linked)
}
