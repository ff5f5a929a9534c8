use crate::support::*;

#[tokio::test]
async fn a_mailed_invite_makes_a_verified_member_and_works_once() {
    let (app, mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    team.set_policies(&["hr"], json!([])).await;
    let invite = team
        .owner
        .post(&team.at("/invites"), json!({"email": " New@Example.com", "role": "reviewer", "custom_roles": ["hr"]}))
        .await
        .created();
    assert_eq!(
        (&invite["email"], &invite["status"], invite.get("link")),
        (&json!("new@example.com"), &json!("pending"), None)
    );
    let mail = mailbox.take("new@example.com", "invited you to Team").await;
    let token = token_in(&mail.text);
    assert_eq!(token_in(&mail.html), token);

    assert!(app.anon.get(&format!("/invite?token={token}")).await.status(200).text.contains("a reviewer"));
    app.anon.accept(&token, "short").await.invalid("password");
    assert_eq!(app.db.count("users WHERE email = 'new@example.com'").await, 0);
    let me = app.anon.as_signed_in(&app.anon.accept(&token, PASSWORD).await.ok()).get("/api/me").await.ok();
    assert_eq!(
        (&me["email_verified"], &me["memberships"][0]["role"], &me["memberships"][0]["custom_roles"]),
        (&json!(true), &json!("reviewer"), &json!(["hr"]))
    );

    app.anon.accept(&token, PASSWORD).await.fails(400, "invite_invalid");
    app.anon.accept("unknown", PASSWORD).await.fails(400, "invite_invalid");
    let path = team.at(&format!("/invites/{}", invite["id"].text()));
    team.owner.act(&format!("{path}/resend")).await.fails(400, "invite_invalid");
    team.owner.delete(&path).await.fails(400, "invite_invalid");
    assert_eq!(team.owner.all(&team.at("/invites?status=accepted")).await.column("email"), ["new@example.com"]);
}

#[tokio::test]
async fn bad_and_duplicate_invites_are_refused() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let path = team.at("/invites");
    let link =
        team.owner.post(&path, json!({"email": "a@bücher.example", "role": "user"})).await.created()["link"].text();
    assert!(!team.owner.get(&path).await.text.contains(&token_in(&link)));
    for taken in ["A@xn--bcher-kva.example", &team.owner.email] {
        team.owner.post(&path, json!({"email": taken, "role": "user"})).await.fails(409, "conflict");
    }
    for (field, value) in [
        ("email", json!("nonsense")),
        ("role", json!("owner")),
        ("role", json!("wizard")),
        ("custom_roles", json!(["hr"])),
        ("expires_in_hours", json!(0)),
        ("expires_in_hours", json!(i64::MAX)),
        ("delivery", json!("pigeon")),
    ] {
        let mut body = json!({"email": "b@example.com", "role": "user"});
        body[field] = value;
        team.owner.post(&path, body).await.invalid(field);
    }
    team.owner.delete(&format!("{path}/{UNKNOWN_ID}")).await.fails(404, "not_found");
}

#[tokio::test]
async fn invites_expire_and_can_be_resent_replaced_or_revoked() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ((resent, old), (_, replaced)) = (
        team.invite(&team.owner, "a@example.com", "user").await,
        team.invite(&team.owner, "b@example.com", "user").await,
    );
    let brief = team
        .owner
        .post(&team.at("/invites"), json!({"email": "c@example.com", "role": "user", "expires_in_hours": 2}))
        .await
        .created();
    app.clock.advance(TimeDelta::hours(2));
    app.anon.accept(&token_in(&brief["link"].text()), PASSWORD).await.fails(410, "invite_expired");
    app.clock.advance(TimeDelta::days(7));
    let owner = team.owner.again().await;
    assert_eq!(owner.all(&team.at("/invites")).await.column("status"), ["expired"; 3]);

    let new = token_in(&owner.act(&team.at(&format!("/invites/{resent}/resend"))).await.ok()["link"].text());
    app.anon.accept(&old, PASSWORD).await.fails(400, "invite_invalid");
    let (second, revoked) = team.invite(&owner, "b@example.com", "user").await;
    app.anon.accept(&replaced, PASSWORD).await.fails(410, "invite_expired");
    owner.delete(&team.at(&format!("/invites/{second}"))).await.ok();
    app.anon.accept(&revoked, PASSWORD).await.fails(400, "invite_invalid");
    app.clock.advance(TimeDelta::days(6));
    app.anon.accept(&new, PASSWORD).await.ok();
}

