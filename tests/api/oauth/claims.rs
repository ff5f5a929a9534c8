//! What a client learns of its user, and which API a token is for.

use super::*;

/// The ID token's claims about the user, which userinfo must give too.
async fn told(rp: &Rp, tokens: &Tokens) -> Value {
    let mut claims = rp.verified(&tokens.id_token).await;
    let about_the_token = ["typ", "alg", "kid", "iss", "aud", "iat", "exp", "nonce"];
    claims.as_object_mut().unwrap().retain(|name, _| !about_the_token.contains(&name.as_str()));
    assert_eq!(claims, rp.userinfo(&tokens.access_token).await.json());
    claims
}

#[tokio::test]
async fn the_id_token_and_userinfo_agree_and_follow_the_account_also_after_a_refresh() {
    let scene = Scene::with(json!({"id_token_signed_response_alg": "ES256"})).await;
    let (Scene { app, team, rp, user, browser }, tokens) = (&scene, scene.sign_in().await);
    assert_eq!(rp.verified(&tokens.id_token).await["alg"], "ES256");
    let before = told(rp, &tokens).await;
    let mut expected = json!({
        "sub": user.id, "name": user.email.split('@').next(), "preferred_username": user.email, "email": user.email,
        "email_verified": true, "role": "reviewer", "roles": ["reviewer"], "amr": ["pwd"], "acr": "1",
        "auth_time": before["auth_time"].as_i64().unwrap(), "sid": before["sid"].text(),
    });
    assert_eq!(before, expected);

    team.set_policies(&["accountant"], json!([])).await;
    team.set_custom_roles(user, &["accountant"]).await;
    team.set_role(&team.owner, user, "user").await.ok();
    app.change_user(user, json!({"name": "Åda", "email_verified": false})).await.ok();
    let changes = json!({"name": "Åda", "email_verified": false, "role": "user", "roles": ["user", "accountant"]});
    expected.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    assert_eq!(rp.userinfo(&tokens.access_token).await.json(), expected);
    assert_eq!(rp.introspect(&tokens.access_token).await["roles"], expected["roles"]);
    let refreshed: Tokens = rp.refresh(&tokens.refresh_token).await.into();
    assert_eq!(told(rp, &refreshed).await, expected);
    assert!(rp.verified(&refreshed.id_token).await["nonce"].is_null());

    let bare = told(rp, &rp.sign_in(browser, &[("scope", "openid")]).await).await;
    assert!(["name", "email", "preferred_username"].iter().all(|name| bare[name].is_null()), "{bare}");
}

#[tokio::test]
async fn amr_and_acr_say_how_the_user_signed_in() {
    let Scene { app, rp, user, .. } = &Scene::new().await;
    let (passkey, totp) = (Passkey::enrol(user).await, Totp::enrol(user, &app.clock).await);
    let with_code = [("email", &*user.email), ("password", PASSWORD), ("code", &totp.recovery_codes[0])];
    for (signed_in, amr) in [
        (app.anon.call("public/login", &with_code).await, ["pwd", "otp", "mfa"]),
        (passkey.sign_in(&app.anon).await, ["swk", "user", "mfa"]),
    ] {
        let browser = user.with_token("").with_header("cookie", &signed_in.cookies());
        let claims = told(rp, &rp.sign_in(&browser, &[]).await).await;
        assert_eq!([&claims["amr"], &claims["acr"]], [&json!(amr), &json!("2")]);
    }
}

