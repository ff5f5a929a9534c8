//! Each is asked on a second node, with its caches warm, and nothing is written in between.

use crate::support::*;

/// By a check, a filter, a list, `who` and the list of shares. They must agree.
async fn reaches(team: &Team, key: &Client, user: &Client) -> bool {
    let who = key.post(&team.at("/who"), by_uid("update", "file/1")).await.ok();
    let shares = key.get(&team.at(&format!("/resources/file/1/shares?include=groups&user_id={}", user.id))).await.ok();
    let answers = [
        team.allows(user, by_uid("update", "file/1")).await,
        !team.filtered(user, "file", "update").await.is_empty(),
        user.get(&team.at("/resources?min_level=rw")).await.total() > 0,
        user.get(&team.resource_path("file/1")).await.ok()["level"] == "rw",
        who.column("user_id").contains(&user.id),
        shares.column("level").contains(&"rw".into()),
    ];
    assert_eq!(answers, [answers[0]; 6]);
    answers[0]
}

#[tokio::test]
async fn a_share_lapses_at_its_instant_and_a_lower_one_takes_its_place() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (ada, key) = (team.member("user").await.on(&other), team.key().await.on(&other));
    let group = format!("group:{}", team.group("Finance", &[], &[&ada]).await);
    team.batch(&team.owner, &[placed("folder/1", None), placed("file/1", Some("folder/1"))]).await.ok();
    team.share_with("file/1", &format!("group:{}", team.group("All", &[], &[&ada]).await), json!({"level": "ro"}))
        .await
        .ok();
    for (on, to) in [("folder/1", ada.id.as_str()), ("file/1", &group), ("folder/1", "everyone")] {
        let end = app.in_minutes(2);
        assert_eq!(
            team.share_with(on, to, json!({"level": "rw", "expires_at": end})).await.ok()["expires_at"],
            json!(end)
        );
        app.move_to(end - TimeDelta::seconds(50));
        for _ in 0..3 {
            assert!(reaches(&team, &key, &ada).await, "{to}");
        }
        let revision = app.db.count("changes").await;
        app.move_to(end);
        assert!(!reaches(&team, &key, &ada).await && team.may_read(&ada, "file/1").await, "{to}");
        assert_eq!(app.db.count("changes").await, revision);
        team.owner.delete(&team.at(&format!("/resources/{on}/shares/{to}"))).await.fails(404, "not_found");
    }
    app.server.sweep().await.unwrap();
    assert_eq!([app.db.count("shares").await, app.db.count("group_shares").await], [0, 1]);
    team.share_with("file/1", &ada.id, json!({"level": "rw", "expires_at": app.in_minutes(-1)}))
        .await
        .invalid("expires_at");
}

#[tokio::test]
async fn a_membership_lapses_at_its_instant_for_every_answer() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (ada, key, end) = (team.member("app_admin").await.on(&other), team.key().await.on(&other), app.in_minutes(5));
    team.change(&ada, json!({"expires_at": end, "external_id": "ada"})).await.ok();
    team.group("Finance", &[], &[&ada]).await;
    let (_, sent_by_her) = team.invite(&ada, "friend@example.com", "app_admin").await;
    let evaluation = json!({"subject": {"type": "user", "id": "ada"}, "action": {"name": "read"}, "resource": {"type": "a", "id": "1"}});
    let is_member = async || {
        let answers = [
            ada.get(&team.path).await.status == 200,
            ada.patch(&team.path, json!({"name": "Team"})).await.status == 200,
            team.allows(&key, json!({"capability": "read_app", "user_id": ada.id})).await,
            team.authzen(&key, "evaluation", evaluation.clone()).await.body["decision"] == true,
            key.post(&team.at("/who"), on_record("read", "a", json!({}))).await.total() == 2,
            key.get(&team.at("/members")).await.total() == 2,
            key.get(&team.at("/members.csv")).await.text.contains(&ada.email),
            key.get(&team.at("/groups")).await.ok()[0]["member_count"] == 1,
            ada.get("/api/apps").await.total() == 1,
            ada.get("/api/me").await.ok()["memberships"] != json!([]),
        ];
        assert_eq!(answers, [answers[0]; 10]);
        answers[0]
    };
    app.move_to(end - TimeDelta::seconds(50));
    assert!(is_member().await && is_member().await);
    app.move_to(end);
    assert!(!is_member().await);
    app.anon.accept(&sent_by_her, PASSWORD).await.fails(400, "invite_invalid");
    team.change(&ada, json!({"expires_at": null})).await.fails(404, "not_found");

    app.server.sweep().await.unwrap();
    let removal = &app.audited("member.removed").await[0];
    assert_eq!([&removal["actor"]["type"], &removal["changes"]["expires_at"]["from"]], [&json!("system"), &json!(end)]);
    assert_eq!(app.db.count("group_members").await, 0);
}

