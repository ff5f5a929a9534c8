use aws_lc_rs::{
    rand::SystemRandom,
    signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair},
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD as BASE64};
use jsonwebtoken::{Algorithm, EncodingKey, Header};

use crate::support::*;

fn part(token: &str, position: usize) -> Value {
    serde_json::from_slice(&BASE64.decode(token.split('.').nth(position).unwrap()).unwrap()).unwrap()
}

fn signed(algorithm: Algorithm, secret: &str, claims: &Value) -> String {
    jsonwebtoken::encode(&Header::new(algorithm), claims, &EncodingKey::from_secret(secret.as_bytes()).unwrap())
        .unwrap()
}

/// The same token, signed by another key that its header brings along.
fn with_a_key_of_its_own(token: &str) -> String {
    let pair = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING).unwrap();
    let (x, y) = pair.public_key().as_ref()[1..].split_at(32);
    let mut header = part(token, 0);
    header["jwk"] = json!({"kty": "EC", "crv": "P-256", "x": BASE64.encode(x), "y": BASE64.encode(y)});
    let message = format!("{}.{}", BASE64.encode(header.to_string()), token.split('.').nth(1).unwrap());
    format!("{message}.{}", BASE64.encode(pair.sign(&SystemRandom::new(), message.as_bytes()).unwrap()))
}

#[tokio::test]
async fn an_access_token_has_the_promised_claims_and_expires_without_leeway() {
    let app = TestApp::with(|settings| settings.access_ttl = None).await;
    let (header, claims) = (part(&app.root.token, 0), part(&app.root.token, 1));
    let mut names: Vec<_> = claims.as_object().unwrap().keys().collect();
    names.sort();
    assert_eq!(names, ["aud", "email", "email_verified", "exp", "iat", "iss", "sid", "sub"]);
    assert_eq!(
        (claims["exp"].as_i64().unwrap() - claims["iat"].as_i64().unwrap(), &claims["iss"]),
        (900, &json!(PUBLIC_URL))
    );
    let keys = app.anon.get("/.well-known/jwks.json").await.body["keys"].clone();
    assert_eq!((&header["alg"], &header["kid"], &keys[0]["d"]), (&json!("ES256"), &keys[0]["kid"], &Value::Null));
    app.clock.advance(TimeDelta::minutes(14));
    assert!(app.root.is_signed_in().await);
    app.clock.advance(TimeDelta::minutes(1));
    app.root.get("/api/me").await.fails(401, "unauthorized");
}

#[tokio::test]
async fn missing_malformed_and_tampered_tokens_are_refused() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    let (own, roots): (Vec<&str>, Vec<&str>) = (ada.token.split('.').collect(), app.root.token.split('.').collect());
    let public_key = app.anon.get("/.well-known/jwks.json").await.body["keys"][0]["x"].text();
    let tokens = [
        String::new(),
        "nonsense".into(),
        "a.b.c".into(),
        format!("rcp_{}", "A".repeat(43)),
        format!("rck_{}", "A".repeat(43)),
        ada.refresh_token.clone(),
        [own[0], roots[1], own[2]].join("."),
        [own[0], own[1], ""].join("."),
        format!("{}.{}.", BASE64.encode(r#"{"alg":"none"}"#), own[1]),
        signed(Algorithm::HS256, &public_key, &part(&ada.token, 1)),
        with_a_key_of_its_own(&ada.token),
    ];
    for token in tokens {
        app.anon.with_token(&token).get("/api/me").await.fails(401, "unauthorized");
    }
    assert!(ada.is_signed_in().await);
    app.anon
        .with_header("cookie", &format!("rolecall_session={}", ada.token))
        .get("/api/me")
        .await
        .fails(401, "unauthorized");
}

#[tokio::test]
async fn with_a_shared_secret_only_hs256_for_our_audience_and_issuer_passes() {
    let secret = "s".repeat(64);
    let app = TestApp::with(|settings| settings.jwt_secret = Some(secret.clone())).await;
    let (claims, ada) = (part(&app.root.token, 1), app.user("ada").await);
    assert_eq!(app.anon.get("/.well-known/jwks.json").await.body, json!({"keys": []}));
    assert!(app.anon.with_token(&signed(Algorithm::HS256, &secret, &claims)).is_signed_in().await);
    assert!(!app.anon.with_token(&signed(Algorithm::HS512, &secret, &claims)).is_signed_in().await);
    for (claim, value) in [
        ("aud", json!("other")),
        ("aud", Value::Null),
        ("iss", json!("other")),
        ("exp", Value::Null),
        ("nbf", json!(4_000_000_000_u64)),
        ("sub", json!(ada.id)),
    ] {
        let mut changed = claims.clone();
        changed[claim] = value;
        changed.as_object_mut().unwrap().retain(|_, value| !value.is_null());
        assert!(!app.anon.with_token(&signed(Algorithm::HS256, &secret, &changed)).is_signed_in().await, "{claim}");
    }
}

#[tokio::test]
async fn a_refresh_rotates_and_a_late_replay_ends_the_session() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    app.anon.refresh("unknown").await.fails(401, "unauthorized");
    app.anon.refresh("").await.invalid("refresh_token");
    let next = ada.as_signed_in(&app.anon.refresh(&ada.refresh_token).await.ok());
    assert_ne!(next.refresh_token, ada.refresh_token);
    assert_eq!(app.anon.refresh(&ada.refresh_token).await.ok()["refresh_token"], next.refresh_token);
    app.clock.advance(TimeDelta::seconds(11));
    app.anon.refresh(&ada.refresh_token).await.fails(401, "unauthorized");
    assert!(!next.is_signed_in().await);
    app.anon.refresh(&next.refresh_token).await.fails(401, "unauthorized");
    assert_eq!(app.audited("session.refresh_reused").await.len(), 1);
}

