//! A superadmin adds a user, who then gets in by a setup link or a mailed invite.

use crate::support::*;

async fn add(app: &TestApp, more: Value) -> Reply {
    let mut user = json!({"email": "ada@example.com", "name": "Ada"});
    user.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    app.root.post("/api/users", user).await
}

async fn set_up(app: &TestApp, link: &str) -> Reply {
    app.anon.post("/api/auth/setup", json!({"token": token_in(link), "password": PASSWORD})).await
}

#[tokio::test]
async fn a_new_user_gets_their_roles_and_their_link_by_mail() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (first, second) = (app.team().await, app.team().await);
    let memberships = json!([{"app_id": first.id, "role": "reviewer"}, {"app_id": second.id, "role": "admin"}]);
    let created = add(&app, json!({"memberships": memberships, "delivery": "email"})).await.created();
    assert_eq!(created["delivery"], "email");
    let lost = mailbox.take("ada@example.com", "Set up your account").await.text;
    assert_eq!(token_in(&lost), token_in(&created["setup_url"].text()));
    let added = first.owner.get(&first.at("/audit?action=member.added")).await.ok();
    assert_eq!(added[0]["target"]["email"], "ada@example.com");

    let again = format!("/api/users/{}/regenerate-setup", created["id"].text());
    app.root.post(&again, json!({"delivery": "email"})).await.ok();
    set_up(&app, &lost).await.fails(400, "token_invalid");
    let link = mailbox.take("ada@example.com", "Set up your account").await.text;
    let me = app.anon.as_signed_in(&set_up(&app, &link).await.ok()).get("/api/me").await.ok();
    assert_eq!(me["memberships"].column("role"), ["reviewer", "app_admin"]);

    assert_eq!(add(&app, json!({"email": "bo@example.com"})).await.created()["delivery"], "link");
    assert_eq!(app.db.count("outbox WHERE recipient = 'bo@example.com'").await, 0);
}

#[tokio::test]
async fn one_refused_membership_makes_no_user() {
    let app = TestApp::start().await;
    let (team, archived, guarded) = (app.team().await, app.team().await, app.team().await);
    archived.owner.act(&archived.at("/archive")).await.ok();
    Totp::enrol(&guarded.owner, &app.clock).await;
    guarded.owner.patch(&guarded.path, json!({"require_second_factor": true})).await.ok();
    let good = json!({"app_id": team.id, "role": "user"});
    for (app_id, role, status, field) in [
        (UNKNOWN_ID, "user", 400, "app_id"),
        (&app.root.id, "user", 400, "app_id"),
        (&team.id, "viewer", 400, "app_id"),
        (&archived.id, "user", 409, "app_id"),
        (&guarded.id, "user", 403, "app_id"),
        (&team.id, "owner", 400, "role"),
        (&team.id, "wizard", 400, "role"),
    ] {
        let refused = add(&app, json!({"memberships": [good, {"app_id": app_id, "role": role}]})).await.status(status);
        let fields = &refused.body["error"]["details"]["fields"];
        assert!(fields[format!("memberships[1].{field}")].is_string(), "{}", refused.text);
    }
    assert!(add(&app, json!({"memberships": vec![&good; 1001]})).await.invalid("memberships").contains("1000"));
    assert_eq!(team.owner.get(&team.at("/members")).await.total(), 1);
    let created = add(&app, json!({"memberships": [good], "delivery": "email"})).await.created();
    assert_eq!(created["delivery"], "link", "there is no mail server");
}

#[tokio::test]
async fn a_mailed_invite_lets_a_pending_user_choose_their_password() {
    let (app, mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    let created = add(&app, json!({"is_superadmin": true})).await.created();
    let invite = team.mail_invite(&mailbox, "ada@example.com", "reviewer").await;
    let page = app.anon.get(&format!("/invite?token={invite}")).await.status(200);
    assert!(page.text.contains("autocomplete=\"new-password\""));
    assert!(app.anon.accept(&invite, "ten letters").await.invalid("password").contains("12"));
    let me = app.anon.as_signed_in(&app.anon.accept(&invite, OTHER_PASSWORD).await.ok()).get("/api/me").await.ok();
    assert_eq!(
        [&me["id"], &me["name"], &me["email_verified"], &me["memberships"][0]["role"]],
        [&created["id"], &json!("Ada"), &json!(true), &json!("reviewer")]
    );
    set_up(&app, &created["setup_url"].text()).await.fails(400, "token_invalid");
    assert_eq!(app.audited("user.setup_completed").await[0]["target"]["id"], created["id"]);
}

#[tokio::test]
async fn a_shown_invite_sends_a_pending_user_to_their_setup_link_and_works_after_it() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (_, invite) = team.invite(&team.owner, "ada@example.com", "user").await;
    let created = add(&app, json!({})).await.created();
    let page = app.anon.get(&format!("/invite?token={invite}")).await.status(200);
    assert!(page.text.contains("Use your setup link first") && !page.text.contains("type=\"password\""));
    let refused = app.anon.accept(&invite, PASSWORD).await.fails(401, "invalid_credentials");
    assert!(refused["message"].text().contains("Use your setup link first"));
    app.anon.take_over_by_invite(&invite).await.invalid("new_password");
    set_up(&app, &created["setup_url"].text()).await.ok();
    app.anon.accept(&invite, PASSWORD).await.ok();
}
