use crate::support::*;

#[tokio::test]
async fn saving_a_bad_policy_names_the_place_and_changes_nothing() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let good = json!({"entity": "invoice", "action": "read", "roles": ["viewer"]});
    let before = team.set_policies(&["hr"], json!([good])).await;
    let condition =
        |field: &str, operator: &str, value: Value| json!([{"field": field, "operator": operator, "value": value}]);
    let mut cases = vec![
        ("entity", json!("1st"), "entity"),
        ("action", json!(""), "action"),
        ("roles", json!([]), "roles"),
        ("roles", json!(["viewer", "wizard"]), "roles[1]"),
        ("condition", json!([]), "condition"),
        ("conditions", condition("a\"; --", "eq", json!(1)), "conditions[0].field"),
        ("conditions", condition("a", "like", json!(1)), "conditions[0].operator"),
        ("conditions", json!(vec![condition("a", "eq", json!(1))[0].clone(); 33]), "conditions"),
    ];
    let values = [
        ("in", json!([])),
        ("in", json!([1, "a"])),
        ("in", json!("a")),
        ("in", json!(vec![1; 1_001])),
        ("in", json!([[1]])),
        ("eq", json!([1])),
        ("eq", Value::Null),
        ("gt", json!(true)),
        ("eq", json!({"user": "no name"})),
        ("eq", json!("a\0")),
        ("eq", json!(u64::MAX)),
    ];
    cases
        .extend(values.map(|(operator, value)| ("conditions", condition("a", operator, value), "conditions[0].value")));
    for (field, value, place) in cases {
        let mut bad = good.clone();
        bad[field] = value;
        team.owner.post(&team.at("/policies"), bad.clone()).await.invalid(place);
        team.owner
            .put(&team.at("/policy-set"), json!({"roles": [], "policies": [good, bad]}))
            .await
            .invalid(&format!("policies[1].{place}"));
    }
    assert_eq!(team.owner.get(&team.at("/policy-set")).await.ok(), before);
    team.owner
        .put(&team.at("/policy-set"), json!({"roles": [], "policies": vec![&good; 2_001]}))
        .await
        .invalid("policies");
    team.set_policies(&[], json!(vec![&good; 2_000])).await;
    team.owner.post(&team.at("/policies"), good).await.invalid("policies");
}

#[tokio::test]
async fn custom_roles_and_policies_hold_from_the_next_request() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, roles, question) =
        (team.member("viewer").await, team.at("/roles"), json!({"entity": "file", "action": "read"}));
    for reserved in ["admin", "Viewer", "superadmin", "two words"] {
        team.owner.post(&roles, json!({"name": reserved})).await.invalid("name");
    }
    team.owner.post(&roles, json!({"name": "hr"})).await.created();
    team.owner.post(&roles, json!({"name": "hr"})).await.fails(409, "conflict");
    let mut policy = team
        .owner
        .post(&team.at("/policies"), json!({"entity": "file", "action": "read", "roles": ["hr"]}))
        .await
        .created();
    assert!(!team.allows(&ada, question.clone()).await);
    team.set_custom_roles(&ada, &["hr"]).await;
    assert!(team.allows(&ada, question.clone()).await);
    team.owner.put(&team.at("/policy-set"), team.owner.get(&team.at("/policy-set")).await.ok()).await.ok();
    assert!(team.allows(&ada, question.clone()).await);
    team.owner.delete(&format!("{roles}/hr")).await.fails(409, "conflict");

    policy["roles"] = json!(["operator"]);
    let path = team.at(&format!("/policies/{}", team.owner.all(&team.at("/policies")).await[0]["id"].text()));
    assert_eq!(team.owner.put(&path, policy).await.ok()["roles"], json!(["config_manager"]));
    assert!(!team.allows(&ada, question).await);
    team.owner
        .post(&team.at("/invites"), json!({"email": "new@example.com", "role": "user", "custom_roles": ["hr"]}))
        .await
        .created();
    team.owner.delete(&format!("{roles}/hr")).await.ok();
    team.owner.post(&roles, json!({"name": "hr"})).await.created();
    assert_eq!(team.owner.get(&team.at("/members?role=hr")).await.total(), 0);
    assert_eq!(team.owner.all(&team.at("/invites")).await[0]["custom_roles"], json!([]));
    team.owner.delete(&path).await.ok();
    team.owner.delete(&path).await.fails(404, "not_found");
}

/// Each starter set's cells: the lowest role, with "action entity" pairs.
const OPERATIONS: [(&str, &str); 3] = [
    ("viewer", "read dashboard,read alert,read audit,read host"),
    (
        "config_manager",
        "run job,cancel job,restore snapshot,diff snapshot,acknowledge alert,resolve alert,update schedule,update source_group,update retention,update hook,create host,delete host,update repository_credential",
    ),
    ("app_admin", "update notification_channel"),
];
const WORKSPACE: [(&str, &str); 3] = [
    ("viewer", "read job,read routine,read memory,read settings,search memory"),
    ("user", "send chat,create job,cancel job,write memory"),
    ("app_admin", "create routine,update routine,delete routine,update settings"),
];

