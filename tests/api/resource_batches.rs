//! Many resources and their shares in one request.

use crate::support::*;

/// The fields that the error names.
fn named(reply: &Reply) -> Vec<String> {
    reply.body["error"]["details"]["fields"].as_object().into_iter().flat_map(|fields| fields.keys().cloned()).collect()
}

#[tokio::test]
async fn a_batch_registers_changes_and_shares_without_mail_and_may_be_sent_again() {
    let (app, _mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    let (ada, bo, key) = (team.member("user").await, team.member("user").await, team.key().await);
    team.register(&team.owner, "task/old", None).await.ok();
    team.share(&team.owner, "task/old", &bo, "rw").await.ok();
    let mail = app.db.count("outbox").await;
    let items = [
        json!({"type": "project", "uid": "1", "name": "Relaunch", "shares": [{"user": ada.email, "level": "ro"}]}),
        json!({"type": "task", "uid": "new", "owner_id": bo.id, "parent": resource_key("project/1")}),
        placed_and_shared("task/old", Some("task/new"), &ada, "rw"),
    ];
    let saved = team.batch(&key, &items).await.ok();
    assert_eq!(saved.column("name"), ["Relaunch", "new", "old"]);
    for (index, resource) in ["project/1", "task/new", "task/old"].into_iter().enumerate() {
        assert_eq!(saved[index], key.get(&team.resource_path(resource)).await.ok());
    }
    assert_eq!(saved.column("owner_id"), [&team.owner, &bo, &team.owner].map(|user| user.id.clone()));
    assert_eq!(team.filtered(&ada, "task", "read").await, ["new", "old"]);
    assert_eq!(team.filtered(&ada, "task", "update").await, ["old"]);
    assert_eq!((app.db.count("shares").await, app.db.count("outbox").await), (3, mail));

    let written = async || (app.db.count("audit_events").await, app.db.count("changes").await);
    let before = written().await;
    assert_eq!(team.batch(&key, &items).await.ok(), saved);
    assert_eq!(team.batch(&key, &[]).await.ok(), json!([]));
    assert_eq!(written().await, before);
}

#[tokio::test]
async fn one_bad_item_is_named_and_nothing_is_saved() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    team.register(&team.owner, "project/closed", None).await.ok();
    let audited = app.db.count("audit_events").await;
    let task = |field: &str, value: Value| json!({"type": "task", "uid": "1", field: value});
    let good_share = json!({"user": ada.id, "level": "ro"});
    for (bad, status, field) in [
        (placed("not-a-type/1", None), 400, ".type"),
        (placed("task/ ", None), 400, ".uid"),
        (json!({"type": "task"}), 400, ".uid"),
        (task("name", json!("")), 400, ".name"),
        (task("owner_id", json!(UNKNOWN_ID)), 400, ".owner_id"),
        (task("colour", json!("red")), 400, ".colour"),
        (placed("task/1", Some("project/later")), 404, ".parent"),
        (placed("task/1", Some("task/1")), 400, ".parent"),
        (placed("project/first", Some("project/second")), 400, ".parent"),
        (task("shares", json!([good_share, {"user": "no@example.com", "level": "ro"}])), 400, ".shares[1].user"),
        (task("shares", json!([{"user": ada.id, "level": "none"}])), 400, ".shares[0].level"),
        (task("shares", json!([{"user": ada.id, "level": "ro", "mail": true}])), 400, ".shares[0].mail"),
        (placed("project/closed", None), 403, ""),
        (placed("task/1", Some("project/closed")), 403, ""),
    ] {
        let items = [
            placed_and_shared("project/first", None, &team.owner, "ro"),
            placed("project/second", Some("project/first")),
            bad,
            placed("project/later", None),
        ];
        let (reply, field) = (team.batch(&ada, &items).await.status(status), format!("resources[2]{field}"));
        assert!(named(&reply).iter().any(|name| name.starts_with(&field)), "{field}: {}", reply.text);
    }
    let (path, good) = (team.at("/resources/batch"), [placed("project/first", None)]);
    ada.post(&path, json!({"resources": good, "atomic": false})).await.invalid("atomic");
    ada.post(&path, json!({})).await.invalid("resources");
    assert_eq!(app.db.count("audit_events").await, audited);
    team.owner.act(&team.at("/archive")).await.ok();
    team.batch(&ada, &good).await.fails(409, "conflict");
    assert_eq!((app.db.count("resources").await, app.db.count("shares").await), (1, 0));
}

#[tokio::test]
async fn a_batch_takes_a_thousand_resources_and_five_thousand_shares() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let share = json!({"user": team.owner.id, "level": "ro"});
    let items = |resources: usize, shares: usize| {
        let mut items: Vec<Value> = (0..resources).map(|n| placed(&format!("task/{n}"), None)).collect();
        items[0]["shares"] = json!(vec![&share; shares - 1]);
        items[1]["shares"] = json!([share]);
        items
    };
    team.batch(&team.owner, &items(1_001, 2)).await.invalid("resources");
    team.batch(&team.owner, &items(2, 5_001)).await.invalid("resources");
    let saved = team.batch(&team.owner, &items(1_000, 5_000)).await.ok();
    assert!(saved.column("uid") == (0..1_000).map(|n| n.to_string()).collect::<Vec<_>>());
    assert_eq!((app.db.count("resources").await, app.db.count("shares").await), (1_000, 2));
}

