//! `prompt`, `max_age` and the hints, consent, and who may sign in.

use super::*;

#[tokio::test]
async fn prompt_none_answers_at_once_with_a_code_or_with_what_is_missing() {
    let scene = Scene::new().await;
    let (Scene { app, rp, browser, team, .. }, silent) = (&scene, [("prompt", "none")]);
    assert_eq!(rp.authorize(&app.anon, &silent).await.error(), "login_required");
    assert_eq!(rp.authorize(browser, &silent).await.error(), "consent_required");
    assert_eq!(rp.authorize(&app.user("stranger").await.in_browser().await, &silent).await.error(), "access_denied");

    let first = rp.verified(&scene.sign_in().await.id_token).await;
    app.clock.advance(TimeDelta::seconds(5));
    let code = rp.authorize(browser, &silent).await.get("code");
    let second = rp.verified(&Tokens::from(rp.redeem(&code, &[]).await).id_token).await;
    assert!(["sub", "auth_time", "sid"].iter().all(|name| first[name] == second[name]), "{first} {second}");

    Totp::enrol(&team.owner, &app.clock).await;
    team.owner.patch(&team.path, json!({"require_second_factor": true})).await.ok();
    assert_eq!(rp.authorize(browser, &silent).await.error(), "interaction_required");
}

#[tokio::test]
async fn one_new_sign_in_meets_prompt_login_and_max_age_and_leaves_other_sign_ins_alone() {
    let mut scene = Scene::new().await;
    let mut earlier = scene.sign_in().await;
    let mut last = scene.rp.verified(&earlier.id_token).await["auth_time"].as_i64();
    for demand in [("prompt", "login"), ("prompt", "select_account"), ("max_age", "1"), ("max_age", "0")] {
        scene.app.clock.advance(TimeDelta::seconds(2));
        let asked = scene.rp.authorize(&scene.browser, &[demand]).await;
        assert_eq!(asked.get("again"), "1");
        // Going on without signing in gets no further.
        scene.browser.browse(&asked.get("next")).await.at("/login");
        let back;
        (scene.browser, back) = scene.browser.sign_in_at(asked).await;
        let tokens: Tokens = scene.rp.redeem(&back.get("code"), &[]).await.into();
        let auth_time = scene.rp.verified(&tokens.id_token).await["auth_time"].as_i64();
        assert!(auth_time > last, "{demand:?}");
        last = auth_time;
    }
    for lenient in ["10000", "18446744073709551615"] {
        let tokens = scene.rp.sign_in(&scene.browser, &[("max_age", lenient)]).await;
        assert_eq!(scene.rp.verified(&tokens.id_token).await["auth_time"].as_i64(), last);
    }
    assert!(scene.works(&mut earlier).await);
    scene.browser.sign_out().await;
    assert!(!scene.works(&mut earlier).await);
}

#[tokio::test]
async fn an_id_token_hint_names_the_user_even_when_it_has_expired() {
    let scene = Scene::with_brief_tokens().await;
    let (Scene { app, team, rp, browser, .. }, hint) = (&scene, scene.sign_in().await.id_token);
    let (other, other_rp) = (team.member("user").await.in_browser().await, team.client(json!({})).await);
    app.clock.advance(TimeDelta::hours(1));
    let (silent, loud) = ([("id_token_hint", &*hint), ("prompt", "none")], [("id_token_hint", &*hint)]);
    rp.authorize(browser, &silent).await.get("code");
    assert_eq!(rp.authorize(&other, &silent).await.error(), "login_required");
    assert_eq!(other.sign_in_at(rp.authorize(&other, &loud).await).await.1.error(), "login_required");
    assert_eq!(other_rp.authorize(browser, &silent).await.error(), "invalid_request");
}

#[tokio::test]
async fn the_sign_in_page_names_the_client_and_takes_its_hints() {
    let Scene { app, rp, .. } = &Scene::new().await;
    let asked =
        rp.authorize(&app.anon, &[("login_hint", "\"><b>@example.com"), ("prompt", "create")]).await.at("/login");
    let page = app.anon.get(&asked.0).await.status(200).text;
    for expected in ["go on to Wiki", "by invitation", "value=\"&quot;&gt;&lt;b&gt;@example.com\""] {
        assert!(page.contains(expected), "{expected}");
    }
}

