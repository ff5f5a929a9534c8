//! Every operator on every type of column, in a query as applications write them.

use super::table::{Column, Table, column};
use crate::support::*;

const ORDERS: [&str; 6] = ["eq", "neq", "gt", "gte", "lt", "lte"];
const ROWS: usize = 26;
const FIRST: &str = "00000000-0000-7000-8000-00000000000a";

/// Some have the names of the columns of SQLite's `json_each`.
fn columns(me: &str) -> Vec<Column> {
    let times = json!([
        "2026-01-31T00:00:00Z",
        "2026-01-31T00:00:00.000001Z",
        "2026-01-30T23:59:59.999999Z",
        "2026-01-31T13:45:00+13:45",
        "1900-03-01T00:00:00Z",
        "9999-12-31T23:59:59.999999Z"
    ]);
    let mixed =
        json!([["a"], [], ["b", 5, true, null], [["a"]], {"a": "a"}, "a", [{"a": 1}, 0.1], [false, "5"], [1, 5.0]]);
    vec![
        column("id", "uuid", json!([me, FIRST, UNKNOWN_ID])),
        column("word", "text", json!(["a", "A", "", "b", "é", "5", me])),
        column("short", "varchar", json!(["a", "B", "a ", "o'brien"])),
        column("whole", "bigint", json!([0, 1, 5, -1, 1_i64 << 53, (1_i64 << 53) + 1, i64::MAX, i64::MIN])),
        column("small", "smallint", json!([0, 1, 5, 32_767])),
        column("flag", "boolean", json!([true, false])),
        column("zoned", "timestamptz", times.clone()),
        column("written", "text", times),
        column("local", "timestamp", json!(["2026-01-31 00:00:00", "2026-01-31T00:00:00.000001", "2026-01-30 21:00"])),
        column("day", "date", json!(["2026-01-30", "2026-01-31", "2026-02-01", "0001-01-01"])),
        column("value", "text[]", json!([["a"], [], ["A", "b"], ["a", null], [["a"], ["b"]], ["5", "", "é"], [me]])),
        column("names", "varchar[]", json!([["a", "b"], ["B"], ["[\"a\"]"]])),
        column("ids", "uuid[]", json!([[me], [FIRST, UNKNOWN_ID], [], [UNKNOWN_ID, me]])),
        column("type", "integer[]", json!([[1], [0, 5], [], [-1, 2_147_483_647], [[1]]])),
        column("atom", "jsonb", mixed.clone()),
        column("json", "json", mixed),
    ]
}

fn condition(random: &mut Random, column: &Column) -> Value {
    let texts = json!(["a", "A", "b", "", "5", "é", "[\"a\"]", FIRST, UNKNOWN_ID, FIRST.to_uppercase()]);
    let numbers = json!([0, 1, 5, 5.0, -1, 0.1, 40_000, 2_147_483_648_i64, (1_i64 << 53) + 1, i64::MAX]);
    let times =
        ["2026-01-31T00:00:00Z", "2026-01-31T00:00:00.000001Z", "2026-01-30T19:00:00-02:00", "9999-12-31T00:00:00Z"];
    let is_list = column.kind.ends_with("[]") || column.kind.starts_with("json");
    let is_time = matches!(column.name, "zoned" | "written" | "local" | "day");
    if random.one_in(8) {
        return when(column.name, random.pick(&["is_null", "not_null"]), Value::Null);
    }
    if is_time != random.one_in(12) {
        let time = if random.one_in(5) { json!({"now": "-5000w"}) } else { json!({"time": random.pick(&times)}) };
        return when(column.name, random.pick(&ORDERS), time);
    }
    let pool = match column.kind {
        "json" | "jsonb" => random.pick(&[texts, numbers, json!([true, false])]),
        "bigint" | "smallint" | "integer[]" => numbers,
        "boolean" => json!([true, false]),
        "uuid" if !random.one_in(3) => json!([FIRST, UNKNOWN_ID]),
        _ => texts,
    };
    let list = Vec::from_iter((0..=random.below(4)).map(|_| random.pick(pool.as_array().unwrap())));
    let one = if list[0].is_string() && random.one_in(4) { json!({"user": "id"}) } else { list[0].clone() };
    match (is_list || is_time || random.one_in(12), random.one_in(2)) {
        (true, true) => when(column.name, "contains", one),
        // A long list takes another form.
        (true, false) => when(column.name, "overlaps", vec![list; random.pick(&[1, 9])].concat().into()),
        (false, true) => when(column.name, random.pick(&ORDERS[..if one.is_boolean() { 2 } else { 6 }]), one),
        (false, false) => when(column.name, random.pick(&["in", "not_in"]), list.into()),
    }
}

#[tokio::test]
async fn the_filter_selects_what_the_check_allows_with_the_columns_types_and_without() {
    let (app, mut random) = (TestApp::start().await, Random::default());
    let team = app.team().await;
    let user = team.member("user").await;
    let columns = columns(&user.id);
    let table = Table::create(&app, &columns, ROWS).await;
    let mut policies = Vec::new();
    for number in 0..20 * columns.len() {
        let mut conditions = vec![condition(&mut random, &columns[number % columns.len()])];
        if random.one_in(5) {
            let other = &columns[random.below(columns.len())];
            conditions.push(condition(&mut random, other));
        }
        policies.push(may_read(&format!("thing{number}"), &conditions));
    }
    team.set_policies(&[], json!(policies)).await;
    let mut partial = 0;
    for policy in &policies {
        partial += usize::from((1..ROWS).contains(&table.allowed(&team, &user, policy).await.len()));
    }
    assert!(partial > policies.len() / 2, "only {partial} of the policies told rows apart");
}

#[tokio::test]
async fn a_type_that_is_declared_wrongly_never_selects_more() {
    let (app, mut random) = (TestApp::start().await, Random::default());
    let team = app.team().await;
    let user = team.member("user").await;
    let columns = columns(&user.id);
    let (table, mut ran) = (Table::create(&app, &columns, ROWS).await, 0);
    let cases =
        Vec::from_iter(
            columns.iter().cycle().take(4 * columns.len()).enumerate().map(|(number, column)| {
                (column, may_read(&format!("thing{number}"), &[condition(&mut random, column)]))
            }),
        );
    team.set_policies(&[], cases.iter().map(|(_, policy)| policy.clone()).collect()).await;
    for (column, policy) in &cases {
        let (entity, allowed) = (policy["entity"].text(), table.allowed(&team, &user, policy).await);
        let others = match column.kind {
            "timestamptz" | "timestamp" | "date" => ["timestamptz", "timestamp", "date"],
            _ => [(); 3].map(|()| columns[random.below(columns.len())].kind),
        };
        for kind in others {
            let Ok(selected) = table.select(&team, &user, &entity, &json!({column.name: kind})).await else { continue };
            assert!(selected.iter().all(|row| allowed.contains(row)), "{policy} as {kind}");
            ran += 1;
        }
    }
    assert!(ran > cases.len(), "only {ran} of the queries ran");
}
