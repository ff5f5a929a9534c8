//! What policies may cost, and those that were stored before there was a limit.

use sea_orm::{ConnectionTrait, sea_query::Query};
use uuid::Uuid;

use crate::support::*;

fn policy(conditions: Value) -> Value {
    json!({"entity": "file", "action": "read", "roles": ["viewer"], "conditions": conditions})
}

fn named(operator: &str, value: Value) -> Value {
    policy(json!([{"field": "name", "operator": operator, "value": value}]))
}

fn read(name: &str) -> Value {
    json!({"entity": "file", "action": "read", "record": {"name": name}})
}

/// As release 0.1.0 would have stored them, before anything has read the app's policies. Gives their ids.
async fn plant(db: &TestDb, app: &str, policies: &[Value]) -> Vec<String> {
    let (db, app, mut ids) = (db.connect().await, app.parse::<Uuid>().unwrap(), Vec::new());
    let columns = ["id", "app_id", "entity", "action", "roles", "conditions"];
    let mut insert = Query::insert().into_table("policies").columns(columns).take();
    for policy in policies {
        let id = Uuid::now_v7();
        insert.values_panic([
            id.into(),
            app.into(),
            policy["entity"].text().into(),
            policy["action"].text().into(),
            policy["roles"].to_string().into(),
            policy["conditions"].to_string().into(),
        ]);
        ids.push(id.to_string());
    }
    db.execute(&insert).await.unwrap();
    ids
}

#[tokio::test]
async fn a_long_string_is_refused_with_its_limit() {
    let app = TestApp::start().await;
    let (ada, policies) = (app.user("ada").await, "/api/apps/personal/policies");
    let id = ada.post(policies, named("eq", json!("x".repeat(4_096)))).await.created()["id"].text();
    for long in [named("eq", json!("x".repeat(100_000))), named("in", json!(["a", "é".repeat(2_049)]))] {
        assert!(ada.post(policies, long.clone()).await.invalid("conditions[0].value").contains("4096 bytes"));
        ada.put(&format!("{policies}/{id}"), long.clone()).await.invalid("conditions[0].value");
        let set = json!({"roles": [], "policies": [policy(json!([])), long]});
        ada.put("/api/apps/personal/policy-set", set).await.invalid("policies[1].conditions[0].value");
    }
    assert_eq!(ada.all(policies).await.column("id"), [id]);
}

#[tokio::test]
async fn a_thousand_denials_repeat_little() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (viewer, roles) = (team.member("viewer").await, Vec::from_iter((0..500).map(|n| format!("role_{n:058}"))));
    let list: Vec<String> = (0..100).map(|n| format!("{n:01000}")).collect();
    let for_roles = json!({"entity": "file", "action": "update", "roles": ([&roles[..], &["user".into()]].concat())});
    let set = json!({"roles": roles, "policies": [named("in", json!(list)), for_roles]});
    team.owner.put(&team.at("/policy-set"), set).await.ok();

    let denials = async |check: Value| {
        let reply = viewer.post(&team.at("/check/batch"), json!({"checks": vec![check; 1_000]})).await;
        assert!(reply.text.len() < 5_000_000, "{} bytes", reply.text.len());
        reply.ok()[999]["reason"].take()
    };
    let reason = denials(read("other")).await;
    assert_eq!((&reason["kind"], &reason["condition"]["field"]), (&json!("condition_failed"), &json!("name")));
    assert!(reason["message"].text().ends_with("and 92 more."), "{reason}");
    let reason = denials(json!({"entity": "file", "action": "update"})).await;
    assert_eq!((&reason["required_roles"], &reason["required_role"]), (&json!(roles[..50]), &json!("user")));
    assert!(team.allows(&viewer, read(&list[99])).await);
}

#[tokio::test]
async fn an_app_is_held_to_its_bytes() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let megabyte = named("in", json!(vec!["x".repeat(1_000); 1_000]));
    let ids = plant(&app.db, &team.id, &vec![megabyte.clone(); 4]).await;
    let policies = team.at("/policies");
    assert!(team.owner.post(&policies, megabyte.clone()).await.invalid("policies").contains("4 MiB"));
    let small = team.owner.post(&policies, named("eq", json!("a"))).await.created()["id"].text();
    team.owner.put(&format!("{policies}/{small}"), megabyte.clone()).await.invalid("policies");
    team.owner.delete(&format!("{policies}/{}", ids[0])).await.ok();
    team.owner.put(&format!("{policies}/{small}"), megabyte).await.ok();
}

