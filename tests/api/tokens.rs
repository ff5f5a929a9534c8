use crate::support::*;

#[tokio::test]
async fn a_personal_token_acts_as_its_user_until_it_expires_or_is_revoked() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let create = async |body| team.owner.post("/api/me/tokens", body).await;
    create(json!({"name": ""})).await.invalid("name");
    create(json!({"name": "A", "max_role": "wizard"})).await.invalid("max_role");
    create(json!({"name": "A", "expires_at": "2020-01-01T00:00:00Z"})).await.invalid("expires_at");
    let (lasting, brief) = (
        create(json!({"name": "A"})).await.created(),
        create(json!({"name": "B", "expires_at": app.clock.now() + TimeDelta::hours(1)})).await.created(),
    );
    let [script, brief_script] = [&lasting, &brief].map(|token| app.anon.with_token(&token["token"].text()));
    assert!(script.token.starts_with("rcp_") && brief_script.is_signed_in().await);
    let listed = team.owner.all("/api/me/tokens").await;
    assert!(
        listed[0]["last_used_at"].is_string()
            && listed[1]["last_used_at"].is_null()
            && !listed.to_string().contains("rcp_")
    );
    app.clock.advance(TimeDelta::hours(1));
    assert!(!brief_script.is_signed_in().await && script.is_signed_in().await);
    team.owner.delete(&format!("/api/me/tokens/{}", lasting["id"].text())).await.ok();
    assert!(!script.is_signed_in().await);
}

#[tokio::test]
async fn a_cap_holds_in_decisions_levels_and_the_personal_space_and_never_raises() {
    let app = TestApp::start().await;
    let team = app.team().await;
    team.register(&team.owner, "project/1", None).await.ok();
    let capped = team.owner.personal_token(Some("viewer")).await;
    assert_eq!(capped.get("/api/me").await.ok()["memberships"][0]["role"], "viewer");
    assert_eq!(capped.get(&team.at("/resources/project/1")).await.ok()["level"], "ro");
    assert!(
        !team
            .allows(&capped, json!({"entity": "project", "action": "update", "uid": "1", "user_id": team.owner.id}))
            .await
    );
    capped.delete(&team.at("/resources/project/1")).await.fails(403, "forbidden");
    capped.put("/api/apps/personal/resources/note/1", json!({})).await.fails(403, "forbidden");
    let refusal = capped.get(&team.at("/invites")).await.fails(403, "forbidden");
    assert_eq!(refusal["details"]["required_capability"], "invite_users");
    assert_eq!(
        team.member("viewer").await.personal_token(Some("owner")).await.get(&team.path).await.ok()["role"],
        "viewer"
    );

    let capped_root = app.root.personal_token(Some("owner")).await;
    capped_root.get(&team.path).await.fails(403, "forbidden");
    assert_eq!(
        (capped_root.get("/api/me").await.ok()["is_superadmin"].clone(), capped_root.get("/api/apps").await.total()),
        (json!(false), 0)
    );
    let uncapped_root = app.root.personal_token(None).await;
    uncapped_root.get("/api/users").await.ok();
    let (superadmin, ada) =
        (json!({"email": "new@example.com", "name": "New", "is_superadmin": true}), app.user("ada").await);
    uncapped_root.post("/api/users", superadmin.clone()).await.fails(403, "forbidden");
    uncapped_root.patch(&format!("/api/users/{}", ada.id), superadmin).await.fails(403, "forbidden");
    uncapped_root.administer(&ada, "reset-link").await.ok();
    for own_credentials in ["reset-link", "reset-second-factor"] {
        uncapped_root.administer(&app.root, own_credentials).await.fails(403, "forbidden");
    }
}

#[tokio::test]
async fn an_app_key_is_useless_elsewhere_and_dead_once_revoked() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.team().await);
    let key = team.key().await;
    assert!(key.token.starts_with("rck_"));
    assert_eq!(team.register(&key, "project/1", None).await.ok()["owner_id"], team.owner.id);
    assert_eq!(app.audited("resource.created").await[0]["actor"]["type"], "app_key");
    for elsewhere in [&other.path, "/api/apps/personal"] {
        key.get(&format!("{elsewhere}/members")).await.fails(403, "forbidden");
        key.post(&format!("{elsewhere}/check"), json!({"capability": "read_app", "user_id": other.owner.id}))
            .await
            .fails(403, "forbidden");
    }
    team.owner
        .delete(&team.at(&format!("/keys/{}", team.owner.all(&team.at("/keys")).await[0]["id"].text())))
        .await
        .ok();
    key.get(&team.at("/members")).await.fails(401, "unauthorized");
}

#[tokio::test]
async fn a_token_capped_at_viewer_only_reads() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("app_admin").await;
    let policies = ["read", "update"].map(|action| json!({"entity": "invoice", "action": action, "roles": ["hr"]}));
    team.set_policies(&["hr"], json!(policies)).await;
    team.set_custom_roles(&ada, &["hr"]).await;
    let (reader, writer) = (ada.personal_token(Some("viewer")).await, ada.personal_token(Some("user")).await);
    for (token, action, allowed) in [(&reader, "read", true), (&reader, "update", false), (&writer, "update", true)] {
        let question = json!({"entity": "invoice", "action": action});
        let answer = team.check(token, question.clone()).await;
        assert_eq!(answer["allowed"], allowed);
        assert_eq!(answer["reason"]["message"].text().contains("capped at viewer"), !allowed);
        assert_eq!(token.post(&team.at("/filter"), question).await.ok()["kind"], if allowed { "all" } else { "none" });
    }

    let own = async |list: &str| format!("{list}/{}", ada.all(list).await[0]["id"].text());
    for (method, path, body) in [
        ("PATCH", "/api/me".into(), json!({"name": "Other"})),
        ("PATCH", "/api/me/notification-preferences".into(), json!({"email_enabled": false})),
        ("DELETE", own("/api/me/tokens").await, json!({})),
        ("DELETE", own("/api/me/sessions").await, json!({})),
        ("DELETE", team.member_path(&ada), json!({})),
    ] {
        reader.send(method, &path, body).await.fails(403, "forbidden");
    }
}
