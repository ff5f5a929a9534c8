//! A megabyte of objects within objects, where a condition or a record takes any JSON.

use futures::future::join_all;

use crate::support::*;

fn nested() -> String {
    let one = format!("{}0{}", r#"{"":"#.repeat(100), "}".repeat(100));
    format!("[{}]", vec![one; 2_000].join(","))
}

#[tokio::test]
async fn policies_with_nested_values_are_refused_cheaply_though_they_come_at_once() {
    let db = TestDb::new().await;
    let server = db.serve_capped(30).await;
    let root = server.first_run().await;
    let conditions = format!(r#"[{{"field": "a", "operator": "eq", "value": {{"user": {}}}}}]"#, nested());
    let policy = format!(r#"{{"entity": "file", "action": "read", "roles": ["viewer"], "conditions": {conditions}}}"#);
    let posts = join_all((0..6).map(|_| root.upload("/api/apps/personal/policies", policy.clone())));
    for reply in server.within_memory(posts).await {
        reply.invalid("conditions[0].value");
    }
}

#[tokio::test]
async fn a_records_nested_fields_cost_little_and_keep_their_type() {
    let db = TestDb::new().await;
    let server = db.serve_capped(30).await;
    let root = server.first_run().await;
    let check = format!(r#"{{"entity": "file", "action": "read", "uid": "1", "record": {{"a": {}}}}}"#, nested());
    let checks = join_all((0..6).map(|_| root.upload("/api/apps/personal/check", check.clone())));
    for reply in server.within_memory(checks).await {
        assert_eq!(reply.ok()["allowed"], true);
    }

    let app = TestApp::start().await;
    let team = app.team().await;
    let conditions = json!([{"field": "a", "operator": "neq", "value": "x"}]);
    let policy = json!({"entity": "file", "action": "read", "roles": ["viewer"], "conditions": conditions});
    team.owner.post(&team.at("/policies"), policy).await.created();
    let viewer = team.member("viewer").await;
    for (value, kind) in [(json!([["y"]]), "list"), (json!({"b": {"c": "y"}}), "object")] {
        let check = json!({"entity": "file", "action": "read", "record": {"a": value}});
        let denial = viewer.post(&team.at("/check"), check).await.ok();
        assert!(denial["reason"]["message"].text().contains(kind), "{denial}");
    }
}
