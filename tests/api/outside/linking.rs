//! An account that exists is linked only after its own proof.

use super::*;

const WITH_PASSWORD: Form = &[("password", PASSWORD)];

#[tokio::test]
async fn by_its_password_and_code() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (idp, ada, mut browser) = (app.idp(json!({})).await, app.user("ada").await, app.anon.browser());
    let totp = Totp::enrol(&ada, &app.clock).await;
    let token = browser.through(&idp, &[], vouched("ada")).await.open_sign_in();
    browser.finish(&token, &[("password", OTHER_PASSWORD)]).await.fails(401, "invalid_credentials");
    browser.finish(&token, WITH_PASSWORD).await.fails(401, "second_factor_required");
    let proof = [("password", PASSWORD), ("code", &totp.recovery_codes[0])];
    app.anon.browser().finish(&token, &proof).await.fails(400, "token_invalid");
    assert_eq!((identities(&ada).await, browser.me().await), (json!([]), None));

    browser.finish(&token, &proof).await.is(200);
    assert_eq!(
        (browser.user().await.id, identities(&ada).await.column("provider_name")),
        (ada.id.clone(), vec!["Corp".into()])
    );
    mailbox.take(&ada.email, "An account at Corp was linked").await;
    browser.finish(&token, &[("code", &totp.recovery_codes[1])]).await.fails(400, "token_invalid");
}

#[tokio::test]
async fn wrong_passwords_count_here_as_at_any_door() {
    let app = TestApp::start().await;
    let (idp, ada, mut browser) = (app.idp(json!({})).await, app.user("ada").await, app.anon.browser());
    let token = browser.through(&idp, &[], vouched("ada")).await.open_sign_in();
    for _ in 0..10 {
        browser.finish(&token, &[("password", OTHER_PASSWORD)]).await.is(401);
    }
    browser.finish(&token, WITH_PASSWORD).await.fails(429, "rate_limited");
    app.anon.try_login(&ada.email, PASSWORD).await.fails(429, "rate_limited");
    browser.call("public/finish-sign-in/mail", &[("token", &token)]).await.fails(409, "conflict");
}

#[tokio::test]
async fn by_its_recent_session_which_still_has_to_agree() {
    let app = TestApp::start().await;
    let (idp, ada, bo) = (app.idp(json!({})).await, app.user("ada").await, app.user("bo").await);
    let mut others = bo.in_browser().await.browser();
    let token = others.through(&idp, &[], vouched("ada")).await.open_sign_in();
    others.finish(&token, &[]).await.invalid("password");

    let mut left_open = ada.in_browser().await.browser();
    app.clock.advance(TimeDelta::minutes(16));
    let token = left_open.through(&idp, &[], vouched("ada")).await.open_sign_in();
    left_open.finish(&token, &[]).await.invalid("password");

    let ada = ada.again().await;
    let mut own = ada.in_browser().await.browser();
    let token = own.through(&idp, &[], vouched("ada")).await.open_sign_in();
    assert_eq!(identities(&ada).await, json!([]));
    own.finish(&token, &[]).await.is(200);
    assert_eq!(app.through(&idp, vouched("ada")).await.id, ada.id);
}

#[tokio::test]
async fn by_a_link_to_its_mailbox_in_the_browser_that_asked() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (idp, ada, mut browser) = (app.idp(json!({})).await, app.user("ada").await, app.anon.browser());
    let totp = Totp::enrol(&ada, &app.clock).await;
    let token = browser.through(&idp, &[], vouched("ada")).await.open_sign_in();
    let voided = browser.ask_for_mail(&token, &mailbox, &ada.email).await;
    ada.post("/api/account/password", json!({"current_password": PASSWORD, "new_password": OTHER_PASSWORD})).await.ok();
    browser.finish(&voided, &[]).await.fails(400, "token_invalid");

    let mailed = browser.ask_for_mail(&token, &mailbox, &ada.email).await;
    // Asking proves nothing, and the mailbox's owner cannot finish a stranger's sign-in for them.
    browser.finish(&token, &[]).await.invalid("password");
    let mut owners = app.anon.browser();
    owners.set_out(&idp, &[]).await;
    owners.get(&format!("/finish-sign-in?token={mailed}")).await.explains(400, "not begun in this browser");
    owners.finish(&mailed, &[]).await.fails(400, "token_invalid");

    browser.finish(&mailed, &[]).await.fails(401, "second_factor_required");
    browser.finish(&mailed, &[("code", &totp.recovery_codes[0])]).await.is(200);
    assert!(browser.user().await.id == ada.id && ada.is_signed_in().await);

    let mut pest = app.anon.browser();
    let token = pest.through(&idp, &[], patched(vouched("ada"), &json!({"sub": "2"}))).await.open_sign_in();
    for status in [200, 200, 200, 429] {
        pest.call("public/finish-sign-in/mail", &[("token", &token)]).await.is(status);
    }
}

