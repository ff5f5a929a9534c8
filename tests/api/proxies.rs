//! What Rolecall tells a reverse proxy, and the browsers that one sends it. Real proxies run in `end2end/`.

use url::form_urlencoded;

use crate::support::*;

const WIKI: &str = "https://wiki.example.com";

async fn under_one_domain() -> TestApp {
    TestApp::with(|settings| {
        settings.public_url = Some("https://auth.example.com".into());
        settings.cookie_domain = Some("example.com".into());
    })
    .await
}

/// As Caddy and nginx describe a request to the wiki.
fn asking(visitor: &Client, method: &str, uri: &str) -> Client {
    let described =
        visitor.with_header("x-forwarded-proto", "https").with_header("x-forwarded-host", "wiki.example.com");
    described.with_header("x-forwarded-method", method).with_header("x-forwarded-uri", uri)
}

fn sign_in_page(next: &str) -> String {
    format!("/login?next={}", form_urlencoded::byte_serialize(next.as_bytes()).collect::<String>())
}

fn next_in(address: &str) -> String {
    let mut query = form_urlencoded::parse(address.split_once('?').unwrap().1.as_bytes());
    query.find(|(name, _)| name == "next").unwrap().1.into()
}

#[tokio::test]
async fn a_token_capped_at_viewer_has_its_custom_roles_and_capabilities_only_for_reading() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    team.set_policies(&["editor"], json!([])).await;
    team.set_custom_roles(&ada, &["editor"]).await;
    let (reader, writer) = (ada.personal_token(Some("viewer")).await, ada.personal_token(Some("user")).await);
    let (get, delete) = (asking(&reader, "GET", "/"), asking(&reader, "DELETE", "/"));
    for demand in ["role=editor", "capability=read_app"] {
        for (case, by, status) in [
            ("a GET", get.clone(), 200),
            ("a HEAD", asking(&reader, "HEAD", "/"), 200),
            ("a DELETE", delete.clone(), 403),
            ("no word of the method", reader.clone(), 403),
            ("another header's word", delete.with_header("x-original-method", "GET"), 403),
            ("the visitor's word, behind the nginx of 0.1.0", get.with_header("x-original-url", WIKI), 403),
            ("an overridden GET", get.with_header("x-http-method-override", "DELETE"), 403),
            ("a WebSocket", get.with_header("sec-websocket-key", "dGhlIHNhbXBsZSBub25jZQ=="), 403),
            ("a higher cap", asking(&writer, "DELETE", "/"), 200),
            ("no cap", ada.clone(), 200),
        ] {
            let reply = by.get(&format!("/api/auth/verify?app={}&{demand}", team.id)).await;
            assert_eq!(reply.status, status, "{demand} for {case}");
        }
    }
    // Any viewer passes these, and the application is told of no higher role.
    let passed = delete.get(&format!("/api/auth/verify?app={}&role=viewer", team.id)).await.status(200);
    assert_eq!(passed.header("remote-role"), "viewer");
    assert_eq!(delete.get("/api/auth/verify").await.status(200).header("remote-role"), "none");
}

