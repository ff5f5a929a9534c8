use super::*;

#[tokio::test]
async fn a_device_polls_until_its_user_allows_it_and_gets_tokens_once() {
    let Scene { app, team, rp, user, browser } = &Scene::with(json!({"public": true})).await;
    let started = rp.send("/oauth/device", &[("scope", "openid offline_access")]).await.json();
    let (device, shown) = (started["device_code"].text(), started["user_code"].text());
    assert_eq!(started["verification_uri_complete"], format!("{PUBLIC_URL}/device?user_code={shown}"));
    rp.poll(&device).await.refuses(400, "authorization_pending");
    rp.poll(&device).await.refuses(400, "slow_down");
    app.clock.advance(TimeDelta::seconds(5));
    rp.poll(&device).await.refuses(400, "authorization_pending");

    let other = team.client(json!({})).await;
    other.poll(&device).await.refuses(400, "invalid_grant");
    app.user("stranger").await.answer_device(&shown, true).await.fails(403, "forbidden");
    browser.answer_device(&format!(" {} ", shown.to_lowercase().replace('-', " ")), true).await.is(200);
    team.owner.answer_device(&shown, true).await.invalid("user_code");
    other.poll(&device).await.refuses(400, "invalid_grant");
    rp.redeem(&device, &[("code_verifier", "")]).await.refuses(400, "invalid_grant");

    let tokens: Tokens = rp.poll(&device).await.into();
    assert_eq!(rp.verified(&tokens.id_token).await["sub"], user.id);
    rp.poll(&device).await.refuses(400, "invalid_grant");
    browser.sign_out().await;
    assert!(may_review(team, &app.anon.with_token(&tokens.access_token)).await);
}

#[tokio::test]
async fn a_request_is_denied_or_expires_and_needs_the_grant_type() {
    let Scene { app, team, rp, browser, .. } = &Scene::new().await;
    let ((denied, to_deny), (late, too_late)) = (rp.start_device("").await, rp.start_device("").await);
    browser.answer_device(&to_deny, false).await.is(200);
    browser.answer_device(&to_deny, true).await.invalid("user_code");
    rp.poll(&denied).await.refuses(400, "access_denied");
    rp.poll(&rp.code(browser, &[]).await).await.refuses(400, "invalid_grant");
    let without = team.client(json!({"grant_types": ["authorization_code"]})).await;
    without.send("/oauth/device", &[]).await.refuses(400, "unauthorized_client");

    app.clock.advance(TimeDelta::minutes(10));
    browser.answer_device(&too_late, true).await.invalid("user_code");
    rp.poll(&late).await.refuses(400, "expired_token");
}

#[tokio::test]
async fn guesses_at_a_user_code_are_limited_also_when_sent_at_once() {
    let Scene { team, rp, browser, .. } = &Scene::new().await;
    let (_, right) = rp.start_device("").await;
    let guesses = futures::future::join_all((0..14).map(|_| browser.answer_device("AAAA-AAAA", true))).await;
    assert_eq!([400, 429].map(|status| guesses.iter().filter(|reply| reply.status == status).count()), [10, 4]);
    browser.answer_device(&right, true).await.fails(429, "rate_limited");
    team.owner.answer_device(&right, true).await.is(200);
}