#[tokio::test]
async fn an_unverified_account_changes_hands_by_its_mailbox_and_not_by_its_password() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (team, idp) = (app.team().await, app.idp(json!({})).await);
    let holder = team.unverified_member("vera@example.com", "reviewer").await;
    let script = holder.personal_token(None).await;
    holder.in_browser().await.browser().link(&idp, WITH_PASSWORD, vouched("mallory")).await.is(303);
    assert!(!app.is_verified(&holder).await);

    let mut browser = app.anon.browser();
    let token = browser.through(&idp, &[], vouched("vera")).await.open_sign_in();
    let mailed = browser.ask_for_mail(&token, &mailbox, &holder.email).await;
    // Nothing that the holder does voids the link.
    holder.post("/api/account/password", json!({"current_password": PASSWORD, "new_password": PASSWORD})).await.ok();
    Totp::enrol(&holder, &app.clock).await;
    browser.get(&format!("/finish-sign-in?token={mailed}")).await.explains(200, "Whoever holds the account loses it");
    browser.finish(&mailed, &[]).await.invalid("password");
    browser.finish(&mailed, &[("takes_over", "true")]).await.is(200);

    let vera = browser.user().await;
    assert!(vera.id == holder.id && app.is_verified(&vera).await && may_review(&team, &vera).await);
    assert!(!holder.is_signed_in().await && !script.is_signed_in().await);
    app.anon.try_login(&vera.email, PASSWORD).await.fails(401, "invalid_credentials");
    app.try_through(&idp, vouched("mallory")).await.explains(403, "has no account here");
    assert_eq!(identities(&vera).await.column("subject"), ["id of vera"]);

    let owner = team.unverified_member("olga@example.com", "user").await;
    let token = browser.through(&idp, &[], vouched("olga")).await.open_sign_in();
    browser.finish(&token, WITH_PASSWORD).await.is(200);
    assert!(owner.is_signed_in().await && app.is_verified(&owner).await);
    assert_eq!(app.audited("user.changed_hands").await.len(), 1);
}

#[tokio::test]
async fn a_mailed_link_does_not_outlive_a_handover() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (idp, mut browser) = (app.idp(json!({})).await, app.anon.browser());
    let holder = app.team().await.unverified_member("vera@example.com", "user").await;
    let token = browser.through(&idp, &[], vouched("vera")).await.open_sign_in();
    let mailed = browser.ask_for_mail(&token, &mailbox, &holder.email).await;
    app.anon.reset(&app.root.reset_token_for(&holder).await, OTHER_PASSWORD).await.ok();
    browser.finish(&mailed, &[("takes_over", "true")]).await.invalid("password");
}

#[tokio::test]
async fn a_reset_takes_the_earlier_holders_identity_and_their_waiting_sign_in() {
    let app = TestApp::start().await;
    let (team, idp) = (app.team().await, app.idp(json!({})).await);
    let holder = team.unverified_member("vera@example.com", "user").await;
    let mut linking = holder.in_browser().await.browser();
    linking.link(&idp, WITH_PASSWORD, vouched("mallory")).await.is(303);
    let onward = linking.call("user/identities/link", &[("provider", &idp.id()), ("password", PASSWORD)]).await.json();
    let asked = linking.get(&onward["redirect"].text()).await.leads_to();
    let (totp, mut waiting) = (Totp::enrol(&holder, &app.clock).await, app.anon.browser());
    let token = waiting.through(&idp, &[], vouched("mallory")).await.open_sign_in();

    app.anon.reset(&app.root.reset_token_for(&holder).await, OTHER_PASSWORD).await.ok();
    waiting.finish(&token, &[("code", &totp.recovery_codes[0])]).await.fails(403, "forbidden");
    linking.get(&idp.answer(&asked, vouched("mallory"))).await.is(400);
    assert_eq!(app.db.count("identities").await, 0);
}

