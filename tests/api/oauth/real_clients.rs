//! What clients do in practice. The browser tests have what takes a browser.

use base64::{Engine, engine::general_purpose::STANDARD};

use super::*;

const NO_PKCE: [(&str, &str); 2] = [("code_challenge", ""), ("code_challenge_method", "")];

#[tokio::test]
async fn pkce_is_demanded_of_public_clients_and_verified_whenever_sent() {
    let Scene { team, rp, browser, .. } = &Scene::new().await;
    let code = rp.code(browser, &NO_PKCE).await;
    rp.redeem(&code, &[]).await.refuses(400, "invalid_grant");
    rp.redeem(&code, &[("code_verifier", "")]).await.is(200);
    for weak in [("code_challenge_method", "plain"), ("code_challenge_method", ""), ("code_challenge", "short")] {
        assert_eq!(rp.authorize(browser, &[weak]).await.error(), "invalid_request", "{weak:?}");
    }
    let short = rp.code(browser, &[("code_challenge", &challenge_of("short"))]).await;
    rp.redeem(&short, &[("code_verifier", "short")]).await.refuses(400, "invalid_grant");
    for strict in [json!({"public": true}), json!({"require_pkce": true})] {
        let rp = team.client(strict).await;
        assert_eq!(rp.authorize(browser, &NO_PKCE).await.error(), "invalid_request");
        assert!(!rp.sign_in(browser, &[]).await.refresh_token.is_empty());
    }
}

#[tokio::test]
async fn credentials_arrive_raw_or_form_encoded_and_in_the_header_or_the_body() {
    let Scene { app, team, rp, .. } = &Scene::with(json!({"grant_types": ["client_credentials"]})).await;
    let ask = async |basic: Option<String>, form: Form<'_>| {
        let header = basic.map(|pair| format!("basic {}", STANDARD.encode(pair)));
        let sender = header.map_or(app.anon.clone(), |header| app.anon.with_header("authorization", &header));
        sender.form("/oauth/token", &[&[("grant_type", "client_credentials")], form].concat()).await
    };
    let (raw, in_body) = (format!("{}:{}", rp.id, rp.secret), [("client_id", &*rp.id), ("client_secret", &rp.secret)]);
    ask(Some(raw.clone()), &[]).await.is(200);
    ask(Some(raw.replace('-', "%2D").replace('_', "%5F")), &[]).await.is(200);
    ask(None, &in_body).await.is(200);
    ask(Some(raw.clone()), &in_body).await.is(200);
    ask(Some(raw.clone()), &[("client_id", UNKNOWN_ID)]).await.refuses(400, "invalid_request");

    let public = team.client(json!({"public": true})).await;
    ask(Some(format!("{}:", public.id)), &[]).await.refuses(400, "unauthorized_client");
    for wrong in [
        None,
        Some(format!("{raw}x")),
        Some(format!("{}:", rp.id)),
        Some(rp.id.clone()),
        Some(format!("{}:x", public.id)),
    ] {
        let refused = ask(wrong, &[]).await;
        refused.refuses(401, "invalid_client");
        assert!(refused.header("www-authenticate").starts_with("Basic "));
    }
    for path in ["/oauth/revoke", "/oauth/introspect", "/oauth/device"] {
        let form = [("client_id", &*rp.id), ("client_secret", "wrong"), ("token", "x")];
        app.anon.form(path, &form).await.refuses(401, "invalid_client");
    }
    app.anon.act(&with_query("/oauth/token", &in_body)).await.refuses(401, "invalid_client");
    app.anon.post("/oauth/token", json!({"client_id": rp.id})).await.refuses(400, "invalid_request");
    public.send("/oauth/introspect", &[("token", "x")]).await.refuses(401, "invalid_client");
}

#[tokio::test]
async fn a_native_app_picks_its_loopback_port_or_has_its_own_scheme() {
    let registered =
        ["http://localhost:3000/cb", "http://127.0.0.1/cb", "com.example.app:/cb", "cursor://app/cb?a=b%20c"];
    let Scene { rp, browser, .. } = &Scene::with(json!({"public": true, "redirect_uris": registered})).await;
    rp.code(browser, &[("redirect_uri", registered[0])]).await;
    for uri in ["http://localhost:49152/cb", "http://127.0.0.1:1/cb", registered[2], registered[3]] {
        let back = rp.authorize(browser, &[("redirect_uri", uri)]).await;
        assert!(back.0.starts_with(&format!("{uri}{}code=", if uri.contains('?') { '&' } else { '?' })), "{back:?}");
        rp.redeem(&back.get("code"), &[("redirect_uri", registered[0])]).await.refuses(400, "invalid_grant");
        rp.redeem(&back.get("code"), &[("redirect_uri", uri)]).await.is(200);
    }
    browser.get(&rp.authorize_path(&[("redirect_uri", "http://localhost:1@rp.example/cb")])).await.is(400);
}