#[tokio::test]
async fn an_app_is_held_to_its_conditions_and_others_are_served_while_all_are_tried() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let viewer = team.member("viewer").await;
    let is_not = |name: &str| json!({"field": "name", "operator": "neq", "value": name});
    let fails_last = policy([vec![is_not("a"); 29], vec![is_not("b")]].concat().into());
    plant(&app.db, &team.id, &vec![fails_last; 1_000]).await;
    assert!(
        team.owner.post(&team.at("/policies"), named("eq", json!("a"))).await.invalid("policies").contains("30000")
    );
    assert!(team.allows(&viewer, read("c")).await && !team.allows(&viewer, read("b")).await);

    // This server has one thread, which it shares with the test.
    let (path, mut served) = (team.at("/check/batch"), 0);
    let others = async {
        loop {
            app.anon.get("/health").await.is(200);
            served += 1;
        }
    };
    tokio::select! {
        reply = viewer.post(&path, json!({"checks": vec![read("b"); 80]})) => assert_eq!(reply.ok()[79]["allowed"], false),
        () = others => {}
    }
    assert!(served > 20, "only {served} others were served meanwhile");
}

#[tokio::test]
async fn policies_stored_over_the_limits_open_decide_and_shrink() {
    let db = TestDb::new().await;
    let server = db.serve_capped(60).await;
    let root = server.first_run().await;
    let team = root.add_team(root.add_user("owner").await).await;
    let (viewer, owner) = (team.member("viewer").await, &team.owner);
    let long = |letter: char| letter.to_string().repeat(900_000);
    let mut stored: Vec<Value> = ('a'..='e').map(|letter| named("eq", json!(long(letter)))).collect();
    stored.push(named("in", json!(["short"])));
    stored.push(json!({"entity": "file", "action": "update", "roles": ["hr"], "conditions": []}));
    owner.post(&team.at("/roles"), json!({"name": "HR"})).await.created();
    let ids = plant(&db, &team.id, &stored).await;
    owner.post(&team.at("/roles"), json!({"name": "hr"})).await.created();

    let checks = [read("short"), read(&long('e')), json!({"entity": "file", "action": "update"})];
    let batch = json!({"checks": ([checks.to_vec(), vec![read("other"); 997]].concat())});
    let answers = server.within_memory(viewer.post(&team.at("/check/batch"), batch)).await.ok();
    let cause = |at: usize| (answers[at]["reason"]["kind"].text(), answers[at]["reason"]["policy_id"].clone());
    assert_eq!([cause(0), cause(1)], [5, 4].map(|at| ("policy".into(), json!(ids[at]))));
    assert_eq!(
        [cause(2), cause(3)],
        [("missing_role".into(), Value::Null), ("condition_failed".into(), json!(ids[0]))]
    );
    let filter = viewer.post(&team.at("/filter"), json!({"entity": "file", "action": "read"})).await.ok();
    assert!((0..6).all(|at| filter["condition"]["or"][at]["and"] == stored[at]["conditions"]));

    stored.iter_mut().zip(&ids).for_each(|(policy, id)| policy["id"] = json!(id));
    assert!(owner.get(&team.at("/policy-set")).await.ok()["policies"] == json!(stored));
    assert!(owner.get(&team.at("/policies?limit=3&page=2")).await.ok() == json!(stored[3..6]));
    let page = owner.get(&format!("/apps/{}/permissions", team.id)).await.status(200).text;
    assert!(page.len() < 500_000 && page.contains("Too large for the form"));
    owner.delete(&team.at("/roles/hr")).await.fails(409, "conflict");
    owner.delete(&team.at("/roles/HR")).await.ok();

    owner.post(&team.at("/policies"), named("eq", json!("more"))).await.invalid("policies");
    let first = team.at(&format!("/policies/{}", ids[0]));
    owner.put(&first, named("eq", json!(long('a') + "a"))).await.invalid("conditions[0].value");
    owner.put(&first, named("eq", json!("a".repeat(800_000)))).await.ok();
    let kept = team.set_policies(&[], json!([stored[1], stored[5]])).await;
    assert_eq!(kept["policies"].column("id"), [ids[1].clone(), ids[5].clone()]);
    assert!(team.allows(&viewer, read(&long('b'))).await && !team.allows(&viewer, read(&long('e'))).await);
}

#[tokio::test]
async fn the_permissions_page_stays_small_beside_long_lists() {
    let db = TestDb::new().await;
    let server = db.serve_capped(60).await;
    let root = server.first_run().await;
    let zeros = policy(json!(vec![json!({"field": "n", "operator": "in", "value": vec![0; 1_000]}); 32]));
    let texts = named("in", json!(vec!["<".repeat(1_000); 1_000]));
    plant(&db, &root.id, &[vec![zeros; 2], vec![texts; 4]].concat()).await;
    let page = server.within_memory(root.get("/apps/personal/permissions")).await.status(200).text;
    assert!(page.len() < 2_000_000, "{} bytes", page.len());
}
