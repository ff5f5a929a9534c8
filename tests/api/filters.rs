//! The filter must select exactly the rows that the check allows, on the real database.

use rolecall::access::Filter;
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DbBackend, DbErr, Statement,
    sea_query::{Expr, Query},
};

use crate::support::*;

const OPERATORS: [&str; 8] = ["eq", "neq", "in", "not_in", "gt", "gte", "lt", "lte"];
const ACTIONS: [&str; 5] = ["read", "create", "update", "delete", "approve"];
const ROWS: usize = 40;

/// The values that each column's rows and conditions are drawn from.
fn pool(column: &str) -> Vec<Value> {
    let exact = 1_i64 << 53;
    let pool = match column {
        "word" => json!([
            "", " ", "a", "A", "a ", "B", "é", "e\u{301}", "Z", "李", "😀", "\u{ffff}", "o'brien", "\"word\"", "\\",
            "%", "$1?", "5", "05", "10", "true", "null"
        ]),
        "whole" => json!([
            0,
            1,
            -1,
            5,
            10,
            1 << 24,
            (1 << 24) + 1,
            exact,
            exact + 1,
            -exact - 1,
            (1_i64 << 60) + 24,
            1_i64 << 60,
            i64::MAX,
            i64::MIN
        ]),
        "real" => json!([
            0.0,
            -0.0,
            0.1,
            0.3,
            0.1 + 0.2,
            1.0,
            -1.5,
            5.0,
            1e-300,
            1e23,
            1e300,
            exact as f64,
            (1_i64 << 60) as f64,
            i64::MAX as f64,
            i64::MIN as f64
        ]),
        _ => json!([true, false]),
    };
    pool.as_array().unwrap().clone()
}

/// An application's table, with a collation that ignores case or orders unlike bytes.
struct Table {
    db: DatabaseConnection,
    rows: Vec<Value>,
}

impl Table {
    async fn create(app: &TestApp, authors: &[Client], random: &mut Random) -> Self {
        let (db, mut rows) = (app.db.connect().await, Vec::new());
        let (collation, id_type) = if app.db.is_postgres() { ("\"und-x-icu\"", "UUID") } else { ("NOCASE", "TEXT") };
        let columns = format!(
            "uid INTEGER, word TEXT COLLATE {collation}, whole BIGINT, real DOUBLE PRECISION, flag BOOLEAN, author {id_type}, email TEXT, due TIMESTAMPTZ"
        );
        db.execute_unprepared(&format!("CREATE TABLE documents ({columns})")).await.unwrap();
        for uid in 0..ROWS {
            let author = random.pick(authors);
            let mut row = json!({"uid": uid, "author": author.id, "email": author.email});
            for column in ["word", "whole", "real", "flag"] {
                row[column] = if random.one_in(7) {
                    Value::Null
                } else {
                    pool(column)[(uid + random.below(2)) % pool(column).len()].clone()
                };
            }
            let insert = format!(
                "INSERT INTO documents VALUES ({uid}, $1, $2, $3, $4, '{}', '{}', '2026-01-01T00:00:00Z')",
                author.id, author.email
            );
            let values = [
                row["word"].as_str().map(str::to_owned).into(),
                row["whole"].as_i64().into(),
                row["real"].as_f64().into(),
                row["flag"].as_bool().into(),
            ];
            db.execute_raw(Statement::from_sql_and_values(db.get_database_backend(), insert, values)).await.unwrap();
            rows.push(row);
        }
        Self { db, rows }
    }

