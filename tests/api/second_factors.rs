use crate::support::*;

#[tokio::test]
async fn enrolling_takes_the_password_and_a_code_and_ends_other_sessions() {
    let (app, mailbox) = TestApp::with_mail().await;
    let ada = app.user("ada").await;
    ada.post("/api/me/totp", json!({"password": OTHER_PASSWORD})).await.fails(401, "invalid_credentials");
    ada.post("/api/me/totp/confirm", json!({"code": "123456"})).await.fails(409, "conflict");
    let begun = ada.post("/api/me/totp", json!({"password": PASSWORD})).await.ok();
    assert!(
        begun["uri"].text().starts_with("otpauth://totp/Rolecall%20%28localhost%203000%29:ada")
            && begun["uri"].text().contains(&begun["secret"].text())
    );
    ada.post("/api/me/totp/confirm", json!({"code": "nonsense"})).await.invalid("code");
    let other = ada.again().await;
    let totp = Totp::enrol(&ada, &app.clock).await;
    assert!(totp.recovery_codes.len() == 10 && ada.is_signed_in().await && !other.is_signed_in().await);
    mailbox.take(&ada.email, "authenticator app was added").await;
    ada.post("/api/me/totp", json!({"password": PASSWORD})).await.fails(409, "conflict");

    let remove = |code: &str| ada.send("DELETE", "/api/me/totp", json!({"password": PASSWORD, "code": code}));
    remove("").await.fails(401, "second_factor_required");
    remove(&totp.code(&app.clock, 0)).await.ok();
    mailbox.take(&ada.email, "authenticator app was removed").await;
    app.anon.try_login(&ada.email, PASSWORD).await.ok();
}

#[tokio::test]
async fn a_code_works_once_within_one_step_of_drift() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    let totp = Totp::enrol(&ada, &app.clock).await;
    let distinct = std::collections::BTreeSet::from_iter(totp.recovery_codes.iter().map(|code| code.replace('-', "")));
    assert!(distinct.len() == totp.recovery_codes.len() && distinct.iter().all(|code| code.len() == 24));
    ada.login_with_code("").await.fails(401, "second_factor_required");
    app.anon.try_login(&ada.email, OTHER_PASSWORD).await.fails(401, "invalid_credentials");
    app.clock.advance(TimeDelta::seconds(120 - app.clock.now().timestamp() % 30));
    for (steps_ahead, status) in [(-2, 401), (2, 401), (-1, 200), (-1, 401), (1, 200), (0, 401)] {
        assert_eq!(ada.login_with_code(&totp.code(&app.clock, steps_ahead)).await.status, status, "{steps_ahead}");
    }
    ada.login_with_code(&totp.recovery_codes[0].to_uppercase().replace('-', " ")).await.ok();
    ada.login_with_code(&totp.recovery_codes[0]).await.fails(401, "invalid_credentials");
    let proof = json!({"password": PASSWORD, "code": totp.recovery_codes[2]});
    let renewed = ada.post("/api/me/totp/recovery-codes", proof).await.ok();
    ada.login_with_code(&totp.recovery_codes[1]).await.is(401);
    ada.login_with_code(&renewed["recovery_codes"][0].text()).await.ok();
}

#[tokio::test]
async fn wrong_codes_count_toward_the_limit_even_between_right_passwords() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    let totp = Totp::enrol(&ada, &app.clock).await;
    for _ in 0..10 {
        ada.login_with_code("").await.fails(401, "second_factor_required");
        ada.login_with_code(&totp.code(&app.clock, 9)).await.fails(401, "invalid_credentials");
    }
    ada.login_with_code(&totp.code(&app.clock, 0)).await.fails(429, "rate_limited");
}