#[tokio::test]
async fn the_installations_client_gets_the_users_apps_within_a_bound() {
    let Scene { app, team, rp: of_app, user, browser } = &Scene::new().await;
    let (rp, scope) = (app.root.add_client("/api/clients", json!({})).await, [("scope", "openid apps")]);
    let claims = told(&rp, &rp.sign_in(browser, &scope).await).await;
    assert_eq!(claims["apps"], json!([{"id": team.id, "name": "Team", "role": "reviewer", "roles": ["reviewer"]}]));
    assert!(claims["role"].is_null() && claims["apps_truncated"].is_null());
    assert_eq!(of_app.sign_in(browser, &[("scope", "openid apps api")]).await.scope, "openid");

    for _ in 0..6 {
        let id = app.root.post("/api/apps", json!({"name": "李".repeat(200)})).await.created()["id"].text();
        app.root.post(&format!("/api/apps/{id}/members"), json!({"user_id": user.id, "role": "user"})).await.created();
    }
    let claims = told(&rp, &rp.sign_in(browser, &scope).await).await;
    assert!(claims["apps_truncated"] == true && claims["apps"].to_string().len() <= 4_001, "{claims}");
}

#[tokio::test]
async fn neither_one_apps_many_roles_nor_lapsed_memberships_crowd_out_the_users_other_apps() {
    let Scene { app, team, user, browser, .. } = &Scene::new().await;
    let names = Vec::from_iter((0..60).map(|number| format!("r{number:062}")));
    let names = Vec::from_iter(names.iter().map(String::as_str));
    team.set_policies(&names, json!([])).await;
    team.group("First", &names[..30], &[user]).await;
    team.group("Second", &names[30..], &[user]).await;
    let end = app.in_minutes(5);
    for (name, expires_at) in [("Lapsed", Some(end)); 60].into_iter().chain([("Zebra", None)]) {
        let id = app.root.post("/api/apps", json!({"name": name})).await.created()["id"].text();
        let member = json!({"user_id": user.id, "role": "user", "expires_at": expires_at});
        app.root.post(&format!("/api/apps/{id}/members"), member).await.created();
    }
    let rp = app.root.add_client("/api/clients", json!({})).await;
    let token = rp.sign_in(browser, &[("scope", "openid apps")]).await.access_token;
    app.move_to(end);
    let claims = rp.userinfo(&token).await.json();
    assert_eq!(claims["apps"].column("name"), ["Team", "Zebra"]);
    assert_eq!(
        [&claims["apps"][0]["roles"], &claims["apps"][0]["roles_truncated"]],
        [&json!(["reviewer"]), &json!(true)]
    );
    assert!(claims["apps"][1]["roles_truncated"].is_null() && claims["apps_truncated"].is_null());
}

#[tokio::test]
async fn groups_and_their_roles_are_told_afresh_on_another_node() {
    let Scene { app, team, rp, user, browser } = &Scene::new().await;
    let (rp, mut tokens) =
        (rp.on(&app.another_node().await.anon), rp.sign_in(browser, &[("scope", "openid groups")]).await);
    team.set_policies(&["auditor"], json!([])).await;
    let mut expect = async |groups: Value, roles: Value| {
        tokens = rp.refresh(&tokens.refresh_token).await.into();
        for claims in [told(&rp, &tokens).await, rp.introspect(&tokens.access_token).await] {
            assert_eq!([&claims["groups"], &claims["roles"]], [&groups, &roles]);
        }
    };
    expect(json!([]), json!(["reviewer"])).await;
    let group = team.group("Finance", &["auditor"], &[user]).await;
    expect(json!(["Finance"]), json!(["reviewer", "auditor"])).await;
    team.owner.patch(&team.at(&format!("/groups/{group}")), json!({"name": "Money", "custom_roles": []})).await.ok();
    expect(json!(["Money"]), json!(["reviewer"])).await;
    team.owner.delete(&team.group_member_path(&group, user)).await.ok();
    expect(json!([]), json!(["reviewer"])).await;
}