#[tokio::test]
async fn the_application_is_told_whether_an_address_is_verified() {
    let (app, mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    let (_, shown) = team.invite(&team.owner, "vera@example.com", "user").await;
    team.owner.post(&team.at("/invites"), json!({"email": "mia@example.com", "role": "user"})).await.created();
    let mailed = token_in(&mailbox.take("mia@example.com", "").await.text);
    for (token, verified) in [(shown, "false"), (mailed, "true")] {
        let user = app.anon.as_signed_in(&app.anon.accept(&token, PASSWORD).await.ok());
        for query in [String::new(), format!("?app={}", team.id)] {
            assert_eq!(user.get(&format!("/api/auth/verify{query}")).await.header("remote-email-verified"), verified);
        }
    }
}

#[tokio::test]
async fn a_header_that_an_older_proxy_would_let_through_as_ours_is_refused() {
    let app = TestApp::start().await;
    let root = &app.root;
    for forged in ["remote_role", "remote.user", "remote~name", "remote-email_verified", "remote-email-verified"] {
        let refusal = root.with_header(forged, "owner").get("/api/auth/verify").await.fails(403, "forbidden");
        assert!(refusal["message"].text().contains(forged));
    }
    // Every proxy replaces the first, and the second is not ours.
    root.with_header("remote-role", "owner").with_header("remote_addr", "::1").get("/api/auth/verify").await.ok();
}

#[tokio::test]
async fn only_the_cookies_that_a_proxy_hands_in_are_filtered() {
    let app = TestApp::start().await;
    let browser = app.root.in_browser().await;
    assert!(!browser.get("/api/auth/verify").await.status(200).headers.contains_key("x-filtered-cookie"));
    let sent = "rolecall_session=1; a=rolecall_session=2;__Host-rolecall_device=3; my_rolecall_session=4; __Secure-rolecall_session=5";
    let reply = browser.with_header("x-filter-cookie", sent).get("/api/auth/verify").await;
    assert_eq!(reply.header("x-filtered-cookie"), "a=rolecall_session=2; my_rolecall_session=4");
}

#[tokio::test]
async fn who_is_signed_in_goes_on_until_the_application_sends_them_back() {
    let app = under_one_domain().await;
    let session = app.anon.call("public/login", &[("email", &app.root.email), ("password", PASSWORD)]).await.cookies();
    let visit =
        async |page: &str, trail: &str| app.anon.with_header("cookie", &format!("{session}; {trail}")).get(page).await;
    let notes = format!("{WIKI}/notes?a=1");
    let sent_on = visit(&sign_in_page(&notes), "").await.status(303);
    assert_eq!(sent_on.header("location"), notes);
    let stopped = visit(&sign_in_page(&notes), &sent_on.cookies()).await.status(200);
    assert!(stopped.text.contains("sent you back") && stopped.text.contains("type=\"password\""));
    visit(&sign_in_page(&notes), &stopped.cookies()).await.is(303);

    let (mut trail, mut statuses) = (String::new(), Vec::new());
    for round in 0..5 {
        let reply = visit(&sign_in_page(&format!("{WIKI}/?state={round}")), &trail).await;
        statuses.push(reply.status);
        trail = reply.cookies();
    }
    assert_eq!(statuses, [303, 303, 303, 303, 200]);

    app.clock.advance(TimeDelta::seconds(30));
    visit(&sign_in_page(&notes), &sent_on.cookies()).await.is(303);
    assert_eq!(visit(&sign_in_page("https://other.example/"), "").await.header("location"), "/");
}

#[tokio::test]
async fn a_long_address_survives_a_plain_sign_in_with_a_code() {
    let app = under_one_domain().await;
    let totp = Totp::enrol(&app.root, &app.clock).await;
    let way_back = async |proxy: Client| proxy.get("/api/auth/verify").await.status(401).header("location");
    let dashboard = format!("{WIKI}/dash?{}", "f=(a:1,b:%22x%22)&".repeat(105));
    let behind_older_nginx = way_back(app.anon.with_header("x-original-url", &dashboard)).await;
    assert!(next_in(&behind_older_nginx) == dashboard && behind_older_nginx.len() <= 3_000);

    let uri = format!("/dash?q=%ff{}", "&".repeat(8_000 - WIKI.len() - 11));
    let (page, next) = (way_back(asking(&app.anon, "GET", &uri)).await, format!("{WIKI}{uri}"));
    assert_eq!(next_in(&page), next);
    let (page, browser) =
        (page.strip_prefix("https://auth.example.com").unwrap(), app.anon.with_header("accept", "text/html"));
    let submit = async |fields: &[(&str, &str)]| {
        let form =
            [&[("_form", "/fn/public/login"), ("email", app.root.email.as_str()), ("next", next.as_str())], fields]
                .concat();
        let function = Reply::of(browser.request("POST", page).form(&form)).await.status(307).header("location");
        Reply::of(browser.request("POST", &function).form(&form)).await.status(303)
    };
    let asked = submit(&[("password", PASSWORD)]).await;
    assert_eq!(asked.header("location"), page);
    let html = browser.with_header("cookie", &asked.cookies()).get(page).await.status(200).text;
    let held = html.split('<').find(|tag| tag.contains("name=\"_held\"")).unwrap().split("value=\"").nth(1).unwrap();
    let held = held.split('"').next().unwrap();
    let done = submit(&[("password", ""), ("_held", held), ("code", &totp.code(&app.clock, 0))]).await;
    assert_eq!(done.header("location"), next);
    assert!(done.set_cookies().iter().all(|cookie| cookie.len() < 1_000));
}

#[tokio::test]
async fn a_browser_that_is_turned_away_gets_a_page_and_a_program_gets_json() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, verify) = (team.member("viewer").await, format!("/api/auth/verify?app={}", team.id));
    let browser = asking(&ada.in_browser().await, "GET", "/\"><b>");
    let page = async |browser: &Client, demand: &str| {
        browser.with_header("accept", "text/html,*/*").get(&format!("{verify}&{demand}")).await.status(403).text
    };
    let html = page(&browser, "role=%3Cb%3E").await;
    assert!(html.contains("&lt;b&gt;") && !html.contains("<b>"));
    assert!(html.contains(&ada.email) && html.contains("Use another account"));
    assert!(page(&browser, "capability=deploy_release").await.contains("must be a config manager"));
    browser.get(&format!("{verify}&role=user")).await.fails(403, "forbidden");
    ada.with_header("accept", "text/html").get(&format!("{verify}&role=user")).await.fails(403, "forbidden");

    Passkey::enrol(&team.owner).await;
    team.owner.patch(&team.path, json!({"require_second_factor": true})).await.ok();
    assert!(page(&browser, "").await.contains("Add a second factor"));
    let by_password_alone = page(&team.owner.in_browser().await, "").await;
    assert!(by_password_alone.contains("Sign in again") && !by_password_alone.contains("Add a second factor"));
}