#[tokio::test]
async fn consent_is_asked_once_for_each_scope_and_again_on_request() {
    let Scene { app, team, rp, user, browser } = &Scene::new().await;
    let denied = browser.answer_consent(rp.authorize(browser, &[]).await, false).await.at(CALLBACK);
    assert_eq!([denied.get("state"), denied.error()], ["the state", "access_denied"]);
    assert_eq!(user.get("/api/me/grants").await.total(), 0);

    rp.code(browser, &[("scope", "openid email")]).await;
    rp.authorize(browser, &[("scope", "email")]).await.get("code");
    browser.answer_consent(rp.authorize(browser, &[("scope", "openid profile")]).await, true).await.get("code");
    rp.authorize(browser, &[]).await.get("code");
    browser.answer_consent(rp.authorize(browser, &[("prompt", "consent")]).await, true).await.get("code");
    let grants = user.get("/api/me/grants").await.ok();
    assert_eq!(
        (grants.column("client_id"), &grants[0]["scopes"]),
        (vec![rp.id.clone()], &json!(["openid", "profile", "email"]))
    );

    // The page asked one user, and another has signed in before its button is pressed.
    let (other, asked) = (team.member("user").await, rp.authorize(browser, &[("prompt", "consent")]).await);
    let form = [("request", &*asked.get("request")), ("user", &user.id), ("allow", "true")];
    other.in_browser().await.call("user/consent", &form).await.is(200);
    assert_eq!(other.get("/api/me/grants").await.total(), 0);

    let trusted = app.root.add_client(&team.at("/clients"), json!({"trusted": true})).await;
    trusted.authorize(browser, &[("prompt", "none")]).await.get("code");
    assert_eq!(user.get("/api/me/grants").await.total(), 2);
}

#[tokio::test]
async fn only_members_from_the_lowest_role_up_sign_in_and_others_see_why() {
    let Scene { app, team, rp, browser, .. } = &Scene::with(json!({"min_role": "reviewer"})).await;
    rp.code(browser, &[]).await;
    for (user, why) in [
        (team.member("user").await, "must be a reviewer or higher in Team"),
        (app.user("stranger").await, "for members of Team"),
        (app.root.clone(), "for members of Team"),
    ] {
        let browser = user.in_browser().await;
        let asked = rp.authorize(&browser, &[]).await;
        assert!(browser.get(&asked.0).await.status(200).text.contains(why), "{why}");
        browser.answer_consent(asked, true).await.at("/consent");
        assert_eq!(user.get("/api/me/grants").await.total(), 0);
    }
}

#[tokio::test]
async fn a_pending_request_lapses_and_does_not_outlive_its_redirect_uri() {
    let Scene { app, team, rp, browser, .. } = &Scene::new().await;
    rp.code(browser, &[]).await;
    let next = rp.authorize(&app.anon, &[]).await.get("next");
    team.owner.patch(&rp.path, json!({"redirect_uris": ["https://rp.example/new"]})).await.ok();
    assert!(browser.get(&next).await.status(400).text.contains("changed or removed"));
    team.owner.patch(&rp.path, json!({"redirect_uris": [CALLBACK]})).await.ok();
    browser.browse(&next).await.get("code");
    browser.get(&next[..next.len() - 2]).await.is(400);
    app.clock.advance(TimeDelta::minutes(61));
    assert!(browser.get(&next).await.status(400).text.contains("lapsed"));
}

#[tokio::test]
async fn a_client_is_told_whether_its_user_declined_or_was_refused() {
    let Scene { team, rp, browser, .. } = &Scene::with(json!({"min_role": "reviewer"})).await;
    let too_low = team.member("user").await.in_browser().await;
    for (browser, why) in [(browser, "did not allow"), (&too_low, "may not sign in")] {
        let back = browser.answer_consent(rp.authorize(browser, &[]).await, false).await;
        assert!(back.get("error_description").contains(why), "{back:?}");
        assert_eq!(back.error(), "access_denied");
    }
}

#[tokio::test]
async fn the_account_page_lists_what_the_consent_page_asked() {
    let Scene { app, rp, user, browser, .. } = &Scene::new().await;
    let everywhere = app.root.add_client("/api/clients", json!({})).await;
    for rp in [rp, &everywhere] {
        rp.sign_in(browser, &[]).await;
    }
    let grants = user.all("/api/me/grants").await;
    assert_eq!([&grants[0]["app_name"], &grants[1]["app_name"]], [&json!(null), &json!("Team")]);
    let page = browser.get("/settings/account").await.status(200).text;
    assert!(page.contains("See your roles in Team") && page.contains("Ask what you may do in your apps"));
}
