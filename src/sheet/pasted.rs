//! Lists pasted into a text box.

use super::{Candidate, decode::Decoded, people, too_many_rows};
use crate::{
    model::{Error, IMPORT_MAX_ROWS, Result},
    text::t,
};

/// Split by commas, semicolons or lines. Cells pasted from a spreadsheet are read as a table.
pub fn read_pasted(text: &str) -> Result<Vec<Candidate>> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.lines().any(|line| line.trim().contains('\t')) && !text.contains('<') {
        return people::from_text(&Decoded { text, assumed_code_page: false }, IMPORT_MAX_ROWS);
    }
    let (mut candidates, has_rows) = (Vec::new(), text.trim().contains('\n'));
    for (row, line) in (1..).zip(text.lines()) {
        candidates.extend(
            entries(line)
                .iter()
                .take(IMPORT_MAX_ROWS + 1)
                .map(|entry| Candidate { row: has_rows.then_some(row), ..Candidate::from_mailbox(entry) }),
        );
        if candidates.len() > IMPORT_MAX_ROWS {
            return Err(too_many_rows());
        }
    }
    if candidates.is_empty() { Err(Error::invalid("file", t!(sheet_nothing_pasted))) } else { Ok(candidates) }
}

fn entries(line: &str) -> Vec<&str> {
    let (mut entries, mut start, mut quoted) = (Vec::new(), 0, false);
    let mut has_address = false;
    for (position, c) in line.char_indices() {
        quoted ^= matches!(c, '"' | '“' | '”');
        has_address |= c == '@' && !quoted;
        let next_is_named = || line[position + 1..].split([',', ';']).next().is_some_and(|next| next.contains('<'));
        // Outlook writes `Last, First <address>` without quotation marks.
        let ends_entry = !quoted
            && (c == ';'
                || c == '>'
                || (c == ',' && (has_address || line[start..position].trim().is_empty() || !next_is_named())));
        if ends_entry {
            entries.push(&line[start..position + usize::from(c == '>')]);
            (start, has_address) = (position + 1, false);
        }
    }
    entries.push(&line[start..]);
    let only_addresses = |entry: &str| entry.split_whitespace().all(|word| word.contains('@') && !word.contains('<'));
    entries
        .into_iter()
        .flat_map(|entry| if only_addresses(entry) { entry.split_whitespace().collect() } else { vec![entry] })
        .collect()
}