/// The app's check route, and one member for each role but owner.
async fn started_with(app: &TestApp, starter: &str) -> (String, Vec<Client>) {
    let path = format!(
        "/api/apps/{}",
        app.root.post("/api/apps", json!({"name": "App", "starter": starter})).await.created()["id"].text()
    );
    let mut members = Vec::new();
    for role in &ROLES[..5] {
        let user = app.user(&format!("{role}{}", unique())).await;
        app.root.post(&format!("{path}/members"), json!({"user_id": user.id, "role": role})).await.created();
        members.push(user);
    }
    (path, members)
}

async fn allowed(path: &str, member: &Client, cell: &str, record: Value) -> bool {
    let (action, entity) = cell.split_once(' ').unwrap();
    member.post(&format!("{path}/check"), json!({"entity": entity, "action": action, "record": record})).await.ok()["allowed"]
        == true
}

#[tokio::test]
async fn every_cell_of_the_operations_and_workspace_sets() {
    let app = TestApp::start().await;
    for (starter, table) in [("operations", OPERATIONS), ("workspace", WORKSPACE)] {
        let (path, members) = started_with(&app, starter).await;
        for (rung, member) in members.iter().enumerate() {
            for (lowest, cell) in
                table.iter().flat_map(|(lowest, cells)| cells.split(',').map(move |cell| (lowest, cell)))
            {
                assert_eq!(
                    allowed(&path, member, cell, json!({"owner_id": UNKNOWN_ID})).await,
                    ROLES[..=rung].contains(lowest),
                    "{} {cell}",
                    ROLES[rung]
                );
            }
            for cell in
                ["create routine", "update routine", "delete routine"].into_iter().filter(|_| starter == "workspace")
            {
                assert_eq!(allowed(&path, member, cell, json!({"owner_id": member.id})).await, rung > 0);
            }
        }
    }
}

#[tokio::test]
async fn every_cell_of_the_invoicing_set() {
    let app = TestApp::start().await;
    let (path, members) = started_with(&app, "invoicing").await;
    app.root.patch(&format!("{path}/members/{}", members[0].id), json!({"custom_roles": ["accountant"]})).await.ok();
    for (member, is_accountant) in [(&members[0], true), (&members[3], false)] {
        for (department, status, total) in [
            ("finance", "draft", 10_000.0),
            ("finance", "sent", 1.5),
            ("finance", "paid", 1.0),
            ("finance", "draft", 10_000.01),
            ("sales", "draft", 1.0),
        ] {
            let (record, reads) = (
                json!({"department": department, "status": status, "total": total}),
                is_accountant && department == "finance",
            );
            assert_eq!(allowed(&path, member, "read invoice", record.clone()).await, reads);
            assert_eq!(
                allowed(&path, member, "update invoice", record.clone()).await,
                reads && status != "paid" && total <= 10_000.0
            );
            assert!(!allowed(&path, member, "delete invoice", record).await);
        }
    }
}

#[tokio::test]
async fn replacing_the_set_keeps_the_ids_of_what_is_named_or_unchanged() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.team().await);
    let policy =
        |entity: &str, id: Option<&str>| json!({"id": id, "entity": entity, "action": "read", "roles": ["user"]});
    let ids = |set: &Value| set["policies"].column("id");
    let foreign = ids(&other.set_policies(&[], json!([policy("x", None)])).await);
    let old = ids(&team.set_policies(&[], json!(["a", "b", "c"].map(|entity| policy(entity, None)))).await);

    let sent =
        [policy("new", Some(&foreign[0])), policy("a", None), policy("renamed", Some(&old[1])), policy("a", None)];
    let set = team.set_policies(&[], json!(sent)).await;
    assert_eq!(set["policies"].column("entity"), ["a", "renamed", "new", "a"]);
    assert_eq!(ids(&set)[..2], old[..2]);
    assert!(ids(&set)[2..].iter().all(|id| !old.contains(id) && !foreign.contains(id)));
    assert_eq!(team.owner.get(&team.at("/policy-set")).await.ok(), set);
}

#[tokio::test]
async fn a_denial_says_when_a_field_is_missing_or_of_another_type() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (user, total) = (team.member("user").await, json!({"field": "total", "operator": "in", "value": [5, 6]}));
    team.set_policies(&[], json!([{"entity": "invoice", "action": "read", "roles": ["user"], "conditions": [total]}]))
        .await;
    for (total, ending) in [
        (json!(7), "one of 5, 6."),
        (json!("5"), "total is a string, not a number."),
        (json!([5]), "total is a list, not a number."),
        (json!(null), "has no total."),
    ] {
        let answer =
            team.check(&user, json!({"entity": "invoice", "action": "read", "record": {"total": total}})).await;
        assert!(answer["reason"]["message"].text().ends_with(ending), "{answer}");
    }
}
