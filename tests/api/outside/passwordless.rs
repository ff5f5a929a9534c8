//! A user with no password does all that others do, with a recent sign-in in its place.

use super::*;

#[tokio::test]
async fn each_change_takes_a_recent_sign_in() {
    let (app, mailbox) = TestApp::with_mail().await;
    let idp = open_idp(&app).await;
    let lately = app.through(&idp, vouched("ada")).await;
    let identity = format!("/api/me/identities/{}", identities(&lately).await[0]["id"].text());
    app.clock.advance(TimeDelta::minutes(16));
    // The provider let her through on a sign-in of an hour ago.
    let remembered = patched(vouched("ada"), &json!({"auth_time": app.clock.now().timestamp() - 3_600}));
    for stale in [lately, app.through(&idp, remembered).await] {
        let replies = [
            stale.post("/api/me/totp", json!({"password": "anything"})).await,
            stale.post("/api/account/password", json!({"new_password": PASSWORD})).await,
            stale.post("/api/me/email", json!({"email": "new@example.com"})).await,
            stale.delete(&identity).await,
            stale.delete("/api/me").await,
            stale.call("user/passkeys/begin", &[("name", "Laptop")]).await,
            stale.call("user/identities/link", &[("provider", &idp.id())]).await,
        ];
        for reply in replies {
            assert_eq!(reply.fails(403, "forbidden")["details"]["recent_sign_in_required"], true);
        }
        // Accepting an invite gives a new session, but no newer sign-in.
        let team = app.team().await;
        let accepted = stale
            .post("/api/auth/accept-invite", json!({"token": team.invite(&team.owner, &stale.email, "user").await.1}))
            .await;
        app.anon.as_signed_in(&accepted.ok()).act("/api/me/totp").await.is(403);
    }

    let ada = app.through(&idp, vouched("ada")).await;
    ada.personal_token(None).await.act("/api/me/totp").await.fails(403, "forbidden");
    ada.post("/api/me/email", json!({"email": "new@example.com"})).await.ok();
    ada.confirm_address(&token_in(&mailbox.take("new@example.com", "Confirm").await.text)).await.ok();
    assert_eq!(app.through(&idp, vouched("ada")).await.email, "new@example.com");
    ada.delete("/api/me").await.ok();
    assert_ne!(app.through(&idp, vouched("ada")).await.id, ada.id);
}

#[tokio::test]
async fn their_own_second_factor_is_asked_for_whatever_the_provider_claims() {
    let app = TestApp::with(|settings| settings.require_second_factor = Some("everyone".into())).await;
    Totp::enrol(&app.root, &app.clock).await;
    let idp = open_idp(&app).await;
    let strong = patched(vouched("ada"), &json!({"amr": ["mfa", "hwk"], "acr": "phrh"}));
    let ada = app.through(&idp, strong.clone()).await;
    assert_eq!(ada.get("/api/apps").await.fails(403, "forbidden")["details"]["second_factor_required"], true);
    let totp = Totp::enrol(&ada, &app.clock).await;
    ada.get("/api/apps").await.ok();

    let mut browser = app.anon.browser();
    let token = browser.through(&idp, &[("next", "/settings/account")], strong.clone()).await.open_sign_in();
    browser.finish(&token, &[]).await.fails(401, "second_factor_required");
    browser.finish(&token, &[("code", "000000")]).await.fails(401, "invalid_credentials");
    assert_eq!(browser.me().await, None);
    assert_eq!(
        browser.finish(&token, &[("code", &totp.code(&app.clock, 1))]).await.json()["redirect"],
        "/settings/account"
    );
    let ada = browser.user().await;
    ada.get("/api/apps").await.ok();

    ada.delete("/api/me").await.fails(401, "second_factor_required");
    let renewed = ada.post("/api/me/totp/recovery-codes", json!({"code": totp.recovery_codes[0]})).await.ok();
    let mut guesser = app.anon.browser();
    let token = guesser.through(&idp, &[], strong).await.open_sign_in();
    for _ in 0..10 {
        guesser.finish(&token, &[("code", "000000")]).await.is(401);
    }
    guesser.finish(&token, &[("code", &renewed["recovery_codes"][0].text())]).await.fails(429, "rate_limited");
    ada.send("DELETE", "/api/me/totp", json!({"code": renewed["recovery_codes"][0]})).await.ok();
}

#[tokio::test]
async fn the_last_way_in_stays() {
    let app = TestApp::start().await;
    let idp = open_idp(&app).await;
    let ada = app.through(&idp, vouched("ada")).await;
    let unlink = async || ada.delete(&format!("/api/me/identities/{}", identities(&ada).await[0]["id"].text())).await;
    assert!(unlink().await.fails(409, "conflict")["message"].text().contains("last way to sign in"));
    ada.browser().link(&idp, &[], json!({"sub": "second"})).await.is(303);
    unlink().await.ok();
    unlink().await.is(409);

    let passkey = Passkey::enrol(&ada).await;
    unlink().await.ok();
    let page = ada.call("user/account/page", &[("address", "/settings/account")]).await.json();
    let remove = async |proof: Form<'_>| {
        ada.call("user/passkeys/remove", &[&[("id", &*page["factors"]["passkeys"][0]["id"].text())], proof].concat())
            .await
    };
    remove(&[]).await.fails(409, "conflict");
    passkey.sign_in(&app.anon).await.is(200);

    ada.post("/api/account/password", json!({"new_password": PASSWORD})).await.ok();
    // From here on the password is what is asked for.
    remove(&[]).await.invalid("password");
    remove(&[("password", PASSWORD)]).await.is(200);
    app.anon.try_login(&ada.email, PASSWORD).await.ok();
}

#[tokio::test]
async fn a_verification_link_asks_for_no_password_that_the_account_lacks() {
    let (app, mailbox) = TestApp::with_mail().await;
    let ada = app.through(&open_idp(&app).await, vouched("ada")).await;
    app.change_user(&ada, json!({"email_verified": false})).await.ok();
    let page = app.anon.get(&format!("/verify-email?token={}", ada.verification_token(&mailbox).await)).await;
    page.explains(200, "and it has none");
    assert!(page.text.contains("name=\"new_password\"") && !page.text.contains("name=\"password\""));
}
