//! Every reader, given arbitrary bytes and damaged good files: it never panics, and gives back little more than it got.

use std::{
    io::{Cursor, Write},
    sync::Arc,
};

use proptest::{
    collection::vec,
    prelude::*,
    sample::Index,
    test_runner::{Config, RngAlgorithm, TestRng, TestRunner},
};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

use super::{Candidate, ColumnChoices, List, Wanted, read_list, read_users};
use crate::model::{ErrorCode, Result};

const TEXTS: [&str; 5] = [
    "Team\nEmail,First name,Last name,Role\nzoe@example.com,Zoë,\"Brandt, Z\",App Admin\n\n=\"al@example.com\",Al,,viewer\n",
    "sep=;\r\nemail;password_hash;banned_until;status\r\na@example.com;$2b$04$x;2126-01-01 00:00:00+00;active\r\n",
    "a@example.com, Bo B <b@example.com>; “Cole, C” <mailto:c@example.com>\nDoe, Dee <d@bücher.example>;e@x f@x",
    "Ada\ta@example.com\tviewer\nBo\tb@example.com\t\n",
    "{\"email\": \"a@example.com\", \"name\": \"Å\", \"blocked\": true, \"confirmed_at\": {\"$date\": \"2025-03-04T10:00:00Z\"}}\n",
];