fn random_node(random: &mut Random) -> String {
    format!("node/{}", random.below(12))
}

/// A resource, the body of its `PUT`, and its shares.
fn random_change(random: &mut Random, users: &[Client]) -> (String, Value, Vec<Value>) {
    let mut body = json!({});
    if random.one_in(3) {
        body["name"] = json!(random.pick(&["Red", "Green"]));
    }
    if random.one_in(4) {
        body["owner_id"] = json!(random.pick(users).id);
    }
    if !random.one_in(3) {
        body["parent"] = if random.one_in(5) { Value::Null } else { resource_key(&random_node(random)) };
    }
    let shares = (0..random.below(3))
        .map(|_| json!({"user": random.pick(users).email, "level": random.pick(&["ro", "rw", "admin"])}))
        .collect();
    (random_node(random), body, shares)
}

/// The app's resources, shares and audit rows, without what differs from app to app.
async fn contents(db: &TestDb, team: &Team) -> [Vec<String>; 3] {
    let app = db.id(&team.id);
    let resources = format!(
        "SELECT r.uid || ' ' || r.name || ' ' || u.email || ' ' || COALESCE(p.uid, '-') || ' ' || r.height
         FROM resources r JOIN users u ON u.id = r.owner_id LEFT JOIN resources p ON p.id = r.parent_id
         WHERE r.app_id = {app} ORDER BY r.id"
    );
    let shares = format!(
        "SELECT r.uid || ' ' || u.email || ' ' || s.level || ' ' || COALESCE(g.email, '-')
         FROM shares s JOIN resources r ON r.id = s.resource_id JOIN users u ON u.id = s.user_id
         LEFT JOIN users g ON g.id = s.granted_by WHERE s.app_id = {app} ORDER BY r.id, u.id"
    );
    let audit = format!(
        "SELECT action || ' ' || actor_name || ' ' || target_name || ' ' || changes FROM audit_events
         WHERE app_id = {app} ORDER BY id"
    );
    [db.texts(&resources).await, db.texts(&shares).await, db.texts(&audit).await]
}

#[tokio::test]
async fn random_batches_do_what_the_same_single_calls_do() {
    let (app, mut random) = (TestApp::start().await, Random::default());
    let singly = app.team().await;
    let batched = app.root.add_team(singly.owner.clone()).await;
    let mut users = vec![singly.owner.clone()];
    for role in ["user", "user", "viewer"] {
        let user = singly.member(role).await;
        batched.add(&user, role).await;
        users.push(user);
    }
    let mut callers = vec![(singly.key().await, batched.key().await)];
    callers.extend(users[..3].iter().map(|user| (user.clone(), user.clone())));
    let (mut saved, mut refused) = (0, 0);
    for round in 0..30 {
        let ((caller, batch_caller), mut items) = (random.pick(&callers), Vec::<Value>::new());
        for _ in 0..8 {
            let (resource, mut item, shares) = random_change(&mut random, &users);
            let path = singly.resource_path(&resource);
            let mut status = caller.put(&path, item.clone()).await.status;
            let (is_saved, mut granted) = (status == 200, Vec::<&Value>::new());
            for share in &shares {
                if status == 200 {
                    let path = format!("{path}/shares/{}", share["user"].text());
                    status = caller.put(&path, json!({"level": share["level"]})).await.status;
                    granted.extend((status == 200).then_some(share));
                }
            }
            let key = resource_key(&resource);
            (item["type"], item["uid"]) = (key["type"].clone(), key["uid"].clone());
            if status != 200 {
                item["shares"] = json!(shares);
                let attempt: Vec<Value> = items.iter().chain([&item]).cloned().collect();
                let reply = batched.batch(&batch_caller, &attempt).await.status(status);
                let place = format!("resources[{}]", items.len());
                assert!(named(&reply).iter().any(|name| name.starts_with(&place)), "round {round}: {}", reply.text);
                refused += 1;
            }
            if is_saved {
                item["shares"] = json!(granted);
                items.push(item);
            }
        }
        assert_eq!(batched.batch(&batch_caller, &items).await.ok().column("uid"), json!(items).column("uid"));
        saved += items.len();
        assert_eq!(contents(&app.db, &batched).await, contents(&app.db, &singly).await, "round {round}");
        app.db.assert_exact_heights().await;
        if random.one_in(3) {
            let doomed = random_node(&mut random);
            let status = singly.owner.delete(&singly.resource_path(&doomed)).await.status;
            batched.owner.delete(&batched.resource_path(&doomed)).await.is(status);
            app.db.until_chores_are_done().await;
        }
    }
    assert!(saved > 60 && refused > 20, "{saved} were saved and {refused} refused");
}
