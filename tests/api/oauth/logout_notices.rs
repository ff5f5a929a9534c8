//! Back-channel logout, and the calls that carry it.

use super::*;

async fn allowing_loopback(listener: &Listener) -> Scene {
    let app = TestApp::with(|settings| settings.outbound_allow = Some("127.0.0.0/8".into())).await;
    Scene::in_app(app, json!({"backchannel_logout_uri": listener.url})).await
}

async fn error_of(keeper: &Client, rp: &Rp) -> String {
    eventually("a failure", async || keeper.get(&rp.path).await.ok()["logout_error"].as_str().map(str::to_owned)).await
}

#[tokio::test]
async fn a_logout_token_names_the_session_and_is_no_id_token() {
    let listener = Listener::start(Manner::Status(204)).await;
    let scene = allowing_loopback(&listener).await;
    let (rp, hint) = (&scene.rp, scene.sign_in().await.id_token);
    scene.browser.browse(&with_query("/oauth/logout", &[("id_token_hint", &hint)])).await;
    let (id, notice) = (rp.verified(&hint).await, rp.verified(&listener.take().await).await);
    assert!(["iss", "aud", "sub", "sid", "alg"].iter().all(|name| notice[name] == id[name]), "{notice}");
    assert_eq!(notice["events"], json!({"http://schemas.openid.net/event/backchannel-logout": {}}));
    assert!(notice["typ"] == "logout+jwt" && notice["jti"].is_string() && notice.get("nonce").is_none(), "{notice}");
    assert_eq!(notice["exp"].as_i64(), notice["iat"].as_i64().map(|iat| iat + 120));
}

#[tokio::test]
async fn a_notice_that_fails_or_is_redirected_is_tried_again_with_a_new_token_also_after_a_restart() {
    let listener = Listener::start(Manner::Redirect).await;
    let scene = allowing_loopback(&listener).await;
    scene.sign_in().await;
    scene.browser.sign_out().await;
    let Scene { app, team, rp, .. } = scene;
    assert!(error_of(&team.owner, &rp).await.contains("307"));
    listener.behave(Manner::Status(200));
    let (first, app) = (listener.take().await, app.restart().await);
    app.clock.advance(TimeDelta::hours(1));
    let rp = rp.on(&app.anon);
    let second = listener.take().await;
    assert_ne!(second, first, "the redirect was followed");
    assert_eq!(rp.verified(&second).await["sid"], rp.verified(&first).await["sid"]);
    eventually("the notice to be done", async || (app.db.count("logout_notices").await == 0).then_some(())).await;
}

#[tokio::test]
async fn clients_that_never_answer_get_a_few_calls_at_a_time_and_delay_no_other_app() {
    let (silent, prompt) = (Listener::start(Manner::Silent).await, Listener::start(Manner::Status(200)).await);
    let Scene { app, team, rp, user, browser } = &allowing_loopback(&silent).await;
    for _ in 0..8 {
        rp.sign_in(&user.in_browser().await, &[]).await;
    }
    for _ in 0..70 {
        let settings = json!({"backchannel_logout_uri": silent.url, "trusted": true});
        app.root.add_client(&team.at("/clients"), settings).await.sign_in(browser, &[("scope", "")]).await;
    }
    let other = app.team().await;
    other.add(user, "user").await;
    other.client(json!({"backchannel_logout_uri": prompt.url})).await.sign_in(browser, &[]).await;

    team.owner.delete(&team.member_path(user)).await.ok();
    silent.take().await;
    browser.sign_out().await;
    prompt.take().await;
    // Four clients of the app, one of them with four calls, and the other app's.
    let under_way = app.db.count("logout_notices WHERE attempts > 0 AND last_error IS NULL").await;
    assert!(under_way <= 8 && app.db.count("logout_notices WHERE attempts = 0").await > 0, "{under_way}");
}

#[tokio::test]
async fn self_registered_clients_wait_behind_no_other_apps_and_hold_up_no_vetted_one() {
    let silent = Listener::start(Manner::Silent).await;
    let app = TestApp::with(|settings| {
        (settings.client_registration, settings.outbound_allow) = (Some("open".into()), Some("127.0.0.0/8".into()));
    })
    .await;
    let settings = json!({"backchannel_logout_uri": silent.url, "audiences": [API]});
    let Scene { app, team, rp, user, browser } = &Scene::in_app(app, settings).await;
    let (other, other_api) = (app.team().await, "https://api.example/other");
    other.add(user, "user").await;
    other.client(json!({"audiences": [other_api]})).await;
    rp.sign_in(browser, &[]).await;
    for resource in [API, API, other_api] {
        let metadata = json!({"redirect_uris": [CALLBACK], "backchannel_logout_uri": silent.url});
        app.anon.register_client(metadata).await.sign_in(browser, &[("resource", resource)]).await;
    }
    for team in [team, &other] {
        team.owner.delete(&team.member_path(user)).await.ok();
    }
    let per_line = app.db.texts("SELECT CAST(COUNT(*) AS TEXT) FROM logout_notices GROUP BY line ORDER BY 1").await;
    assert_eq!(per_line, ["1", "1", "2"]);
}

#[tokio::test]
async fn no_token_outlasts_a_membership_and_its_lapse_is_announced() {
    let listener = Listener::start(Manner::Status(200)).await;
    let scene = allowing_loopback(&listener).await;
    let (Scene { app, team, rp, user, .. }, end) = (&scene, scene.app.in_minutes(5));
    let mut from_before = scene.sign_in().await;
    team.change(user, json!({"expires_at": end})).await.ok();
    let tokens = scene.sign_in().await;
    for token in [&tokens.access_token, &tokens.id_token] {
        assert_eq!(rp.verified(token).await["exp"], end.timestamp());
    }
    assert!(rp.is_active(&from_before.access_token).await);
    app.move_to(end);
    assert!(!scene.works(&mut from_before).await);
    assert_eq!(rp.verified(&listener.take().await).await["sub"], user.id);
}

#[tokio::test]
async fn only_a_superadmins_url_is_called_on_loopback() {
    let listener = Listener::start(Manner::Status(200)).await;
    let app = TestApp::with(|settings| settings.client_registration = Some("open".into())).await;
    let Scene { app, team, rp, browser, .. } =
        &Scene::in_app(app, json!({"backchannel_logout_uri": listener.url, "audiences": [API]})).await;
    let mut refused = vec![rp.clone()];
    for host in ["localhost", "[::ffff:127.0.0.1]", "2130706433"] {
        refused.push(team.client(json!({"backchannel_logout_uri": listener.url.replace("127.0.0.1", host)})).await);
    }
    for rp in &refused {
        rp.sign_in(browser, &[]).await;
    }
    refused.push(
        app.anon.register_client(json!({"redirect_uris": [CALLBACK], "backchannel_logout_uri": listener.url})).await,
    );
    refused[4].sign_in(browser, &[("resource", API)]).await;
    let allowed = app.root.add_client("/api/clients", json!({"backchannel_logout_uri": listener.url})).await;
    allowed.sign_in(browser, &[]).await;

    browser.sign_out().await;
    for rp in &refused {
        assert!(error_of(&app.root, rp).await.contains("ROLECALL_OUTBOUND_ALLOW"));
    }
    assert_eq!(allowed.verified(&listener.take().await).await["aud"], allowed.id);
    assert_eq!(listener.count(), 0);
    app.clock.advance(TimeDelta::hours(25));
    app.server.sweep().await.unwrap();
    assert_eq!(app.db.count("logout_notices").await, 0);
}
