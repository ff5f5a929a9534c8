use crate::support::*;

#[tokio::test]
async fn superadmins_create_apps_and_see_all_of_them() {
    let app = TestApp::start().await;
    let (team, outsider) = (app.team().await, app.user("outsider").await);
    outsider.post("/api/apps", json!({"name": "Mine"})).await.fails(403, "forbidden");
    app.root.post("/api/apps", json!({"name": ""})).await.invalid("name");
    app.root.post("/api/apps", json!({"name": "A", "starter": "unknown"})).await.invalid("starter");
    let made = app.root.post("/api/apps", json!({"name": "Alpha"})).await.created();
    assert_eq!(
        (&made["role"], &made["archived_at"], made["capabilities"].as_array().unwrap().len()),
        (&json!("owner"), &Value::Null, 22)
    );
    assert_eq!(made["id"].text().parse::<uuid::Uuid>().unwrap().get_version_num(), 7);
    assert_eq!(app.root.all("/api/apps").await.column("name"), ["Alpha", "Team"]);
    assert_eq!(team.owner.all("/api/apps").await.column("name"), ["Team"]);
    outsider.get(&team.path).await.fails(403, "forbidden");
    outsider.get(&format!("/api/apps/{UNKNOWN_ID}")).await.fails(404, "not_found");
    assert_eq!(team.owner.patch(&team.path, json!({"name": "Renamed"})).await.ok()["name"], "Renamed");
    team.owner.patch(&team.path, json!({"name": "x".repeat(201)})).await.invalid("name");
}

#[tokio::test]
async fn anyone_may_create_apps_where_the_setting_says_so() {
    let app = TestApp::with(|settings| settings.app_creation = Some("anyone".into())).await;
    let ada = app.user("ada").await;
    assert_eq!(ada.post("/api/apps", json!({"name": "Mine"})).await.created()["role"], "owner");
    ada.personal_token(Some("app_admin"))
        .await
        .post("/api/apps", json!({"name": "Mine"}))
        .await
        .fails(403, "forbidden");
}

#[tokio::test]
async fn a_transfer_goes_to_an_active_member_and_leaves_one_owner() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (heir, disabled, outsider) =
        (team.member("viewer").await, team.member("user").await, app.user("outsider").await);
    app.root.administer(&disabled, "disable").await.ok();
    for unfit in [&disabled.id, &outsider.id, &team.owner.id, UNKNOWN_ID] {
        team.owner.post(&team.at("/transfer"), json!({"user_id": unfit})).await.invalid("user_id");
    }
    assert_eq!(team.owner.post(&team.at("/transfer"), json!({"user_id": heir.id})).await.ok()["role"], "app_admin");
    assert_eq!(heir.all(&team.at("/members?role=owner")).await.column("user_id"), [heir.id.as_str()]);
    team.owner.act(&team.at("/archive")).await.fails(403, "forbidden");
    let second_owner =
        sea_orm::ConnectionTrait::execute_unprepared(&app.db.connect().await, "UPDATE memberships SET role = 'owner'")
            .await;
    assert!(second_owner.unwrap_err().to_string().to_lowercase().contains("unique"));
}

#[tokio::test]
async fn an_app_whose_owner_is_disabled_is_flagged_until_it_is_transferred() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let heir = team.member("user").await;
    app.root.administer(&team.owner, "disable").await.ok();
    assert_eq!(app.root.all("/api/apps").await[0]["owner_disabled"], true);
    app.root.post(&team.at("/transfer"), json!({"user_id": heir.id})).await.ok();
    assert_eq!(app.root.get(&team.path).await.ok()["owner_disabled"], false);
}

#[tokio::test]
async fn an_archived_app_answers_reads_only_until_it_is_restored() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (owner, member) = (&team.owner, team.member("user").await);
    let (_, invite) = team.invite(owner, "new@example.com", "user").await;
    assert!(owner.act(&team.at("/archive")).await.ok()["archived_at"].is_string());
    member.get(&team.at("/members")).await.ok();
    owner.patch(&team.path, json!({"name": "Other"})).await.fails(409, "conflict");
    team.set_role(&app.root, &member, "viewer").await.fails(409, "conflict");
    team.register(owner, "project/1", None).await.fails(409, "conflict");
    app.anon.accept(&invite, PASSWORD).await.fails(409, "conflict");
    assert!(team.allows(&member, json!({"capability": "read_app"})).await);
    for write in [json!({"capability": "write_app"}), json!({"entity": "invoice", "action": "update"})] {
        assert_eq!(team.check(owner, write).await["reason"]["kind"], "archived");
    }
    assert_eq!(
        owner.post(&team.at("/filter"), json!({"entity": "invoice", "action": "update"})).await.ok()["kind"],
        "none"
    );
    assert!(owner.act(&team.at("/restore")).await.ok()["archived_at"].is_null());
    app.anon.accept(&invite, PASSWORD).await.ok();
}

#[tokio::test]
async fn deleting_an_app_takes_all_but_its_users_and_audit_rows() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (key, (_, invite)) = (team.key().await, team.invite(&team.owner, "new@example.com", "user").await);
    team.register(&key, "project/1", None).await.ok();
    team.owner.act(&team.at("/archive")).await.ok();
    team.owner.delete(&team.path).await.ok();
    team.owner.get(&team.path).await.fails(404, "not_found");
    key.get(&team.at("/members")).await.fails(401, "unauthorized");
    app.anon.accept(&invite, PASSWORD).await.fails(400, "invite_invalid");
    assert_eq!((app.db.count("resources").await, app.audited("app.deleted").await.len()), (0, 1));
}