#[tokio::test]
async fn a_session_ends_after_seven_idle_days_or_thirty_in_all() {
    let app = TestApp::start().await;
    let (busy, idle, idle_api) = (app.root.in_browser().await, app.root.in_browser().await, app.root.again().await);
    let mut refresh_token = app.root.refresh_token.clone();
    for day in [6, 12, 18, 24] {
        app.clock.advance(TimeDelta::days(6));
        assert!(busy.is_signed_in().await, "day {day}");
        refresh_token = app.anon.refresh(&refresh_token).await.ok()["refresh_token"].text();
        if day == 12 {
            assert!(!idle.is_signed_in().await);
            app.anon.refresh(&idle_api.refresh_token).await.is(401);
        }
    }
    app.clock.advance(TimeDelta::days(6));
    assert!(!busy.is_signed_in().await);
    app.anon.refresh(&refresh_token).await.is(401);
}

#[tokio::test]
async fn users_list_and_end_their_own_sessions_only() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    let browser = ada.in_browser().await;
    let sessions = ada.all("/api/me/sessions").await;
    assert_eq!(
        (sessions.column("kind"), &sessions[1]["current"]),
        (vec!["browser".into(), "api".into()], &json!(true))
    );
    let path = format!("/api/me/sessions/{}", sessions[0]["id"].text());
    app.root.delete(&path).await.fails(404, "not_found");
    ada.delete(&path).await.ok();
    assert!(!browser.is_signed_in().await);
    ada.act("/api/auth/logout").await.ok();
    assert!(!ada.is_signed_in().await);
    app.anon.refresh(&ada.refresh_token).await.is(401);
}

#[tokio::test]
async fn the_cookie_is_locked_down_and_replaced_at_each_sign_in() {
    let app = TestApp::with(|settings| settings.public_url = Some("https://auth.example.com".into())).await;
    let first = app.root.in_browser().await;
    let reply = first.call("public/login", &[("email", &app.root.email), ("password", PASSWORD)]).await;
    let cookie = reply.set_cookies()[0];
    for needed in ["__Host-rolecall_session=", "HttpOnly", "SameSite=Lax", "Secure", "Path=/"] {
        assert!(cookie.contains(needed), "{needed}");
    }
    assert_eq!(cookie.split(['=', ';']).nth(1).unwrap().len(), 43);
    assert!(!first.is_signed_in().await && first.with_header("cookie", &reply.cookies()).is_signed_in().await);
}

#[tokio::test]
async fn changes_from_other_sites_are_refused() {
    let app = TestApp::start().await;
    let browser = app.root.in_browser().await;
    let cases = [
        ("sec-fetch-site", "cross-site", 403),
        ("sec-fetch-site", "same-site", 403),
        ("origin", "https://other.example", 403),
        ("origin", "null", 403),
        ("sec-fetch-site", "same-origin", 200),
        ("origin", PUBLIC_URL, 200),
    ];
    for (header, value, status) in cases {
        browser.with_header(header, value).patch("/api/me", json!({"name": "New"})).await.is(status);
        browser.with_header(header, value).call("user/account/rename", &[("name", "New")]).await.is(status);
        app.anon
            .with_header(header, value)
            .call("public/login", &[("email", &app.root.email), ("password", PASSWORD)])
            .await
            .is(status);
    }
}

#[tokio::test]
async fn users_read_and_change_their_own_profile_and_nothing_more() {
    let app = TestApp::start().await;
    let team = app.team().await;
    team.owner.patch("/api/me", json!({"name": "Other", "is_superadmin": true})).await.invalid("is_superadmin");
    let me = team.owner.patch("/api/me", json!({"name": " New name "})).await.ok();
    assert_eq!(
        (&me["name"], &me["is_superadmin"], me["email"].text()),
        (&json!("New name"), &json!(false), team.owner.email.clone())
    );
    assert_eq!(
        me["memberships"],
        json!([{"app_id": team.id, "app_name": "Team", "role": "owner", "custom_roles": []}])
    );
    assert!(me.get("password_hash").is_none());
    assert_eq!(team.owner.all(&team.at("/members?q=new na")).await.column("name"), ["New name"]);
    for bad in [" ", &"x".repeat(201), "a\0b"] {
        team.owner.patch("/api/me", json!({"name": bad})).await.invalid("name");
    }
    let path = "/api/me/notification-preferences";
    assert_eq!(team.owner.get(path).await.ok(), json!({"email_enabled": true}));
    team.owner.patch(path, json!({"email_enabled": "no"})).await.invalid("email_enabled");
    team.owner.patch(path, json!({"email_enabled": false})).await.ok();
    assert_eq!(team.owner.get(path).await.ok(), json!({"email_enabled": false}));
}