#[tokio::test]
async fn no_other_door_skips_the_code() {
    let app = TestApp::start().await;
    let (team, (id, setup)) = (app.team().await, app.root.add_pending_user("ada").await);
    let ada = app
        .anon
        .as_signed_in(&app.anon.post("/api/auth/setup", json!({"token": setup, "password": PASSWORD})).await.ok());
    let totp = Totp::enrol(&ada, &app.clock).await;
    let browser = app.anon.call("public/login", &[("email", &ada.email), ("password", PASSWORD)]).await;
    browser.fails(401, "second_factor_required");
    assert!(browser.set_cookies().is_empty());
    app.anon.post("/api/auth/setup", json!({"token": setup, "password": PASSWORD})).await.fails(400, "token_invalid");
    app.root.act(&format!("/api/users/{id}/regenerate-setup")).await.fails(409, "conflict");
    app.anon.reset(&app.root.reset_token_for(&ada).await, PASSWORD).await.ok();
    ada.login_with_code("").await.fails(401, "second_factor_required");
    let (_, invite) = team.invite(&team.owner, &ada.email, "user").await;
    app.anon.accept(&invite, PASSWORD).await.fails(401, "second_factor_required");
    assert_eq!(app.db.count("sessions JOIN users ON users.id = user_id WHERE email = 'ada@example.com'").await, 0);
    app.anon
        .post(
            "/api/auth/accept-invite",
            json!({"token": invite, "password": PASSWORD, "code": totp.code(&app.clock, 0)}),
        )
        .await
        .ok();

    app.root.administer(&ada, "reset-second-factor").await.ok();
    ada.login_with_code("").await.ok();
}

#[tokio::test]
async fn an_app_can_require_a_factor_and_no_one_locks_themselves_out() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (member, key, require) = (team.member("user").await, team.key().await, json!({"require_second_factor": true}));
    let script = member.personal_token(None).await;
    team.owner.patch(&team.path, require.clone()).await.fails(409, "conflict");
    Passkey::enrol(&team.owner).await;
    team.owner.patch(&team.path, require).await.ok();
    for path in [team.path.clone(), format!("/api/auth/verify?app={}", team.id)] {
        assert_eq!(member.get(&path).await.fails(403, "forbidden")["details"]["second_factor_required"], true);
    }
    let listed = member.get("/api/apps").await.ok()[0].take();
    assert_eq!((&listed["name"], &listed["capabilities"]), (&json!("Team"), &json!([])));
    assert!(member.get(&format!("/apps/{}", team.id)).await.status(403).text.contains("Add a second factor"));
    assert_eq!(
        team.check(&key, json!({"capability": "read_app", "user_id": member.id})).await["reason"]["kind"],
        "second_factor_missing"
    );
    let by_password_alone = team.owner.again().await;
    by_password_alone.get(&team.path).await.fails(403, "forbidden");
    by_password_alone.post("/api/me/totp", json!({"password": PASSWORD})).await.fails(403, "forbidden");
    let factors =
        async |reader: &Client| reader.all(&team.at("/members?role=user")).await[0]["has_second_factor"].clone();
    assert_eq!(factors(&team.owner).await, false);

    let totp = Totp::enrol(&member, &app.clock).await;
    assert_eq!((factors(&team.owner).await, factors(&member).await), (json!(true), Value::Null));
    script.get(&team.path).await.fails(403, "forbidden");
    member.send("DELETE", "/api/me/totp", json!({"password": PASSWORD, "code": totp.recovery_codes[0]})).await.ok();
    member.get(&team.path).await.fails(403, "forbidden");
}

#[tokio::test]
async fn the_installation_can_require_a_factor_of_superadmins_or_of_everyone() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (key, script) = (team.key().await, app.root.personal_token(None).await);
    let node_requiring = async |who: &str| {
        let settings = rolecall::internal::Settings { require_second_factor: Some(who.into()), ..app.settings.clone() };
        Node::start(&settings, &app.clock).await
    };
    let (some, all) = (node_requiring("superadmins").await, node_requiring("everyone").await);
    let closed = [&team.path, "/api/apps", "/api/apps/personal/resources", "/api/auth/verify"];
    for (node, user, is_shut_out) in [
        (&some, &app.root, true),
        (&some, &script, true),
        (&some, &team.owner, false),
        (&all, &app.root, true),
        (&all, &team.owner, true),
    ] {
        let user = user.on(&node.anon);
        for path in closed {
            let reply = user.get(path).await.status(if is_shut_out { 403 } else { 200 });
            assert_eq!(reply.body["error"]["details"]["second_factor_required"] == true, is_shut_out, "{path}");
        }
        let question = json!({"capability": "read_app", "user_id": user.id});
        assert_eq!(team.allows(&key.on(&node.anon), question).await, !is_shut_out);
        assert!(user.get("/settings/account").await.status(200).text.contains("Sign out"));
    }

    let root = app.root.on(&all.anon);
    root.get("/api/users").await.fails(403, "forbidden");
    root.post("/api/apps", json!({"name": "App"})).await.fails(403, "forbidden");
    assert!(root.get("/").await.status(403).text.contains("Add a second factor"));
    Totp::enrol(&root, &app.clock).await;
    for path in closed.into_iter().chain(["/api/users"]) {
        root.get(path).await.is(200);
    }
}

