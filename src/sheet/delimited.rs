//! CSV and TSV.

use super::{
    Wanted,
    cell::clean,
    errors::{too_many_rows, unreadable},
    heading::is_header,
    row::{MAX_COLUMNS, PREAMBLE_ROWS, Row},
};
use crate::{model::Result, text::t};

const DELIMITERS: [u8; 4] = [b'|', b'\t', b';', b','];
const SAMPLE_BYTES: usize = 32 << 10;
/// Added as a last line. If it does not come back as a record of its own, a quote was left open.
const END: &str = "\0";

pub fn read(text: &str, max_people: usize, wanted: &Wanted) -> Result<Vec<Row>> {
    let (first_line, rest) = text.split_once('\n').unwrap_or((text, ""));
    let declared = first_line
        .trim_start_matches('"')
        .to_ascii_lowercase()
        .strip_prefix("sep=")
        .and_then(|value| value.bytes().next());
    let (text, delimiter) =
        declared.filter(u8::is_ascii).map_or_else(|| (text, sniff(text)), |delimiter| (rest, delimiter));
    let mut rows = records(text, delimiter, max_people.saturating_add(PREAMBLE_ROWS + 2), wanted)?;
    if rows.len() > max_people.saturating_add(PREAMBLE_ROWS + 1) {
        return Err(too_many_rows());
    }
    match rows.pop() {
        Some(last) if !last.cells.iter().eq([END]) => Err(unreadable(t!(sheet_open_quote, row = last.number))),
        _ => Ok(rows),
    }
}

/// The delimiter that sets the most addresses and headers apart. Commas in names do not mislead that.
fn sniff(text: &str) -> u8 {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let score = |delimiter: &u8| {
        let rows = records(sample, *delimiter, 200, &Wanted::ALWAYS).unwrap_or_default();
        let useful = rows.iter().filter(|row| row.has_address() || is_header(row));
        useful.fold((0, 0), |(count, cells), row| (count + 1, cells + row.cells.len()))
    };
    DELIMITERS.into_iter().max_by_key(score).unwrap_or(b',')
}

fn records(text: &str, delimiter: u8, limit: usize, wanted: &Wanted) -> Result<Vec<Row>> {
    let text = without_padding_before_quotes(text, char::from(delimiter)) + "\n" + END;
    let mut reader = csv::ReaderBuilder::new().flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    // Given none, the reader keeps two copies of the first record, however wide.
    reader.set_headers(csv::StringRecord::new());
    let (mut rows, mut record, mut number) = (Vec::new(), csv::StringRecord::new(), 0);
    while rows.len() < limit && reader.read_record(&mut record).is_ok_and(|found| found) {
        wanted.check()?;
        // The reader skips empty lines, which a spreadsheet counts.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        number += 1 + text.bytes().skip(start).take_while(|byte| *byte == b'\n').count();
        let row = Row::new(number, record.iter().take(MAX_COLUMNS).map(clean));
        if !row.cells.iter().all(is_decoration) {
            rows.push(row);
        }
    }
    Ok(rows)
}

/// Empty, or a ruled line or a Markdown fence.
fn is_decoration(cell: &str) -> bool {
    cell.starts_with("```") || cell.chars().all(|c| matches!(c, '-' | '=' | ':'))
}

/// In `a, "b, c"` the quote only counts as one if it comes straight after the delimiter.
fn without_padding_before_quotes(text: &str, delimiter: char) -> String {
    let (mut out, mut field_start, mut quoted) = (String::with_capacity(text.len()), 0, false);
    let mut only_padding = true;
    for c in text.chars() {
        if c == '"' && (quoted || only_padding || out[field_start..].starts_with('"')) {
            if only_padding {
                out.truncate(field_start);
            }
            quoted = !quoted;
        }
        out.push(c);
        only_padding &= c.is_whitespace();
        if !quoted && (c == delimiter || c == '\n') {
            (field_start, only_padding) = (out.len(), true);
        }
    }
    out
}
