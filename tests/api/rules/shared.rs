use crate::support::*;

fn with_editors() -> Value {
    json!({"roles": ["editor"], "policies": [policy("page", "update", "editor", &[])]})
}

async fn may_edit(team: &Team, user: &Client) -> bool {
    team.allows(user, on_record("update", "page", json!({}))).await
}

async fn roles_of(team: &Team, user: &Client) -> Value {
    team.change(user, json!({})).await.ok()["custom_roles"].take()
}

#[tokio::test]
async fn app_admins_see_the_shared_rules_and_give_out_their_roles_but_cannot_change_them() {
    let app = TestApp::start().await;
    let mut set = with_editors();
    set["tests"] =
        json!([{"name": "Secret", "user": {"role": "user"}, "entity": "page", "action": "update", "allowed": false}]);
    let saved = app.share_rules(set).await;
    let team = app.team().await;
    let ada = team.member("user").await;
    team.set_custom_roles(&ada, &["editor"]).await;
    let reason = team.reason(&ada, on_record("update", "page", json!({}))).await;
    assert_eq!([&reason["policy_id"], &reason["shared_rule"]], [&saved["policies"][0]["id"], &json!(true)]);
    assert_eq!(ada.get(&team.at("/roles")).await.ok(), json!([{"name": "editor", "shared": true}]));
    let seen = team.owner.get(&team.at("/shared-policy-set")).await.ok();
    assert_eq!([&seen["policies"], &seen["tests"]], [&saved["policies"], &json!([])]);

    team.owner.delete(&team.at("/roles/editor")).await.fails(403, "forbidden");
    team.owner.post(&team.at("/roles"), json!({"name": "editor"})).await.fails(409, "conflict");
    team.owner.delete(&team.at(&format!("/policies/{}", reason["policy_id"].text()))).await.fails(404, "not_found");
    assert_eq!(team.set_policies(&[], json!([])).await["roles"], json!([]));
    assert!(may_edit(&team, &ada).await);
    assert_eq!(app.share_rules(with_editors()).await["policies"], saved["policies"]);
    assert_eq!(team.owner.get("/api/apps/personal/roles").await.total(), 0);
}

#[tokio::test]
async fn members_keep_their_roles_when_an_apps_own_copy_gives_way_to_the_shared_rules() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    team.set_rules(with_editors()).await.ok();
    team.set_custom_roles(&ada, &["editor"]).await;
    app.share_rules(with_editors()).await;
    let report = team.owner.put(&team.at("/policy-set?dry_run=true"), rule_set(json!({}))).await.ok();
    assert_eq!(report["dry_run"]["losing_roles"], json!([]));
    team.set_policies(&[], json!([])).await;
    assert!(may_edit(&team, &ada).await);
    assert_eq!(team.owner.get(&team.at("/policy-set")).await.ok()["roles"], json!([]));
}

#[tokio::test]
async fn a_shared_role_that_is_removed_goes_from_all_who_had_it_by_the_shared_set_alone() {
    let app = TestApp::start().await;
    app.share_rules(with_editors()).await;
    let (plain, naming, owning) = (app.team().await, app.team().await, app.team().await);
    let ada = app.user("ada").await;
    naming.set_policies(&[], with_editors()["policies"].take()).await;
    owning.set_rules(with_editors()).await.ok();
    for team in [&plain, &naming, &owning] {
        team.add(&ada, "user").await;
        team.set_custom_roles(&ada, &["editor"]).await;
    }
    plain.group("Editors", &["editor"], &[&plain.owner]).await;
    let invite = json!({"email": "new@example.com", "role": "user", "custom_roles": ["editor"]});
    plain.owner.post(&plain.at("/invites"), invite).await.created();

    let report = app.root.put("/api/policy-set?dry_run=true", rule_set(json!({}))).await.ok()["dry_run"].take();
    assert_eq!(
        sorted(report["losing_roles"].column("app_id")),
        sorted(vec![plain.id.clone(), plain.id.clone(), naming.id.clone()])
    );
    assert!(may_edit(&plain, &ada).await);
    app.share_rules(json!({})).await;
    assert_eq!(
        [may_edit(&plain, &ada).await, may_edit(&naming, &ada).await, may_edit(&owning, &ada).await],
        [false, false, true]
    );
    let own = naming.owner.get(&naming.at("/policy-set")).await.ok();
    assert_eq!(naming.set_rules(own).await.ok()["roles"], json!(["editor"]));

    app.share_rules(with_editors()).await;
    assert_eq!(roles_of(&plain, &ada).await, json!([]));
    for list in ["/invites", "/groups"] {
        assert_eq!(plain.owner.get(&plain.at(list)).await.ok()[0]["custom_roles"], json!([]));
    }
}

