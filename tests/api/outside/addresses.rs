//! Who an identity is, and when its address counts.

use super::*;

#[tokio::test]
async fn an_identity_is_its_issuer_and_subject_and_never_its_address() {
    let app = TestApp::start().await;
    let (idp, other) = (open_idp(&app).await, open_idp(&app).await);
    let (ada, bo) = (app.through(&idp, vouched("ada")).await, app.through(&idp, vouched("bo")).await);
    for address in
        [json!({"email": bo.email}), json!({"email": null, "email_verified": null}), json!({"email_verified": false})]
    {
        let again = app.through(&idp, patched(vouched("ada"), &address)).await;
        assert_eq!((again.id, again.email), (ada.id.clone(), ada.email.clone()));
    }
    // The same subject elsewhere, and another subject with her address, are not Ada.
    let namesake = app.through(&other, patched(vouched("cy"), &json!({"sub": "id of ada"}))).await;
    assert_ne!(namesake.id, ada.id);
    for (idp, word) in [
        (&other, patched(vouched("ada"), &json!({"sub": "1"}))),
        (&idp, patched(vouched("ada"), &json!({"sub": "ID OF ADA"}))),
    ] {
        let mut browser = app.anon.browser();
        let token = browser.through(idp, &[], word).await.open_sign_in();
        browser.finish(&token, &[]).await.invalid("password");
        browser.finish(&token, &[("password", "!")]).await.fails(401, "invalid_credentials");
        browser.finish(&token, &[("takes_over", "true")]).await.invalid("password");
        assert_eq!(browser.me().await, None);
    }
    assert_eq!(identities(&ada).await.column("subject"), ["id of ada"]);
}

#[tokio::test]
async fn true_false_and_absent_are_kept_apart() {
    let app = TestApp::start().await;
    let plain = open_idp(&app).await;
    let trusted = app.idp(json!({"create_users": true, "trust_email": true, "domains": ["@Example.COM"]})).await;
    for (flag, counts, counts_with_trust) in [
        (json!(true), true, true),
        (json!("true"), true, true),
        (json!(false), false, false),
        (json!("false"), false, false),
        (json!("no"), false, false),
        (json!(null), false, true),
    ] {
        for (idp, counts) in [(&plain, counts), (&trusted, counts_with_trust)] {
            let word = patched(vouched(&format!("user{}", unique())), &json!({"email_verified": flag}));
            assert_eq!(app.try_through(idp, word).await.status, if counts { 303 } else { 403 }, "{flag}");
        }
    }
    for address in ["ada@other.example", "ada@sub.example.com", "ada@notexample.com"] {
        let elsewhere = patched(vouched("ada"), &json!({"email": address}));
        app.try_through(&trusted, elsewhere.clone()).await.explains(403, "not in a domain that can sign in");
        app.try_through(&trusted, patched(elsewhere, &json!({"email_verified": null})))
            .await
            .explains(403, "does not vouch");
    }
    // The domains hold at every sign-in, and not only the first.
    app.through(&trusted, vouched("ada")).await;
    app.try_through(&trusted, patched(vouched("ada"), &json!({"email": "ada@other.example"}))).await.is(403);
}

#[tokio::test]
async fn userinfo_gives_the_address_with_its_own_flag() {
    let app = TestApp::start().await;
    let idp = open_idp(&app).await;
    let split = |token: Value, userinfo: Value| Word {
        userinfo,
        ..patched(json!({"sub": unique().to_string()}), &token).into()
    };
    let (ada, bo) = ("ada@example.com", "bo@example.com");
    for word in [
        split(json!({"email_verified": true}), json!({"email": ada})),
        split(json!({"email_verified": false}), json!({"email": ada, "email_verified": true})),
        split(json!({"email": ada}), json!({"email_verified": true})),
    ] {
        app.try_through(&idp, word).await.explains(403, "does not vouch");
    }
    let user = app
        .through(
            &idp,
            split(json!({"email": ada}), json!({"email": " BO@example.com", "email_verified": true, "name": "<Bo>"})),
        )
        .await;
    let me = user.get("/api/me").await.ok();
    assert_eq!([&me["email"], &me["name"], &me["email_verified"]], [&json!(bo), &json!("<Bo>"), &json!(true)]);
}

