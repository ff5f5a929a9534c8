use super::*;

#[tokio::test]
async fn a_refresh_token_rotates_with_a_grace_and_its_reuse_ends_the_sign_in() {
    let app = TestApp::with(|settings| settings.refresh_grace = Some("1m".into())).await;
    let scene = Scene::in_app(app, json!({})).await;
    let (rp, first, mut bystander) = (&scene.rp, scene.sign_in().await, scene.sign_in().await);
    let elsewhere = rp.on(&scene.app.another_node().await.anon);
    let (one, other) = tokio::join!(rp.refresh(&first.refresh_token), elsewhere.refresh(&first.refresh_token));
    let [second, racing] = [one, other].map(Tokens::from);
    assert!(second.refresh_token == racing.refresh_token && second.refresh_token != first.refresh_token);
    assert!(!rp.is_active(&first.refresh_token).await && rp.is_active(&second.refresh_token).await);

    scene.app.clock.advance(TimeDelta::seconds(31));
    let mut third: Tokens = rp.refresh(&second.refresh_token).await.into();
    assert_eq!(Tokens::from(rp.refresh(&first.refresh_token).await).refresh_token, second.refresh_token);
    scene.app.clock.advance(TimeDelta::seconds(31));
    assert_eq!(Tokens::from(rp.refresh(&second.refresh_token).await).refresh_token, third.refresh_token);
    assert!(scene.works(&mut third).await);

    elsewhere.refresh(&first.refresh_token).await.refuses(400, "invalid_grant");
    assert!(!scene.works(&mut third).await && scene.works(&mut bystander).await);
    assert_eq!(scene.app.audited("grant.token_reused").await.len(), 1);
}

#[tokio::test]
async fn without_a_grace_a_refresh_token_works_once() {
    let app = TestApp::with(|settings| settings.refresh_grace = Some("0s".into())).await;
    let scene = Scene::in_app(app, json!({})).await;
    let first = scene.sign_in().await;
    let mut second: Tokens = scene.rp.refresh(&first.refresh_token).await.into();
    scene.rp.refresh(&first.refresh_token).await.refuses(400, "invalid_grant");
    assert!(!scene.works(&mut second).await);
}

#[tokio::test]
async fn another_client_or_a_changed_token_gets_nothing_and_ends_nothing() {
    let scene = Scene::new().await;
    let (other, mut tokens) = (scene.team.client(json!({})).await, scene.sign_in().await);
    let spent = tokens.refresh_token.clone();
    assert!(scene.works(&mut tokens).await);
    scene.app.clock.advance(TimeDelta::minutes(1));
    for token in [&spent, &tokens.refresh_token] {
        other.refresh(token).await.refuses(400, "invalid_grant");
    }
    for token in [&tokens.refresh_token, &tokens.access_token] {
        other.revoke(token).await.refuses(400, "invalid_grant");
        assert!(!other.is_active(token).await);
    }
    for position in (4..tokens.refresh_token.len() - 1).step_by(7) {
        let mut changed = tokens.refresh_token.clone();
        changed.replace_range(position..=position, if &changed[position..=position] == "A" { "B" } else { "A" });
        scene.rp.refresh(&changed).await.refuses(400, "invalid_grant");
    }
    assert!(scene.works(&mut tokens).await);
}

#[tokio::test]
async fn a_refresh_can_narrow_its_scope_but_not_widen_it() {
    let Scene { rp, browser, .. } = &Scene::new().await;
    let token = rp.sign_in(browser, &[("scope", "openid email")]).await.refresh_token;
    let with = async |token: &str, scope| {
        rp.send("/oauth/token", &[("grant_type", "refresh_token"), ("refresh_token", token), ("scope", scope)]).await
    };
    with(&token, "openid profile").await.refuses(400, "invalid_scope");
    let narrow: Tokens = with(&token, "openid").await.into();
    assert!(narrow.scope == "openid" && rp.userinfo(&narrow.access_token).await.json()["email"].is_null());
    assert_eq!(Tokens::from(rp.refresh(&narrow.refresh_token).await).scope, "openid email");
}

#[tokio::test]
async fn the_grant_types_decide_whether_there_is_a_refresh_token() {
    let Scene { team, rp, browser, .. } = &Scene::new().await;
    let earlier = rp.sign_in(browser, &[]).await.refresh_token;
    team.owner.patch(&rp.path, json!({"grant_types": ["authorization_code"]})).await.ok();
    let tokens = rp.sign_in(browser, &[("scope", "openid offline_access")]).await;
    assert_eq!([tokens.refresh_token, tokens.scope], ["", "openid"]);
    rp.refresh(&earlier).await.refuses(400, "unauthorized_client");
}

#[tokio::test]
async fn refreshing_keeps_a_sign_in_from_lying_idle_but_not_beyond_thirty_days() {
    let Scene { app, rp, browser, .. } = &Scene::with_brief_tokens().await;
    let offline = [("scope", "openid offline_access")];
    let mut used = [rp.sign_in(browser, &[]).await, rp.sign_in(browser, &offline).await];
    let idle = rp.sign_in(browser, &offline).await;
    for _ in 0..4 {
        app.clock.advance(TimeDelta::days(6) + TimeDelta::hours(1));
        for tokens in &mut used {
            assert!(!rp.is_active(&tokens.access_token).await);
            *tokens = rp.refresh(&tokens.refresh_token).await.into();
        }
    }
    rp.refresh(&idle.refresh_token).await.refuses(400, "invalid_grant");
    app.clock.advance(TimeDelta::days(6));
    for tokens in &used {
        rp.refresh(&tokens.refresh_token).await.refuses(400, "invalid_grant");
    }
    app.clock.advance(TimeDelta::days(1));
    app.server.sweep().await.unwrap();
    assert_eq!(app.db.count("client_sessions").await, 0);
}