#[tokio::test]
async fn an_invite_is_no_proof_of_an_existing_account() {
    let app = TestApp::start().await;
    let (team, other_team, ada) = (app.team().await, app.team().await, app.user("ada").await);
    let (_, token) = team.invite(&team.owner, &ada.email, "user").await;
    app.anon.accept(&token, OTHER_PASSWORD).await.fails(401, "invalid_credentials");
    for stranger in [&team.owner, &ada.personal_token(None).await] {
        stranger.post("/api/auth/accept-invite", json!({"token": token})).await.invalid("password");
    }
    assert_eq!(app.anon.accept(&token, PASSWORD).await.ok()["user"]["name"], "ada");

    let (_, token) = other_team.invite(&other_team.owner, &ada.email, "user").await;
    assert_eq!(ada.accept(&token, OTHER_PASSWORD).await.ok()["user"]["name"], "ada");
    let started = ada.all("/api/me/sessions").await.column("created_at");
    assert_eq!(started.first(), started.last(), "a session made from a session keeps its age");
    app.anon.try_login(&ada.email, PASSWORD).await.ok();
}

#[tokio::test]
async fn an_invite_cannot_take_over_a_pending_or_disabled_account() {
    let app = TestApp::start().await;
    let (team, disabled) = (app.team().await, app.user("disabled").await);
    app.root.administer(&disabled, "disable").await.ok();
    app.root.add_pending_user("pending").await;
    for email in ["pending@example.com", "disabled@example.com"] {
        app.anon
            .accept(&team.invite(&team.owner, email, "user").await.1, PASSWORD)
            .await
            .fails(401, "invalid_credentials");
        app.anon.try_login(email, PASSWORD).await.is(401);
    }
    assert_eq!(team.owner.get(&team.at("/members")).await.total(), 1);
}

#[tokio::test]
async fn someone_who_joined_meanwhile_keeps_their_role_and_cannot_return_after_removal() {
    let app = TestApp::start().await;
    let (team, ada) = (app.team().await, app.user("ada").await);
    let (_, token) = team.invite(&team.owner, &ada.email, "app_admin").await;
    team.add(&ada, "viewer").await;
    app.anon.accept(&token, PASSWORD).await.fails(409, "conflict");
    assert_eq!(ada.get(&team.path).await.ok()["role"], "viewer");
    team.owner.delete(&team.member_path(&ada)).await.ok();
    app.anon.accept(&token, PASSWORD).await.fails(400, "invite_invalid");
}

#[tokio::test]
async fn invites_fall_with_their_senders_right_to_send_them() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (_, unaffected) = team.invite(&team.owner, "kept@example.com", "user").await;
    for fall in ["demoted", "removed", "disabled", "deleted", "no longer superadmin"] {
        let sender = team.member(if fall == "no longer superadmin" { "viewer" } else { "app_admin" }).await;
        let path = format!("/api/users/{}", sender.id);
        app.root.patch(&path, json!({"is_superadmin": fall == "no longer superadmin"})).await.ok();
        let (_, token) = team.invite(&sender, "friend@example.com", "app_admin").await;
        let reply = match fall {
            "demoted" => team.set_role(&team.owner, &sender, "config_manager").await,
            "removed" => team.owner.delete(&team.member_path(&sender)).await,
            "disabled" => app.root.administer(&sender, "disable").await,
            "deleted" => app.root.delete(&path).await,
            _ => app.root.patch(&path, json!({"is_superadmin": false})).await,
        };
        reply.ok();
        app.anon.accept(&token, PASSWORD).await.fails(400, "invite_invalid");
    }
    app.anon.accept(&unaffected, PASSWORD).await.ok();
}