#[tokio::test]
async fn changing_factors_takes_a_fresh_code_from_those_who_have_an_authenticator() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    Passkey::enrol(&ada).await;
    let totp = Totp::enrol(&ada, &app.clock).await;
    let account = ada.call("user/account/page", &[("address", "/settings/account")]).await;
    let passkey = account.body["factors"]["passkeys"][0]["id"].text();
    let changes = ["passkeys/begin", "passkeys/remove", "totp/renew-recovery-codes"];
    for (change, code) in changes.into_iter().zip(&totp.recovery_codes) {
        let attempt = async |code: &str| {
            let form = [("name", "Phone"), ("id", &passkey), ("password", PASSWORD), ("code", code)];
            ada.call(&format!("user/{change}"), &form).await
        };
        attempt("").await.fails(401, "second_factor_required");
        attempt("nonsense").await.fails(401, "invalid_credentials");
        attempt(code).await.is(200);
    }
}

#[tokio::test]
async fn a_plain_form_holds_the_password_for_the_code_briefly_and_for_itself_only() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    let totp = Totp::enrol(&ada, &app.clock).await;
    let first_step = [("_form", "/fn/public/login"), ("email", &ada.email), ("password", PASSWORD)];
    let asked = app.anon.with_header("accept", "text/html").call("public/login", &first_step).await.status(303);
    let page = app.anon.with_header("cookie", &asked.cookies()).get("/login").await.text;
    assert!(!page.contains(PASSWORD));
    let held = page.split_once(r#"name="_held" value=""#).unwrap().1.split('"').next().unwrap();
    let second_step = |code| [("email", ada.email.as_str()), ("password", ""), ("_held", held), ("code", code)];

    app.anon.call("public/login", &second_step("")).await.fails(401, "second_factor_required");
    app.anon.call("public/login", &second_step(&totp.recovery_codes[0])).await.is(200);
    ada.call("user/totp/remove", &second_step(&totp.recovery_codes[1])).await.invalid("password");
    app.clock.advance(TimeDelta::minutes(6));
    app.anon.call("public/login", &second_step(&totp.recovery_codes[1])).await.invalid("password");
}

#[tokio::test]
async fn a_passkey_signs_in_alone_on_any_node_once_per_challenge() {
    let app = TestApp::start().await;
    let (ada, other) = (app.user("ada").await, app.another_node().await.anon);
    let (passkey, _spare) = (Passkey::enrol(&ada).await, Passkey::enrol(&ada).await);
    let (token, answer) = passkey.answer(&app.anon).await;
    let form = [("token", token.as_str()), ("answer", &answer)];
    let browser =
        other.with_header("cookie", &other.call("public/login/finish-passkey", &form).await.status(200).cookies());
    assert_eq!(browser.get("/api/me").await.ok()["id"], ada.id);
    other.call("public/login/finish-passkey", &form).await.fails(400, "token_invalid");
    let challenge = async || {
        let options = app.anon.call("public/login/begin-passkey", &[]).await.carried()["options"].text();
        serde_json::from_str::<Value>(&options).unwrap()["challenge"].text()
    };
    let (one, another) = (challenge().await, challenge().await);
    assert!(one != another && one.len() * 6 >= 256, "{one}");

    let (mut unverified, mut phished) = (passkey.clone(), passkey.clone());
    (unverified.verifies_user, phished.origin) = (false, "http://other.example".into());
    for refused in [unverified, phished] {
        refused.sign_in(&app.anon).await.fails(401, "invalid_credentials");
    }
    let (token, answer) = passkey.answer(&app.anon).await;
    app.clock.advance(TimeDelta::minutes(5));
    app.anon
        .call("public/login/finish-passkey", &[("token", &token), ("answer", &answer)])
        .await
        .fails(400, "token_invalid");
    app.root.administer(&ada, "disable").await.ok();
    passkey.sign_in(&app.anon).await.fails(401, "invalid_credentials");
    app.root.administer(&ada, "enable").await.ok();
    app.db.run(&["user", "reset-second-factor", "--email", &ada.email]).await.ok();
    passkey.sign_in(&app.anon).await.fails(401, "invalid_credentials");
}
