use crate::support::*;

#[tokio::test]
async fn a_rule_reads_the_attributes_of_the_member_the_app_and_the_resource() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, key) = (team.member("user").await, team.key().await);
    let conditions = [when("department", "eq", json!({"user": "department"})), when("app.seats", "gte", json!(5))];
    team.set_policies(&[], json!([may_read("file", &conditions)])).await;
    let finance = || on_record("read", "file", json!({"department": "finance"}));
    let message = async |question| team.reason(&ada, question).await["message"].text();
    assert_eq!(
        message(finance()).await,
        "The policy allows this only when department is the user's department. Nothing is set for the user's department."
    );
    team.change(&ada, json!({"attributes": {"department": ["finance"]}})).await.ok();
    assert!(message(finance()).await.ends_with("The value of the user's department is a list, not a single value."));
    team.change(&ada, json!({"attributes": {"department": "finance"}})).await.ok();
    assert!(message(finance()).await.ends_with("the app's seats is at least 5. Nothing is set for the app's seats."));
    app.root.patch(&team.path, json!({"attributes": {"seats": 5}})).await.ok();
    assert!(team.allows(&ada, finance()).await);

    let stored = key.put(&team.resource_path("file/1"), json!({"attributes": {"department": "finance"}})).await.ok();
    assert_eq!(stored["attributes"], json!({"department": "finance"}));
    assert!(team.may_read(&ada, "file/1").await);
    for (record, allowed) in
        [(json!({"other": 1}), true), (json!({"department": "sales"}), false), (json!({"department": null}), false)]
    {
        let question = json!({"entity": "file", "action": "read", "uid": "1", "record": record});
        assert_eq!(team.allows(&ada, question).await, allowed, "{record}");
    }
    key.put(&team.resource_path("file/1"), json!({"name": "Renamed"})).await.ok();
    assert_eq!(key.get(&team.at("/resources")).await.ok()[0]["attributes"], stored["attributes"]);
    let mut emptied = placed("file/1", None);
    emptied["attributes"] = json!({});
    team.batch(&key, &[emptied]).await.ok();
    assert!(!team.may_read(&ada, "file/1").await);
    let audited = &app.audited("resource.updated").await[0]["changes"];
    assert_eq!(*audited, json!({"attributes": {"from": {"department": "finance"}, "to": {}}}));
}

#[tokio::test]
async fn only_the_right_callers_set_and_see_attributes() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, key) = (team.member("user").await, team.key().await);
    let plan = json!({"attributes": {"plan": "pro"}});
    team.owner.patch(&team.path, plan.clone()).await.fails(403, "forbidden");
    app.root.patch(&team.path, plan.clone()).await.ok();
    // What is so already can be sent back.
    assert_eq!(team.owner.patch(&team.path, plan.clone()).await.ok()["attributes"], plan["attributes"]);

    ada.put(&team.resource_path("file/1"), plan.clone()).await.fails(403, "forbidden");
    team.register(&ada, "file/1", None).await.ok();
    let read = team.owner.put(&team.resource_path("file/1"), plan.clone()).await.ok();
    assert_eq!(ada.put(&team.resource_path("file/1"), read.clone()).await.ok()["attributes"], read["attributes"]);
    ada.put(&team.resource_path("file/1"), json!({"attributes": {}})).await.fails(403, "forbidden");

    team.change(&ada, json!({"attributes": {"clearance": 3}, "external_id": "emp-1"})).await.ok();
    for (reader, sees) in [(&team.owner, true), (&key, true), (&ada, false)] {
        let listed = reader.get(&team.at("/members")).await.text;
        assert_eq!([listed.contains("clearance"), listed.contains("emp-1")], [sees; 2]);
    }
    assert!(team.owner.get(&team.at("/audit")).await.text.contains("clearance"));
    assert!(!ada.get(&team.at("/audit")).await.text.contains("clearance"));
}

