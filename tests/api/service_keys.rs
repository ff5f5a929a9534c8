//! `walk` tries a service key on every route.

use crate::support::*;

#[tokio::test]
async fn a_back_end_sets_a_customer_up_and_the_audit_log_names_it() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (key, ada, bo) = (app.service_key().await, app.user("ada").await, app.user("bo").await);
    assert!(key.token.starts_with("rcs_"));
    let owner = key.get("/api/users?q=ada@").await.ok()[0]["id"].take();
    key.post("/api/apps", json!({"name": "Acme"})).await.invalid("owner_id");
    key.post("/api/apps", json!({"name": "Acme", "owner_id": UNKNOWN_ID})).await.invalid("owner_id");
    let made = key
        .post("/api/apps", json!({"name": "Acme", "owner_id": owner, "attributes": {"plan": "pro"}}))
        .await
        .created();
    assert_eq!([&made["role"], &made["attributes"]], [&Value::Null, &json!({"plan": "pro"})]);
    let path = format!("/api/apps/{}", made["id"].text());
    assert_eq!((key.get("/api/apps").await.ok(), key.get(&path).await.ok()), (json!([made]), made));
    assert_eq!(ada.get(&path).await.ok()["role"], "owner");

    key.post(&format!("{path}/members"), json!({"user_id": bo.id, "role": "app_admin"})).await.created();
    key.patch(&format!("{path}/members/{}", bo.id), json!({"role": "viewer"})).await.ok();
    key.delete(&format!("{path}/members/{}", ada.id)).await.fails(409, "last_admin");
    key.post(&format!("{path}/invites"), json!({"email": "new@example.com", "role": "user"})).await.created();
    let mail = mailbox.take("new@example.com", "An administrator invited you").await;
    app.anon.accept(&token_in(&mail.text), PASSWORD).await.ok();

    let actor = ada.get(&format!("{path}/audit?action=app.created")).await.ok()[0]["actor"].take();
    assert_eq!([&actor["type"], &actor["name"]], ["service_key", "Product"]);
    assert_eq!(ada.get(&format!("{path}/keys")).await.total(), 0);
    ada.delete(&format!("{path}/keys/{}", actor["id"].text())).await.fails(404, "not_found");
    assert!(app.root.get("/api/keys").await.ok()[0]["last_used_at"].is_string());
    eventually("the use to be noted", async || {
        (app.db.count("service_keys WHERE last_used_at IS NULL").await == 0).then_some(())
    })
    .await;
}

#[tokio::test]
async fn it_leaves_superadmins_personal_spaces_and_sign_in_alone() {
    let app = TestApp::start().await;
    let (key, team) = (app.service_key().await, app.team().await);
    let (root, group) = (&app.root, team.group("Finance", &[], &[]).await);
    key.post(&team.at("/members"), json!({"user_id": root.id, "role": "user"})).await.fails(403, "forbidden");
    team.add(root, "user").await;
    for refusal in [
        key.post("/api/apps", json!({"name": "A", "owner_id": root.id})).await,
        key.patch(&team.member_path(root), json!({"role": "viewer"})).await,
        key.delete(&team.member_path(root)).await,
        key.put(&team.group_member_path(&group, root), json!({})).await,
        key.patch(&team.path, json!({"require_second_factor": true})).await,
        key.get("/api/apps/personal/resources").await,
        key.get(&format!("/api/apps/{}/resources", team.owner.id)).await,
        key.get("/").await,
        root.personal_token(None).await.post("/api/keys", json!({"name": "A"})).await,
    ] {
        refusal.is(403);
    }
}

#[tokio::test]
async fn an_apps_second_factor_does_not_bind_it_and_its_expiry_does() {
    let app = TestApp::start().await;
    let (team, other, end) = (app.team().await, app.another_node().await.anon, app.in_minutes(5));
    let made = app.root.post("/api/keys", json!({"name": "Product", "expires_at": end})).await.created();
    let key = other.with_token(&made["token"].text());
    app.db.execute("UPDATE apps SET require_second_factor = NOT personal").await;
    assert_eq!(key.patch(&team.path, json!({"attributes": {"plan": "pro"}})).await.ok()["require_second_factor"], true);
    key.get(&team.at("/members")).await.ok();
    app.move_to(end);
    key.get(&team.at("/members")).await.fails(401, "unauthorized");
}

#[tokio::test]
async fn only_a_superadmin_gives_a_new_app_another_owner_or_attributes() {
    let app = TestApp::with(|settings| settings.app_creation = Some("anyone".into())).await;
    let (ada, bo) = (app.user("ada").await, app.user("bo").await);
    for wish in [json!({"name": "A", "owner_id": bo.id}), json!({"name": "A", "attributes": {"plan": "pro"}})] {
        ada.post("/api/apps", wish.clone()).await.fails(403, "forbidden");
        app.root.post("/api/apps", wish).await.created();
    }
    assert_eq!(bo.get("/api/apps").await.ok().column("role"), ["owner"]);
}

#[tokio::test]
async fn revoking_it_revokes_the_invites_that_it_sent_last() {
    let app = TestApp::start().await;
    let (team, old, new) = (app.team().await, app.service_key().await, app.service_key().await);
    let invite = async |email: &str| {
        old.post(&team.at("/invites"), json!({"email": email, "role": "app_admin"})).await.created()
    };
    let (left, renewed) = (invite("left@example.com").await, invite("renewed@example.com").await);
    let renewed = new.post(&team.at(&format!("/invites/{}/resend", renewed["id"].text())), json!({})).await.ok();
    let keys = app.root.get("/api/keys").await.ok();
    app.root.delete(&format!("/api/keys/{}", keys[1]["id"].text())).await.ok();

    app.anon.accept(&token_in(&left["link"].text()), PASSWORD).await.fails(400, "invite_invalid");
    assert_eq!(team.owner.get(&team.at("/audit?action=invite.revoked")).await.total(), 1);
    assert_eq!(app.db.count("invites WHERE status = 'pending'").await, 1);

    // As it is until the chore gets there.
    app.db.execute("DELETE FROM service_keys").await;
    app.anon.accept(&token_in(&renewed["link"].text()), PASSWORD).await.fails(400, "invite_invalid");
}
