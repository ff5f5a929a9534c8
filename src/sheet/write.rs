//! CSV that Excel opens as it is meant.

use crate::model::defuse_formula;

/// Excel needs the byte-order mark to read UTF-8.
pub fn csv_header(names: &[&str]) -> Vec<u8> {
    format!("\u{feff}{}\r\n", names.join(",")).into_bytes()
}

pub fn csv_rows(rows: Vec<Vec<String>>) -> Vec<u8> {
    // Always quoted, because a semicolon starts a new cell where that is the locale's separator.
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::Always)
        .flexible(true)
        .from_writer(Vec::new());
    for row in rows {
        // Writing to memory cannot fail.
        _ = writer.write_record(row.iter().map(|cell| defuse_formula(cell)));
    }
    writer.into_inner().unwrap_or_default()
}
