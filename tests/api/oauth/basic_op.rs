//! What the OpenID conformance suite's Config OP and Basic OP plans check. `prompts` and `codes` have the rest.

use super::*;

#[tokio::test]
async fn discovery_lists_what_is_served() {
    let app = TestApp::start().await;
    let reply = app.anon.get("/.well-known/openid-configuration").await;
    assert_eq!(reply.header("content-type"), "application/json");
    let metadata = reply.json();
    assert_eq!(metadata, app.anon.get("/.well-known/oauth-authorization-server").await.json());
    assert_eq!(metadata["issuer"], PUBLIC_URL);
    for (name, method, path) in [
        ("authorization_endpoint", "GET", "/oauth/authorize"),
        ("token_endpoint", "POST", "/oauth/token"),
        ("userinfo_endpoint", "GET", "/oauth/userinfo"),
        ("introspection_endpoint", "POST", "/oauth/introspect"),
        ("revocation_endpoint", "POST", "/oauth/revoke"),
        ("end_session_endpoint", "GET", "/oauth/logout"),
        ("device_authorization_endpoint", "POST", "/oauth/device"),
        ("jwks_uri", "GET", "/oauth/jwks"),
    ] {
        assert_eq!(metadata[name], format!("{PUBLIC_URL}{path}"));
        assert!(![404, 405].contains(&Reply::of(app.anon.request(method, path)).await.status), "{path}");
    }
    for (name, expected) in [
        ("response_types_supported", json!(["code"])),
        ("subject_types_supported", json!(["public"])),
        ("id_token_signing_alg_values_supported", json!(["RS256", "ES256"])),
        ("code_challenge_methods_supported", json!(["S256"])),
        ("grant_types_supported", json!(["authorization_code", "refresh_token", "client_credentials", DEVICE_GRANT])),
        ("request_uri_parameter_supported", json!(false)),
        ("backchannel_logout_supported", json!(true)),
        ("backchannel_logout_session_supported", json!(true)),
        ("authorization_response_iss_parameter_supported", json!(true)),
        ("registration_endpoint", Value::Null),
    ] {
        assert_eq!(metadata[name], expected, "{name}");
    }
    assert_eq!(metadata["scopes_supported"][0], "openid");

    let keys = app.anon.get("/oauth/jwks").await.json()["keys"].clone();
    assert_eq!(
        (keys.column("alg"), keys.column("use")),
        (vec!["RS256".into(), "ES256".into()], vec!["sig".to_owned(); 2])
    );
    assert!(keys[0]["kid"] != keys[1]["kid"] && keys[0]["n"].text().len() == 342, "{keys}");
    assert!(["d", "p", "q", "k"].iter().all(|private| keys[0][private].is_null() && keys[1][private].is_null()));
}

#[tokio::test]
async fn a_code_gives_signed_tokens_with_the_required_claims() {
    let Scene { app, rp, user, browser, .. } = &Scene::with_brief_tokens().await;
    let (state, nonce) = ("s &=+%/é".repeat(20), "n".repeat(128));
    let asked = rp.authorize(browser, &[("state", &state), ("nonce", &nonce)]).await;
    let back = browser.answer_consent(asked, true).await.at(CALLBACK);
    assert_eq!([back.get("state"), back.get("iss")], [state, PUBLIC_URL.into()]);
    let tokens: Tokens = rp.redeem(&back.get("code"), &[]).await.into();
    assert_eq!(tokens.scope, "openid profile email");

    let (id, now) = (rp.verified(&tokens.id_token).await, app.clock.now().timestamp());
    assert_eq!([&id["alg"], &id["aud"], &id["sub"], &id["nonce"]].map(Text::text), ["RS256", &rp.id, &user.id, &nonce]);
    let [auth_time, iat, exp] = ["auth_time", "iat", "exp"].map(|name| id[name].as_i64().unwrap());
    assert!(auth_time <= iat && iat <= now && exp == iat + 900, "{id}");

    let access = rp.verified(&tokens.access_token).await;
    let expected = ["at+jwt", "ES256", &format!("{PUBLIC_URL}/api"), &rp.id, &user.id, "openid profile email"];
    assert_eq!(["typ", "alg", "aud", "client_id", "sub", "scope"].map(|name| access[name].text()), expected);
    assert!(access["jti"].is_string() && access["role"].is_null() && access["roles"].is_null(), "{access}");
    for secret in [&back.get("code"), &tokens.refresh_token, &rp.secret] {
        assert!(!app.db.holds(secret).await);
    }
}

