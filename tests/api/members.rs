use crate::support::*;

#[tokio::test]
async fn every_role_may_give_and_take_exactly_what_the_rules_say() {
    let app = TestApp::start().await;
    let (team, target) = (app.team().await, app.user("target").await);
    team.add(&target, "viewer").await;
    for actor_role in ROLES {
        let actor = team.member(actor_role).await;
        for held in &ROLES[..5] {
            let may = actor_role == "owner" || (actor_role == "app_admin" && *held != "app_admin");
            for given in ROLES.iter().filter(|given| *given != held) {
                team.set_role(&app.root, &target, held).await.ok();
                let expected = match *given {
                    "owner" if matches!(actor_role, "owner" | "app_admin") => 400,
                    _ if may => 200,
                    _ => 403,
                };
                assert_eq!(
                    team.set_role(&actor, &target, given).await.status,
                    expected,
                    "{actor_role} makes {held} {given}"
                );
            }
            team.set_role(&app.root, &target, held).await.ok();
            actor.delete(&team.member_path(&target)).await.is(if may { 200 } else { 403 });
            if may {
                target.get(&team.path).await.fails(403, "forbidden");
                team.add(&target, held).await;
            }
        }
    }
}

#[tokio::test]
async fn anyone_but_the_owner_may_leave_or_step_down() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (admin, viewer) = (team.member("app_admin").await, team.member("viewer").await);
    for actor in [&team.owner, &admin, &app.root] {
        team.set_role(actor, &team.owner, "app_admin").await.fails(409, "last_admin");
        actor.delete(&team.member_path(&team.owner)).await.fails(409, "last_admin");
    }
    assert!(
        team.set_role(&viewer, &viewer, "user").await.fails(403, "forbidden")["message"].text().contains("app_admin")
    );
    viewer.delete(&team.member_path(&viewer)).await.ok();
    team.set_role(&admin, &admin, "user").await.ok();
    admin.delete(&team.member_path(&admin)).await.ok();
    assert_eq!(team.owner.get(&team.at("/members")).await.total(), 1);
}

#[tokio::test]
async fn aliases_are_parsed_before_they_are_checked() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (member, outsider) = (team.member("viewer").await, app.user("outsider").await);
    for (alias, role) in [("member", "user"), ("operator", "config_manager"), ("admin", "app_admin")] {
        assert_eq!(team.set_role(&team.owner, &member, alias).await.ok()["role"], role);
    }
    team.set_role(&team.owner, &member, "superadmin").await.invalid("role");
    team.set_role(&team.owner, &outsider, "user").await.fails(404, "not_found");
    team.owner.delete(&team.member_path(&outsider)).await.fails(404, "not_found");
    let (path, add) = (team.at("/members"), |id: &str, role: &str| json!({"user_id": id, "role": role}));
    app.root.post(&path, add(&member.id, "viewer")).await.fails(409, "conflict");
    app.root.post(&path, add(&outsider.id, "owner")).await.invalid("role");
    app.root.post(&path, add(UNKNOWN_ID, "user")).await.fails(404, "not_found");
}

#[tokio::test]
async fn the_list_pages_searches_filters_and_sorts_alike_on_both_databases() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let names = (0..21).map(|_| "Same Name").chain(["Émile", "eve", "Zoë 100%", "a_b"]);
    for (index, name) in names.enumerate() {
        let user = app
            .root
            .post("/api/users", json!({"email": format!("m{index:02}@example.com"), "name": name}))
            .await
            .created();
        app.root.post(&team.at("/members"), json!({"user_id": user["id"], "role": ROLES[index % 3]})).await.created();
    }
    let list = async |query: &str| team.owner.get(&team.at(&format!("/members?{query}"))).await;
    let (first, second) = (list("").await, list("page=2").await);
    assert_eq!(first.body["pagination"], json!({"page": 1, "limit": 20, "total": 26}));
    assert_eq!(
        [first.ok().column("email"), second.ok().column("email")].concat(),
        list("limit=100").await.ok().column("email")
    );
    assert_eq!((list("page=9").await.ok(), list("page=9").await.total()), (json!([]), 26));
    assert_eq!(first.ok().column("name")[..3], ["a_b", "Émile", "eve"]);
    assert_eq!(list("sort=-name&limit=1").await.ok().column("name"), ["Zoë 100%"]);
    assert_eq!(list("sort=-role&limit=2").await.ok().column("role"), ["owner", "reviewer"]);
    assert_eq!(list("sort=-joined_at&limit=1").await.ok().column("email"), ["m24@example.com"]);
    for (query, total) in [
        ("q=ÉMILE", 1),
        ("q=emile", 1),
        ("q=%25", 1),
        ("q=_", 1),
        ("q=M0", 10),
        ("q=%00", 0),
        ("q='--", 0),
        ("role=member", 8),
        ("role=viewer&q=same", 7),
    ] {
        assert_eq!(list(query).await.total(), total, "{query}");
    }
    for (query, field) in [
        ("page=0", "page"),
        ("page=x", "page"),
        ("page=99999999999999999999", "page"),
        ("limit=101", "limit"),
        ("limit=0", "limit"),
        ("sort=password", "sort"),
        ("role=wizard", "role"),
    ] {
        list(query).await.invalid(field);
    }
}

#[tokio::test]
async fn removal_drops_shares_and_custom_roles_and_hands_resources_to_the_owner() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let member = team.member("user").await;
    team.set_policies(&["hr"], json!([])).await;
    team.set_custom_roles(&member, &["hr"]).await;
    assert_eq!(team.owner.all(&team.at("/members?role=hr")).await.column("user_id"), [member.id.as_str()]);
    team.register(&member, "project/own", None).await.ok();
    team.register(&team.owner, "project/shared", None).await.ok();
    team.share(&team.owner, "project/shared", &member, "rw").await.ok();
    assert_eq!(member.get(&team.at("/resources")).await.total(), 2);
    team.owner.delete(&team.member_path(&member)).await.ok();
    team.add(&member, "user").await;
    assert_eq!(member.get(&team.at("/resources")).await.total(), 0);
    assert_eq!(member.get("/api/me").await.ok()["memberships"][0]["custom_roles"], json!([]));
    assert_eq!(team.owner.get(&team.at("/resources/project/own")).await.ok()["owner_id"], team.owner.id);
}

#[tokio::test]
async fn one_member_is_shown_as_the_list_shows_them_to_each_caller() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, key) = (team.member("user").await, team.key().await);
    team.owner.patch(&team.member_path(&ada), json!({"attributes": {"pay": 1}, "external_id": "a1"})).await.ok();
    for (caller, sees_attributes) in [(&team.owner, true), (&key, true), (&team.member("viewer").await, false)] {
        let one = caller.get(&team.member_path(&ada)).await.ok();
        assert_eq!(one, caller.get(&team.at(&format!("/members?q={}", ada.email))).await.ok()[0]);
        assert_eq!(one["attributes"]["pay"] == 1, sees_attributes);
    }
    team.owner.delete(&team.member_path(&ada)).await.ok();
    key.get(&team.member_path(&ada)).await.fails(404, "not_found");
}
