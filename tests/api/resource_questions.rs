//! Asking about someone's reach into a resource, and giving one's own up.

use crate::support::*;

#[tokio::test]
async fn a_resource_and_its_shares_answer_for_the_user_that_is_named() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, bob, eve) = (team.member("user").await, team.member("user").await, team.member("user").await);
    let (disabled, stranger, key) = (team.member("user").await, app.user("stranger").await, team.key().await);
    team.register(&ada, "project/1", None).await.ok();
    team.register(&ada, "task/1", Some("project/1")).await.ok();
    team.share(&ada, "project/1", &bob, "ro").await.ok();
    team.share(&ada, "task/1", &disabled, "admin").await.ok();
    app.root.administer(&disabled, "disable").await.ok();

    let about = |rest: &str, user: &Client| team.at(&format!("/resources/task/1{rest}?user_id={}", user.id));
    for (user, level, can_manage, shares) in [
        (&team.owner, "admin", true, 0),
        (&ada, "rw", true, 0),
        (&bob, "ro", false, 1),
        (&eve, "none", false, 0),
        (&disabled, "none", false, 0),
        (&stranger, "none", false, 0),
    ] {
        for by in [&key, &team.owner] {
            let task = by.get(&about("", user)).await.ok();
            assert_eq!((&task["level"], &task["can_manage"]), (&json!(level), &json!(can_manage)), "{}", user.email);
            assert_eq!(by.all(&about("/shares", user)).await.column("user_id"), vec![user.id.clone(); shares]);
        }
    }
    assert_eq!(bob.get(&about("", &bob)).await.ok()["level"], "ro");
    for rest in ["", "/shares"] {
        ada.get(&about(rest, &bob)).await.fails(403, "forbidden");
        eve.get(&about(rest, &eve)).await.fails(403, "forbidden");
        key.get(&team.at(&format!("/resources/task/1{rest}?userId={}", eve.id))).await.invalid("userId");
        key.get(&team.at(&format!("/resources/task/1{rest}?user_id="))).await.invalid("user_id");
        key.get(&team.at(&format!("/resources/task/2{rest}?user_id={}", eve.id))).await.fails(404, "not_found");
    }
}

#[tokio::test]
async fn another_key_in_a_resources_body_is_refused() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let path = team.at("/resources/task/1");
    for (field, other) in [("uid", "2"), ("type", "note"), ("app_id", UNKNOWN_ID)] {
        team.owner.put(&path, json!({field: other})).await.invalid(field);
    }
    team.owner.get(&path).await.fails(404, "not_found");
    team.owner.put(&path, json!({"uid": 1, "type": "task", "app_id": team.id})).await.ok();
}

#[tokio::test]
async fn a_recipient_drops_a_share_from_a_personal_space() {
    let app = TestApp::start().await;
    let (ada, bob, eve) = (app.user("ada").await, app.user("bob").await, app.user("eve").await);
    let folder = format!("/api/apps/{}/resources/folder/1", ada.id);
    let note = format!("/api/apps/{}/resources/note/1", ada.id);
    ada.put(&folder, json!({})).await.ok();
    ada.put(&note, json!({"parent": {"type": "folder", "uid": "1"}})).await.ok();
    for user in [&bob, &eve] {
        ada.put(&format!("{folder}/shares/{}", user.id), json!({"level": "ro"})).await.ok();
    }
    let own = format!("{folder}/shares/{}", bob.email);
    bob.delete(&format!("{folder}/shares/{}", eve.id)).await.fails(403, "forbidden");
    bob.personal_token(Some("viewer")).await.delete(&own).await.fails(403, "forbidden");
    let inherited = bob.delete(&format!("{note}/shares/{}", bob.id)).await.fails(403, "forbidden");
    assert!(inherited["message"].text().contains("inherited"));

    bob.delete(&own).await.ok();
    assert_eq!((bob.get("/api/me/shared").await.total(), eve.get("/api/me/shared").await.total()), (0, 2));
    bob.get(&note).await.fails(403, "forbidden");
    assert_eq!(app.audited("share.revoked").await[0]["actor"]["id"], bob.id);

    assert_eq!(eve.get("/").await.text.matches("aria-label=\"Drop your share of").count(), 1);
    let form = [("app", ada.id.as_str()), ("resource", "folder/1"), ("user", eve.id.as_str())];
    assert_eq!(eve.call("user/shares/revoke", &form).await.status(200).body["redirect"], "/");
    assert_eq!(ada.get(&format!("{folder}/shares")).await.total(), 0);
}

#[tokio::test]
async fn a_viewer_drops_a_share_in_an_app() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (viewer, read) = (team.member("viewer").await, json!({"entity": "task", "action": "read", "uid": "1"}));
    team.register(&team.owner, "task/1", None).await.ok();
    team.share(&team.owner, "task/1", &viewer, "rw").await.ok();
    assert!(team.allows(&viewer, read.clone()).await);
    viewer.delete(&team.share_path("task/1", &viewer)).await.ok();
    assert!(!team.allows(&viewer, read).await);
}

