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
    ]);
    let policy = json!({"entity": "file", "action": "read", "roles": ["user"], "conditions": conditions});
    team.owner.post(&team.at("/policies"), policy).await.created();
    let user = team.member("user").await;
    let filter = user.post(&team.at("/filter"), json!({"entity": "file", "action": "read"})).await.ok();

    db.execute_unprepared("CREATE TABLE files (id BIGINT, name TEXT)").await.unwrap();
    let sql = &filter["sql"]["postgres"];
    let explain = format!("EXPLAIN SELECT id FROM files WHERE {}", sql["text"].text());
    let lists = sql["params"].as_array().unwrap().iter().map(|list| sea_orm::Value::from(list.text()));
    let lines = db.query_all_raw(Statement::from_sql_and_values(DbBackend::Postgres, explain, lists)).await.unwrap();
    let plan: String = lines.iter().map(|line| line.try_get_by_index::<String>(0).unwrap()).collect();
    assert_eq!(plan.matches("hashed SubPlan").count(), 2, "{plan}");
}