const PARTS: [(&str, &str); 5] = [
    ("_rels/.rels", r#"<R><L Id="r" Type="x/relationships/officeDocument" Target="xl/workbook.xml"/></R>"#),
    ("xl/workbook.xml", r#"<workbook><sheet name="A &amp; B" state="visible" r:id="r1"/></workbook>"#),
    ("xl/_rels/workbook.xml.rels", r#"<R><L Id="r1" Type="x/worksheet" Target="sheet.xml"/></R>"#),
    (
        "xl/sharedStrings.xml",
        r#"<sst><si><t>Email</t></si><si><r><t xml:space="preserve">Zo_x00EB_ </t></r><rPh><t>z</t></rPh></si></sst>"#,
    ),
    (
        "xl/sheet.xml",
        r#"<w><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c t="str"><f>A</f><v>Name</v></c><c><v>1.5</v></c></row>
        <row><c t="inlineStr"><is><t>a&#64;<![CDATA[example.com]]></t></is></c><c r="B2" t="s"><v>1</v></c></row></sheetData></w>"#,
    ),
];

/// What means something to one reader or another.
const PIECES: &str = "\"|,|;|\t|\n|\r|\0|@|<|>|</|/>|&|&#0;|&#x10FFFF;|<!--|<![CDATA[|<?|_x|_xD800_|é|\u{feff}|\u{fdfa}|sep=|\
    XFD1048576|99999999999999999999|-1|1e308|<row>|<c>|<si>|[|{|\\u|T|+";

#[derive(Clone, Debug)]
enum Edit {
    Overwrite(Index, u8),
    Insert(Index, Index),
    Remove(Index, usize),
    Repeat(Index, usize, usize),
    Truncate(Index),
}

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    let edit = prop_oneof![
        3 => any::<(Index, u8)>().prop_map(|(at, byte)| Edit::Overwrite(at, byte)),
        5 => any::<(Index, Index)>().prop_map(|(at, piece)| Edit::Insert(at, piece)),
        3 => (any::<Index>(), 1..12_usize).prop_map(|(at, length)| Edit::Remove(at, length)),
        3 => (any::<Index>(), 1..40_usize, 1..120_usize).prop_map(|(at, length, times)| Edit::Repeat(at, length, times)),
        1 => any::<Index>().prop_map(Edit::Truncate),
    ];
    vec(edit, 1..5)
}

fn edited(original: &[u8], edits: &[Edit]) -> Vec<u8> {
    let pieces: Vec<&str> = PIECES.split('|').collect();
    edits.iter().fold(original.to_vec(), |bytes, edit| {
        let from = |at: &Index, length: usize| {
            let start = at.index(bytes.len() + 1);
            start..bytes.len().min(start + length)
        };
        let (gone, new) = match edit {
            Edit::Overwrite(at, byte) => (from(at, 1), vec![*byte]),
            Edit::Insert(at, piece) => (from(at, 0), piece.get(&pieces).as_bytes().to_vec()),
            Edit::Remove(at, length) => (from(at, *length), Vec::new()),
            Edit::Repeat(at, length, times) => (from(at, *length), bytes[from(at, *length)].repeat(*times)),
            Edit::Truncate(at) => (from(at, bytes.len()), Vec::new()),
        };
        [&bytes[..gone.start], &new, &bytes[gone.end..]].concat()
    })
}

fn workbook(method: CompressionMethod, content: impl Fn(usize, &str) -> Vec<u8>) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (position, (name, xml)) in PARTS.into_iter().enumerate() {
        zip.start_file(name, SimpleFileOptions::default().compression_method(method)).unwrap();
        zip.write_all(&content(position, xml)).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn good_workbook() -> Vec<u8> {
    workbook(CompressionMethod::Deflated, |_, xml| xml.into())
}

fn people_of(list: List) -> Result<Vec<Candidate>> {
    list.people.map_err(|question| question.into_error(&list.columns))
}

fn read_people(bytes: &[u8], wanted: &Wanted) -> Result<Vec<Candidate>> {
    people_of(read_list(bytes, &ColumnChoices::new(), wanted)?)
}

fn read_pasted(text: &str, wanted: &Wanted) -> Result<Vec<Candidate>> {
    people_of(super::read_pasted(text, &ColumnChoices::new(), wanted)?)
}

/// Whether it was read. A refusal must be a short one, and blame the input.
fn is_modest(input: &[u8], outcome: Result<Vec<Candidate>>) -> bool {
    let size = |entry: &Candidate| {
        let optional = [&entry.name, &entry.role].into_iter().flatten();
        1 + entry.email.len() + optional.map(String::len).sum::<usize>()
    };
    match &outcome {
        // A byte of Windows-1252 can become three, and one text can be both the address and the name.
        Ok(entries) => assert!(entries.iter().map(size).sum::<usize>() <= 8 * input.len()),
        Err(error) => {
            assert!(matches!(error.code, ErrorCode::ValidationError | ErrorCode::TooLarge), "{error}");
            assert!(error.message.chars().count() < 2_500, "{error}");
        }
    }
    outcome.is_ok()
}

fn any_reader_reads(bytes: &[u8]) -> bool {
    let users =
        read_users(bytes, &Default::default()).map(|users| users.into_iter().map(|user| user.candidate).collect());
    let pasted = read_pasted(&String::from_utf8_lossy(bytes), &Wanted::ALWAYS);
    _ = (is_modest(bytes, users), is_modest(bytes, pasted));
    is_modest(bytes, read_people(bytes, &Wanted::ALWAYS))
}

/// Gives the number of cases that were read, not refused. `PROPTEST_CASES` sets how many are tried.
fn count_read<S: Strategy>(cases: S, is_read: impl Fn(S::Value) -> bool) -> usize {
    let config = Config { failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let read = std::cell::Cell::new(0);
    let tried = runner.run(&cases, |case| {
        read.set(read.get() + usize::from(is_read(case)));
        Ok(())
    });
    tried.unwrap();
    read.get()
}

#[test]
fn arbitrary_bytes_are_read_or_refused() {
    let starts: [&[u8]; 6] = [b"", b"{", b"Email\n", b"\xff\xfe", b"\xef\xbb\xbf", b"PK\x03\x04"];
    count_read((any::<Index>(), vec(any::<u8>(), 0..200)), |(start, rest)| {
        any_reader_reads(&[*start.get(&starts), rest.as_slice()].concat())
    });
}

#[test]
fn damaged_texts_are_read_or_refused() {
    let read = count_read((any::<Index>(), edits()), |(text, edits)| {
        any_reader_reads(&edited(text.get(&TEXTS).as_bytes(), &edits))
    });
    assert!(read > 20, "only {read} got far into the readers");
}

#[test]
fn damaged_archives_are_read_or_refused() {
    let good = good_workbook();
    count_read(edits(), |edits| {
        let file = edited(&good, &edits);
        is_modest(&file, read_people(&file, &Wanted::ALWAYS))
    });
}

#[test]
fn damaged_xml_in_a_sound_archive_is_read_or_refused() {
    // The strings and the sheet hold the most to get wrong.
    let read = count_read((prop_oneof![0..3_usize, 3..5_usize, Just(4_usize)], edits()), |(part, edits)| {
        let edits_to = |position| if position == part { edits.as_slice() } else { &[] };
        let file = workbook(CompressionMethod::Stored, |position, xml| edited(xml.as_bytes(), edits_to(position)));
        is_modest(&file, read_people(&file, &Wanted::ALWAYS))
    });
    assert!(read > 10, "only {read} got far into the reader");
}

#[test]
fn reading_stops_once_its_request_has_ended() {
    let request = Arc::new(());
    let (wanted, file) = (Wanted::during(&request), good_workbook());
    let refusals = || {
        [read_people(&file, &wanted), read_people(TEXTS[0].as_bytes(), &wanted), read_pasted(TEXTS[2], &wanted)]
            .map(|outcome| outcome.err().map(|error| error.code))
    };
    assert_eq!(refusals(), [None; 3]);
    drop(request);
    assert_eq!(refusals(), [Some(ErrorCode::Unavailable); 3]);
}
