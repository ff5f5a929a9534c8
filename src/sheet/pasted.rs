//! Lists pasted into a text box.

use super::{Candidate, Wanted, decode::Decoded, people, too_many_rows};
use crate::{
    model::{Error, IMPORT_MAX_BYTES, IMPORT_MAX_ROWS, Result},
    text::t,
};

/// Split by commas, semicolons or lines. Cells pasted from a spreadsheet are read as a table.
pub fn read_pasted(text: &str, wanted: &Wanted) -> Result<Vec<Candidate>> {
    if text.len() > IMPORT_MAX_BYTES {
        return Err(Error::too_large(t!(sheet_pasted_too_large, max = IMPORT_MAX_BYTES >> 20)));
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.lines().any(|line| line.trim().contains('\t')) && !text.contains('<') {
        return people::from_text(&Decoded { text, assumed_code_page: false }, wanted);
    }
    let (mut candidates, has_rows) = (Vec::new(), text.trim().contains('\n'));
    for (row, line) in (1..).zip(text.lines()) {
        wanted.check()?;
        candidates.extend(
            entries(line)
                .take(IMPORT_MAX_ROWS + 1)
                .map(|entry| Candidate { row: has_rows.then_some(row), ..Candidate::from_mailbox(entry) }),
        );
        if candidates.len() > IMPORT_MAX_ROWS {
            return Err(too_many_rows());
        }
    }
    if candidates.is_empty() { Err(Error::invalid("file", t!(sheet_nothing_pasted))) } else { Ok(candidates) }
}

fn entries(mut line: &str) -> impl Iterator<Item = &str> {
    let separated = std::iter::from_fn(move || {
        let (entry, rest) = first_entry(line)?;
        line = rest;
        Some(entry)
    });
    separated.flat_map(|entry| {
        let only_addresses = entry.split_whitespace().all(|word| word.contains('@') && !word.contains('<'));
        entry.split(move |c: char| only_addresses && c.is_whitespace()).filter(|part| !part.is_empty())
    })
}

/// With the rest of the line.
fn first_entry(line: &str) -> Option<(&str, &str)> {
    let (mut quoted, mut has_address, mut blank) = (false, false, true);
    for (position, c) in line.char_indices() {
        quoted ^= matches!(c, '"' | '“' | '”');
        has_address |= c == '@' && !quoted;
        let next_is_named = || line[position + 1..].split([',', ';']).next().is_some_and(|next| next.contains('<'));
        // Outlook writes `Last, First <address>` without quotation marks.
        if !quoted && (c == ';' || c == '>' || (c == ',' && (has_address || blank || !next_is_named()))) {
            return Some((&line[..position + usize::from(c == '>')], &line[position + 1..]));
        }
        blank &= c.is_whitespace();
    }
    (!line.is_empty()).then_some((line, ""))
}