#[tokio::test]
async fn a_shared_role_with_thousands_of_holders_is_taken_from_them_all() {
    let app = TestApp::start().await;
    app.share_rules(with_editors()).await;
    for _ in 0..2 {
        let team = app.team().await;
        let ada = team.member("user").await;
        team.set_custom_roles(&ada, &["editor"]).await;
        app.db.multiply_member(&ada, 1_200).await;
        let invite = json!({"email": "new@example.com", "role": "user", "custom_roles": ["editor"]});
        app.db
            .multiply_invite(&team.owner.post(&team.at("/invites"), invite).await.created()["id"].text(), 1_200)
            .await;
    }
    let report = app.root.put("/api/policy-set?dry_run=true", rule_set(json!({}))).await.ok()["dry_run"].take();
    assert_eq!(
        (report["losing_roles"].column("email").len(), &report["losing_roles_truncated"]),
        (1_000, &json!(true))
    );
    app.share_rules(json!({})).await;
    eventually("the chore", async || (app.db.count("chores").await == 0).then_some(())).await;
    for rest in ["member_roles", "custom_roles", "invites WHERE custom_roles <> '[]'"] {
        assert_eq!(app.db.count(rest).await, 0, "{rest}");
    }
}

#[tokio::test]
async fn a_removed_shared_role_gives_nothing_in_an_app_that_its_chore_has_yet_to_reach() {
    let app = TestApp::start().await;
    app.share_rules(with_editors()).await;
    let (first, last, other) = (app.team().await, app.team().await, app.another_node().await.anon);
    let (ada, bo) = (last.member("user").await.on(&other), last.member("user").await.on(&other));
    let many = first.member("user").await;
    first.set_custom_roles(&many, &["editor"]).await;
    app.db.multiply_member(&many, 1_200).await;
    last.set_policies(&[], with_editors()["policies"].take()).await;
    last.set_custom_roles(&ada, &["editor"]).await;
    last.group("Editors", &["editor"], &[&bo]).await;
    let holders = async || {
        let who = last.owner.on(&other).post(&last.at("/who"), on_record("update", "page", json!({}))).await.total();
        let proxy = ada.get(&format!("/api/auth/verify?app={}&role=editor", last.id)).await.status;
        (may_edit(&last, &ada).await, may_edit(&last, &bo).await, who, proxy)
    };
    assert_eq!(holders().await, (true, true, 3, 200));

    app.db.hold_chores(&["DELETE ON member_roles"]).await;
    let meanwhile = async {
        app.db.until_a_chore_is_queued().await;
        assert_eq!(holders().await, (false, false, 1, 403));
        for holder in [&ada, &bo] {
            assert_eq!(holder.get("/api/me").await.ok()["memberships"][0]["custom_roles"], json!([]));
        }
        last.owner.post(&last.at("/roles"), json!({"name": "editor"})).await.fails(409, "conflict");
        app.db.release_chores().await;
    };
    tokio::join!(app.share_rules(json!({})), meanwhile);
    app.db.until_chores_are_done().await;
    assert_eq!((holders().await, app.db.count("member_roles").await), ((false, false, 1, 403), 0));
}