#[tokio::test]
async fn share_and_admin_are_answered_by_the_level_and_by_policies_in_the_check_and_the_filter() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, viewer, key) = (team.member("user").await, team.member("viewer").await, team.key().await);
    team.register(&ada, "project/owned", None).await.ok();
    team.register(&key, "task/inside", Some("project/owned")).await.ok();
    team.share(&key, "task/inside", &ada, "rw").await.ok();
    team.register(&key, "task/closed", None).await.ok();
    for level in ["ro", "rw", "admin"] {
        team.register(&key, &format!("task/{level}"), None).await.ok();
        team.share(&key, &format!("task/{level}"), &ada, level).await.ok();
        team.share(&key, &format!("task/{level}"), &viewer, level).await.ok();
    }
    let uids = ["inside", "closed", "ro", "rw", "admin"];
    let ask = |action: &str, uid: &str| json!({"entity": "task", "action": action, "uid": uid, "record": {"id": uid}});
    let (low, none) = ("level_too_low", "no_policy");
    for (user, action, kinds) in [
        (&ada, "share", ["ownership", none, low, low, "share"]),
        (&ada, "admin", [low, none, low, low, "share"]),
        (&viewer, "share", [none, none, low, low, low]),
        (&viewer, "admin", [none, none, low, low, low]),
    ] {
        let mut allowed = Vec::new();
        for (uid, kind) in uids.into_iter().zip(kinds) {
            let answer = team.check(user, ask(action, uid)).await;
            assert_eq!(answer["reason"]["kind"], kind, "{action} {uid}");
            allowed.extend((answer["allowed"] == true).then_some(uid));
        }
        let request = json!({"entity": "task", "action": action, "uid_column": "id"});
        let filter = user.post(&team.at("/filter"), request).await.ok();
        let expected = if allowed.is_empty() { Value::Null } else { json!({"or": [{"field": "id", "uids": allowed}]}) };
        assert_eq!(filter["condition"], expected);
    }

    let closed = json!({"field": "id", "operator": "eq", "value": "closed"});
    let policy = |action: &str| json!({"entity": "task", "action": action, "roles": ["user"], "conditions": [closed]});
    team.set_policies(&[], json!([policy("share"), policy("admin")])).await;
    for (action, by_level) in [("share", json!(["inside", "admin"])), ("admin", json!(["admin"]))] {
        assert_eq!(team.check(&ada, ask(action, "closed")).await["reason"]["kind"], "policy");
        assert_eq!(team.check(&ada, ask(action, "rw")).await["reason"]["kind"], "condition_failed");
        assert!(team.allows(&ada, ask(action, "admin")).await);
        let request = json!({"entity": "task", "action": action, "uid_column": "id"});
        let filter = ada.post(&team.at("/filter"), request).await.ok();
        assert_eq!(filter["condition"], json!({"or": [{"and": [closed]}, {"field": "id", "uids": by_level}]}));
    }
}

#[tokio::test]
async fn only_keys_and_admins_are_told_that_a_uid_is_not_registered() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, key) = (team.member("user").await, team.key().await);
    team.register(&key, "task/closed", None).await.ok();
    let open = json!({"field": "open", "operator": "eq", "value": true});
    team.set_policies(&[], json!([{"entity": "task", "action": "update", "roles": ["user"], "conditions": [open]}]))
        .await;
    let ask = |action: &str, uid: &str| json!({"entity": "task", "action": action, "uid": uid, "user_id": ada.id});
    for (action, closed, unknown) in [
        ("read", "no_policy", "unregistered"),
        ("share", "no_policy", "unregistered"),
        ("update", "condition_failed", "condition_failed"),
    ] {
        for by in [&key, &team.owner] {
            let reason = team.check(by, ask(action, "closed")).await["reason"].take();
            assert_eq!((&reason["kind"], &reason["registered"]), (&json!(closed), &Value::Null));
            let answer = team.check(by, ask(action, "new")).await;
            let reason = &answer["reason"];
            assert_eq!((&reason["kind"], &reason["registered"]), (&json!(unknown), &json!(false)));
            assert!(answer["allowed"] == false && reason["message"].text().contains("task new is not registered"));
        }
        assert_eq!(team.check(&ada, ask(action, "new")).await, team.check(&ada, ask(action, "closed")).await);
    }
    let own = team.check(&team.owner, json!({"entity": "task", "action": "read", "uid": "new"})).await;
    assert_eq!((&own["allowed"], &own["reason"]["registered"]), (&json!(true), &json!(false)));
    team.register(&key, "task/new", None).await.ok();
    assert_eq!(team.check(&key, ask("read", "new")).await["reason"]["kind"], "no_policy");
}
