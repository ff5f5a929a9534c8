use crate::support::*;

#[tokio::test]
async fn the_first_run_link_makes_one_superadmin_and_no_default_exists() {
    let db = TestDb::new().await;
    let node = Node::start(&db.settings(), &Default::default()).await;
    assert_eq!(db.count("users").await, 0);
    let token = token_in(node.server.first_run_link().unwrap());
    let setup = |email: &str, password: &str| {
        node.anon
            .post("/api/auth/setup", json!({"token": token, "email": email, "name": "First", "password": password}))
    };
    assert!(setup("a@example.com", "eleven char").await.invalid("password").contains("12"));
    setup("nonsense", PASSWORD).await.invalid("email");
    assert_eq!(race(setup("a@example.com", PASSWORD), setup("b@example.com", PASSWORD)).await, [200, 400]);
    assert_eq!(db.count("users WHERE is_superadmin").await, 1);
    assert!(Node::start(&db.settings(), &Default::default()).await.server.first_run_link().is_none());
}

#[tokio::test]
async fn lengths_count_characters_at_every_door() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let cases = [
        ("q7!x2zk".into(), false),
        ("q7!x2zkw".into(), true),
        ("xy".repeat(64), true),
        ("x".repeat(129), false),
        ("語".repeat(7), false),
        ("語".repeat(128), true),
    ];
    for (password, accepted) in cases {
        let password: String = password;
        let (_, invite) = team.invite(&team.owner, &format!("invited{}@example.com", unique()), "user").await;
        let (_, setup) = app.root.add_pending_user(&format!("pending{}", unique())).await;
        let (changer, forgetter) =
            (app.user(&format!("changer{}", unique())).await, app.user(&format!("forgetter{}", unique())).await);
        let replies = [
            ("password", app.anon.accept(&invite, &password).await),
            ("password", app.anon.post("/api/auth/setup", json!({"token": setup, "password": password})).await),
            ("new_password", app.anon.reset(&app.root.reset_token_for(&forgetter).await, &password).await),
            (
                "new_password",
                changer
                    .post("/api/account/password", json!({"current_password": PASSWORD, "new_password": password}))
                    .await,
            ),
        ];
        for (field, reply) in replies {
            if accepted { reply.is(200) } else { assert!(reply.invalid(field).contains("characters")) }
        }
        app.anon.try_login(&changer.email, &password).await.is(if accepted { 200 } else { 401 });
    }
}

#[tokio::test]
async fn passwords_are_normalised_but_never_trimmed_or_cut() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    let long = format!(" caf\u{e9} {} ", "x".repeat(100));
    app.anon.reset(&app.root.reset_token_for(&ada).await, &long).await.ok();
    app.anon.try_login(&ada.email, &long.replace('\u{e9}', "e\u{301}")).await.ok();
    app.clock.advance(TimeDelta::days(3_000));
    app.anon.try_login(&ada.email, &long).await.ok();
    for near_miss in [long.trim(), &long[..90], &long.to_uppercase()] {
        app.anon.try_login(&ada.email, near_miss).await.fails(401, "invalid_credentials");
    }
    let hashes = app.db.texts("SELECT password_hash FROM users").await;
    assert!(hashes.iter().all(|hash| hash.starts_with("$argon2id$v=19$m=19456,t=2,p=1$")) && hashes[0] != hashes[1]);
}

#[tokio::test]
async fn common_passwords_are_refused_and_the_minimum_can_be_raised() {
    let app = TestApp::with(|settings| settings.password_min_length = Some("10".into())).await;
    let token = app.root.reset_token_for(&app.user("ada").await).await;
    assert!(app.anon.reset(&token, "q7!x2zkw9").await.invalid("new_password").contains("10"));
    for common in ["qwertyuiop", "1234567890", "Password123"] {
        assert!(app.anon.reset(&token, common).await.invalid("new_password").contains("common"));
    }
    assert!(app.anon.reset(&token, "Rolecall2026!").await.invalid("new_password").contains("this service"));
    assert!(
        app.anon
            .reset(&app.root.reset_token_for(&app.root).await, "q7!x2zkw9ab")
            .await
            .invalid("new_password")
            .contains("12")
    );
    app.anon.reset(&token, "only lower case words").await.ok();
}

#[tokio::test]
async fn sign_in_tells_nothing_about_which_accounts_exist() {
    let app = TestApp::start().await;
    let (ada, disabled) = (app.user("kate").await, app.user("disabled").await);
    app.root.administer(&disabled, "disable").await.ok();
    app.root.add_pending_user("pending").await;
    let wrong = app.anon.try_login(&ada.email, OTHER_PASSWORD).await.fails(401, "invalid_credentials");
    for email in ["unknown@example.com", "disabled@example.com", "pending@example.com", "\u{212a}ate@example.com"] {
        assert_eq!(
            app.anon.try_login(email, PASSWORD).await.fails(401, "invalid_credentials")["message"],
            wrong["message"]
        );
    }
    assert_eq!(app.anon.try_login("  KATE@Example.com ", PASSWORD).await.ok()["user"]["id"], ada.id);
    app.anon.try_login("", PASSWORD).await.invalid("email");
    app.anon.try_login(&ada.email, "").await.invalid("password");
    app.anon.post("/api/auth/login", json!({"email": ada.email})).await.invalid("password");
}

#[tokio::test]
async fn changing_a_password_takes_the_old_one_and_ends_other_sessions_and_links() {
    let (app, mailbox) = TestApp::with_mail().await;
    let ada = app.user("ada").await;
    let (other, link) = (ada.again().await, app.root.reset_token_for(&ada).await);
    let change = |current: &str| {
        ada.post("/api/account/password", json!({"current_password": current, "new_password": OTHER_PASSWORD}))
    };
    change("not the password").await.fails(401, "invalid_credentials");
    assert!(other.is_signed_in().await);
    change(PASSWORD).await.ok();
    assert!(ada.is_signed_in().await && !other.is_signed_in().await);
    app.anon.reset(&link, PASSWORD).await.fails(400, "token_invalid");
    app.anon.try_login(&ada.email, PASSWORD).await.is(401);
    mailbox.take(&ada.email, "password was changed").await;
}