#[tokio::test]
async fn userinfo_takes_its_token_by_get_by_post_and_in_the_body_but_not_in_the_query() {
    let scene = Scene::new().await;
    let (token, anon) = (scene.sign_in().await.access_token, &scene.app.anon);
    let by_get = scene.rp.userinfo(&token).await.json();
    assert_eq!(by_get["sub"], scene.user.id);
    assert_eq!(anon.with_token(&token).act("/oauth/userinfo").await.json(), by_get);
    assert_eq!(anon.form("/oauth/userinfo", &[("access_token", &token)]).await.json(), by_get);
    let refused = anon.get(&with_query("/oauth/userinfo", &[("access_token", &token)])).await;
    refused.refuses(401, "invalid_token");
    assert!(refused.header("www-authenticate").starts_with("Bearer "));
}

#[tokio::test]
async fn optional_and_unknown_parameters_do_no_harm() {
    let Scene { rp, browser, user, .. } = &Scene::new().await;
    for extra in [
        ("display", "page"),
        ("display", "popup"),
        ("ui_locales", "se fr-CA"),
        ("claims_locales", "se"),
        ("acr_values", "1 2"),
        ("login_hint", "buffy@example.com"),
        ("claims", r#"{"userinfo": {"name": {"essential": true}}}"#),
        ("extra", "foobar"),
        ("scope", "email address phone unheard-of profile openid"),
    ] {
        let tokens = rp.sign_in(browser, &[extra]).await;
        assert_eq!(tokens.scope, "openid profile email", "{extra:?}");
        let id = rp.verified(&tokens.id_token).await;
        assert!(id["sub"] == user.id && id["acr"] == "1" && id["name"].is_string(), "{extra:?}");
    }
}

#[tokio::test]
async fn a_faulty_request_goes_back_with_its_error_and_its_state() {
    let Scene { app, rp, .. } = &Scene::new().await;
    let unsigned_request = "eyJhbGciOiJub25lIn0.e30.";
    for (change, error) in [
        (("response_type", ""), "invalid_request"),
        (("response_type", "token"), "unsupported_response_type"),
        (("response_type", "code id_token"), "unsupported_response_type"),
        (("response_mode", "web_message"), "invalid_request"),
        (("request", unsigned_request), "request_not_supported"),
        (("request_uri", "https://rp.example/request"), "request_uri_not_supported"),
        (("prompt", "none login"), "invalid_request"),
        (("max_age", "-1"), "invalid_request"),
        (("id_token_hint", unsigned_request), "invalid_request"),
        (("nonce", &*"n".repeat(1_025)), "invalid_request"),
        (("nonce", "a\0b"), "invalid_request"),
        (("resource", API), "invalid_target"),
    ] {
        let back = rp.authorize(&app.anon, &[change]).await.at(CALLBACK);
        assert_eq!([back.get("state"), back.error()], ["the state", error], "{change:?}");
    }
    let twice = app.anon.browse(&format!("{}&scope=openid", rp.authorize_path(&[]))).await;
    assert_eq!(twice.error(), "invalid_request");
}

#[tokio::test]
async fn nothing_goes_to_an_unknown_client_or_an_unregistered_uri() {
    let Scene { rp, browser, .. } = &Scene::new().await;
    let (longer, with_query, upper) = (format!("{CALLBACK}/x"), format!("{CALLBACK}?a=1"), rp.id.to_uppercase());
    for change in [
        ("client_id", ""),
        ("client_id", UNKNOWN_ID),
        ("client_id", &upper),
        ("redirect_uri", ""),
        ("redirect_uri", &longer),
        ("redirect_uri", &with_query),
        ("redirect_uri", "https://other.example/<script>"),
        ("state", &"s".repeat(4_097)),
    ] {
        for also in [("prompt", "none"), ("response_type", "token"), ("request", "x")] {
            let page = browser.get(&rp.authorize_path(&[change, also])).await.status(400);
            assert!(!page.headers.contains_key("location") && page.header("content-type").starts_with("text/html"));
            assert!(page.text.contains(change.0) && !page.text.contains("/<script>"), "{change:?}");
        }
    }
}