    /// By the SQL as given, which must agree with the `Condition`.
    async fn select(&self, reply: &Value) -> Result<Vec<i32>, DbErr> {
        let backend = self.db.get_database_backend();
        let sql = &reply["sql"][if backend == DbBackend::Postgres { "postgres" } else { "sqlite" }];
        let bind = |value: &Value| match value {
            Value::Bool(flag) => (*flag).into(),
            Value::Number(number) => number.as_i64().map_or_else(|| number.as_f64().into(), sea_orm::Value::from),
            text => text.text().into(),
        };
        let text = format!("SELECT uid FROM documents WHERE {} ORDER BY uid", sql["text"].text());
        let raw = Statement::from_sql_and_values(backend, text, sql["params"].as_array().unwrap().iter().map(bind));
        let condition = serde_json::from_value::<Filter>(reply.clone()).unwrap().to_condition(backend);
        // A parameter in front, so that the condition's own must be renumbered.
        let built = Query::select()
            .column("uid")
            .from("documents")
            .cond_where(Expr::value(true))
            .cond_where(condition)
            .order_by("uid", sea_orm::Order::Asc)
            .take();
        let uids = |rows: Vec<sea_orm::QueryResult>| {
            rows.iter().map(|row| row.try_get_by_index(0).unwrap()).collect::<Vec<i32>>()
        };
        let selected = uids(self.db.query_all_raw(raw).await?);
        assert_eq!(uids(self.db.query_all(&built).await?), selected);
        Ok(selected)
    }

    /// The filter, and the rows that the check allows.
    async fn ask(&self, team: &Team, user: &Client, entity: &str, action: &str) -> (Value, Vec<i32>) {
        let checks: Vec<Value> = self
            .rows
            .iter()
            .map(|row| json!({"entity": entity, "action": action, "record": row, "uid": row["uid"].to_string()}))
            .collect();
        let answers = user.post(&team.at("/check/batch"), json!({"checks": checks})).await.ok();
        let filter =
            user.post(&team.at("/filter"), json!({"entity": entity, "action": action, "uid_column": "uid"})).await.ok();
        (filter, (0..ROWS).filter(|uid| answers[uid]["allowed"] == true).map(|uid| uid as i32).collect())
    }
}

fn condition(random: &mut Random) -> Value {
    let field = random.pick(&["word", "word", "whole", "whole", "real", "real", "flag", "author", "email"]);
    let operator = random.pick(if field == "flag" { &OPERATORS[..4] } else { &OPERATORS });
    let values = if matches!(field, "whole" | "real") { [pool("whole"), pool("real")].concat() } else { pool(field) };
    match (field, operator) {
        ("author" | "email", _) => {
            json!({"field": field, "operator": random.pick(&["eq", "neq", "lt"]), "value": {"user": if field == "author" { "id" } else { "email" }}})
        }
        (_, "in" | "not_in") => {
            json!({"field": field, "operator": operator, "value": (0..=random.below(4)).map(|_| random.pick(&values)).collect::<Vec<_>>()})
        }
        _ => json!({"field": field, "operator": operator, "value": random.pick(&values)}),
    }
}

