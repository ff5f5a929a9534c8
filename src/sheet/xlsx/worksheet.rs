//! From a worksheet's cells to rows. Only filled cells cost anything, whatever size the sheet claims to have.

use super::{
    package::Allowance,
    xml::{Element, Xml, damaged},
};
use crate::{
    model::{Error, Result, quoted},
    sheet::{
        cell::clean,
        errors::too_many_rows,
        row::{MAX_COLUMNS, Row},
        texts::Texts,
    },
    text::t,
};

/// Far above any address or name.
const MAX_CELL_BYTES: usize = 2_000;
/// Such as `_x000D_`, which stands for one UTF-16 unit.
const ESCAPE_BYTES: usize = 7;
const MAX_WRITTEN_BYTES: usize = ESCAPE_BYTES * MAX_CELL_BYTES;

pub fn shared_strings(mut xml: Xml<'_>) -> Result<Texts> {
    let (root, mut strings) = (xml.root()?, Texts::default());
    while let Some(item) = xml.next_in(&root)? {
        if item.name() == "si" {
            strings.push(cut(&string(&mut xml, &item)?));
        }
    }
    Ok(strings)
}

/// What the sheets of one workbook are read with.
pub struct Cells {
    shared: Texts,
    max_rows: usize,
    /// One shared string can stand in a great many cells, so the cells' text is counted apart from the parts.
    allowance: Allowance,
}

impl Cells {
    pub fn new(shared: Texts, max_rows: usize) -> Self {
        Self { shared, max_rows, allowance: Allowance::default() }
    }

    pub fn rows(&mut self, mut xml: Xml<'_>) -> Result<Vec<Row>> {
        let root = xml.root()?;
        while let Some(element) = xml.next_in(&root)? {
            if element.name() == "sheetData" {
                return self.rows_in(&mut xml, &element);
            }
        }
        Ok(Vec::new())
    }

    fn rows_in(&mut self, xml: &mut Xml<'_>, data: &Element<'_>) -> Result<Vec<Row>> {
        let (mut rows, mut number) = (Vec::new(), 0_usize);
        while let Some(row) = xml.next_in(data)? {
            if row.name() != "row" {
                continue;
            }
            number = match row.attribute("r")? {
                Some(given) => given.parse().map_err(|_| bad_reference(&given))?,
                None => number.saturating_add(1),
            };
            let cells = self.cells_in(xml, &row, &mut number)?;
            if !cells.is_empty() {
                let mut read = Row::new(number, cells);
                read.is_hidden = row.attribute("hidden")?.is_some_and(|flag| flag == "1" || flag == "true");
                rows.push(read);
            }
            if rows.len() > self.max_rows {
                return Err(too_many_rows());
            }
        }
        Ok(rows)
    }

    /// Up to the last filled one. A cell that states its place also states the row's `number`.
    fn cells_in(&mut self, xml: &mut Xml<'_>, row: &Element<'_>, number: &mut usize) -> Result<Vec<String>> {
        let (mut cells, mut column) = (Vec::new(), 0);
        while let Some(cell) = xml.next_in(row)? {
            if cell.name() != "c" {
                continue;
            }
            if let Some(given) = cell.attribute("r")? {
                (column, *number) = place(&given).ok_or_else(|| bad_reference(&given))?;
            }
            if column < MAX_COLUMNS {
                let written = self.value(xml, &cell)?;
                let text = clean(cut(&written));
                self.allowance.spend(text.len().max(cut(&written).len()))?;
                if !text.is_empty() {
                    cells.resize(cells.len().max(column + 1), String::new());
                    cells[column] = text;
                }
            }
            column += 1;
        }
        Ok(cells)
    }

    fn value(&self, xml: &mut Xml<'_>, cell: &Element<'_>) -> Result<String> {
        let (kind, mut value) = (cell.attribute("t")?, String::new());
        while let Some(child) = xml.next_in(cell)? {
            match (child.name(), kind.as_deref()) {
                ("is", _) => value = string(xml, &child)?,
                ("v", Some("inlineStr" | "is")) => {}
                ("v", kind) => value = self.typed(kind, xml.text_of(&child, MAX_WRITTEN_BYTES)?.trim_ascii())?,
                _ => {}
            }
        }
        Ok(value)
    }

    /// Formats are not applied, so a date is a number. What matters is that it counts as filled in: a garbled role must
    /// not pass for an absent one.
    fn typed(&self, kind: Option<&str>, written: &str) -> Result<String> {
        Ok(match kind {
            _ if written.is_empty() => String::new(),
            Some("s") => {
                let shared = written.parse().ok().and_then(|index| self.shared.get(index));
                shared.ok_or_else(|| bad_reference(written))?.to_owned()
            }
            Some("b") => if written == "0" || written == "false" { "FALSE" } else { "TRUE" }.into(),
            None | Some("n") => written.parse::<f64>().map_or_else(|_| written.into(), |number| number.to_string()),
            Some(_) => unescaped(written),
        })
    }
}

fn bad_reference(written: &str) -> Error {
    damaged(t!(sheet_cause_bad_reference, reference = quoted(written)))
}

fn cut(text: &str) -> &str {
    &text[..text.floor_char_boundary(MAX_CELL_BYTES)]
}

/// `B7` is column 1 of row 7.
fn place(reference: &str) -> Option<(usize, usize)> {
    let (letters, digits) = reference.split_at(reference.bytes().take(3).take_while(u8::is_ascii_alphabetic).count());
    let column = letters.bytes().fold(0, |sum, letter| sum * 26 + usize::from(letter.to_ascii_uppercase() - b'A') + 1);
    Some((column.checked_sub(1)?, digits.parse().ok()?))
}

/// Joins the runs of a formatted text, and leaves out its guide to pronunciation.
fn string(xml: &mut Xml<'_>, item: &Element<'_>) -> Result<String> {
    let mut joined = String::new();
    while let Some(child) = xml.next_in(item)? {
        match child.name() {
            "t" => {
                let run = xml.text_of(&child, MAX_WRITTEN_BYTES.saturating_sub(joined.len()))?;
                let keeps_spaces = child.attribute("space")?.is_some_and(|space| space == "preserve");
                joined += &unescaped(if keeps_spaces { &run } else { run.trim_ascii() });
            }
            "rPh" => while xml.next_in(&child)?.is_some() {},
            _ => {}
        }
    }
    Ok(joined)
}

fn unescaped(text: &str) -> String {
    if !text.contains("_x") {
        return text.to_owned();
    }
    let (mut units, mut rest) = (Vec::new(), text);
    while let Some(c) = rest.chars().next() {
        let digits = rest.get(..ESCAPE_BYTES).and_then(|escape| escape.strip_prefix("_x")?.strip_suffix('_'));
        let digits = digits.filter(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()));
        if let Some(unit) = digits.and_then(|digits| u16::from_str_radix(digits, 16).ok()) {
            units.push(unit);
            rest = &rest[ESCAPE_BYTES..];
        } else {
            units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
            rest = &rest[c.len_utf8()..];
        }
    }
    String::from_utf16_lossy(&units)
}