#[tokio::test]
async fn userinfo_is_needed_only_where_its_answer_counts() {
    let app = TestApp::start().await;
    let (open, silent) = (open_idp(&app).await, |name| patched(vouched(name), &json!({"email_verified": null})));
    let trusted = app.idp(json!({"create_users": true, "trust_email": true, "domains": ["example.com"]})).await;
    let denied = Word { userinfo: json!({"email_verified": false}), ..silent("bo").into() };
    app.try_through(&trusted, denied).await.explains(403, "does not vouch");
    trusted.state().troubles.insert("/userinfo", Trouble::Status(401));
    app.through(&trusted, silent("bo")).await;
    app.try_through(&trusted, json!({"sub": "id of bo"})).await.explains(503, "the status 401");

    app.through(&open, vouched("ada")).await;
    let ada = app.through(&open, json!({"sub": "id of ada"})).await;
    assert_eq!((open.times_called("/userinfo"), identities(&ada).await.column("email")), (0, vec![ada.email.clone()]));
}

#[tokio::test]
async fn googles_domain_is_its_hd_claim() {
    let app = TestApp::start().await;
    let idp = app.idp(json!({"kind": "google", "domains": ["example.com"], "create_users": true})).await;
    for hd in [json!(null), json!("other.example")] {
        app.try_through(&idp, patched(vouched("ada"), &json!({"hd": hd}))).await.explains(403, "not in a domain");
    }
    app.through(&idp, patched(vouched("ada"), &json!({"hd": "example.com"}))).await;
    let asked = app.anon.browser().set_out(&idp, &[("again", "1")]).await;
    assert_eq!((asked.get("prompt"), asked.find("max_age")), ("select_account".into(), None));
    assert_eq!(asked.get("scope"), "openid email profile");
}

#[tokio::test]
async fn microsoft_goes_by_tenant_and_object_id() {
    let app = TestApp::start().await;
    let idp = microsoft(&app, json!({})).await;
    let ada = app.through(&idp, in_tenant(&idp, TENANT, "ada")).await;
    assert_eq!(app.through(&idp, patched(in_tenant(&idp, TENANT, "ada"), &json!({"sub": "another"}))).await.id, ada.id);
    // Another tenant gives its user Ada's address and her object id.
    let posing = in_tenant(&idp, OTHER_TENANT, "ada");
    app.try_through(&idp, patched(posing.clone(), &json!({"xms_edov": false}))).await.explains(403, "does not vouch");
    app.try_through(&idp, posing).await.open_sign_in();

    let claims = patched(in_tenant(&idp, TENANT, "bo"), &json!({"email": null, "xms_edov": "1"}));
    assert_eq!(
        app.through(&idp, Word { userinfo: json!({"email": "bo@example.com"}), ..claims.into() }).await.email,
        "bo@example.com"
    );

    let trust = json!({"trust_email": true, "domains": ["example.com"]});
    assert!(
        app.root.patch(&idp.path(), trust.clone()).await.invalid("trust_email").contains("needs a list of tenants")
    );
    app.root.patch(&idp.path(), patched(trust, &json!({"tenants": [TENANT]}))).await.ok();
    app.through(&idp, patched(in_tenant(&idp, TENANT, "cy"), &json!({"xms_edov": null}))).await;
}

#[tokio::test]
async fn github_goes_by_the_users_number_and_their_primary_verified_address() {
    let app = TestApp::start().await;
    let idp = app.idp(json!({"kind": "github", "create_users": true})).await;
    assert_eq!(app.anon.browser().set_out(&idp, &[]).await.get("scope"), "user:email");
    let user = |id: u64, login: &str, primary_is_verified: bool| Word {
        userinfo: json!({"id": id, "login": login, "email": "typed@example.com"}),
        addresses: json!([
            {"email": "second@example.com", "primary": false, "verified": true},
            {"email": format!("{login}@example.com"), "primary": true, "verified": primary_is_verified},
        ]),
        ..Word::default()
    };
    app.try_through(&idp, user(1, "ada", false)).await.explains(403, "does not vouch for the address ada@example.com");
    let ada = app.through(&idp, user(1, "ada", true)).await;
    assert_eq!(ada.email, "ada@example.com");
    app.try_through(&idp, user(2, "ada", true)).await.open_sign_in();

    let mut browser = app.anon.browser();
    let back = idp.answer(&browser.set_out(&idp, &[]).await, user(1, "renamed", true));
    browser.get(&format!("{back}&iss={}/login/oauth", idp.url)).await.is(303);
    assert_eq!(browser.user().await.id, ada.id);
}
