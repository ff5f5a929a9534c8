//! Clients that register themselves, as MCP clients do.

use super::*;

const SERVER: &str = "https://mcp.example";
const ON_LOOPBACK: &str = "http://127.0.0.1:33418/callback";
const BY_SCHEME: &str = "x-browser-https://rp.example/callback";

async fn open() -> Scene {
    let app = TestApp::with(|settings| settings.client_registration = Some("open".into())).await;
    Scene::in_app(app, json!({"audiences": [SERVER, API], "grant_types": [], "min_role": "reviewer"})).await
}

fn metadata() -> Value {
    json!({
        "client_name": "Agent", "redirect_uris": [CALLBACK, ON_LOOPBACK, BY_SCHEME], "token_endpoint_auth_method": "none",
        "grant_types": ["authorization_code", "refresh_token", "client_credentials", DEVICE_GRANT], "scope": "mcp:tools",
        "software_id": 7, "trusted": true, "audiences": [API], "logo_uri": null,
    })
}

#[tokio::test]
async fn registration_is_closed_by_default() {
    TestApp::start().await.anon.post("/oauth/register", metadata()).await.refuses(403, "access_denied");
}

#[tokio::test]
async fn an_agent_registers_and_gets_tokens_for_a_server_under_that_servers_rules() {
    let Scene { app, team, rp: server, user, browser } = &open().await;
    let discovered = app.anon.get("/.well-known/oauth-authorization-server").await.json();
    assert_eq!(discovered["registration_endpoint"], format!("{PUBLIC_URL}/oauth/register"));
    let agent = app.anon.register_client(metadata()).await;
    let stored = app.root.get(&agent.path).await.ok();
    let expected = [json!(false), json!([]), json!(["authorization_code", "refresh_token"]), json!(true)];
    assert_eq!(["trusted", "audiences", "grant_types", "public"].map(|name| stored[name].clone()), expected);
    app.root.patch(&agent.path, json!({"trusted": true})).await.fails(409, "conflict");

    let with_slash = format!("{SERVER}/");
    let ask = [("scope", "mcp:tools"), ("resource", &*with_slash)];
    let asked = agent.authorize(browser, &ask).await;
    let page = browser.get(&asked.0).await.status(200).text;
    assert!(page.contains("no one has vetted it") && page.contains("rp.example"));
    let code = browser.answer_consent(asked, true).await.get("code");
    let tokens: Tokens = agent.redeem(&code, &[("resource", SERVER)]).await.into();
    assert!(tokens.id_token.is_empty() && agent.verified(&tokens.access_token).await["aud"] == SERVER);
    let tokens: Tokens = agent.refresh(&tokens.refresh_token).await.into();
    assert_eq!(agent.verified(&tokens.access_token).await["aud"], json!([with_slash, SERVER]));
    assert_eq!(server.introspect(&tokens.access_token).await["role"], "reviewer");
    app.anon.with_token(&tokens.access_token).post(&team.at("/check"), json!({"capability": "read_app"})).await.is(401);

    agent.authorize(browser, &[("scope", ""), ("resource", SERVER)]).await.get("code");
    agent.authorize(browser, &[("scope", ""), ("resource", API)]).await.at("/consent");
    let with_openid = agent.sign_in(browser, &[("resource", API), ("scope", "openid api apps")]).await;
    assert!(with_openid.scope == "openid" && agent.userinfo(&with_openid.access_token).await.json()["role"].is_null());

    let too_low = team.member("user").await.in_browser().await;
    too_low.answer_consent(agent.authorize(&too_low, &ask).await, true).await.at("/consent");
    team.set_role(&team.owner, user, "user").await.ok();
    assert!(!server.is_active(&tokens.access_token).await);
    agent.refresh(&tokens.refresh_token).await.refuses(400, "invalid_grant");
}

