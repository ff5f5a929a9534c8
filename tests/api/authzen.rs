//! The OpenID AuthZEN Authorization API 1.0. `rules::differential` compares its answers with the check's.

use crate::support::*;

struct Point {
    app: TestApp,
    team: Team,
    key: Client,
    ada: Client,
}

/// Users read the files of their own department.
async fn point() -> Point {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, key) = (team.member("user").await, team.key().await);
    team.change(&ada, json!({"external_id": "ada", "attributes": {"department": "finance"}})).await.ok();
    let policies = [
        may_read("file", &[when("department", "eq", json!({"user": "department"}))]),
        may_read("vault", &[when("user.on_site", "eq", json!(true))]),
        may_read("club", &[when("user.groups", "contains", json!("Club"))]),
    ];
    team.set_policies(&[], json!(policies)).await;
    Point { app, team, key, ada }
}

fn file(department: &str) -> Value {
    json!({"type": "file", "id": "1", "properties": {"department": department}})
}

fn reading(subject: &str, resource: Value) -> Value {
    json!({"subject": {"type": "user", "id": subject}, "action": {"name": "read"}, "resource": resource})
}

fn with(mut request: Value, path: &[&str], value: Value) -> Value {
    *path.iter().fold(&mut request, |place, name| &mut place[name]) = value;
    request
}

impl Point {
    async fn verdict(&self, request: Value) -> Value {
        self.team.authzen(&self.key, "evaluation", request).await.status(200).body
    }
}

#[tokio::test]
async fn a_subject_is_named_by_external_id_id_or_address_and_a_denial_says_why() {
    let point = point().await;
    for name in ["ada", &point.ada.id, &point.ada.email.to_uppercase()] {
        assert_eq!(point.verdict(reading(name, file("finance"))).await, json!({"decision": true}));
    }
    let outsider = point.app.user("outsider").await;
    for (request, kind) in [
        (reading("ada", file("sales")), "condition_failed"),
        (reading("nobody\0", file("finance")), "not_member"),
        (reading(&outsider.email, file("finance")), "not_member"),
        (with(reading("ada", file("finance")), &["subject", "type"], json!("robot")), "not_member"),
    ] {
        let verdict = point.verdict(request).await;
        assert_eq!([&verdict["decision"], &verdict["context"]["reason"]["kind"]], [&json!(false), &json!(kind)]);
    }
    let odd =
        point.verdict(with(reading(&point.team.owner.id, file("a")), &["action", "name"], json!("can-read"))).await;
    assert!(odd["decision"] == false && odd["context"]["error"]["message"].text().contains("identifier"));
}

#[tokio::test]
async fn properties_fill_in_for_attributes_and_never_replace_them() {
    let point = point().await;
    let claims = json!({"department": "sales", "on_site": true, "groups": ["Club"], "nested": {"a": [{}]}});
    for (resource, allowed) in
        [(file("sales"), false), (file("finance"), true), (resource_of("vault"), true), (resource_of("club"), false)]
    {
        let request = with(reading("ada", resource), &["subject", "properties"], claims.clone());
        assert_eq!(point.verdict(request.clone()).await["decision"], allowed, "{request}");
    }
    let huge = with(reading("ada", file("a")), &["subject", "properties"], json!({"a": "x".repeat(70_000)}));
    point.team.authzen(&point.key, "evaluation", huge).await.is(400);
}

fn resource_of(kind: &str) -> Value {
    json!({"type": kind, "id": "1"})
}

#[tokio::test]
async fn a_resource_counts_from_the_moment_that_the_first_of_its_type_is_registered() {
    let point = point().await;
    assert_eq!(point.verdict(reading("ada", resource_of("note"))).await["context"]["reason"]["kind"], "unregistered");
    point.team.batch(&point.key, &[placed_and_shared("note/1", None, &point.ada, "ro")]).await.ok();
    assert_eq!(point.verdict(reading("ada", resource_of("note"))).await["decision"], true);
}

