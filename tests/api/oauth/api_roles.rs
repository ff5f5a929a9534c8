//! The lowest role of an API, where several clients list it.

use super::*;

fn api_with(min_role: &str) -> Value {
    json!({"grant_types": [], "audiences": [API], "min_role": min_role})
}

async fn is_admitted(rp: &Rp, browser: &Client) -> bool {
    let asked = rp.authorize(browser, &[("resource", API), ("prompt", "consent")]).await;
    browser.answer_consent(asked, true).await.find("code").is_some()
}

#[tokio::test]
async fn an_apis_own_client_binds_every_caller_however_it_asks() {
    let Scene { app, team, rp, user, browser } = &Scene::with(json!({"audiences": [API]})).await;
    let (api, other) = (team.client(api_with("reviewer")).await, app.another_node().await.anon);
    let refresh_into_api = async |tokens: &Tokens| {
        let form = [("grant_type", "refresh_token"), ("refresh_token", &*tokens.refresh_token), ("resource", API)];
        rp.send("/oauth/token", &form).await
    };
    let named = rp.sign_in(browser, &[("resource", API)]).await;
    let unnamed: Tokens = refresh_into_api(&rp.sign_in(browser, &[]).await).await.into();
    let active = async || {
        let api = api.on(&other);
        [api.is_active(&named.access_token).await, api.is_active(&unnamed.access_token).await]
    };
    assert_eq!(active().await, [true; 2]);

    team.owner.patch(&api.path, json!({"min_role": "app_admin"})).await.ok();
    assert_eq!(active().await, [false; 2]);
    assert!(!is_admitted(rp, browser).await);
    rp.refresh(&named.refresh_token).await.refuses(400, "invalid_grant");
    refresh_into_api(&unnamed).await.refuses(400, "invalid_target");
    rp.redeem(&rp.code(browser, &[]).await, &[("resource", API)]).await.refuses(400, "invalid_target");
    let shown = rp.send("/oauth/device", &[("resource", API)]).await.json()["user_code"].text();
    browser.answer_device(&shown, true).await.fails(403, "forbidden");
    rp.refresh(&unnamed.refresh_token).await.is(200);

    team.set_role(&team.owner, user, "app_admin").await.ok();
    assert_eq!(active().await, [true; 2]);
}

#[tokio::test]
async fn an_agent_follows_the_apis_own_client_or_else_the_strictest_caller() {
    let app = TestApp::with(|settings| settings.client_registration = Some("open".into())).await;
    let Scene { app, team, rp: lenient, browser, .. } = &Scene::in_app(app, json!({"audiences": [API]})).await;
    let agent = app.anon.register_client(json!({"redirect_uris": [CALLBACK]})).await;
    let earlier = agent.sign_in(browser, &[("resource", API)]).await.access_token;
    assert!(lenient.is_active(&earlier).await);

    let strict = team.client(json!({"audiences": [API], "min_role": "app_admin"})).await;
    assert!(!is_admitted(&agent, browser).await && !lenient.is_active(&earlier).await);
    assert!(is_admitted(lenient, browser).await);

    let api = team.client(api_with("reviewer")).await;
    let later = agent.sign_in(browser, &[("resource", API)]).await.access_token;
    assert!(!is_admitted(&strict, browser).await);
    assert!(!is_admitted(&agent, &team.member("user").await.in_browser().await).await);
    team.owner.delete(&lenient.path).await.ok();
    assert!(api.is_active(&later).await);
}
