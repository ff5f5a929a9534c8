//! What the server alone must get right about pages. The browser's side is in `end2end/`.

use crate::support::*;

#[tokio::test]
async fn pages_have_real_statuses_and_strict_headers() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (viewer, outsider, members) = (
        team.member("viewer").await.in_browser().await,
        app.user("outsider").await,
        format!("/apps/{}/members", team.id),
    );
    let redirect = app.anon.get(&format!("{members}?page=2")).await.status(303).header("location");
    assert_eq!(redirect, format!("/login?next=%2Fapps%2F{}%2Fmembers%3Fpage%3D2", team.id));
    for (reader, path) in [
        (&outsider, members.as_str()),
        (&viewer, &format!("/apps/{}/settings", team.id)),
        (&viewer, "/settings/users"),
        (&viewer, "/settings/audit"),
    ] {
        let html = reader.get(path).await.status(403).text;
        assert!(html.contains("No permission") && html.contains("Sign out"), "{path}");
    }
    for path in [
        "/nothing",
        &format!("/apps/{UNKNOWN_ID}"),
        "/apps/nonsense/members",
        "/apps/%ff%2f",
        "//",
        "/assets/old/rolecall.css",
    ] {
        viewer.get(path).await.is(404);
    }
    app.anon.get("/invite?token=unknown").await.is(400);
    app.root.get(&format!("/settings/users/{}/link", viewer.id)).await.is(410);

    let page = viewer.get(&members).await.status(200);
    let policy = page.header("content-security-policy");
    let nonce = policy.split("'nonce-").nth(1).unwrap().split('\'').next().unwrap();
    assert!(policy.contains("frame-ancestors 'none'") && !policy.contains("unsafe-inline"));
    assert_eq!(page.text.matches("<script").count(), page.text.matches(&format!("nonce=\"{nonce}\"")).count());
    assert_eq!([page.header("cache-control"), page.header("referrer-policy")], ["no-store", "same-origin"]);
    assert!(page.text.contains(&team.owner.email) && !page.text.contains("/fn/user/invites/create"));
    let stylesheet =
        page.text.split("href=\"").find(|rest| rest.starts_with("/assets/")).unwrap().split('"').next().unwrap();
    assert!(app.anon.get(stylesheet).await.status(200).header("cache-control").contains("immutable"));
}

#[tokio::test]
async fn password_fields_are_masked_and_named_for_password_managers() {
    let app = TestApp::start().await;
    let reset = format!("/reset?token={}", app.root.reset_token_for(&app.root).await);
    for (page, purpose) in [("/login", "current-password"), (&reset, "new-password")] {
        let html = app.anon.get(page).await.text;
        let field = html.split('<').find(|tag| tag.contains(&format!("autocomplete=\"{purpose}\""))).unwrap();
        assert!(field.contains("type=\"password\"") && html.contains("autocomplete=\"username\""));
    }
}

#[tokio::test]
async fn a_plain_form_comes_back_with_its_error_and_input_but_not_its_password() {
    let app = TestApp::start().await;
    let browser = app.anon.with_header("accept", "text/html").with_header("referer", "https://other.example/login");
    let form = |password, next| {
        [("_form", "/fn/public/login"), ("email", "root@example.com"), ("password", password), ("next", next)]
    };
    let refused = browser.call("public/login", &form(OTHER_PASSWORD, "")).await.status(303);
    assert_eq!(refused.header("location"), "/login");
    let html = browser.with_header("cookie", &refused.cookies()).get("/login").await.text;
    assert!(
        html.contains("password is wrong")
            && html.contains("value=\"root@example.com\"")
            && !html.contains(OTHER_PASSWORD)
    );
    assert!(
        !browser
            .with_header("cookie", "rolecall_flash=forged")
            .get("/login")
            .await
            .status(200)
            .text
            .contains("role=\"alert\"")
    );
    for (next, destination) in
        [("/settings/account", "/settings/account"), ("https://other.example/", "/"), ("//other.example", "/")]
    {
        assert_eq!(browser.call("public/login", &form(PASSWORD, next)).await.header("location"), destination);
    }
}

#[tokio::test]
async fn a_proxy_is_told_who_may_pass() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("reviewer").await.in_browser().await;
    ada.patch("/api/me", json!({"name": "Åda 李\n100%"})).await.ok();
    team.set_policies(&["hr", "legal"], json!([])).await;
    team.set_custom_roles(&ada, &["hr"]).await;
    let verify = async |by: &Client, query: &str| by.get(&format!("/api/auth/verify?app={}&{query}", team.id)).await;
    let passed = verify(&ada, "role=member").await.status(200);
    assert_eq!(
        ["user", "email", "name", "role"].map(|name| passed.header(&format!("remote-{name}"))),
        [ada.id.as_str(), &ada.email, "%C3%85da %E6%9D%8E%0A100%25", "reviewer"]
    );
    for (query, status) in [
        ("role=hr", 200),
        ("role=legal", 403),
        ("role=app_admin", 403),
        ("capability=review_changeset", 200),
        ("capability=deploy_release", 403),
        ("rol=owner", 400),
    ] {
        assert_eq!(verify(&ada, query).await.status, status, "{query}");
    }
    verify(&ada.with_token("the application's own"), "").await.is(200);
    verify(&ada.with_header("x-forwarded-uri", &format!("/page?app={}&role=user", team.id)), "role=user").await.is(403);
    let long = verify(
        &app.anon.with_header("x-original-url", &format!("https://wiki.example.com/?{}", "%".repeat(2_000))),
        "",
    )
    .await;
    assert!(long.header("location").ends_with("wiki.example.com%2F"));
    let signed_out =
        verify(&app.anon.with_header("x-original-url", "https://wiki.example.com/a?b=c&d"), "").await.status(401);
    assert_eq!(
        signed_out.header("location"),
        format!("{PUBLIC_URL}/login?next=https%3A%2F%2Fwiki.example.com%2Fa%3Fb%3Dc%26d")
    );
    team.owner.delete(&team.member_path(&ada)).await.ok();
    verify(&ada, "").await.is(403);
}

#[tokio::test(flavor = "multi_thread")]
async fn pages_load_while_another_node_starts_in_the_same_process() {
    let app = TestApp::start().await;
    let finished = std::cell::Cell::new(false);
    let starting = async {
        for _ in 0..20 {
            app.another_node().await.server.stop().await;
        }
        finished.set(true);
    };
    let visiting = async || {
        while !finished.get() {
            app.anon.get("/login").await.is(200);
        }
    };
    tokio::join!(starting, visiting(), visiting(), visiting());
}