#[tokio::test]
async fn a_batch_takes_defaults_and_stops_where_its_semantic_says() {
    let point = point().await;
    let items = json!([{"resource": file("finance")}, {}, {"resource": file("sales")}, {"resource": file("finance")}]);
    let batch = json!({"subject": {"type": "user", "id": "ada"}, "action": {"name": "read"}, "evaluations": items});
    for (semantic, expected) in [
        (Value::Null, vec![true, false, false, true]),
        (json!("execute_all"), vec![true, false, false, true]),
        (json!("deny_on_first_deny"), vec![true, false]),
        (json!("permit_on_first_permit"), vec![true]),
    ] {
        let request = with(batch.clone(), &["options", "evaluations_semantic"], semantic);
        let verdicts =
            point.team.authzen(&point.key, "evaluations", request).await.status(200).body["evaluations"].take();
        assert_eq!(Vec::from_iter(verdicts.as_array().unwrap().iter().map(|one| one["decision"] == true)), expected);
        assert!(
            expected.len() < 2
                || verdicts[1]["context"]["error"] == json!({"status": 400, "message": "resource is required."})
        );
    }
    let single = with(reading("ada", file("finance")), &["evaluations"], json!([]));
    assert_eq!(point.team.authzen(&point.key, "evaluations", single.clone()).await.body, json!({"decision": true}));
    for refused in [
        with(single, &["evaluations"], json!(vec![json!({}); 1_001])),
        with(batch, &["options", "evaluations_semantic"], json!("any")),
    ] {
        point.team.authzen(&point.key, "evaluations", refused).await.is(400);
    }
}

#[tokio::test]
async fn the_standards_own_shapes_hold_on_its_routes() {
    let point = point().await;
    let (path, good) = (point.team.at("/access/v1/evaluation"), reading("ada", file("finance")));
    let traced = point.key.with_header("x-request-id", "trace 7");
    let unknown = with(with(good.clone(), &["user_id"], json!(1)), &["context"], json!({"time": "now"}));
    let reply = traced.post(&format!("{path}?role=x"), unknown).await;
    assert_eq!((reply.header("x-request-id"), reply.body), ("trace 7".into(), json!({"decision": true})));
    assert_ne!(traced.post(&point.team.at("/check"), json!({})).await.header("x-request-id"), "trace 7");

    for (request, status, message) in [
        (
            traced.request("POST", &path).json(&with(good.clone(), &["subject"], json!({"type": "user"}))),
            400,
            "subject.id is required.",
        ),
        (traced.request("POST", &path).body(good.to_string()), 400, "Content-Type"),
        (
            traced.request("POST", &path).header("content-type", "application/json; charset=utf-8"),
            400,
            "subject is required.",
        ),
        (traced.with_token("").request("POST", &path).json(&good), 401, "Sign in"),
    ] {
        let reply = Reply::of(request).await.status(status);
        assert!(reply.text.contains(message) && reply.body.is_null(), "{}", reply.text);
        assert_eq!(reply.header("x-request-id"), "trace 7");
    }

    let described = traced.with_token("").get(&format!("/.well-known/authzen-configuration{}", point.team.path)).await;
    assert_eq!(described.header("x-request-id"), "trace 7");
    let metadata = described.body;
    let identifier = metadata["policy_decision_point"].text();
    assert!(identifier.ends_with(&point.team.path));
    assert_eq!(metadata["search_action_endpoint"], format!("{identifier}/access/v1/search/action"));
    for app in [UNKNOWN_ID, &point.ada.id, "personal"] {
        point.app.anon.get(&format!("/.well-known/authzen-configuration/api/apps/{app}")).await.is(404);
    }
}

#[tokio::test]
async fn a_member_asks_only_about_themselves() {
    let Point { team, ada, app: _running, .. } = point().await;
    team.authzen(&ada, "evaluation", reading("ada", file("finance"))).await.is(200);
    for other in [team.owner.email.as_str(), "nobody"] {
        for endpoint in ["evaluation", "search/resource", "search/action", "search/subject"] {
            team.authzen(&ada, endpoint, reading(other, file("finance"))).await.is(403);
        }
    }
}

#[tokio::test]
async fn a_token_goes_on_with_its_own_search_and_no_other() {
    let Point { team, key, app: _running, .. } = point().await;
    let item = |uid: usize| json!({"type": "file", "uid": uid.to_string(), "attributes": {"department": if uid < 4 { "finance" } else { "sales" }}});
    team.batch(&key, &Vec::from_iter((0..6).map(item))).await.ok();
    let search = with(reading("ada", json!({"type": "file", "id": "ignored"})), &["page"], json!({"limit": 2}));
    let first = team.authzen(&key, "search/resource", search.clone()).await.body;
    assert_eq!((&first["results"][1], &first["page"]["count"]), (&json!({"type": "file", "id": "1"}), &json!(2)));
    let next = with(search.clone(), &["page"], json!({"token": first["page"]["next_token"]}));
    let last = team.authzen(&key, "search/resource", next.clone()).await.body;
    assert_eq!((last["results"].column("id"), &last["page"]["next_token"]), (vec!["2".into(), "3".into()], &json!("")));
    for (path, value) in
        [(["action", "name"], json!("update")), (["page", "limit"], json!(3)), (["page", "token"], json!("abc"))]
    {
        team.authzen(&key, "search/resource", with(next.clone(), &path, value)).await.is(400);
    }
    for (sought, path) in [
        ("resource", ["subject", "id"]),
        ("resource", ["resource", "type"]),
        ("subject", ["subject", "type"]),
        ("action", ["subject", "id"]),
    ] {
        assert_eq!(team.search(&key, sought, with(search.clone(), &path, json!("no such"))).await, [""; 0]);
    }
}