#[tokio::test]
async fn attributes_that_break_a_limit_are_refused_with_the_cause() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    let many = |count: usize| Value::from_iter((0..count).map(|n| (format!("a{n}"), n)));
    team.change(&ada, json!({"attributes": many(32)})).await.ok();
    for (attributes, cause) in [
        (many(33), "at most 32"),
        (json!({"a": {"b": 1}}), "Use a string"),
        (json!({"a": [[1]]}), "Use a string"),
        (json!({"a": [1, "b"]}), "mixes"),
        (json!({"a": "\0"}), "NUL"),
        (json!({"a": u64::MAX}), "64"),
        (json!({"a b": 1}), "identifier"),
        (json!({"a": "x".repeat(16 << 10)}), "16 KiB"),
        (json!({"groups": ["Finance"]}), "meaning of its own"),
        (json!([]), "a map"),
    ] {
        let refusal = team.change(&ada, json!({"attributes": attributes, "role": "reviewer"})).await;
        assert!(refusal.invalid("attributes").contains(cause), "{}", refusal.text);
    }
    let kept = team.change(&ada, json!({})).await.ok();
    assert_eq!((&kept["attributes"], &kept["role"]), (&many(32), &json!("user")));
    app.root.patch(&team.path, json!({"attributes": {"id": 1}})).await.invalid("attributes");
    for (condition, place) in [
        (when("user.a.b", "eq", json!(1)), "field"),
        (when("team.a", "eq", json!(1)), "field"),
        (when("user.groups", "eq", json!("a")), "operator"),
        (when("a", "eq", json!({"user": "groups"})), "value"),
        (when("a", "in", json!({"app": "id"})), "value"),
        (when("a", "eq", json!({"app": "a b"})), "value"),
    ] {
        let refusal = team.owner.post(&team.at("/policies"), may_read("file", &[condition])).await;
        refusal.invalid(&format!("conditions[0].{place}"));
    }
}

#[tokio::test]
async fn an_external_id_names_one_member_of_an_app() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.team().await);
    let (ada, bo) = (team.member("user").await, team.member("user").await);
    team.change(&ada, json!({"external_id": "7"})).await.ok();
    other.change(&other.owner, json!({"external_id": "7"})).await.ok();
    for taken in ["7", &ada.id, &ada.email] {
        team.change(&bo, json!({"external_id": taken})).await.fails(409, "conflict");
    }
    for unfit in [" ", "a\nb", &"x".repeat(256)] {
        team.change(&bo, json!({"external_id": unfit})).await.invalid("external_id");
    }
    assert!(team.change(&ada, json!({"external_id": null})).await.ok()["external_id"].is_null());
    assert_eq!(team.change(&bo, json!({"external_id": "7"})).await.ok()["external_id"], "7");
}

#[tokio::test]
async fn an_app_can_keep_registration_to_its_keys() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, key) = (team.member("user").await, team.key().await);
    assert_eq!(ada.get(&team.path).await.ok()["members_register_resources"], true);
    team.register(&ada, "file/old", None).await.ok();
    team.owner.patch(&team.path, json!({"members_register_resources": false})).await.ok();
    for member in [&ada, &team.owner] {
        team.register(member, "file/new", None).await.fails(403, "forbidden");
        team.batch(member, &[placed("file/new", None)]).await.fails(403, "forbidden");
    }
    team.register(&key, "file/new", None).await.ok();
    ada.put(&team.resource_path("file/old"), json!({"name": "Still hers"})).await.ok();
    // With it she would be rid of its attributes.
    ada.delete(&team.resource_path("file/old")).await.fails(403, "forbidden");
    team.owner.delete(&team.resource_path("file/old")).await.ok();
    key.delete(&team.resource_path("file/new")).await.ok();
}

#[tokio::test]
async fn a_denial_does_not_tell_a_member_that_a_closed_resource_exists() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, key) = (team.member("user").await, team.key().await);
    let requirements = [requirement("*", "*", &[when("tenant", "eq", json!("ours"))])];
    let policies = [policy("doc", "update", "user", &[when("open", "eq", json!(true))])];
    team.set_rules(json!({"requirements": requirements, "policies": policies})).await.ok();
    for (uid, open) in [("secret", false), ("open", true)] {
        key.put(&team.resource_path(&format!("doc/{uid}")), json!({"attributes": {"tenant": "ours", "open": open}}))
            .await
            .ok();
    }
    let asking = |action, uid| json!({"entity": "doc", "action": action, "uid": uid});
    for action in ["read", "update"] {
        assert_eq!(team.check(&ada, asking(action, "secret")).await, team.check(&ada, asking(action, "absent")).await);
    }
    assert_eq!(team.check(&ada, asking("update", "open")).await["allowed"], true);
}
