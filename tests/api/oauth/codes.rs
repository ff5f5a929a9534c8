//! A code works once, for its own client, redirect URI and verifier.

use super::*;

#[tokio::test]
async fn a_code_that_comes_back_revokes_what_it_gave_and_nothing_else() {
    let scene = Scene::new().await;
    let mut bystander = scene.sign_in().await;
    for wait in [0, 30, 600] {
        let code = scene.rp.code(&scene.browser, &[]).await;
        let mut tokens: Tokens = scene.rp.redeem(&code, &[]).await.into();
        scene.app.clock.advance(TimeDelta::seconds(wait));
        scene.rp.redeem(&code, &[("code_verifier", &"x".repeat(43))]).await.refuses(400, "invalid_grant");
        assert!(scene.works(&mut tokens).await, "one who only saw the code cannot sign its user out");
        for _ in 0..2 {
            scene.rp.redeem(&code, &[]).await.refuses(400, "invalid_grant");
        }
        assert!(!scene.works(&mut tokens).await);
    }
    assert!(scene.works(&mut bystander).await);
    assert_eq!(scene.app.audited("grant.token_reused").await.len(), 3);
}

#[tokio::test(flavor = "multi_thread")]
async fn of_two_nodes_that_race_for_a_code_one_gets_tokens_and_they_are_revoked() {
    let scene = Scene::new().await;
    let elsewhere = scene.rp.on(&scene.app.another_node().await.anon);
    for round in 0..12 {
        let code = scene.rp.code(&scene.browser, &[]).await;
        let (one, other) = race_in_round(round, scene.rp.redeem(&code, &[]), elsewhere.redeem(&code, &[])).await;
        let (won, lost) = if one.status == 200 { (one, other) } else { (other, one) };
        lost.refuses(400, "invalid_grant");
        assert!(!scene.works(&mut won.into()).await);
    }
}

#[tokio::test]
async fn a_wrong_request_neither_gets_tokens_nor_spends_the_code() {
    let scene = Scene::with(json!({"redirect_uris": [CALLBACK, "https://rp.example/second"]})).await;
    let (rp, other) = (&scene.rp, scene.team.client(json!({})).await);
    let code = rp.code(&scene.browser, &[]).await;
    other.redeem(&code, &[]).await.refuses(400, "invalid_grant");
    for (change, error) in [
        (("redirect_uri", "https://rp.example/second"), "invalid_grant"),
        (("redirect_uri", ""), "invalid_grant"),
        (("code_verifier", ""), "invalid_grant"),
        (("code_verifier", &*challenge_of(VERIFIER)), "invalid_grant"),
        (("resource", API), "invalid_target"),
        (("code", ""), "invalid_request"),
        (("grant_type", ""), "invalid_request"),
        (("grant_type", "password"), "unsupported_grant_type"),
        (("grant_type", "client_credentials"), "unauthorized_client"),
    ] {
        rp.redeem(&code, &[change]).await.refuses(400, error);
    }
    let mut tokens: Tokens = rp.redeem(&code, &[]).await.into();
    other.redeem(&code, &[]).await.refuses(400, "invalid_grant");
    assert!(scene.works(&mut tokens).await);
}

#[tokio::test]
async fn a_code_ends_with_its_time_its_session_and_its_membership() {
    let Scene { app, team, rp, user, browser } = &Scene::new().await;
    let code = rp.code(browser, &[]).await;
    app.clock.advance(TimeDelta::seconds(121));
    rp.redeem(&code, &[]).await.refuses(400, "invalid_grant");

    let code = rp.code(browser, &[("scope", "openid offline_access")]).await;
    browser.sign_out().await;
    rp.redeem(&code, &[]).await.refuses(400, "invalid_grant");

    let code = rp.code(&user.in_browser().await, &[]).await;
    team.owner.delete(&team.member_path(user)).await.ok();
    rp.redeem(&code, &[]).await.refuses(400, "invalid_grant");
}

#[tokio::test]
async fn sign_ins_are_bounded_and_the_least_needed_makes_room() {
    let listener = Listener::start(Manner::Status(200)).await;
    let mut scene = Scene::new().await;
    scene.rp = scene.app.root.add_client("/api/clients", json!({"backchannel_logout_uri": listener.url})).await;
    let (Scene { app, rp, user, browser, .. }, for_good) = (&scene, [("scope", "openid offline_access")]);
    let mut elsewhere = rp.sign_in(&user.in_browser().await, &[]).await;
    let mut offline = rp.sign_in(browser, &for_good).await;
    for _ in 0..99 {
        rp.sign_in(browser, &[("scope", "")]).await;
    }
    let mut newest = scene.sign_in().await;
    for _ in 0..5 {
        rp.code(browser, &[]).await;
    }
    assert_eq!(
        [app.db.count("client_sessions").await, app.db.count("logout_notices").await, listener.count()],
        [100, 0, 0]
    );
    for tokens in [&mut elsewhere, &mut offline, &mut newest] {
        assert!(scene.works(tokens).await);
    }

    let all_in_use = "offline = TRUE, redeemed = TRUE, expires_at = (SELECT MAX(expires_at) FROM client_sessions)";
    app.db.execute(&format!("UPDATE client_sessions SET {all_in_use}")).await;
    scene.sign_in().await;
    assert!(!scene.works(&mut elsewhere).await);
    assert_eq!(rp.verified(&listener.take().await).await["sid"], rp.verified(&elsewhere.id_token).await["sid"]);
}
