use crate::support::*;

#[tokio::test]
async fn a_requirement_binds_owners_superadmins_and_shares() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    let pro = when("app.plan", "eq", json!("pro"));
    app.share_rules(json!({"requirements": [requirement("report", "*", std::slice::from_ref(&pro))]})).await;
    team.batch(&team.owner, &[placed_and_shared("report/1", None, &ada, "ro")]).await.ok();
    for user in [&team.owner, &app.root, &ada] {
        let reason = team.reason(user, by_uid("read", "report/1")).await;
        assert_eq!(
            [&reason["kind"], &reason["condition"], &reason["shared_rule"]],
            [&json!("requirement_failed"), &pro, &json!(true)]
        );
        assert_eq!(team.read_filter(user, "report", json!({"uid_column": "id"})).await.ok()["kind"], "none");
    }
    assert!(team.allows(&team.owner, by_uid("read", "invoice/1")).await);
    assert_eq!(team.owner.post("/api/apps/personal/check", by_uid("read", "report/1")).await.ok()["allowed"], true);
    app.root.patch(&team.path, json!({"attributes": {"plan": "pro"}})).await.ok();
    assert!(team.may_read(&ada, "report/1").await);
    assert_eq!(team.read_filter(&team.owner, "report", json!({})).await.ok()["kind"], "all");
    // It allows nothing by itself.
    assert_eq!(team.reason(&ada, by_uid("export", "report/1")).await["kind"], "no_policy");
}

#[tokio::test]
async fn even_an_owners_filter_keeps_to_their_own_tenant() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    let (draft, tenant) = (when("status", "eq", json!("draft")), when("workspace_id", "eq", json!({"app": "id"})));
    app.share_rules(json!({"requirements": [requirement("*", "*", &[tenant])]})).await;
    let policies = [
        may_read("some", std::slice::from_ref(&draft)),
        may_read("all", std::slice::from_ref(&draft)),
        may_read("all", &[]),
    ];
    team.set_policies(&[], json!(policies)).await;
    let tenant = when("workspace_id", "eq", json!(team.id));
    for (user, entity, condition) in [
        (&team.owner, "some", json!({"and": [tenant]})),
        (&ada, "some", json!({"and": [tenant, {"or": [{"and": [draft]}]}]})),
        (&ada, "all", json!({"and": [tenant]})),
        (&ada, "none", Value::Null),
    ] {
        let filter = team.read_filter(user, entity, json!({})).await.ok();
        assert_eq!(filter["condition"], condition);
        let read: rolecall::access::Filter = serde_json::from_value(filter).unwrap();
        assert_eq!(read.sql.sqlite.text.matches('?').count(), read.sql.sqlite.params.len());
    }
}

#[tokio::test]
async fn a_put_that_leaves_out_requirements_and_tests_keeps_them() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let test = json!({"name": "No", "user": {"role": "owner"}, "entity": "a", "action": "read", "allowed": false});
    let extras =
        json!({"requirements": [requirement("a", "read", &[when("b", "not_null", Value::Null)])], "tests": [test]});
    for (by, path) in [(&team.owner, team.at("/policy-set")), (&app.root, "/api/policy-set".into())] {
        let saved = by.put(&path, rule_set(extras.clone())).await.ok();
        assert_eq!(saved, rule_set(extras.clone()));
        assert_eq!(by.put(&path, rule_set(json!({}))).await.ok(), saved);
        assert_eq!(by.put(&path, by.get(&path).await.ok()).await.ok(), saved);
        assert!(!team.allows(&team.owner, on_record("read", "a", json!({}))).await);
        by.put(&path, rule_set(json!({"requirements": [], "tests": []}))).await.ok();
        assert!(team.allows(&team.owner, on_record("read", "a", json!({}))).await);
    }
}

#[tokio::test]
async fn a_faulty_requirement_is_refused_with_its_place() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let fine = [when("a", "eq", json!(1))];
    for (requirements, place) in [
        (json!([requirement("a*", "read", &fine)]), "requirements[0].entity"),
        (json!([requirement("*", "*", &[])]), "requirements[0].conditions"),
        (
            json!([requirement("*", "*", &[when("a", "eq", json!("x".repeat(4_097)))])]),
            "requirements[0].conditions[0].value",
        ),
        (json!([{"entity": "*", "action": "*", "roles": ["user"], "conditions": fine}]), "requirements[0].roles"),
        (json!(vec![requirement("*", "*", &fine); 201]), "requirements"),
    ] {
        team.set_rules(json!({"requirements": requirements})).await.invalid(place);
    }
}