#[tokio::test]
async fn two_thousand_random_policy_sets_select_what_the_check_allows() {
    let (app, mut random) = (TestApp::start().await, Random::default());
    let team = app.team().await;
    let users = [
        team.member("viewer").await,
        team.member("user").await,
        team.member("reviewer").await,
        team.member("config_manager").await,
    ];
    let table = Table::create(&app, &users, &mut random).await;
    let entities: Vec<String> = (0..10).map(|index| format!("entity{index}")).collect();
    team.register(&team.owner, "folder/shared", None).await.ok();
    team.share(&team.owner, "folder/shared", &users[2], "rw").await.ok();
    for _ in 0..40 {
        let resource = format!("{}/{}", random.pick(&entities[..5]), random.below(ROWS));
        team.register(&team.owner, &resource, random.one_in(2).then_some("folder/shared")).await.ok();
        team.share(&team.owner, &resource, &random.pick(&users), random.pick(&["ro", "rw", "admin"])).await.ok();
    }
    let (filter, allowed) = table.ask(&team, &users[3], "entity9", "read").await;
    assert_eq!((&filter["kind"], table.select(&filter).await.unwrap(), allowed), (&json!("none"), vec![], vec![]));
    assert_eq!(table.select(&table.ask(&team, &team.owner, "entity9", "read").await.0).await.unwrap().len(), ROWS);

    // Each pair of entity and action has policies of its own, so one upload makes fifty sets.
    let pairs: Vec<(&String, &str)> =
        entities.iter().flat_map(|entity| ACTIONS.map(|action| (entity, action))).collect();
    let mut partial = 0;
    for _ in 0..40 {
        let mut policies = Vec::new();
        for (entity, action) in &pairs {
            for _ in 0..=random.below(3) {
                let conditions: Vec<Value> =
                    (0..random.pick(&[0, 1, 1, 1, 1, 1, 2, 2, 2, 3])).map(|_| condition(&mut random)).collect();
                policies.push(json!({"entity": entity, "action": action, "roles": [random.pick(&["viewer", "viewer", "user", "reviewer", "hr"])], "conditions": conditions}));
            }
        }
        team.set_policies(&["hr"], policies.into()).await;
        team.set_custom_roles(&random.pick(&users), random.pick(&[&["hr"][..], &[]])).await;
        for (entity, action) in &pairs {
            let (filter, allowed) = table.ask(&team, &random.pick(&users), entity, action).await;
            assert_eq!(table.select(&filter).await.unwrap(), allowed, "{filter}");
            partial += usize::from((1..ROWS).contains(&allowed.len()));
        }
    }
    assert!(partial > 1_000, "only {partial} of the sets told rows apart");
}

#[tokio::test]
async fn a_mistyped_column_or_a_value_of_another_type_never_matches() {
    let (app, mut random) = (TestApp::start().await, Random::default());
    let team = app.team().await;
    let user = team.member("user").await;
    let table = Table::create(&app, std::slice::from_ref(&user), &mut random).await;
    let mut mismatches = vec![
        ("typo", json!("typo")),
        ("typo", json!(5)),
        ("word", json!(5)),
        ("word", json!(0.5)),
        ("word", json!(i64::MAX)),
        ("word", json!(true)),
        ("whole", json!("5")),
        ("real", json!("5")),
        ("real", json!(true)),
        ("flag", json!("true")),
    ];
    // SQLite has neither booleans nor times: there, they are integers and text.
    mismatches.extend(
        [("whole", json!(true)), ("flag", json!(1)), ("due", json!("2026-01-01T00:00:00Z"))]
            .into_iter()
            .filter(|_| app.db.is_postgres()),
    );
    for (field, value) in mismatches {
        for operator in if value.is_boolean() { &OPERATORS[..4] } else { &OPERATORS } {
            let value = if operator.ends_with("in") { json!([value]) } else { value.clone() };
            team.set_policies(&[], json!([{"entity": "a", "action": "read", "roles": ["user"], "conditions": [{"field": field, "operator": operator, "value": value}]}])).await;
            let (filter, allowed) = table.ask(&team, &user, "a", "read").await;
            assert_eq!((table.select(&filter).await.unwrap_or_default(), allowed), (vec![], vec![]), "{filter}");
        }
    }
}

#[tokio::test]
async fn the_largest_policy_set_still_gives_sql_that_runs() {
    let (app, mut random) = (TestApp::start().await, Random::default());
    let team = app.team().await;
    let user = team.member("user").await;
    let table = Table::create(&app, std::slice::from_ref(&user), &mut random).await;
    let policy = |index: usize| json!({"entity": "a", "action": "read", "roles": ["user"], "conditions": [{"field": "uid", "operator": "eq", "value": index * 2}]});
    team.set_policies(&[], (0..2_000).map(policy).collect()).await;
    let (filter, allowed) = table.ask(&team, &user, "a", "read").await;
    assert_eq!((table.select(&filter).await.unwrap(), allowed.len()), (allowed.clone(), ROWS / 2));
}
