//! All that ends a sign-in to a client.

use super::*;

const OFFLINE: [(&str, &str); 1] = [("scope", "openid offline_access")];

#[tokio::test]
async fn each_ending_stops_the_tokens_that_it_should_and_tells_the_client() {
    let listener = Listener::start(Manner::Status(200)).await;
    let app = TestApp::with(|settings| settings.outbound_allow = Some("127.0.0.1".into())).await;
    let Scene { app, team, rp, .. } =
        &Scene::in_app(app, json!({"backchannel_logout_uri": listener.url, "min_role": "user"})).await;
    for ending in [
        "sign-out",
        "end session",
        "reset",
        "password",
        "factor",
        "force-logout",
        "disable",
        "delete",
        "remove",
        "demote",
        "revoke",
    ] {
        let user = team.member("reviewer").await;
        let browser = user.in_browser().await;
        let (mut online, mut offline) = (rp.sign_in(&browser, &[]).await, rp.sign_in(&browser, &OFFLINE).await);
        let sid = rp.verified(&online.id_token).await["sid"].text();
        assert!(works(team, rp, &app.anon, &mut online).await);
        let change = json!({"current_password": PASSWORD, "new_password": OTHER_PASSWORD});
        match ending {
            "sign-out" => browser.sign_out().await,
            "end session" => user.delete(&format!("/api/me/sessions/{sid}")).await.is(200),
            "reset" => app.anon.reset(&app.root.reset_token_for(&user).await, OTHER_PASSWORD).await.is(200),
            "password" => user.post("/api/account/password", change).await.is(200),
            "factor" => _ = Totp::enrol(&user, &app.clock).await,
            "delete" => app.root.delete(&format!("/api/users/{}", user.id)).await.is(200),
            "remove" => team.owner.delete(&team.member_path(&user)).await.is(200),
            "demote" => team.set_role(&team.owner, &user, "viewer").await.is(200),
            "revoke" => user
                .delete(&format!("/api/me/grants/{}", user.all("/api/me/grants").await[0]["id"].text()))
                .await
                .is(200),
            _ => app.root.administer(&user, ending).await.is(200),
        }
        // Getting the right back does not revive what has ended.
        match ending {
            "disable" => app.root.administer(&user, "enable").await.is(200),
            "remove" => team.add(&user, "reviewer").await,
            "demote" => team.set_role(&team.owner, &user, "reviewer").await.is(200),
            _ => {}
        }
        assert!(!works(team, rp, &app.anon, &mut online).await, "{ending}");
        let is_only_the_session = matches!(ending, "sign-out" | "end session");
        assert_eq!(works(team, rp, &app.anon, &mut offline).await, is_only_the_session, "{ending}");
        let notice = rp.verified(&listener.take().await).await;
        assert_eq!([notice["sub"].text(), notice["sid"].text()], [user.id, sid], "{ending}");
    }
    eventually("the notices to be done", async || (app.db.count("logout_notices").await == 0).then_some(())).await;
    assert_eq!(listener.count(), 0, "one notice for each session");
}

#[tokio::test]
async fn what_the_user_does_in_this_browser_and_a_harmless_role_change_end_nothing() {
    let scene = Scene::new().await;
    let mut tokens = scene.sign_in().await;
    scene.user.in_browser().await.sign_out().await;
    scene.team.set_role(&scene.team.owner, &scene.user, "viewer").await.ok();
    let change = json!({"current_password": PASSWORD, "new_password": OTHER_PASSWORD});
    scene.browser.post("/api/account/password", change).await.ok();
    scene.team.owner.act(&scene.team.at("/archive")).await.ok();
    assert!(scene.works(&mut tokens).await);
}

#[tokio::test]
async fn a_new_password_also_ends_the_offline_access_and_the_devices_that_this_browser_allowed() {
    let scene = Scene::new().await;
    let (rp, browser) = (&scene.rp, &scene.browser);
    let (mut offline, (device, user_code)) = (rp.sign_in(browser, &OFFLINE).await, rp.start_device("openid").await);
    browser.answer_device(&user_code, true).await.is(200);
    let mut on_device: Tokens = rp.poll(&device).await.into();
    browser
        .post("/api/account/password", json!({"current_password": PASSWORD, "new_password": OTHER_PASSWORD}))
        .await
        .ok();
    assert!(!scene.works(&mut offline).await && !scene.works(&mut on_device).await);
}

#[tokio::test]
async fn a_raised_role_and_a_required_second_factor_hold_at_once() {
    let scene = Scene::new().await;
    let (Scene { app, team, rp, browser, .. }, mut plain) = (&scene, scene.sign_in().await);
    team.owner.patch(&rp.path, json!({"min_role": "app_admin"})).await.ok();
    assert!(!scene.works(&mut plain).await);
    team.owner.patch(&rp.path, json!({"min_role": "viewer"})).await.ok();

    Totp::enrol(&team.owner, &app.clock).await;
    team.owner.patch(&team.path, json!({"require_second_factor": true})).await.ok();
    assert!(!scene.works(&mut plain).await);
    let totp = Totp::enrol(browser, &app.clock).await;
    let mut guarded = scene.sign_in().await;
    assert!(scene.works(&mut guarded).await && !scene.works(&mut plain).await);
    browser.send("DELETE", "/api/me/totp", json!({"password": PASSWORD, "code": totp.recovery_codes[0]})).await.ok();
    assert!(!scene.works(&mut guarded).await);
}

