//! The filter against the check, on columns of every kind, and at the databases' own limits.

use rolecall::access::Filter;
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DbBackend, Statement,
    sea_query::{Expr, Query},
};

use crate::support::*;

const OPERATORS: [&str; 8] = ["eq", "neq", "in", "not_in", "gt", "gte", "lt", "lte"];
const ROWS: usize = 48;

fn values(list: Value) -> Vec<Value> {
    list.as_array().unwrap().clone()
}

fn words() -> Vec<Value> {
    values(json!(["", "a", "A", "a  ", "secret", "é\n", "5", "05", "null", "\"a\"", "[draft]", "{a}", "[\"secret\"]"]))
}

fn numbers() -> Vec<Value> {
    let (exact, large) = (1_i64 << 53, 1_i64 << 60);
    let whole = json!([0, 1, 5, -1, (1 << 24) + 1, exact, exact + 1, large, large + 24, i64::MAX, i64::MIN]);
    let real = json!([5.0, 0.1, 0.3, 0.1 + 0.2, -1.5, 5e-324, 8.7e-295, 1e23, f64::MAX, large as f64, i64::MAX as f64]);
    [values(whole), values(real)].concat()
}

fn nested() -> Vec<Value> {
    values(json!([["secret"], [], ["a", 5], {"a": "secret"}, {}]))
}

/// What goes into a column, and what the application reads from it.
#[derive(Clone)]
struct Cell {
    stored: sea_orm::Value,
    read: Value,
    /// The manual says that SQL cannot tell, and leaves the row out.
    is_unclear: bool,
}

fn cell(stored: impl Into<sea_orm::Value>, read: Value) -> Cell {
    Cell { stored: stored.into(), read, is_unclear: false }
}

fn as_they_are(values: Vec<Value>) -> Vec<Cell> {
    values.into_iter().map(|value| cell(bound(&value), value)).collect()
}

struct Column {
    name: &'static str,
    declared: &'static str,
    cells: Vec<Cell>,
    /// Each list has the values of one type that conditions may name.
    asked: Vec<Vec<Value>>,
}

fn floats() -> Vec<Cell> {
    let finite = numbers().into_iter().map(|number| cell(number.as_f64(), json!(number.as_f64())));
    finite.chain([f64::INFINITY, f64::NEG_INFINITY, f64::NAN].map(|odd| cell(odd, Value::Null))).collect()
}

fn sqlite_columns() -> Vec<Column> {
    let mut texts = as_they_are([words(), nested()].concat());
    texts.iter_mut().for_each(|cell| cell.is_unclear = cell.read == "[\"secret\"]");
    texts.extend([cell(" [\n\"secret\"]", json!(["secret"])), cell(b"a".to_vec(), json!([97]))]);
    // A numeric column turns a text that reads as a number into one.
    let mut mixed: Vec<Cell> = texts.iter().filter(|cell| cell.read != "5" && cell.read != "05").cloned().collect();
    let reals = [mixed.clone(), floats()].concat();
    mixed.extend(as_they_are(numbers()));
    let column = |name, declared, cells| Column { name, declared, cells, asked: vec![words(), numbers()] };
    let flags = values(json!([true, false]));
    vec![
        column("loose", "", [texts.clone(), as_they_are(numbers()), floats()].concat()),
        column("value", "TEXT COLLATE NOCASE", texts.clone()),
        column("trimmed", "VARCHAR(20) COLLATE RTRIM", texts),
        column("whole", "INTEGER", mixed.clone()),
        column("x", "JSON", mixed),
        column("e", "REAL", reals),
        Column { name: "flag", declared: "BOOLEAN", cells: as_they_are(flags.clone()), asked: vec![flags, words()] },
    ]
}

fn postgres_columns() -> Vec<Column> {
    let text = |name, declared, cells| Column { name, declared, cells, asked: vec![words()] };
    let number = |name, declared, cells| Column { name, declared, cells, asked: vec![words(), numbers(), numbers()] };
    let documents = [words(), nested(), values(json!([5, 0.1, true, null]))].concat();
    let documents: Vec<Cell> = documents.into_iter().map(|value| cell(value.to_string(), value)).collect();
    let integers = || as_they_are(numbers().into_iter().filter(Value::is_i64).collect());
    let (flags, padded) = (values(json!([true, false])), Cell { is_unclear: true, ..cell("a", json!("a  ")) });
    vec![
        text("value", "TEXT COLLATE nocase", as_they_are(words())),
        text("plain", "VARCHAR(20)", as_they_are(words())),
        text("padded", "CHAR(3)", vec![padded, cell("\"a\"", json!("\"a\"")), cell("{a}", json!("{a}"))]),
        text("document", "JSONB", documents.clone()),
        text("verbatim", "JSON", documents),
        text("tags", "TEXT[]", vec![cell("{secret}", json!(["secret"])), cell("{a}", json!(["a"]))]),
        text("bytes", "BYTEA", vec![cell(b"a".to_vec(), json!([97]))]),
        text("due", "moment", vec![cell("2026-01-01T00:00:00Z", json!({"seconds": 1_767_225_600}))]),
        number("whole", "BIGINT", integers()),
        number("exact", "NUMERIC", [integers(), vec![cell("0.10", json!(0.1)), cell("NaN", Value::Null)]].concat()),
        number("real", "FLOAT8", floats()),
        Column { name: "flag", declared: "BOOLEAN", cells: as_they_are(flags.clone()), asked: vec![flags, words()] },
    ]
}

