use crate::support::*;

const PRODUCT: &str = "https://app.example.com";
const ALLOW: &str = "access-control-allow-origin";

async fn start() -> TestApp {
    TestApp::with(|settings| settings.cors_origins = Some("http://localhost:5173, HTTPS://App.example.com:443/".into()))
        .await
}

async fn preflight(from: &Client, path: &str) -> Reply {
    Reply::of(from.request("OPTIONS", path).header("access-control-request-method", "PATCH")).await
}

#[tokio::test]
async fn a_listed_origin_reads_replies_errors_and_streams() {
    let app = start().await;
    let team = app.team().await;
    let (page, owner) = (app.anon.with_header("origin", PRODUCT), team.owner.with_header("origin", PRODUCT));
    let asked = preflight(&page, &team.at("")).await.status(204);
    assert_eq!(asked.header(ALLOW), PRODUCT);
    assert!(asked.header("access-control-allow-methods").contains("PATCH"));
    assert!(asked.header("access-control-allow-headers").contains("authorization"));

    for reply in [
        owner.get(&team.at("/members")).await.status(200),
        owner.patch(&team.at(""), json!({"name": ""})).await.status(400),
        page.get("/api/me").await.status(401),
        owner.get("/api/nothing").await.status(404),
        owner.put("/api/me", json!({})).await.status(405),
    ] {
        assert_eq!([reply.header(ALLOW), reply.header("vary")], [PRODUCT, "origin"]);
        assert!(reply.header("access-control-expose-headers").contains("x-request-id"));
        assert!(!reply.headers.contains_key("access-control-allow-credentials"));
    }
    let stream = owner.request("GET", &team.at("/events")).send().await.unwrap();
    assert_eq!((stream.status().as_u16(), stream.headers()[ALLOW].to_str().unwrap()), (200, PRODUCT));
}

#[tokio::test]
async fn other_origins_and_other_doors_get_no_leave() {
    let (app, plain) = (start().await, TestApp::start().await);
    let others =
        ["https://app.example.com.other.test", "http://app.example.com", "https://app.example.com:8443", "null"];
    let callers = others.map(|origin| app.root.with_header("origin", origin));
    for caller in callers.iter().chain([&plain.root.with_header("origin", PRODUCT)]) {
        for reply in [preflight(caller, "/api/me").await, caller.get("/api/me").await] {
            assert!(!reply.headers.contains_key(ALLOW));
        }
    }
    let listed = app.root.with_header("origin", PRODUCT);
    for path in ["/", "/login", "/fn/user/apps/page"] {
        assert!(
            !preflight(&listed, path).await.headers.contains_key(ALLOW)
                && !listed.get(path).await.headers.contains_key(ALLOW)
        );
    }
}

#[tokio::test]
async fn a_cookie_counts_for_nothing_from_a_listed_origin_but_still_does_behind_a_proxy() {
    let app = start().await;
    let browser = app.root.in_browser().await;
    browser.get("/api/me").await.ok();
    let page = browser.with_header("origin", PRODUCT);
    page.get("/api/me").await.fails(401, "unauthorized");
    page.patch("/api/me", json!({"name": "Other"})).await.fails(401, "unauthorized");
    assert!(
        app.anon
            .with_header("origin", PRODUCT)
            .try_login(&app.root.email, PASSWORD)
            .await
            .status(200)
            .set_cookies()
            .is_empty()
    );

    page.get("/api/auth/verify").await.is(200);
    preflight(&app.anon.with_header("origin", PRODUCT), "/api/auth/verify").await.is(401);
}

#[tokio::test]
async fn a_list_that_names_no_origins_stops_the_start() {
    let db = TestDb::sqlite();
    for list in ["*", "app.example.com", "https://*.example.com", "https://app.example.com/path", "null"] {
        db.run(&["migrate", "--cors-origins", list]).await.fails_naming("ROLECALL_CORS_ORIGINS");
    }
}
