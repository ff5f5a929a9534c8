//! A provider that is required for its domains.

use super::*;

async fn require(app: &TestApp) -> Idp {
    app.idp(json!({"required": true, "domains": ["example.com"]})).await
}

#[track_caller]
fn passwords_are_off(reply: Reply) {
    assert_eq!(reply.fails(403, "forbidden")["message"], "Passwords are off for this address. Sign in with Corp.");
}

#[tokio::test]
async fn no_door_takes_or_sets_a_password_for_its_domains() {
    let (app, mailbox) = TestApp::with_sign_up("open").await;
    let (team, ada, anon) = (app.team().await, app.user("ada").await, &app.anon);
    let holder = team.unverified_member("vera@example.com", "user").await;
    let takeover = app.team().await.mail_invite(&mailbox, &holder.email, "user").await;
    anon.sign_up("early@example.com").await.ok();
    let early = token_in(&mailbox.take("early@example.com", "Finish signing up").await.text);
    let (idp, node) = (require(&app).await, app.another_node().await);

    for (email, password) in [
        (&*ada.email, PASSWORD),
        (&ada.email, OTHER_PASSWORD),
        ("nobody@example.com", PASSWORD),
        (&app.root.email, PASSWORD),
    ] {
        passwords_are_off(node.anon.try_login(email, password).await);
    }
    for email in ["new@example.com", &ada.email] {
        passwords_are_off(anon.accept(&team.invite(&team.owner, email, "user").await.1, PASSWORD).await);
    }
    passwords_are_off(anon.take_over_by_invite(&takeover).await);
    for token in [app.root.add_pending_user("bo").await.1, early] {
        passwords_are_off(
            anon.post("/api/auth/setup", json!({"token": token, "name": "Bo", "password": PASSWORD})).await,
        );
    }
    passwords_are_off(
        ada.post("/api/account/password", json!({"current_password": PASSWORD, "new_password": PASSWORD})).await,
    );
    let reset = anon.reset(&app.root.reset_token_for(&ada).await, PASSWORD).await.ok();
    assert!(reset["message"].text().contains("signs in through its provider"));
    let (mut browser, token) = (anon.browser(), app.root.reset_token_for(&ada).await);
    let onward = browser.call("public/reset", &[("token", &token), ("new_password", PASSWORD)]).await.status(200);
    browser.get(&onward.json()["redirect"].text()).await.explains(200, "signs in through its provider");
    passwords_are_off(anon.try_login(&ada.email, PASSWORD).await);
    assert!(anon.forgot(&ada.email).await.ok()["message"].text().contains("Passwords are off"));
    anon.sign_up("late@example.com").await.ok();
    assert!(mailbox.take("late@example.com", "no need").await.text.contains("Sign in with Corp"));
    assert_eq!(app.db.count("links WHERE kind = 'mailed_reset' OR email = 'late@example.com'").await, 0);
    assert!(
        holder.is_signed_in().await
            && app.db.count("users WHERE email IN ('new@example.com', 'early@example.com')").await == 0
    );
    team.unverified_member("guest@other.example", "user").await.again().await;

    // The password still shows whose account it is.
    let token = browser.through(&idp, &[], vouched("ada")).await.open_sign_in();
    browser.finish(&token, &[("password", PASSWORD)]).await.is(200);
    browser.client().act("/api/me/totp").await.ok();

    // Turning it off needs nothing of a provider that is down.
    idp.state().troubles.insert("/.well-known/openid-configuration", Trouble::Status(503));
    app.root.patch(&idp.path(), json!({"name": "Other"})).await.invalid("issuer");
    app.root.patch(&idp.path(), json!({"required": false})).await.ok();
    node.anon.try_login(&ada.email, PASSWORD).await.ok();
}

