//! Lists pasted into a text box.

use super::{
    Candidate, Wanted,
    cell::role_named,
    choices::ColumnChoices,
    decode::Decoded,
    heading::are_headings,
    list::{self, List},
    mailbox::is_address,
    row::{MAX_COLUMNS, PREAMBLE_ROWS},
    too_many_rows,
};
use crate::{
    model::{Error, IMPORT_MAX_BYTES, IMPORT_MAX_ROWS, Result},
    text::t,
};

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
/// Word's own bullets lie in the private use area.
const BULLETS: &str = "•◦▪▫‣⁃·●○■□➢➤→✓✔☐・–—\u{f0b7}\u{f0a7}";

/// Split by commas, semicolons or lines. A table is read as the same file would be.
pub fn read_pasted(text: &str, choices: &ColumnChoices, wanted: &Wanted) -> Result<List> {
    if text.len() > IMPORT_MAX_BYTES {
        return Err(Error::too_large(t!(sheet_pasted_too_large, max = IMPORT_MAX_BYTES >> 20)));
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let preamble = (1..).zip(text.lines()).take(PREAMBLE_ROWS).take_while(|(_, line)| !line.contains('@'));
    let headers: Vec<(usize, &str)> = preamble.filter(|(_, line)| are_headings(cells(line))).collect();
    if headers.iter().any(|(_, line)| cells(line).nth(1).is_some()) || has_tabs(&text) || has_even_rows(&text) {
        return list::from_text(&Decoded { text, assumed_code_page: false }, choices, wanted);
    }
    let (mut candidates, has_rows) = (Vec::new(), text.trim().contains('\n'));
    // A header of one word may stand over lines of many addresses.
    for (row, line) in (1..).zip(text.lines()).filter(|line| !headers.contains(line)) {
        for entry in entries(without_marker(line)) {
            wanted.check()?;
            candidates.push(Candidate { row: has_rows.then_some(row), ..Candidate::from_prose(entry) });
            if candidates.len() > IMPORT_MAX_ROWS {
                return Err(too_many_rows());
            }
        }
    }
    if candidates.is_empty() { Err(Error::invalid("file", t!(sheet_nothing_pasted))) } else { Ok(candidates.into()) }
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split(SEPARATORS).take(MAX_COLUMNS).map(str::trim).filter(|cell| !cell.is_empty())
}

/// As cells from a spreadsheet have, and a word processor's bullets too.
fn has_tabs(text: &str) -> bool {
    !text.contains('<') && text.lines().any(|line| without_marker(line).contains('\t'))
}

/// No line has two addresses, and most have one in a cell of its own, with something beside it. A role is sign enough.
fn has_even_rows(text: &str) -> bool {
    let (mut lines, mut rows, mut has_role) = (0, 0, false);
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()).take(IMPORT_MAX_ROWS) {
        if without_marker(line) != line || line.contains('<') || line.matches('@').nth(1).is_some() {
            return false;
        }
        let is_row = cells(line).nth(1).is_some() && cells(line).any(is_address);
        has_role |= is_row && cells(line).any(|cell| role_named(cell).is_some());
        (lines, rows) = (lines + 1, rows + usize::from(is_row));
    }
    has_role || (rows > 1 && rows * 2 > lines)
}

/// Without a bullet, a number or the `To:` of a letter. `-a@example.com` and `1.a@example.com` are addresses.
fn without_marker(line: &str) -> &str {
    let line = line.trim();
    let spaced = |rest: &&str| rest.starts_with(char::is_whitespace);
    let digits = line.strip_prefix('(').unwrap_or(line);
    let after_number =
        Some(digits.trim_start_matches(|c: char| c.is_ascii_digit())).filter(|rest| rest.len() < digits.len());
    let field = line
        .split_once(':')
        .filter(|(name, _)| ["to", "cc", "bcc", "from"].iter().any(|own| name.eq_ignore_ascii_case(own)));
    (line.strip_prefix(|c| BULLETS.contains(c)))
        .or_else(|| line.strip_prefix(['-', '*', '+', '>']).filter(spaced))
        .or_else(|| after_number?.strip_prefix(')'))
        .or_else(|| after_number?.strip_prefix('.').filter(spaced))
        .or(field.map(|(_, rest)| rest))
        .map_or(line, str::trim_start)
}

fn entries(mut line: &str) -> impl Iterator<Item = &str> {
    let separated = std::iter::from_fn(move || {
        let (entry, rest) = first_entry(line)?;
        line = rest;
        Some(entry)
    });
    separated.flat_map(|entry| {
        let only_addresses = entry.split_whitespace().all(|word| word.contains('@') && !word.contains('<'));
        entry.split(move |c: char| only_addresses && c.is_whitespace()).filter(|part| !matches!(part.trim(), "" | "."))
    })
}

