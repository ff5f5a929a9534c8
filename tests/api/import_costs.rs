//! Small lists that are made to cost much. The server runs under a cap on memory and processor time.

use std::io::{Cursor, Write};

use base64::{Engine, engine::general_purpose::STANDARD};
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::support::*;

const KIND: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const ADA: &str = r#"<row><c t="inlineStr"><is><t>ada@example.com</t></is></c></row>"#;

type Archive = ZipWriter<Cursor<Vec<u8>>>;

/// `sheets` are the attributes of each sheet with the path of its part. `parts` lie in `xl/`.
fn archive(sheets: &[(String, String)], parts: &[(&str, &str)]) -> Archive {
    let each = |entry: &dyn Fn(usize, &str, &str) -> String| -> String {
        sheets.iter().enumerate().map(|(n, (attributes, path))| entry(n, attributes, path)).collect()
    };
    let listed = each(&|n, attributes, _| format!(r#"<sheet name="S{n}" sheetId="{n}" r:id="r{n}" {attributes}/>"#));
    let links = each(&|n, _, path| {
        let kind = if path.contains("chart") { "chartsheet" } else { "worksheet" };
        format!(r#"<Relationship Id="r{n}" Type="{KIND}/{kind}" Target="{path}"/>"#)
    });
    let root = format!(r#"<Relationship Id="r" Type="{KIND}/officeDocument" Target="xl/workbook.xml"/>"#);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, xml: &str| {
        zip.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    };
    add("_rels/.rels", &format!("<Relationships>{root}</Relationships>"));
    add("xl/workbook.xml", &format!(r#"<workbook xmlns:r="{KIND}"><sheets>{listed}</sheets></workbook>"#));
    add("xl/_rels/workbook.xml.rels", &format!("<Relationships>{links}</Relationships>"));
    parts.iter().for_each(|(name, xml)| add(&format!("xl/{name}"), xml));
    zip
}

fn bytes(archive: Archive) -> Vec<u8> {
    archive.finish().unwrap().into_inner()
}

fn visible(path: &str) -> (String, String) {
    (String::new(), path.into())
}

fn worksheet(rows: &str) -> String {
    format!(r#"<worksheet><dimension ref="A1:XFD1048576"/><sheetData>{rows}</sheetData></worksheet>"#)
}

fn one_sheet(rows: &str, others: &[(&str, &str)]) -> Vec<u8> {
    bytes(archive(&[visible("sheet.xml")], &[&[("sheet.xml", worksheet(rows).as_str())], others].concat()))
}

struct Capped {
    server: Process,
    root: Client,
    app: String,
    _db: TestDb,
}

impl Capped {
    async fn start() -> Self {
        let db = TestDb::new().await;
        let server = db.serve_capped(30).await;
        let root = server.first_run().await;
        let app = root.post("/api/apps", json!({"name": "Team"})).await.created()["id"].text();
        Self { server, root, app, _db: db }
    }

    async fn dry_run(&self, file: impl Into<Vec<u8>>) -> Reply {
        let path = format!("/api/apps/{}/invites/import?dry_run=true", self.app);
        self.server.within_memory(self.root.upload(&path, file)).await
    }

    async fn preview(&self, rest_of_form: &str) -> Reply {
        let form = format!("app={}&role=user&{rest_of_form}", self.app);
        self.server.within_memory(self.root.upload("/fn/user/invites/preview", form)).await
    }
}

#[tokio::test]
async fn a_workbooks_styles_and_empty_space_cost_nothing() {
    let capped = Capped::start().await;
    let styles = format!(
        r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="{long}"/></numFmts>
        <fonts><font><name val="{long}"/></font></fonts><cellXfs>{}</cellXfs></styleSheet>"#,
        r#"<xf numFmtId="164" fontId="0"/>"#.repeat(4_000),
        long = "0".repeat(300_000),
    );
    let far_away = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#;
    let file = one_sheet(&format!("{ADA}{far_away}"), &[("styles.xml", &styles)]);
    assert_eq!(capped.dry_run(file).await.ok()["created"].column("email"), ["ada@example.com"]);
}

#[tokio::test]
async fn no_part_of_a_workbook_is_read_over_and_over() {
    let capped = Capped::start().await;
    let empty_cells = worksheet(&format!("<row>{}</row>", "<c/>".repeat(10_000)).repeat(25));
    let one_part = archive(&vec![visible("sheet.xml"); 300], &[("sheet.xml", &empty_cells)]);
    assert!(capped.dry_run(bytes(one_part)).await.invalid("file").contains("“S1” has no part of its own"));

    let names: Vec<String> = (0..300).map(|n| format!("{n}.xml")).collect();
    let padded = worksheet("") + &" ".repeat(1 << 20);
    let mut overlapping = archive(&names.iter().map(|name| visible(name)).collect::<Vec<_>>(), &[("x.xml", &padded)]);
    names.iter().for_each(|name| overlapping.shallow_copy_file("xl/x.xml", &format!("xl/{name}")).unwrap());
    assert!(capped.dry_run(bytes(overlapping)).await.fails(413, "too_large")["message"].text().contains("40 MiB"));

    let nested = one_sheet(&format!("{ADA}{}{}", "<a>".repeat(200), "</a>".repeat(200)), &[]);
    assert!(capped.dry_run(nested).await.invalid("file").contains("100 deep"));
}

#[tokio::test]
async fn many_workbooks_at_once_take_the_memory_of_a_few() {
    let capped = Capped::start().await;
    let strings = format!("<sst><si><t>{}</t></si></sst>", "x".repeat(16 << 20));
    let file = one_sheet(ADA, &[("sharedStrings.xml", &strings)]);
    let path = format!("/api/apps/{}/invites/import?dry_run=true", capped.app);
    let uploads = futures::future::join_all((0..24).map(|_| capped.root.upload(&path, file.clone())));
    for reply in capped.server.within_memory(uploads).await {
        assert_eq!(reply.ok()["created"].column("email"), ["ada@example.com"]);
    }
}

#[tokio::test]
async fn a_long_text_is_not_repeated_in_the_reply() {
    let capped = Capped::start().await;
    let strings =
        format!("<sst><si><t>Email</t></si><si><t>Role</t></si><si><t>{}</t></si></sst>", "x".repeat(100_000));
    let row = |first, second| format!(r#"<row><c t="s"><v>{first}</v></c><c t="s"><v>{second}</v></c></row>"#);
    let rows = format!("{}{ADA}{}", row(0, 1), row(2, 2).repeat(100));
    let reply = capped.dry_run(one_sheet(&rows, &[("sharedStrings.xml", &strings)])).await;
    assert_eq!(reply.ok()["summary"]["skipped"], 100);
    assert!(reply.text.len() < 100 * 500, "{}", reply.text.len());

    let entity = format!(r#"<row><c t="inlineStr"><is><t>&{};</t></is></c></row>"#, "x".repeat(100_000));
    assert!(capped.dry_run(one_sheet(&entity, &[])).await.invalid("file").len() < 500);
}

#[tokio::test]
async fn a_preview_costs_no_more_than_its_length() {
    let capped = Capped::start().await;
    let pasted = format!("pasted={}a{}", "+".repeat(200_000), ",<".repeat(100_000));
    assert!(capped.preview(&pasted).await.carried()["rows"][0]["skipped"].is_string());

    let fields: String = (0..100_000).map(|n| format!("{n}[a][a][a][a][a]=&")).collect();
    assert!(capped.preview(&fields).await.fails(413, "too_large")["message"].text().contains("10000 fields"));
}

#[tokio::test]
async fn a_file_at_the_limit_is_previewed_though_it_is_all_one_row() {
    let capped = Capped::start().await;
    let row = format!("ada@example.com{}", ",".repeat((5 << 20) - 15));
    let file = STANDARD.encode(row).replace('+', "%2B").replace('=', "%3D");
    assert_eq!(capped.preview(&format!("file={file}")).await.carried()["rows"].column("email"), ["ada@example.com"]);
}

#[tokio::test]
async fn a_workbook_reads_the_same_however_its_program_writes_it() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let strings = "\u{feff}<?xml version=\"1.0\"?><x:sst><x:si><x:t>Email</x:t></x:si><x:si/>\
        <x:si><x:r><x:rPr><x:b/></x:rPr><x:t xml:space=\"preserve\">Zo_x00EB_ </x:t></x:r><x:r><x:t> O&apos;Br</x:t></x:r>\
        <x:r><x:t>ien</x:t></x:r><x:rPh><x:t>ゾエ</x:t></x:rPh></x:si></x:sst>";
    let people = r#"<x:worksheet><x:sheetData>
        <x:row r="2"><x:c r="B2" t="s"><x:v>0</x:v></x:c><x:c t="str"><x:f>"Na"&amp;"me"</x:f><x:v>Name</x:v></x:c>
            <x:c r="AA2" t="inlineStr"><x:is><x:t>Role</x:t></x:is></x:c></x:row>
        <x:row><x:c s="1"/><x:c t="inlineStr"><x:is><x:t>zoe&#64;<![CDATA[example.com]]></x:t></x:is></x:c>
            <x:c t="s"><x:v>2</x:v></x:c><x:c r="AA3" t="s"><x:v>1</x:v></x:c></x:row>
        <x:row r="7"><x:c r="B7" t="str"><x:v>bond@example.com</x:v></x:c><x:c r="C7"><x:v>7.0</x:v></x:c></x:row>
        <x:row><x:c r="B8" t="str"><x:v>al@example.com</x:v></x:c><x:c r="AA8" t="e"><x:v>#N/A</x:v></x:c></x:row>
        <x:row><x:c r="B9" t="str"><x:v>bo@example.com</x:v></x:c><x:c r="AA9" t="b"><x:v>0</x:v></x:c></x:row>
    </x:sheetData></x:worksheet>"#;
    let hidden = worksheet(ADA);
    let file = archive(
        &[visible("chart.xml"), (r#"state="hidden""#.into(), "old.xml".into()), visible("/xl/sheets/people.xml")],
        &[
            ("chart.xml", "<chartsheet/>"),
            ("old.xml", &hidden),
            ("Sheets\\People.xml", people),
            ("SharedStrings.xml", strings),
        ],
    );
    let read = team.owner.upload(&team.at("/invites/import?dry_run=true"), bytes(file)).await.ok();
    assert_eq!(read["created"].column("email"), ["zoe@example.com", "bond@example.com"]);
    assert_eq!(read["created"].column("name"), ["Zoë O'Brien", "7"]);
    assert_eq!([&read["skipped"][0]["row"], &read["skipped"][1]["row"]], [8, 9]);
}

#[tokio::test]
async fn hidden_rows_are_skipped_and_a_workbooks_flags_are_read() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let text = |text: &str| format!(r#"<c t="str"><v>{text}</v></c>"#);
    let row = |attributes: &str, name: &str, active: u8| {
        format!(r#"<row {attributes}>{}<c t="b"><v>{active}</v></c></row>"#, text(&format!("{name}@example.com")))
    };
    let rows = [
        format!("<row>{}{}</row>", text("Email"), text("Active")),
        row(r#"hidden="1""#, "ada", 1),
        row(r#"hidden="true""#, "bo", 1),
        row(r#"hidden="false""#, "ada", 1),
        row("", "cy", 0),
    ];
    let read = team.owner.upload(&team.at("/invites/import"), one_sheet(&rows.concat(), &[])).await.ok();
    assert_eq!(read["created"].column("email"), ["ada@example.com"]);
    let reasons = read["skipped"].column("reason");
    assert!(reasons[0].contains("hidden") && reasons[1].contains("hidden"), "{reasons:?}");
    assert!(reasons[2].contains("“Active” is “FALSE”"), "{reasons:?}");
}

#[tokio::test]
async fn the_widest_and_longest_list_with_the_largest_mapping_has_a_modest_reply() {
    let capped = Capped::start().await;
    let kinds = ["Status", "Type", "Active", "User name", "Work email"];
    let headers = (0..198).map(|n| format!("{} ({})", kinds[n % kinds.len()], "é".repeat(200)));
    let word = |n: usize| format!("{n:0>95}");
    let rows = (0..10_000).map(|n| format!("p{n}@example.com,{}{}\n", word(n), ",q".repeat(198)));
    let file = format!("Email,Role,{}\n{}", Vec::from_iter(headers).join(","), String::from_iter(rows));
    let mapping = Vec::from_iter((0..100).map(|n| format!("{}:viewer", word(n)))).join(",");
    let path = format!("/api/apps/{}/invites/import?dry_run=true&role_map={mapping}", capped.app);
    let reply = capped.server.within_memory(capped.root.upload(&path, file)).await;
    let result = reply.ok();
    assert_eq!(result["summary"], json!({"total": 10_000, "created": 100, "skipped": 9_900}));
    assert_eq!(["columns", "role_words"].map(|list| result[list].as_array().unwrap().len()), [200, 100]);
    assert!(reply.text.len() < 10_000 * 300, "{}", reply.text.len());
}