#[tokio::test]
async fn no_passkey_other_provider_or_new_address_gets_round_it() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (ada, other) = (app.user("ada").await, app.idp(json!({"name": "Private", "create_users": true})).await);
    ada.in_browser().await.browser().link(&other, &[("password", PASSWORD)], vouched("ada")).await.is(303);
    let (passkey, asked_before) = (Passkey::enrol(&ada).await, ada.address_token(&mailbox, "ada@other.example").await);
    let idp = require(&app).await;
    for name in ["ada", "bo"] {
        app.try_through(&other, vouched(name)).await.explains(403, "Sign in with Corp");
    }
    passwords_are_off(passkey.sign_in(&app.anon).await);
    assert!(ada.confirm_address(&asked_before).await.invalid("email").contains("must sign in with Corp"));
    ada.post("/api/me/email", json!({"email": "ada@other.example"})).await.invalid("email");
    ada.post("/api/me/email", json!({"email": "lovelace@example.com"})).await.ok();

    // A passkey adds its factor to a session from the provider, which gets no younger by it.
    let mut browser = app.anon.browser();
    let token = browser.through(&idp, &[], vouched("ada")).await.open_sign_in();
    browser.finish(&token, &[("password", PASSWORD)]).await.is(200);
    browser.client().act("/api/me/totp").await.fails(403, "forbidden");
    let step_up =
        async |user: Client| app.anon.with_header("cookie", &passkey.sign_in(&user).await.status(200).cookies());
    let remembered = patched(vouched("ada"), &json!({"auth_time": app.clock.now().timestamp() - 3_600}));
    let stale = step_up(app.through(&idp, remembered).await).await.act("/api/me/totp").await;
    assert_eq!(stale.fails(403, "forbidden")["details"]["recent_sign_in_required"], true);
    browser.get("/login?again=1").await.explains(200, "Only your provider gives you a new sign-in");
    let stronger = step_up(browser.client()).await;
    let own = identities(&stronger).await;
    stronger.delete(&format!("/api/me/identities/{}", own[1]["id"].text())).await.fails(409, "conflict");
    stronger.delete(&format!("/api/me/identities/{}", own[0]["id"].text())).await.ok();
}

#[tokio::test]
async fn the_command_line_gets_a_superadmin_back_in_until_the_provider_works_again() {
    let app = TestApp::start().await;
    let (ada, idp) = (app.user("ada").await, require(&app).await);
    let reset = async |user: &Client| {
        let link = app.db.run(&["user", "reset-link", "--email", &user.email]).await.ok();
        let advice = app.anon.reset(&token_in(&link), OTHER_PASSWORD).await.ok()["message"].text();
        assert_eq!(advice.contains("Sign in with it"), user.id == app.root.id);
        app.anon.try_login(&user.email, OTHER_PASSWORD).await
    };
    passwords_are_off(reset(&ada).await);
    // Making the link brings no earlier password back.
    app.db.run(&["user", "reset-link", "--email", &app.root.email]).await.ok();
    passwords_are_off(app.anon.try_login(&app.root.email, PASSWORD).await);
    reset(&app.root).await.ok();
    passwords_are_off(app.anon.try_login(&app.root.email, PASSWORD).await);
    let create = ["user", "create", "--email", "new@example.com", "--name", "New", "--superadmin", "--password-stdin"];
    app.db.run_with_input(&create, PASSWORD).await.ok();
    let new = app.anon.as_signed_in(&app.anon.try_login("new@example.com", PASSWORD).await.ok());
    app.anon.reset(&new.reset_token_for(&new).await, PASSWORD).await.ok();
    passwords_are_off(app.anon.try_login(&new.email, PASSWORD).await);

    let mut browser = app.anon.browser();
    let token = browser.through(&idp, &[], vouched("root")).await.open_sign_in();
    browser.finish(&token, &[("password", OTHER_PASSWORD)]).await.is(200);
    passwords_are_off(app.anon.try_login(&app.root.email, OTHER_PASSWORD).await);
}

#[tokio::test]
async fn a_takeover_by_a_verification_link_points_to_the_provider_only_at_its_domains() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (team, _idp) = (app.team().await, require(&app).await);
    for (email, advice) in
        [("ada@example.com", "signs in through its provider"), ("bo@other.example", "Sign in with it")]
    {
        let holder = team.unverified_member(&format!("holder{}@other.example", unique()), "user").await;
        app.change_user(&holder, json!({"email": email})).await.ok();
        holder.act("/api/me/verify-email").await.ok();
        let token = token_in(&mailbox.take(email, "Verify").await.text);
        let form = [("token", token.as_str()), ("new_password", OTHER_PASSWORD)];
        let onward = app.anon.call("public/verify-email/take-over", &form).await.status(200);
        app.anon.get(&onward.json()["redirect"].text()).await.explains(200, advice);
    }
}
