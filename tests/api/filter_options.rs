//! What a filter is told about the query that it goes into.

use sea_orm::ConnectionTrait;

use crate::support::*;

#[tokio::test]
async fn each_placeholder_marks_the_parameters_of_both_dialects() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let user = team.member("user").await;
    let conditions = [
        when("a", "in", json!([0.5, 1])),
        when("b", "gt", json!({"now": "-1d"})),
        when("c", "overlaps", json!(["?", "%s", "$1"])),
        when("d", "eq", json!("100%")),
    ];
    team.set_policies(&[], json!([may_read("file", &conditions)])).await;
    for (placeholder, first) in [("$", 1), ("$", 9), ("?", 9), ("%s", 1)] {
        let filter =
            team.read_filter(&user, "file", json!({"placeholder": placeholder, "first_param": first})).await.ok();
        for sql in filter["sql"].as_object().unwrap().values() {
            let (mut text, count) = (sql["text"].text().replace("'$[", ""), sql["params"].as_array().unwrap().len());
            assert!(count >= conditions.len());
            for number in first..first + count {
                let mark = if placeholder == "$" { format!("${number}") } else { placeholder.into() };
                let (before, after) = text.split_once(&mark).unwrap();
                assert!(!before.contains(['$', '?', '%']), "{sql}");
                text = after.into();
            }
            assert!(!text.contains(['$', '?', '%']), "{sql}");
        }
    }
}

#[tokio::test]
async fn an_option_that_is_wrong_is_refused_by_name_whoever_is_asked_about() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let many = |count: usize, value: &str| Value::from_iter((0..count).map(|n| (format!("a{n}"), value)));
    for (option, value, place) in [
        ("table", json!("t\" OR true --"), "table"),
        ("placeholder", json!(":name"), "placeholder"),
        ("first_param", json!(0), "first_param"),
        ("first_param", json!(30_001), "first_param"),
        ("columns", json!({"a": "uuid); DROP TABLE t; --"}), "columns.a"),
        ("columns", json!({"a": "text(; --)"}), "columns.a"),
        ("columns", json!({"a b": "uuid"}), "columns"),
        ("columns", many(2_001, "text"), "columns"),
        ("parent_columns", json!({"folder": "a`b"}), "parent_columns.folder"),
        ("parent_columns", json!({"": "a"}), "parent_columns"),
        ("parent_columns", json!({"folder": "parent_id", "project": "Parent_id"}), "parent_columns.project"),
        ("parent_columns", json!({"folder": "id"}), "parent_columns.folder"),
        ("parent_columns", many(9, "a"), "parent_columns"),
    ] {
        team.read_filter(&team.owner, "file", json!({"uid_column": "id", option: value})).await.invalid(place);
    }
    let spellings = ["VARCHAR(80)[]", "character varying", "timestamp(3) with time zone", "numeric(10, 2)", "Int8"];
    let columns = Value::from_iter(spellings.iter().enumerate().map(|(n, kind)| (format!("a{n}"), *kind)));
    team.read_filter(&team.owner, "file", json!({"columns": columns})).await.ok();
    // Release 0.1.0 passed over these words.
    team.owner.get(&team.at("/members?table=a&columns=b&placeholder=c")).await.ok();
}

#[tokio::test]
async fn a_uid_column_of_a_declared_type_selects_the_same_rows() {
    let app = TestApp::start().await;
    let (team, db) = (app.team().await, app.db.connect().await);
    let (ada, other) = (team.member("user").await, "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d1f");
    let id_type = if app.db.is_postgres() { "UUID" } else { "TEXT" };
    let table = format!(
        "CREATE TABLE files (row INTEGER, whole BIGINT, id {id_type}, word TEXT); \
         INSERT INTO files VALUES (0, 5, '{UNKNOWN_ID}', 'a'), (1, 6, '{other}', 'A'), (2, 7, NULL, '6')"
    );
    db.execute_unprepared(&table).await.unwrap();
    // Beyond a thousand, a list takes another form.
    let uids = ["5", "06", "+7", "a", UNKNOWN_ID, &other.to_uppercase(), "99999999999999999999"].map(str::to_owned);
    let filler = (0..1_001).flat_map(|n| [(n + 100).to_string(), format!("00000000-0000-7000-8000-{n:012}")]);
    for (kind, uids) in [("few", uids.to_vec()), ("many", uids.into_iter().chain(filler).collect())] {
        team.batch(&team.owner, &[placed_and_shared(&format!("folder/{kind}"), None, &ada, "ro")]).await.ok();
        let items =
            Vec::from_iter(uids.iter().map(|uid| placed(&format!("{kind}/{uid}"), Some(&format!("folder/{kind}")))));
        for part in items.chunks(1_000) {
            team.batch(&team.owner, part).await.ok();
        }
        for (column, declared) in [("whole", "bigint"), ("id", "uuid"), ("word", "text")] {
            for columns in [json!({}), json!({column: declared})] {
                let filter = team.read_filter(&ada, kind, json!({"uid_column": column, "columns": columns})).await.ok();
                let rows = run_filtered(&db, "SELECT row FROM files WHERE FILTER", &[], &filter).await.unwrap();
                let rows = Vec::from_iter(rows.iter().map(|row| row.try_get_by_index::<i32>(0).unwrap()));
                assert_eq!(rows, [0], "{kind} by {column} with {columns}");
            }
        }
    }
}

#[tokio::test]
async fn a_field_that_differs_from_a_declared_column_only_by_case_is_refused() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let user = team.member("user").await;
    team.set_policies(&[], json!([may_read("file", &[when("Status", "eq", json!("draft"))])])).await;
    let declaring = async |columns: Value| team.read_filter(&user, "file", json!({"columns": columns})).await;
    assert!(
        declaring(json!({"status": "text"})).await.invalid("columns").contains("Status differs from the column status")
    );
    for columns in [json!({"Status": "text", "status": "text"}), json!({"other": "text"})] {
        declaring(columns).await.ok();
    }
}

/// `filters` and `filter_types` run such integers on both databases.
#[tokio::test]
async fn an_integer_that_javascript_would_round_is_bound_as_text() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (user, limit) = (team.member("user").await, 1_i64 << 53);
    let conditions =
        [when("a", "eq", json!(limit)), when("a", "neq", json!(limit + 1)), when("a", "gt", json!(i64::MIN))];
    team.set_policies(&[], json!([may_read("file", &conditions)])).await;
    for options in [json!({}), json!({"columns": {"a": "bigint"}})] {
        for sql in team.read_filter(&user, "file", options).await.ok()["sql"].as_object().unwrap().values() {
            assert_eq!(sql["params"], json!([limit, "9007199254740993", "-9223372036854775808"]));
        }
    }
}