#[tokio::test]
async fn it_must_name_a_listed_resource_and_is_no_way_to_redirect_to_any_site() {
    let Scene { app, browser, .. } = &open().await;
    let mut given = metadata();
    given["post_logout_redirect_uris"] = json!([AFTER_LOGOUT]);
    let agent = app.anon.register_client(given).await;
    for resource in ["", "https://other.example", &format!("{PUBLIC_URL}/api"), &format!("{SERVER}/deeper")] {
        let back = agent.authorize(browser, &[("resource", resource), ("redirect_uri", ON_LOOPBACK)]).await;
        assert_eq!(back.error(), "invalid_target", "{resource}");
    }
    let asked = agent.authorize(browser, &[("resource", SERVER)]).await.get("request");
    let denied = browser.call("user/consent", &[("request", &asked), ("user", &browser.id), ("allow", "false")]).await;
    app.anon.browse(&denied.json()["redirect"].text()).await.at("/login");

    let hint = agent.sign_in(browser, &[("resource", SERVER)]).await.id_token;
    let logout = |by| with_query("/oauth/logout", &[by, ("post_logout_redirect_uri", AFTER_LOGOUT)]);
    for path in [
        agent.authorize_path(&[]),
        agent.authorize_path(&[("resource", SERVER), ("prompt", "none")]),
        agent.authorize_path(&[("redirect_uri", BY_SCHEME)]),
        logout(("client_id", &*agent.id)),
        logout(("id_token_hint", &hint)),
    ] {
        let page = app.anon.get(&path).await.status(200);
        assert!(!page.headers.contains_key("refresh") && page.text.contains("no one has vetted it"), "{path}");
    }
}

#[tokio::test]
async fn faulty_metadata_gets_its_error_and_the_default_is_a_secret() {
    let Scene { app, .. } = &open().await;
    let long = format!("https://rp.example/{}", "a".repeat(1_900));
    for (field, value, error) in [
        ("redirect_uris", json!(null), "invalid_redirect_uri"),
        ("redirect_uris", json!(["http://rp.example/cb"]), "invalid_redirect_uri"),
        ("redirect_uris", json!(["javascript:alert(1)"]), "invalid_redirect_uri"),
        ("redirect_uris", json!(CALLBACK), "invalid_client_metadata"),
        ("redirect_uris", json!(["a", "b", "c"].map(|end| format!("{long}{end}"))), "invalid_client_metadata"),
        ("grant_types", json!(["client_credentials"]), "invalid_client_metadata"),
        ("response_types", json!(["token"]), "invalid_client_metadata"),
        ("token_endpoint_auth_method", json!("private_key_jwt"), "invalid_client_metadata"),
        ("client_name", json!("a".repeat(201)), "invalid_client_metadata"),
    ] {
        let mut given = metadata();
        given[field] = value;
        app.anon.post("/oauth/register", given).await.refuses(400, error);
    }
    let made = app.anon.post("/oauth/register", json!({"redirect_uris": [CALLBACK]})).await.status(201).body;
    assert!(made["client_secret"].is_string() && made["client_secret_expires_at"] == 0);
    assert_eq!(made["grant_types"], json!(["authorization_code"]));
}

#[tokio::test]
async fn registrations_are_limited_and_only_unused_clients_make_room_or_are_purged() {
    let Scene { app, user, browser, .. } = &open().await;
    let (used, oldest) = (app.anon.register_client(metadata()).await, app.anon.register_client(metadata()).await);
    used.code(browser, &[("resource", SERVER)]).await;
    user.delete(&format!("/api/me/grants/{}", user.all("/api/me/grants").await[0]["id"].text())).await.ok();
    let newer_id = if app.db.is_postgres() {
        "CAST('7' || lpad(to_hex(n), 31, '0') AS uuid)"
    } else {
        "unhex(printf('7%031x', n))"
    };
    let columns = "self_registered, name, secret_version, grant_types, redirect_uris, post_logout_redirect_uris, audiences, \
        trusted, require_pkce, id_token_algorithm, is_unused, created_at";
    let copies = format!(
        "WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 9999)
         INSERT INTO clients (id, {columns}) SELECT {newer_id}, {columns} FROM numbers, clients WHERE is_unused"
    );
    app.db.execute(&copies).await;
    app.anon.register_client(metadata()).await;
    assert_eq!(app.db.count("clients WHERE is_unused").await, 10_000);
    app.root.get(&oldest.path).await.fails(404, "not_found");

    app.clock.advance(TimeDelta::hours(25));
    app.server.sweep().await.unwrap();
    assert_eq!(app.db.count("clients WHERE self_registered").await, 1);
    used.code(browser, &[("resource", SERVER)]).await;

    let mut accepted = 0;
    let refused = loop {
        match app.anon.post("/oauth/register", metadata()).await {
            reply if reply.status == 201 && accepted < 110 => accepted += 1,
            reply => break reply,
        }
    };
    refused.refuses(429, "temporarily_unavailable");
    assert!(accepted >= 100 && refused.headers.contains_key("retry-after"));
}
