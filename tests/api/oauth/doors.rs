//! Each kind of token at each door. `walk` takes clients' access tokens through every route of the API.

use super::*;

#[tokio::test]
async fn each_kind_of_token_opens_its_own_doors_and_no_other() {
    let listener = Listener::start(Manner::Status(200)).await;
    let app = TestApp::start().await;
    let grants = json!(["authorization_code", "refresh_token", "client_credentials", DEVICE_GRANT]);
    let settings = json!({"grant_types": grants, "audiences": [API], "backchannel_logout_uri": listener.url});
    let (team, rp) = (app.team().await, app.root.add_client("/api/clients", settings).await);
    let (user, anon) = (team.member("user").await, &app.anon);
    let ended = user.in_browser().await;
    rp.sign_in(&ended, &[]).await;
    ended.sign_out().await;

    let signed_in = anon.call("public/login", &[("email", &user.email), ("password", PASSWORD)]).await.cookies();
    let browser = user.with_token("").with_header("cookie", &signed_in);
    let cookie = signed_in.split("; ").find_map(|pair| pair.strip_prefix("rolecall_session=")).unwrap();
    let (tokens, (device, user_code)) = (rp.sign_in(&browser, &[]).await, rp.start_device("openid").await);
    browser.answer_device(&user_code, true).await.is(200);
    let kinds = [
        ("access token", tokens.access_token, "check userinfo introspect"),
        ("with api", rp.sign_in(&browser, &[("scope", "api")]).await.access_token, "check me verify introspect"),
        ("for another API", rp.sign_in(&browser, &[("resource", API)]).await.access_token, "userinfo introspect"),
        ("client credentials", Tokens::from(rp.for_itself("").await).access_token, "introspect"),
        ("ID token", tokens.id_token, "hint"),
        ("logout token", listener.take().await, ""),
        ("refresh token", tokens.refresh_token, "introspect refresh"),
        ("code", rp.code(&browser, &[]).await, "code"),
        ("device code", device, "device"),
        ("client secret", rp.secret.clone(), "secret"),
        ("session JWT", user.token.clone(), "check me verify"),
        ("session refresh token", user.refresh_token.clone(), "session_refresh"),
        ("cookie", cookie.into(), "cookie"),
        ("personal token", user.personal_token(None).await.token, "check me verify"),
        ("app key", team.key().await.token, "check"),
        ("service key", app.service_key().await.token, "check"),
    ];
    let question = json!({"capability": "read_app", "user_id": user.id});
    for (kind, token, expected) in kinds {
        let (bearer, silent) = (anon.with_token(&token), ("prompt", "none"));
        let as_cookie = anon.with_header("cookie", &format!("rolecall_session={token}"));
        let as_secret = [("grant_type", "client_credentials"), ("client_id", &rp.id), ("client_secret", &token)];
        let doors = [
            ("check", bearer.post(&team.at("/check"), question.clone()).await.status == 200),
            ("me", bearer.get("/api/me").await.status == 200),
            ("verify", bearer.get("/api/auth/verify").await.status == 200),
            ("userinfo", rp.userinfo(&token).await.status == 200),
            ("introspect", rp.is_active(&token).await),
            ("refresh", rp.refresh(&token).await.status == 200),
            ("session_refresh", anon.refresh(&token).await.status == 200),
            ("device", rp.poll(&token).await.status == 200),
            ("code", rp.redeem(&token, &[]).await.status == 200),
            ("secret", anon.form("/oauth/token", &as_secret).await.status == 200),
            ("hint", rp.authorize(&browser, &[silent, ("id_token_hint", &token)]).await.find("code").is_some()),
            ("cookie", rp.authorize(&as_cookie, &[silent]).await.find("code").is_some()),
            ("authorize", rp.authorize(&bearer, &[silent]).await.find("code").is_some()),
        ];
        let opened: Vec<_> = doors.into_iter().filter_map(|(door, is_open)| is_open.then_some(door)).collect();
        assert_eq!(opened.join(" "), expected, "{kind}");
    }
}

#[tokio::test]
async fn a_clients_token_asks_about_its_own_user_in_the_apps_that_it_serves_and_never_as_a_superadmin() {
    let Scene { app, team, rp, user, .. } = &Scene::new().await;
    let (second, foreign, browser) = (app.team().await, app.team().await, app.root.in_browser().await);
    team.add(&app.root, "app_admin").await;
    second.add(&app.root, "viewer").await;
    let product = app.root.add_client("/api/clients", json!({})).await;
    let token =
        async |rp: &Rp, scope| app.anon.with_token(&rp.sign_in(&browser, &[("scope", scope)]).await.access_token);
    for (caller, expected) in [
        (token(rp, "openid api").await, [200, 403, 403, 403]),
        (token(&product, "openid").await, [200, 200, 403, 403]),
        (token(&product, "api").await, [200, 200, 403, 200]),
    ] {
        let ask = async |team: &Team, user: &Client| {
            caller.post(&team.at("/check"), json!({"capability": "delete_app", "user_id": user.id})).await
        };
        let replies = [
            ask(team, &app.root).await,
            ask(&second, &app.root).await,
            ask(&foreign, &app.root).await,
            ask(team, user).await,
        ];
        assert_eq!(replies.each_ref().map(|reply| reply.status), expected);
        assert_eq!(replies[0].ok()["allowed"], false);
        caller.get("/api/users").await.fails(403, "forbidden");
    }
    for (scope, status) in [("openid", 403), ("api", 200)] {
        token(&product, scope).await.post("/api/apps/personal/check", by_uid("read", "diary/1")).await.is(status);
    }
}

#[tokio::test]
async fn behind_a_proxy_an_applications_own_bearer_token_leaves_the_cookie_in_force() {
    let scene = Scene::new().await;
    let both = scene.browser.with_token(&scene.sign_in().await.access_token);
    assert_eq!(both.get("/api/auth/verify").await.status(200).header("remote-user"), scene.user.id);
}