#[tokio::test]
async fn a_search_through_many_resources_ends_its_page_early_and_misses_none() {
    let Point { team, key, app, .. } = point().await;
    team.register(&key, "file/a", None).await.ok();
    app.db.multiply_resource(&team.id, "file/a", 20_100).await;
    let last = app.db.texts("SELECT uid FROM resources ORDER BY id DESC LIMIT 1").await.remove(0);
    key.put(&team.resource_path(&format!("file/{last}")), json!({"attributes": {"department": "finance"}})).await.ok();
    let search = reading("ada", json!({"type": "file"}));
    let first = team.authzen(&key, "search/resource", search.clone()).await.body;
    assert_eq!(first["results"], json!([]));
    assert_eq!(
        team.search(&key, "resource", with(search, &["page", "token"], first["page"]["next_token"].clone())).await,
        [last]
    );
}

#[tokio::test]
async fn properties_open_no_resource_to_a_search() {
    let Point { team, key, ada, app: _running } = point().await;
    let item = |kind, uid| json!({"type": kind, "uid": uid, "attributes": {"department": uid}});
    team.batch(&key, &[item("file", "finance"), item("file", "sales"), item("vault", "sales")]).await.ok();
    for caller in [&key, &ada] {
        assert_eq!(team.search(caller, "resource", reading("ada", file("finance"))).await, ["finance"]);
    }
    let claiming = with(reading("ada", resource_of("vault")), &["subject", "properties"], json!({"on_site": true}));
    assert_eq!(team.search(&key, "resource", claiming.clone()).await, ["sales"]);
    assert_eq!(team.search(&ada, "resource", claiming).await, [""; 0]);
}

#[tokio::test]
async fn a_name_that_fits_two_members_is_denied() {
    let point = point().await;
    let zed = point.app.user("zed").await;
    for name in [&zed.email, &zed.id] {
        point.team.change(&point.ada, json!({"external_id": name})).await.ok();
        assert_eq!(point.verdict(reading(name, file("finance"))).await["decision"], true);
        point.team.add(&zed, "viewer").await;
        let verdict = point.verdict(reading(name, file("finance"))).await;
        assert!(verdict["decision"] == false && verdict["context"]["reason"]["message"].text().contains("external id"));
        point.team.owner.delete(&point.team.member_path(&zed)).await.ok();
    }
    point.team.change(&point.ada, json!({"external_id": point.ada.id})).await.ok();
    assert_eq!(point.verdict(reading(&point.ada.id, file("finance"))).await["decision"], true);
}

#[tokio::test]
async fn an_incomplete_item_fails_alone() {
    let point = point().await;
    let items = json!([{"resource": {"type": "file"}}, {"action": {}}, {}]);
    let batch = with(reading("ada", file("finance")), &["evaluations"], items);
    let verdicts = point.team.authzen(&point.key, "evaluations", batch).await.status(200).body["evaluations"].take();
    let messages = [0, 1].map(|item| verdicts[item]["context"]["error"]["message"].text());
    assert_eq!(messages, ["resource.id is required.", "action.name is required."]);
    assert_eq!(verdicts[2], json!({"decision": true}));
}

#[tokio::test]
async fn a_question_that_would_hold_a_core_for_seconds_is_refused() {
    let Point { team, key, .. } = &point().await;
    let costly = requirement("file", "read", &vec![when("tags", "overlaps", json!({"user": "tags"})); 32]);
    team.set_rules(json!({"requirements": vec![costly; 200]})).await.ok();
    let asking = |count: usize| {
        let tags = json!({"tags": Vec::from_iter(0..count)});
        let subject = json!({"type": "user", "id": "ada", "properties": tags});
        json!({"subject": subject, "action": {"name": "read"}, "resource": {"type": "file", "id": "1", "properties": tags}})
    };
    team.authzen(key, "evaluation", asking(3)).await.is(200);
    assert!(team.authzen(key, "evaluation", asking(3_000)).await.status(409).text.contains("10000000"));
}