#[tokio::test]
async fn the_account_page_links_any_identity_that_is_free_after_fresh_proof() {
    let app = TestApp::start().await;
    let (idp, ada, bo) = (app.idp(json!({})).await, app.user("ada").await, app.user("bo").await);
    let (mut adas, mut bos) = (ada.in_browser().await.browser(), bo.in_browser().await.browser());
    let private = json!({"sub": "1", "email": "private@other.example"});
    adas.link(&idp, &[], private.clone()).await.invalid("password");
    adas.link(&idp, &[("password", OTHER_PASSWORD)], private.clone()).await.is(401);

    // A ticket serves only the session that proved itself, so no one can have another's browser link an identity.
    let ticket =
        bos.call("user/identities/link", &[("provider", &idp.id()), ("password", PASSWORD)]).await.json()["redirect"]
            .text();
    adas.get(&ticket).await.explains(400, "not begun in this browser");
    app.anon.get(&ticket).await.is(400);

    adas.link(&idp, WITH_PASSWORD, private.clone()).await.leads_to().at("/settings/account");
    bos.link(&idp, WITH_PASSWORD, private.clone()).await.explains(409, "is linked to another account");
    let session = app.through(&idp, private.clone()).await;
    assert_eq!((&session.id, &session.email), (&ada.id, &ada.email));

    let path = format!("/api/me/identities/{}", identities(&ada).await[0]["id"].text());
    bo.send("DELETE", &path, json!({"password": PASSWORD})).await.fails(404, "not_found");
    ada.delete(&path).await.invalid("password");
    ada.send("DELETE", &path, json!({"password": PASSWORD})).await.ok();
    assert!(ada.is_signed_in().await && !session.is_signed_in().await);
    app.try_through(&idp, private).await.is(403);
}

#[tokio::test]
async fn a_superadmin_unlinks_and_a_deleted_provider_takes_its_identities() {
    let app = TestApp::start().await;
    let idp = open_idp(&app).await;
    let (ada, bo) = (app.through(&idp, vouched("ada")).await, app.through(&idp, vouched("bo")).await);
    let list = format!("/api/users/{}/identities", ada.id);
    app.root.delete(&format!("{list}/{}", identities(&bo).await[0]["id"].text())).await.fails(404, "not_found");
    app.root.delete(&format!("{list}/{}", app.root.all(&list).await[0]["id"].text())).await.ok();
    assert!(!ada.is_signed_in().await);
    app.try_through(&idp, vouched("ada")).await.open_sign_in();

    app.root.delete(&idp.path()).await.ok();
    assert_eq!(identities(&bo).await, json!([]));
    let idp = idp.added(&app.root, json!({})).await;
    app.try_through(&idp, vouched("bo")).await.open_sign_in();
    bo.browser().link(&idp, &[], vouched("bo")).await.is(303);
    app.root.delete(&idp.path()).await.ok();
    app.server.sweep().await.unwrap();
    assert_eq!(app.db.count("identities").await, 0);
}

#[tokio::test]
async fn providers_with_one_issuer_share_identities_until_the_last_is_deleted() {
    let app = TestApp::start().await;
    let idp = open_idp(&app).await;
    let (ada, old) = (app.through(&idp, vouched("ada")).await, idp.path());
    let idp = idp.added(&app.root, json!({"name": "New"})).await;
    app.root.delete(&old).await.ok();
    app.server.sweep().await.unwrap();
    assert_eq!(app.through(&idp, vouched("ada")).await.id, ada.id);
}
