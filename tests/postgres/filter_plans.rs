//! How Postgres runs a filter.

use sea_orm::{ConnectionTrait, DbBackend, Statement};

use crate::{rig::*, support::*};

#[tokio::test]
async fn a_list_that_no_index_serves_is_hashed_and_not_searched_for_each_row() {
    let login = Login::new().await;
    let app = TestApp::on(login.db(), |_| {}).await;
    let (team, db) = (app.team().await, app.db.connect().await);
    let conditions = json!([
        {"field": "name", "operator": "not_in", "value": ["a", "b"]},
        {"field": "id", "operator": "not_in", "value": [20_000_000, 20_000_001]},
        {"field": "tags", "operator": "overlaps", "value": Vec::from_iter(0..20)},
    ]);
    let policy = json!({"entity": "file", "action": "read", "roles": ["user"], "conditions": conditions});
    team.owner.post(&team.at("/policies"), policy).await.created();
    let user = team.member("user").await;
    let filter = user.post(&team.at("/filter"), json!({"entity": "file", "action": "read"})).await.ok();

    db.execute_unprepared("CREATE TABLE files (id BIGINT, name TEXT, tags INTEGER[])").await.unwrap();
    let sql = &filter["sql"]["postgres"];
    let explain = format!("EXPLAIN SELECT id FROM files WHERE {}", sql["text"].text());
    let lists = sql["params"].as_array().unwrap().iter().map(|list| sea_orm::Value::from(list.text()));
    let lines = db.query_all_raw(Statement::from_sql_and_values(DbBackend::Postgres, explain, lists)).await.unwrap();
    let plan: String = lines.iter().map(|line| line.try_get_by_index::<String>(0).unwrap()).collect();
    assert_eq!(plan.matches("hashed SubPlan").count(), 3, "{plan}");
}

#[tokio::test]
async fn with_its_type_each_column_of_200_000_rows_is_searched_by_an_ordinary_index() {
    let app = TestApp::on(TestDb::postgres().await, |_| {}).await;
    let (team, db) = (app.team().await, app.db.connect().await);
    let user = team.member("user").await;
    let table = "CREATE UNLOGGED TABLE files AS SELECT md5(n::text)::uuid AS id, md5((n / 10)::text)::uuid AS author_id, \
            n / 10 AS folder_id, now() - n * interval '1 hour' AS created_at, ARRAY[(n / 10)::text] AS tags, \
            jsonb_build_array(n / 10) AS labels, NULLIF(n, 7)::text AS name FROM generate_series(1, 200000) n; \
        CREATE INDEX by_id ON files (id); CREATE INDEX by_author_id ON files (author_id); \
        CREATE INDEX by_folder_id ON files (folder_id); CREATE INDEX by_created_at ON files (created_at); \
        CREATE INDEX by_name ON files (name); CREATE INDEX by_tags ON files USING gin (tags); \
        CREATE INDEX by_labels ON files USING gin (labels); ANALYZE files";
    db.execute_unprepared(table).await.unwrap();
    let columns = json!({
        "id": "uuid", "author_id": "uuid", "folder_id": "integer", "created_at": "timestamptz", "tags": "text[]",
        "labels": "jsonb", "name": "text",
    });
    let plan = async |options: Value| -> String {
        let filter = team.read_filter(&user, "file", options).await.ok();
        let lines = run_filtered(&db, "EXPLAIN SELECT * FROM files WHERE FILTER", &[], &filter).await.unwrap();
        lines.iter().map(|line| line.try_get_by_index::<String>(0).unwrap() + "\n").collect()
    };
    let mine = when("author_id", "eq", json!({"user": "id"}));
    for condition in [
        when("author_id", "in", json!([UNKNOWN_ID, user.id, "no uuid"])),
        when("folder_id", "eq", json!(1_i64 << 40)),
        when("created_at", "gt", json!({"now": "-30d"})),
        when("tags", "contains", json!("5")),
        when("labels", "overlaps", json!([5, 6])),
        when("tags", "overlaps", (0..20).map(|n| n.to_string()).collect()),
        when("name", "in", json!(["5", "6"])),
        when("name", "is_null", Value::Null),
        mine,
    ] {
        team.set_policies(&[], json!([may_read("file", std::slice::from_ref(&condition))])).await;
        let plan = plan(json!({"columns": columns})).await;
        assert!(plan.contains(&format!(" by_{} ", condition["field"].text())) && !plan.contains("Seq Scan"), "{plan}");
    }
    assert!(plan(json!({})).await.contains("Seq Scan"), "the types made no difference");

    let shared =
        [format!("file/{UNKNOWN_ID}"), "folder/5".into()].map(|name| placed_and_shared(&name, None, &user, "ro"));
    team.batch(&team.owner, &shared).await.ok();
    let plan = plan(json!({"columns": columns, "uid_column": "id", "parent_columns": {"folder": "folder_id"}})).await;
    assert!([" by_author_id ", " by_id ", " by_folder_id "].iter().all(|index| plan.contains(index)), "{plan}");
}