/// With the rest of the line.
fn first_entry(line: &str) -> Option<(&str, &str)> {
    let (mut quoted, mut has_address, mut blank) = (false, false, true);
    for (position, c) in line.char_indices() {
        quoted ^= matches!(c, '"' | '“' | '”');
        has_address |= c == '@' && !quoted;
        let next_is_named = || line[position + 1..].split([',', ';']).next().is_some_and(has_name_and_address);
        // Outlook writes `Last, First <address>` without quotation marks.
        if !quoted && (c == ';' || c == '>' || (c == ',' && (has_address || blank || !next_is_named()))) {
            return Some((&line[..position + usize::from(c == '>')], &line[position + 1..]));
        }
        blank &= c.is_whitespace();
    }
    (!line.is_empty()).then_some((line, ""))
}

fn has_name_and_address(entry: &str) -> bool {
    let mut words = entry.split_whitespace();
    entry.contains('<')
        || (words.next().is_some_and(|word| !word.contains('@')) && words.any(|word| word.contains('@')))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Email;

    /// `address|name`, with `!` in front of what is no address.
    fn read(text: &str) -> Vec<String> {
        let people = read_pasted(text, &ColumnChoices::new(), &Wanted::ALWAYS).unwrap().people.ok().unwrap();
        let shown = |person: Candidate| {
            let mark = if Email::parse(&person.email).is_ok() { "" } else { "!" };
            format!("{mark}{}|{}", person.email, person.name.unwrap_or_default())
        };
        people.into_iter().map(shown).collect()
    }

    #[test]
    fn a_name_is_found_however_it_is_set_apart() {
        for text in [
            "Zoë Brandt (z@example.com)",
            "Zoë Brandt(z@example.com).",
            "Zoë Brandt z@example.com",
            "Zoë Brandt: z@example.com",
            "- Zoë Brandt – z@example.com",
            "1. Zoë Brandt <z@example.com>.",
            "•\tZoë Brandt [mailto:z@example.com]",
            "z@example.com (Zoë Brandt)",
            "z@example.com - Zoë Brandt",
            "* [Zoë Brandt](mailto:z@example.com)",
            "To: 'Zoë Brandt' <z@example.com>",
        ] {
            assert_eq!(read(text), ["z@example.com|Zoë Brandt"], "{text}");
        }
        assert_eq!(
            read("Brandt, Zoë (z@example.com), Al a@example.com"),
            ["z@example.com|Brandt, Zoë", "a@example.com|Al"]
        );
    }

    #[test]
    fn marks_round_an_address_are_dropped_and_those_within_it_stay() {
        for text in [
            "'a@example.com', 'b@example.com'",
            "[\"a@example.com\", \"b@example.com\"]",
            "Emails:\n- a@example.com\n- b@example.com",
            "1)a@example.com\n(2) mailto:b@example.com?subject=Hello",
            "1.\ta@example.com\n2.\tb@example.com.",
        ] {
            assert_eq!(read(text), ["a@example.com|", "b@example.com|"], "{text}");
        }
        assert_eq!(
            read("-a@example.com\n1.b@example.com\n'c@example.com"),
            ["-a@example.com|", "1.b@example.com|", "'c@example.com|"]
        );
    }

    #[test]
    fn a_mistyped_address_is_not_mended_into_someone_elses() {
        for text in ["ada lovelace@example.com", "ada@example .com", "Ada a@example.com Bo b@example.com"] {
            assert_eq!(read(text), [format!("!{text}|")]);
        }
    }

    #[test]
    fn a_role_is_kept_on_one_line_and_beside_a_mistyped_one() {
        for text in [
            "z@example.com, Viewer",
            "z@example.com - Viewer",
            "Zoë,z@example.com,Viewer\nTom,tom.example.com,Viewer",
            "z@example.com; Viewer\nb@example.com",
        ] {
            let people = read_pasted(text, &ColumnChoices::new(), &Wanted::ALWAYS).unwrap().people.ok().unwrap();
            assert_eq!((&*people[0].email, people[0].role.as_deref()), ("z@example.com", Some("Viewer")), "{text}");
            assert!(people.len() == text.lines().count() && people[0].name.as_deref() != Some("Viewer"), "{text}");
        }
    }

    #[test]
    fn lines_with_one_address_each_and_more_cells_are_a_table() {
        assert_eq!(read("Ada, a@example.com\nBo, b@example.com"), ["a@example.com|Ada", "b@example.com|Bo"]);
        assert_eq!(read("| Name | Email |\n|---|---|\n| Ada | a@example.com |"), ["a@example.com|Ada"]);
    }
}