#[tokio::test]
async fn someone_who_has_lapsed_starts_afresh_when_they_are_invited_or_added_again() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, bo, end) = (app.user("ada").await, app.user("bo").await, app.in_minutes(1));
    let (_, from_before) = team.invite(&team.owner, &ada.email, "app_admin").await;
    team.register(&team.owner, "file/1", None).await.ok();
    for user in [&ada, &bo] {
        app.root
            .post(&team.at("/members"), json!({"user_id": user.id, "role": "user", "expires_at": end}))
            .await
            .created();
        team.share(&team.owner, "file/1", user, "ro").await.ok();
    }
    app.move_to(end);
    app.anon.accept(&from_before, PASSWORD).await.fails(400, "invite_invalid");
    team.add(&ada, "viewer").await;
    app.anon.accept(&team.invite(&team.owner, &bo.email, "viewer").await.1, PASSWORD).await.ok();
    app.server.sweep().await.unwrap();
    for user in [&ada, &bo] {
        assert_eq!(user.get(&team.path).await.ok()["role"], "viewer");
        assert!(!team.may_read(user, "file/1").await);
    }
}

#[tokio::test]
async fn an_admin_cannot_lift_their_own_expiry_and_an_owner_has_none() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (admin, end) = (team.member("app_admin").await, app.in_minutes(5));
    team.change(&team.owner, json!({"expires_at": end})).await.invalid("expires_at");
    team.change(&admin, json!({"expires_at": end})).await.ok();
    for changes in [json!({"expires_at": null}), json!({"expires_at": null, "role": "user"})] {
        admin.patch(&team.member_path(&admin), changes).await.fails(403, "forbidden");
    }
    team.owner.post(&team.at("/transfer"), json!({"user_id": admin.id})).await.ok();
    app.move_to(end);
    assert_eq!(admin.get(&team.path).await.ok()["role"], "owner");
}

#[tokio::test]
async fn a_guest_of_a_personal_space_is_shut_out_with_their_last_share() {
    let app = TestApp::start().await;
    let (ada, bo, end) = (app.user("ada").await, app.user("bo").await, app.in_minutes(1));
    app.root.patch(&format!("/api/users/{}", bo.id), json!({"email_verified": true})).await.ok();
    let space = format!("/api/apps/{}/resources", ada.id);
    ada.put(&format!("{space}/note/1"), json!({})).await.ok();
    ada.put(&format!("{space}/note/1/shares/{}", bo.id), json!({"level": "ro", "expires_at": end})).await.ok();
    assert_eq!([bo.get(&space).await.total(), bo.get("/api/me/shared").await.total()], [1, 1]);
    app.move_to(end);
    bo.get(&space).await.fails(403, "forbidden");
    assert_eq!(bo.get("/api/me/shared").await.total(), 0);
}

#[tokio::test]
async fn someone_who_has_lapsed_gets_no_seat_until_all_that_they_had_is_cleared() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, end) = (team.member("app_admin").await, app.in_minutes(5));
    team.batch(&team.owner, &[placed_and_shared("file/a", None, &ada, "rw")]).await.ok();
    app.db.multiply_resource(&team.id, "file/a", 1_200).await;
    app.db.multiply_invite(&team.invite(&ada, "friend@example.com", "app_admin").await.0, 600).await;
    team.change(&ada, json!({"expires_at": end})).await.ok();
    app.db.hold_chores(&["DELETE ON shares"]).await;
    app.move_to(end);
    let meanwhile = async {
        app.db.until_a_chore_is_queued().await;
        ada.get(&team.resource_path("file/a-1200")).await.fails(403, "forbidden");
        app.db.release_chores().await;
    };
    tokio::join!(team.add(&ada, "app_admin"), meanwhile);
    assert_eq!([app.db.count("shares").await, app.db.count("invites WHERE status = 'pending'").await], [0, 0]);
}

#[tokio::test]
async fn an_app_whose_lapsed_member_cannot_be_removed_holds_up_no_other() {
    let app = TestApp::start().await;
    let (stuck, other, end) = (app.team().await, app.team().await, app.in_minutes(5));
    for team in [&stuck, &other] {
        team.change(&team.member("user").await, json!({"expires_at": end})).await.ok();
    }
    app.db.refuse("DELETE ON memberships", &format!("OLD.app_id = {}", app.db.id(&stuck.id))).await;
    app.move_to(end);
    app.server.sweep().await.unwrap_err();
    let left = async |team: &Team| {
        app.db.count(&format!("memberships WHERE expires_at IS NOT NULL AND app_id = {}", app.db.id(&team.id))).await
    };
    assert_eq!([left(&stuck).await, left(&other).await], [1, 0]);
}
