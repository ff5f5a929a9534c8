//! One list of people, saved in each of the ways that people save files.

use std::io::{Cursor, Write};

use crate::support::*;

const PLAIN: &str = "Email,Name,Role\nzoe@example.com,Zoë Müller,App Admin\nal@example.com,Al O’Neil,viewer\n";

fn workbook(sheets: &[&str]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, xml: String| {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    };
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let each = |entry: &dyn Fn(usize) -> String| (0..sheets.len()).map(entry).collect::<String>();
    add(
        "_rels/.rels",
        format!(
            r#"<Relationships><Relationship Id="r" Type="{kind}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
        ),
    );
    add(
        "xl/workbook.xml",
        format!(
            r#"<workbook xmlns:r="{kind}"><sheets>{}</sheets></workbook>"#,
            each(&|n| format!(r#"<sheet name="S{n}" sheetId="{n}" r:id="r{n}"/>"#))
        ),
    );
    add(
        "xl/_rels/workbook.xml.rels",
        format!(
            "<Relationships>{}</Relationships>",
            each(&|n| format!(r#"<Relationship Id="r{n}" Type="{kind}/worksheet" Target="worksheets/{n}.xml"/>"#))
        ),
    );
    for (index, csv) in sheets.iter().enumerate() {
        let cell = |row: usize, (column, text): (char, &str)| {
            format!(r#"<c r="{column}{row}" t="inlineStr"><is><t>{text}</t></is></c>"#)
        };
        let row = |(row, line): (usize, &str)| {
            format!(
                r#"<row r="{row}">{}</row>"#,
                ('B'..).zip(line.split(',')).map(|entry| cell(row, entry)).collect::<String>()
            )
        };
        add(
            &format!("xl/worksheets/{index}.xml"),
            format!(
                "<worksheet><sheetData>{}</sheetData></worksheet>",
                (1..).zip(csv.lines()).map(row).collect::<String>()
            ),
        );
    }
    zip.finish().unwrap().into_inner()
}

fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes_of).collect()
}

async fn dry_run(team: &Team, file: impl Into<Vec<u8>>) -> Reply {
    team.owner.upload(&team.at("/invites/import?dry_run=true"), file).await
}

#[tokio::test]
async fn every_ordinary_way_of_saving_reads_the_same() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (body, marked) = (PLAIN.split_once('\n').unwrap().1, format!("\u{feff}{}", PLAIN.replace(',', "\t")));
    let files: Vec<(&str, Vec<u8>)> = vec![
        ("plain", PLAIN.into()),
        ("byte-order mark", marked.clone().into()),
        ("UTF-16 LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 unmarked", utf16(PLAIN, u16::to_le_bytes)),
        ("Windows-1252", encoding_rs::WINDOWS_1252.encode(PLAIN).0.into()),
        ("decomposed accents", PLAIN.replace('ë', "e\u{308}").into()),
        ("semicolons", PLAIN.replace(',', ";").into()),
        ("sep= line", format!("sep=;\r\n{}", PLAIN.replace(',', ";")).into()),
        ("CRLF", PLAIN.replace('\n', "\r\n").into()),
        ("CR", PLAIN.replace('\n', "\r").into()),
        ("no last line end", PLAIN.trim_end().into()),
        ("title", format!("Team list, spring\nEmails\n\n{PLAIN}").into()),
        ("empty rows", PLAIN.replace('\n', "\n,,\n\n").into()),
        ("extra columns", "No,Manager email,Role,Email,Name,Note\n1,x@example.com,admin,zoe@example.com,Zoë Müller,\"a,\nb\"\n2,x@example.com,Viewer,al@example.com,Al O’Neil,\n".into()),
        ("no header", body.into()),
        ("header spellings", format!("E-mail Address (required),FULL NAME,user_role\n{body}").into()),
        ("two name columns", "Last name;First name;E-Mail;Role\nMüller;Zoë;zoe@example.com;APP_ADMIN\nO’Neil;Al;al@example.com;Viewer".into()),
        ("stray spaces", PLAIN.replace(' ', "\u{a0} ").replace(',', " ,\u{a0}").into()),
        ("quotes after spaces", PLAIN.lines().map(|line| format!("\"{}\"\n", line.replace(',', "\", \""))).collect::<String>().into()),
        ("Markdown fence", format!("```csv\n{PLAIN}```\n").into()),
        ("mailto", PLAIN.replace("zoe@", "mailto:Zoe@").into()),
        ("xlsx", workbook(&[PLAIN])),
        ("xlsx with a cover and a title", workbook(&["Read me", &format!("Team\n\n{PLAIN}")])),
    ];
    let expected = json!([{"email": "zoe@example.com", "name": "Zoë Müller", "role": "app_admin"}, {"email": "al@example.com", "name": "Al O’Neil", "role": "viewer"}]);
    for (way, file) in files {
        let reply = dry_run(&team, file).await;
        assert_eq!(
            (&reply.body["data"]["created"], &reply.body["data"]["skipped"]),
            (&expected, &json!([])),
            "{way}: {}",
            reply.text
        );
    }
}

#[tokio::test]
async fn an_ambiguous_file_is_refused_with_the_cause_and_the_row() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let files: Vec<(Vec<u8>, &str)> = vec![
        ("".into(), "no one"),
        ("Name\nAda\n".into(), "No email address"),
        ("Title\nEmail,E-mail\na@example.com,b@example.com".into(), "Row 2: the columns"),
        ("a@example.com,b@example.com".into(), "Row 1: addresses stand in more than one column"),
        ("a@example.com,Ada,wizard".into(), "Row 1: without a header"),
        (encoding_rs::WINDOWS_1251.encode("Почта,Отдел,Город\na@example.com,1,2").0.into(), "Row 1 is in neither"),
        ("Email,Name\na@example.com,\"Ada\nb@example.com,Bo\n".into(), "Row 2 opens a quotation mark"),
        (b"\xef\xbb\xbfEmail\n\xff@example.com".into(), "Row 2 is not valid UTF-8"),
        (b"\xd0\xcf\x11\xe0 and so on".into(), ".xls"),
        (b"PK\x03\x04 and so on".into(), "not a readable xlsx"),
        (encoding_rs::WINDOWS_1251.encode("Email,Name\na@example.com,Мария").0.into(), "Row 2 is in neither"),
        (encoding_rs::SHIFT_JIS.encode("Email,Name\na@example.com,山田").0.into(), "Row 2 is in neither"),
        ([PLAIN.as_bytes(), b"\xa0"].concat(), "Row 2 is in neither"),
        (workbook(&[PLAIN, PLAIN]), "both hold addresses"),
    ];
    for (file, cause) in files {
        let message = dry_run(&team, file).await.invalid("file");
        assert!(message.contains(cause), "{message}");
    }
    let skipped = dry_run(
        &team,
        "Email,Name
a@example.com,Doe, Ada",
    )
    .await
    .ok()["skipped"][0]
        .clone();
    assert!(skipped["row"] == 2 && skipped["reason"].text().contains("more cells"), "{skipped}");
}

#[tokio::test]
async fn a_workbook_that_unpacks_to_something_huge_is_refused() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let bomb = workbook(&[&"x".repeat(41 << 20)]);
    assert!(bomb.len() < 1 << 20);
    assert!(dry_run(&team, bomb).await.fails(413, "too_large")["message"].text().contains("40 MiB"));
}
