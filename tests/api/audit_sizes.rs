//! The audit rows of policy sets, and reading large rows.

use sea_orm::{
    ConnectionTrait,
    sea_query::{Expr, ExprTrait, Query},
};

use crate::support::*;

fn policy(number: usize, total: usize) -> Value {
    let conditions = [json!({"field": "total", "operator": "lte", "value": total})];
    json!({"entity": format!("thing{number}"), "action": "read", "roles": ["user"], "conditions": conditions})
}

#[tokio::test]
async fn the_row_of_a_policy_set_holds_only_the_difference() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let before =
        team.set_policies(&["hr"], (0..200).map(|number| policy(number, 1)).collect()).await["policies"].take();
    let mut sent = before.as_array().unwrap().clone();
    sent[7]["conditions"][0]["value"] = json!(2);
    sent[9] = policy(200, 1);
    let after = team.set_policies(&["hr", "legal"], sent.into()).await["policies"].take();
    team.set_policies(&["hr", "legal"], after.clone()).await;

    let rows = app.audited("policy_set.replaced").await;
    let difference = json!({
        "policies": {"from": [before[7], before[9]], "to": [after[7], after[199]]},
        "roles": {"from": ["hr"], "to": ["hr", "legal"]},
    });
    assert!(rows[1]["changes"] == difference && rows[0]["changes"] == json!({}));
    assert!(rows[2]["changes"]["policies"] == json!({"from": [], "to": before}));
    let export = app.root.get("/api/audit.csv?action=policy_set.replaced").await.text;
    let lines: Vec<_> = csv::Reader::from_reader(export.as_bytes()).into_records().map(Result::unwrap).collect();
    assert_eq!(lines.len(), rows.len());
    for (line, row) in lines.iter().zip(&rows) {
        assert!(line[7].parse::<Value>().unwrap() == row["changes"] && line[9] == row["request_id"].text());
    }
    let page = team.owner.get(&format!("/apps/{}/audit", team.id)).await.status(200).text;
    assert!(page.contains("1 added, 1 changed, 1 removed") && page.contains("200 added, 0 changed, 0 removed"));
}

/// Turns the app's rows about policy sets into what release 0.1.0 could have stored.
async fn overwrite_changes(db: &TestDb, changes: String) {
    let update = Query::update()
        .table("audit_events")
        .value("changes", changes)
        .and_where(Expr::col("action").eq("policy_set.replaced"))
        .to_owned();
    db.connect().await.execute(&update).await.unwrap();
}

#[tokio::test]
async fn large_rows_are_read_whole_in_little_memory() {
    let db = TestDb::new().await;
    let server = db.serve_capped(60).await;
    let root = server.first_run().await;
    let team = root.add_team(root.add_user("owner").await).await;
    for _ in 0..30 {
        team.set_policies(&[], json!([])).await;
    }
    let mine = vec![json!({"field": "a", "operator": "eq", "value": {"user": "id"}}); 32];
    let set: Vec<Value> = (0..120)
        .map(|id| json!({"id": id.to_string(), "entity": "a", "action": "read", "roles": ["user"], "conditions": mine}))
        .collect();
    let changes = json!({"policies": {"from": set, "to": set[1..]}}).to_string();
    overwrite_changes(&db, changes.clone()).await;

    let text_of = async |path: &str| {
        let whole = async { root.request("GET", path).send().await.unwrap().text().await.unwrap() };
        server.within_memory(whole).await
    };
    assert_eq!(text_of("/api/audit.csv").await.matches(&changes.replace('"', "\"\"")).count(), 30);
    assert_eq!(text_of(&team.at("/audit?limit=100")).await.matches(&changes).count(), 30);
    assert!(text_of("/settings/audit?page=2").await.contains("0 added, 0 changed, 1 removed"));
    let row = team.owner.get(&team.at("/audit?limit=1")).await.ok()[0].take();
    assert!(row["changes"]["policies"]["from"] == json!(set) && row["actor"]["id"] == team.owner.id);
}

#[tokio::test]
async fn a_row_too_large_to_read_gives_its_size() {
    let app = TestApp::start().await;
    let team = app.team().await;
    team.set_policies(&[], json!([])).await;
    let changes = format!(r#"{{"policies":{{"from":["{}"],"to":[]}}}}"#, "x".repeat(16 << 20));
    let omitted = json!({"omitted_bytes": {"from": null, "to": changes.len()}});
    overwrite_changes(&app.db, changes).await;
    assert!(app.audited("policy_set.replaced").await[0]["changes"] == omitted);
    assert!(team.owner.get(&team.at("/audit.csv")).await.status(200).text.contains("omitted_bytes"));
    assert!(team.owner.get(&format!("/apps/{}/audit", team.id)).await.status(200).text.contains("too large to show"));
}

#[tokio::test]
async fn large_rows_are_copied_a_few_at_a_time() {
    let (app, target) = (TestApp::start().await, TestDb::sqlite());
    let team = app.team().await;
    for _ in 0..30 {
        team.set_policies(&[], json!([])).await;
    }
    app.server.stop().await;
    let changes = format!(r#"{{"policies":{{"from":["{}"],"to":[]}}}}"#, "x".repeat(3 << 20));
    let whole = format!("audit_events WHERE length(changes) = {}", changes.len());
    overwrite_changes(&app.db, changes).await;

    std::fs::create_dir(target.data_dir()).unwrap();
    let copy = app.db.capped(&["copy-db", "--to", &target.url()], 150, 60).output().unwrap();
    assert!(copy.status.success(), "{}", String::from_utf8_lossy(&copy.stderr));
    assert_eq!(target.count(&whole).await, 30);
    assert_eq!(target.count("audit_events").await, app.db.count("audit_events").await);
}