/// By the SQL as given, which must agree with the `Condition`.
async fn select(db: &DatabaseConnection, filter: &Value) -> Vec<usize> {
    let backend = db.get_database_backend();
    let sql = &filter["sql"][if backend == DbBackend::Postgres { "postgres" } else { "sqlite" }];
    let text = format!("SELECT uid FROM things WHERE {} ORDER BY uid", sql["text"].text());
    let raw = Statement::from_sql_and_values(backend, text, sql["params"].as_array().unwrap().iter().map(bound));
    let condition = serde_json::from_value::<Filter>(filter.clone()).unwrap().to_condition(backend);
    let built = Query::select()
        .column("uid")
        .from("things")
        .cond_where(Expr::value(true))
        .cond_where(condition)
        .order_by("uid", sea_orm::Order::Asc)
        .take();
    let uids = |rows: Vec<sea_orm::QueryResult>| {
        rows.iter().map(|row| row.try_get_by_index::<i32>(0).unwrap() as usize).collect::<Vec<_>>()
    };
    let selected =
        uids(db.query_all_raw(raw).await.unwrap_or_else(|error| panic!("{error}: {:.2000}", sql.to_string())));
    assert_eq!(uids(db.query_all(&built).await.unwrap()), selected);
    selected
}

/// A program may turn each `$n` into its driver's mark, without looking at the number.
fn assert_placeholders_in_order(filter: &Value) {
    let sql = &filter["sql"]["postgres"];
    let number = |rest: &str| rest.split_once("::").unwrap().0.parse::<usize>().unwrap();
    assert!(sql["text"].text().split('$').skip(1).map(number).eq(1..=sql["params"].as_array().unwrap().len()));
    assert!(!sql["text"].text().contains(['%', '?']));
}

fn policy(entity: &str, conditions: Vec<Value>) -> Value {
    json!({"entity": entity, "action": "read", "roles": ["user"], "conditions": conditions})
}

async fn filter_of(team: &Team, user: &Client, entity: &str) -> Value {
    user.post(&team.at("/filter"), json!({"entity": entity, "action": "read"})).await.ok()
}

/// Gives each row's cells.
async fn fill(db: &DatabaseConnection, columns: &[Column], random: &mut Random) -> Vec<Vec<Cell>> {
    let is_postgres = db.get_database_backend() == DbBackend::Postgres;
    let declared: Vec<String> = columns.iter().map(|column| format!("{} {}", column.name, column.declared)).collect();
    db.execute_unprepared(&format!("CREATE TABLE things (uid INTEGER, {})", declared.join(", "))).await.unwrap();
    let mut rows = Vec::new();
    let starts: Vec<usize> = columns.iter().map(|column| random.below(column.cells.len())).collect();
    for uid in 0..ROWS {
        let (mut row, mut places, mut stored) = (Vec::new(), Vec::new(), Vec::new());
        for (column, start) in columns.iter().zip(&starts) {
            let Some(one) = column.cells.get((start + uid) % (column.cells.len() + 1)) else {
                row.push(cell("", Value::Null));
                places.push("NULL".to_owned());
                continue;
            };
            row.push(one.clone());
            stored.push(one.stored.clone());
            let kind = column.declared.split(' ').next().unwrap();
            places.push(if is_postgres { format!("${}::{kind}", stored.len()) } else { "?".into() });
        }
        let insert = format!("INSERT INTO things VALUES ({uid}, {})", places.join(", "));
        db.execute_raw(Statement::from_sql_and_values(db.get_database_backend(), insert, stored)).await.unwrap();
        rows.push(row);
    }
    rows
}

