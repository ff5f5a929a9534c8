//! An address becomes verified by a mailed link, or on a superadmin's word.

use crate::support::*;

const VERIFY: &str = "/api/auth/verify-email";

#[tokio::test]
async fn a_link_verifies_with_the_accounts_session_or_password_and_with_nothing_less() {
    let (app, mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    let ada = team.unverified_member("ada@example.com", "user").await;
    let (script, token) = (ada.personal_token(None).await, ada.verification_token(&mailbox).await);
    for (reader, is_offered_takeover) in [(&app.anon, true), (&team.owner, true), (&ada, false)] {
        let page = reader.get(&format!("/verify-email?token={token}")).await.status(200);
        assert_eq!(page.text.contains("Take the account over"), is_offered_takeover);
    }
    for stranger in [&app.anon, &team.owner, &script] {
        stranger.post(VERIFY, json!({"token": token})).await.invalid("password");
    }
    app.anon.post(VERIFY, json!({"token": token, "password": OTHER_PASSWORD})).await.fails(401, "invalid_credentials");
    app.anon.reset(&token, OTHER_PASSWORD).await.fails(400, "token_invalid");
    ada.post(VERIFY, json!({"token": app.root.reset_token_for(&ada).await})).await.fails(400, "token_invalid");
    assert!(!app.is_verified(&ada).await);

    ada.post(VERIFY, json!({"token": token})).await.ok();
    assert!(app.is_verified(&ada).await && ada.is_signed_in().await && script.is_signed_in().await);
    app.anon.post(VERIFY, json!({"token": token, "new_password": OTHER_PASSWORD})).await.fails(400, "token_invalid");
    ada.act("/api/me/verify-email").await.fails(409, "conflict");

    let bo = team.unverified_member("bo@example.com", "user").await;
    let (totp, token) = (Totp::enrol(&bo, &app.clock).await, bo.verification_token(&mailbox).await);
    app.anon.post(VERIFY, json!({"token": token, "password": PASSWORD})).await.fails(401, "second_factor_required");
    app.anon.post(VERIFY, json!({"token": token, "password": PASSWORD, "code": totp.code(&app.clock, 0)})).await.ok();
    let me = bo.get("/api/me").await.ok();
    assert_eq!((&me["email_verified"], &me["has_second_factor"]), (&json!(true), &json!(true)));
    assert_eq!(app.audited("user.email_verified").await.len(), 2);
}

#[tokio::test]
async fn the_mail_is_limited_and_its_link_lives_an_hour_and_only_for_that_address() {
    let (app, mailbox) = TestApp::with_mail().await;
    let ada = app.team().await.unverified_member("ada@example.com", "user").await;
    let first = ada.verification_token(&mailbox).await;
    for _ in 0..4 {
        ada.verification_token(&mailbox).await;
    }
    let refused = ada.act("/api/me/verify-email").await.fails(429, "rate_limited");
    assert!(refused["message"].text().contains("5 verification mails"));
    app.clock.advance(TimeDelta::hours(1));
    ada.post(VERIFY, json!({"token": first})).await.fails(410, "token_expired");
    let last = ada.verification_token(&mailbox).await;
    app.change_user(&ada, json!({"email": "boss@example.com"})).await.ok();
    ada.post(VERIFY, json!({"token": last})).await.fails(400, "token_invalid");
}

#[tokio::test]
async fn a_superadmin_vouches_for_the_present_holder_and_can_take_that_back() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.unverified_member("ada@example.com", "user").await;
    let (script, link) = (ada.personal_token(None).await, app.root.reset_token_for(&ada).await);
    assert_eq!(app.change_user(&ada, json!({"email_verified": true})).await.ok()["email_verified"], true);
    assert_eq!(app.audited("user.updated").await[0]["changes"], json!({"email_verified": {"from": false, "to": true}}));
    assert!(ada.is_signed_in().await);
    app.anon.reset(&link, PASSWORD).await.ok();
    assert!(script.is_signed_in().await);

    app.change_user(&ada, json!({"email": "moved@example.com", "email_verified": true})).await.ok();
    assert!(app.is_verified(&ada).await);
    let unwarned = app.root.reset_token_for(&ada).await;
    app.change_user(&ada, json!({"email_verified": false})).await.ok();
    app.anon.reset(&unwarned, PASSWORD).await.fails(400, "token_invalid");
    app.anon.reset(&app.root.reset_token_for(&ada).await, PASSWORD).await.ok();
    assert!(!script.is_signed_in().await);

    let bo = team.unverified_member("bo@example.com", "user").await;
    assert!(bo.act("/api/me/verify-email").await.fails(409, "conflict")["message"].text().contains("superadmin"));
    app.db.run(&["user", "mark-verified", "--email", "Bo@example.com"]).await.ok();
    assert!(app.is_verified(&bo).await);
}

#[tokio::test]
async fn a_token_or_an_old_session_cannot_open_a_superadmin_to_a_takeover() {
    let app = TestApp::start().await;
    let (path, unverify) = (format!("/api/users/{}", app.root.id), json!({"email_verified": false}));
    app.root.personal_token(None).await.patch(&path, unverify.clone()).await.fails(403, "forbidden");
    app.clock.advance(TimeDelta::minutes(16));
    app.root.patch(&path, unverify.clone()).await.fails(403, "forbidden");
    app.root.again().await.patch(&path, unverify).await.ok();
}