#[tokio::test]
async fn state_nonce_and_for_plain_oauth_the_only_redirect_uri_may_be_absent() {
    let Scene { rp, browser, .. } = &Scene::new().await;
    let tokens = rp.sign_in(browser, &[("nonce", "")]).await;
    assert!(rp.verified(&tokens.id_token).await.get("nonce").is_none());
    assert_eq!(rp.authorize(browser, &[("state", "")]).await.find("state"), None);
    let code = rp.code(browser, &[("scope", ""), ("redirect_uri", "")]).await;
    let plain: Tokens = rp.redeem(&code, &[("redirect_uri", "")]).await.into();
    assert!(plain.id_token.is_empty() && rp.is_active(&plain.access_token).await);
    rp.userinfo(&plain.access_token).await.refuses(403, "insufficient_scope");
}

#[tokio::test]
async fn scripts_on_other_origins_reach_what_a_public_client_needs_and_no_more() {
    let app = TestApp::start().await;
    let script = app.anon.with_header("origin", "https://spa.example").with_header("sec-fetch-site", "cross-site");
    for (method, path) in [
        ("GET", "/.well-known/openid-configuration"),
        ("GET", "/.well-known/oauth-authorization-server"),
        ("GET", "/oauth/jwks"),
        ("GET", "/oauth/userinfo"),
        ("POST", "/oauth/token"),
        ("POST", "/oauth/revoke"),
        ("POST", "/oauth/register"),
    ] {
        let preflight = Reply::of(script.request("OPTIONS", path)).await.status(204);
        assert!(preflight.header("access-control-allow-headers").contains("authorization"));
        for reply in [preflight, Reply::of(script.request(method, path)).await] {
            assert_eq!(reply.header("access-control-allow-origin"), "*", "{path}");
            assert!(!reply.headers.contains_key("access-control-allow-credentials"));
        }
    }
    for path in ["/oauth/authorize", "/oauth/logout", "/oauth/continue", "/api/me"] {
        assert!(!script.get(path).await.headers.contains_key("access-control-allow-origin"), "{path}");
    }
}

#[tokio::test]
async fn authorize_may_be_posted_from_another_site_and_answered_by_a_form_or_a_fragment() {
    let Scene { app, rp, browser, .. } = &Scene::new().await;
    rp.code(browser, &[]).await;
    let body = rp.authorize_path(&[]).split_once('?').unwrap().1.to_owned();
    for sender in [&app.anon, browser] {
        let posted = sender.with_header("sec-fetch-site", "cross-site").upload("/oauth/authorize", body.clone()).await;
        browser.browse(&posted.status(303).header("location")).await.at(CALLBACK).get("code");
    }

    let page =
        browser.get(&rp.authorize_path(&[("response_mode", "form_post"), ("state", "\"><b>")])).await.status(200);
    assert!(!page.header("content-security-policy").contains("form-action"));
    assert!(
        page.text.contains(&format!("action=\"{CALLBACK}\"")) && page.text.contains("value=\"&quot;&gt;&lt;b&gt;\"")
    );
    let code = format!("rca_{}", &page.text.split_once("value=\"rca_").unwrap().1[..43]);
    rp.redeem(&code, &[]).await.is(200);
    let error = app.anon.get(&rp.authorize_path(&[("response_mode", "form_post"), ("prompt", "none")])).await;
    assert!(error.status(200).text.contains("value=\"login_required\""));
    assert!(rp.authorize(browser, &[("response_mode", "fragment")]).await.0.starts_with(&format!("{CALLBACK}#code=")));
}

#[tokio::test]
async fn a_link_from_a_mail_leads_on_to_the_authorization_that_waits() {
    let Scene { app, team, rp, user, .. } = &Scene::new().await;
    let asked = rp.authorize(&app.anon, &[("state", &"s".repeat(1_800))]).await;
    let (next, page) = (asked.get("next"), app.anon.get(&asked.0).await);
    assert!(page.headers.iter().map(|(name, value)| name.as_str().len() + value.len() + 4).sum::<usize>() < 4_000);
    let tab = app.anon.with_header("cookie", &page.cookies());
    let onward = async |function, token: &str, field| {
        tab.call(function, &[("token", token), (field, PASSWORD), ("name", "New")]).await.json()["redirect"].text()
    };
    let reset = onward("public/reset", &app.root.reset_token_for(user).await, "new_password").await;
    assert_eq!(Landing(reset).at("/login").get("next"), next);
    assert_eq!(onward("public/setup", &app.root.add_pending_user("new").await.1, "password").await, next);
    assert_eq!(
        onward("public/invite", &team.invite(&team.owner, "a@example.com", "user").await.1, "password").await,
        next
    );

    let invite = team.invite(&team.owner, "b@example.com", "user").await.1;
    app.clock.advance(TimeDelta::minutes(61));
    assert_eq!(onward("public/invite", &invite, "password").await, format!("/apps/{}", team.id));
}

#[tokio::test]
async fn a_code_is_redeemed_with_the_secret_in_the_body() {
    let Scene { app, rp, browser, .. } = &Scene::new().await;
    let code = rp.code(browser, &[]).await;
    let form = [
        ("grant_type", "authorization_code"),
        ("code", &code),
        ("redirect_uri", CALLBACK),
        ("code_verifier", VERIFIER),
    ];
    let credentials = [("client_id", &*rp.id), ("client_secret", &rp.secret)];
    let tokens: Tokens = app.anon.form("/oauth/token", &[&form[..], &credentials].concat()).await.into();
    assert_eq!(rp.verified(&tokens.id_token).await["aud"], rp.id);
}