#[tokio::test]
async fn rows_of_every_type_are_selected_as_the_check_allows_them() {
    let (app, mut random) = (TestApp::start().await, Random::default());
    let (team, db) = (app.team().await, app.db.connect().await);
    let user = team.member("user").await;
    let columns = if app.db.is_postgres() { postgres_columns() } else { sqlite_columns() };
    if app.db.is_postgres() {
        let types = "CREATE COLLATION nocase (provider = icu, locale = 'und-u-ks-level2', deterministic = false); \
            CREATE DOMAIN moment AS TIMESTAMPTZ";
        db.execute_unprepared(types).await.unwrap();
    }
    let rows = fill(&db, &columns, &mut random).await;

    // Each entity has its own policies, and notes which columns they name.
    let (mut policies, mut entities) = (Vec::new(), Vec::new());
    for number in 0..280 {
        let (entity, mut named) = (format!("thing{number}"), Vec::new());
        for _ in 0..random.pick(&[1, 1, 1, 2]) {
            let mut conditions = Vec::new();
            for _ in 0..random.pick(&[1, 1, 1, 2]) {
                let position = random.below(columns.len());
                let pool = random.pick(&columns[position].asked);
                let operator =
                    random.pick(if pool[0].is_boolean() || number % 2 == 0 { &OPERATORS[..4] } else { &OPERATORS });
                let list: Vec<Value> = (0..=random.below(6)).map(|_| random.pick(&pool)).collect();
                let value = if operator.ends_with("in") { json!(list) } else { list[0].clone() };
                conditions.push(json!({"field": columns[position].name, "operator": operator, "value": value}));
                named.push(position);
            }
            policies.push(policy(&entity, conditions));
        }
        entities.push((entity, named));
    }
    team.set_policies(&[], policies.into()).await;

    let mut partial = 0;
    for (entity, named) in &entities {
        let check = |row: &Vec<Cell>| {
            let record: Value = named.iter().map(|at| (columns[*at].name, row[*at].read.clone())).collect();
            json!({"entity": entity, "action": "read", "record": record})
        };
        let checks: Vec<Value> = rows.iter().map(check).collect();
        let answers = user.post(&team.at("/check/batch"), json!({"checks": checks})).await.ok();
        let filter = filter_of(&team, &user, entity).await;
        assert_placeholders_in_order(&filter);
        let selected = select(&db, &filter).await;
        for (uid, row) in rows.iter().enumerate() {
            let (allowed, is_selected) = (answers[uid]["allowed"] == true, selected.contains(&uid));
            let may_be_left_out = named.iter().any(|at| row[*at].is_unclear);
            assert!(
                allowed == is_selected || (allowed && may_be_left_out),
                "the check says {allowed} of {}, by {}",
                checks[uid],
                filter["condition"]
            );
        }
        partial += usize::from((1..ROWS).contains(&selected.len()));
    }
    assert!(partial > 140, "only {partial} of the sets told rows apart");
}

async fn numbered_things(app: &TestApp) -> DatabaseConnection {
    let db = app.db.connect().await;
    let table = "CREATE TABLE things (uid INTEGER, n BIGINT, r DOUBLE PRECISION, s TEXT, b BOOLEAN); \
        INSERT INTO things VALUES (0, 20000000, 0.5, '0', true), (1, 20032999, 999.5, '999', true), (2, 7, 7, 'x', false)";
    db.execute_unprepared(table).await.unwrap();
    db
}

#[tokio::test]
async fn a_list_is_one_parameter_whatever_it_holds() {
    let app = TestApp::start().await;
    let (team, db) = (app.team().await, numbered_things(&app).await);
    let user = team.member("user").await;
    let among = |entity: &str, field: &str, list: Vec<Value>| {
        policy(entity, vec![json!({"field": field, "operator": "in", "value": list})])
    };
    let large = |list: i64| among("large", "n", (0..1_000).map(|n| json!(20_000_000 + list * 1_000 + n)).collect());
    let others = [
        among("fractions", "r", (0..1_000).map(|n| json!(f64::from(n) + 0.5)).collect()),
        among("texts", "s", (0..1_000).map(|n| json!(n.to_string())).collect()),
        among("flags", "b", vec![json!(true); 1_000]),
    ];
    team.set_policies(&[], (0..33).map(large).chain(others).collect()).await;
    for (entity, lists) in [("large", 33), ("fractions", 1), ("texts", 1), ("flags", 1)] {
        let filter = filter_of(&team, &user, entity).await;
        for dialect in ["postgres", "sqlite"] {
            let params = filter["sql"][dialect]["params"].as_array().unwrap();
            assert!(params.len() == lists && params.iter().all(Value::is_string), "{entity} on {dialect}");
        }
        assert_eq!(select(&db, &filter).await, [0, 1], "{entity}");
    }
}

#[tokio::test]
async fn many_conditions_take_hardly_more_than_a_parameter_each() {
    let app = TestApp::start().await;
    let (team, db) = (app.team().await, numbered_things(&app).await);
    let user = team.member("user").await;
    let is = |text: usize| policy("thing", vec![json!({"field": "s", "operator": "eq", "value": text.to_string()}); 3]);
    team.set_policies(&[], (0..1_000).map(is).collect()).await;
    let filter = filter_of(&team, &user, "thing").await;
    let count = |dialect: &str| filter["sql"][dialect]["params"].as_array().unwrap().len();
    assert!(count("sqlite") == 3_000 && count("postgres") <= 4_000, "{}", count("postgres"));
    assert_placeholders_in_order(&filter);
    assert_eq!(select(&db, &filter).await, [0, 1]);
}

#[tokio::test]
async fn a_denial_names_a_field_that_differs_only_in_case() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (user, draft) = (team.member("user").await, json!({"field": "Status", "operator": "eq", "value": "draft"}));
    team.set_policies(&[], json!([policy("thing", vec![draft])])).await;
    let answer = team.check(&user, json!({"entity": "thing", "action": "read", "record": {"status": "draft"}})).await;
    assert_eq!(answer["allowed"], false);
    assert!(answer["reason"]["message"].text().contains("no Status, but it has status"), "{answer}");
}