#[tokio::test]
async fn the_installations_second_factor_holds_for_its_clients() {
    let app = TestApp::with(|settings| settings.require_second_factor = Some("everyone".into())).await;
    Totp::enrol(&app.root, &app.clock).await;
    let rp = app.root.add_client("/api/clients", json!({"trusted": true})).await;
    let browser = app.user("ada").await.in_browser().await;
    rp.authorize(&browser, &[]).await.at("/consent");
    Totp::enrol(&browser, &app.clock).await;
    rp.authorize(&browser, &[]).await.get("code");
}

#[tokio::test]
async fn a_client_revokes_either_token_and_with_it_the_whole_sign_in() {
    let grants = json!(["authorization_code", "refresh_token", "client_credentials"]);
    let scene = Scene::with(json!({"grant_types": grants})).await;
    let (rp, [mut one, mut other, mut kept]) =
        (&scene.rp, [scene.sign_in().await, scene.sign_in().await, scene.sign_in().await]);
    let own = [rp.for_itself("").await, rp.for_itself("").await].map(|reply| Tokens::from(reply).access_token);
    assert!(rp.is_active(&own[0]).await);
    for token in [&one.access_token, &other.refresh_token, &own[0], "unknown", &kept.id_token].repeat(2) {
        rp.revoke(token).await.is(200);
    }
    assert!(!scene.works(&mut one).await && !scene.works(&mut other).await && scene.works(&mut kept).await);
    assert!(!rp.is_active(&own[0]).await && rp.is_active(&own[1]).await);
    assert_eq!(scene.app.audited("grant.token_revoked").await.len(), 2);
    let revisions = scene.app.db.count("changes").await;
    rp.revoke(&own[0]).await.is(200);
    assert_eq!(scene.app.db.count("changes").await, revisions);
}

#[tokio::test]
async fn deleting_a_client_or_its_app_voids_its_tokens_and_grants_and_the_sweep_takes_them() {
    let Scene { app, team, rp: first, user, browser } = &Scene::new().await;
    let (second, kept) =
        (team.client(json!({"audiences": [API]})).await, app.root.add_client("/api/clients", json!({})).await);
    let kept_token = kept.sign_in(browser, &[]).await.access_token;
    for (rp, path) in [(first, &first.path), (&second, &team.path)] {
        let tokens = rp.sign_in(browser, &OFFLINE).await;
        rp.userinfo(&tokens.access_token).await.is(200);
        team.owner.delete(path).await.ok();
        rp.userinfo(&tokens.access_token).await.refuses(401, "invalid_token");
        rp.refresh(&tokens.refresh_token).await.refuses(401, "invalid_client");
        assert_eq!(user.all("/api/me/grants").await.column("client_id"), [&*kept.id]);
    }
    app.server.sweep().await.unwrap();
    assert_eq!([app.db.count("grants").await, app.db.count("client_sessions").await], [1, 1]);
    assert!(kept.is_active(&kept_token).await);
    app.team().await.client(json!({"audiences": [API]})).await;
}

#[tokio::test]
async fn an_account_that_changes_hands_loses_its_grants_its_clients_and_its_hold_on_others() {
    let Scene { app, team, rp, .. } = &Scene::new().await;
    let holder = team.unverified_member("held@example.com", "app_admin").await;
    let (made, mut seen) = (holder.add_client(&team.at("/clients"), json!({})).await, team.client(json!({})).await);
    seen.secret = holder.act(&format!("{}/rotate-secret", seen.path)).await.ok()["secret"].text();
    holder.patch(&rp.path, json!({"redirect_uris": [CALLBACK, "https://holder.example/"]})).await.ok();
    let mut tokens = rp.sign_in(&holder.in_browser().await, &OFFLINE).await;
    app.anon.reset(&app.root.reset_token_for(&holder).await, PASSWORD).await.ok();
    assert!(!works(team, rp, &app.anon, &mut tokens).await);
    assert_eq!(holder.again().await.get("/api/me/grants").await.total(), 0);
    let left = team.owner.all(&team.at("/clients")).await;
    assert_eq!(left.column("id"), [&*seen.id, &rp.id]);
    assert_eq!([&left[0]["redirect_uris"], &left[1]["redirect_uris"]], [&json!([CALLBACK]), &json!([])]);
    for withdrawn in [made, seen] {
        withdrawn.refresh("x").await.refuses(401, "invalid_client");
    }
    assert_eq!([app.audited("client.deleted").await.len(), app.audited("client.updated").await.len()], [1, 3]);
}