#[tokio::test]
async fn a_token_is_for_the_resource_that_was_asked_for_and_that_apis_client_introspects_it() {
    let second = "https://api.example/v2";
    let Scene { app, team, rp, browser, .. } = &Scene::with(json!({"audiences": [API, second]})).await;
    let tokens = rp.sign_in(browser, &[("resource", API)]).await;
    assert_eq!(rp.verified(&tokens.access_token).await["aud"], API);
    let refresh_for = async |tokens: &Tokens, resource| {
        let form = [("grant_type", "refresh_token"), ("refresh_token", &*tokens.refresh_token), ("resource", resource)];
        rp.send("/oauth/token", &form).await
    };
    refresh_for(&tokens, second).await.refuses(400, "invalid_target");
    let unbound: Tokens = refresh_for(&rp.sign_in(browser, &[]).await, second).await.into();
    assert_eq!(rp.verified(&unbound.access_token).await["aud"], second);
    let both = format!("{}&resource={second}", rp.authorize_path(&[("resource", API)]));
    assert_eq!(browser.browse(&both).await.error(), "invalid_target");

    let server = team.client(json!({"audiences": [API], "grant_types": []})).await;
    let seen = server.introspect(&tokens.access_token).await;
    assert_eq!(
        ["aud", "client_id", "role", "token_type"].map(|name| seen[name].text()),
        [API, &rp.id, "reviewer", "Bearer"]
    );
    assert!(!server.is_active(&unbound.access_token).await && !server.is_active(&tokens.refresh_token).await);
    assert!(!app.team().await.client(json!({})).await.is_active(&tokens.access_token).await);

    team.owner.patch(&rp.path, json!({"audiences": []})).await.ok();
    assert!(!rp.is_active(&tokens.access_token).await && !rp.is_active(&unbound.access_token).await);
}

#[tokio::test]
async fn client_credentials_polls_introspection_and_userinfo_write_nothing() {
    let grants = json!(["authorization_code", "client_credentials", DEVICE_GRANT]);
    let scene = Scene::with(json!({"grant_types": grants, "audiences": [API]})).await;
    let (rp, token, (device, _)) = (&scene.rp, scene.sign_in().await.access_token, scene.rp.start_device("").await);
    let lock = scene.app.db.hold_writes().await;
    let own: Tokens = rp.for_itself(API).await.into();
    let seen = rp.introspect(&own.access_token).await;
    assert!(seen["sub"] == rp.id && seen["aud"] == API && own.refresh_token.is_empty() && own.id_token.is_empty());
    rp.poll(&device).await.refuses(400, "authorization_pending");
    assert!(rp.is_active(&token).await);
    rp.userinfo(&token).await.is(200);
    lock.rollback().await.unwrap();
}

#[tokio::test]
async fn the_providers_keys_rotate_with_the_others_and_stay_apart_from_them_also_under_a_shared_secret() {
    let secret = "a shared secret of thirty-two bytes";
    let scene =
        Scene::in_app(TestApp::with(|settings| settings.jwt_secret = Some(secret.into())).await, json!({})).await;
    let (Scene { app, rp, .. }, mut tokens) = (&scene, scene.sign_in().await);
    assert_eq!(app.anon.get("/.well-known/jwks.json").await.json(), json!({"keys": []}));
    let key_of = async |tokens: &Tokens| rp.verified(&tokens.id_token).await["kid"].text();
    let old = key_of(&tokens).await;

    assert!(app.db.run(&["rotate-key", "--jwt-secret", secret]).await.ok().contains("only for OAuth clients"));
    assert_eq!(app.anon.get("/oauth/jwks").await.json()["keys"].column("kid").len(), 4);
    app.clock.advance(TimeDelta::minutes(14));
    assert!(scene.works(&mut tokens).await && key_of(&tokens).await == old);
    app.clock.advance(TimeDelta::minutes(2));
    assert!(scene.works(&mut tokens).await && key_of(&tokens).await != old);

    app.db.run(&["rotate-key", "--compromised"]).await.ok();
    assert!(!rp.is_active(&tokens.access_token).await);
    assert!(scene.works(&mut rp.refresh(&tokens.refresh_token).await.into()).await);
}
