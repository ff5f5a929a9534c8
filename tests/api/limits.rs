use crate::support::*;

async fn behind_a_proxy() -> TestApp {
    TestApp::with(|settings| settings.trusted_proxies = Some("127.0.0.1".into())).await
}

async fn guess(from: &Client, email: &str, times: usize) {
    for _ in 0..times {
        from.try_login(email, OTHER_PASSWORD).await.fails(401, "invalid_credentials");
    }
}

#[tokio::test]
async fn ten_failures_in_a_row_block_that_address_on_every_node() {
    let app = behind_a_proxy().await;
    let (ada, other_node) = (app.user("ada").await, app.another_node().await);
    let from = |address| app.anon.with_header("x-forwarded-for", address);
    guess(&from("2001:db8::1"), &ada.email, 9).await;
    from("2001:db8::1").try_login(&ada.email, PASSWORD).await.ok();
    guess(&from("2001:db8::1"), &ada.email, 10).await;
    let blocked = from("192.0.2.9, 2001:db8::2").on(&other_node.anon).try_login(&ada.email, PASSWORD).await;
    assert!(blocked.fails(429, "rate_limited")["message"].text().contains("10"));
    from("2001:db8:0:1::1").try_login(&ada.email, PASSWORD).await.ok();
    app.clock.advance(TimeDelta::seconds(blocked.header("retry-after").parse().unwrap()));
    from("2001:db8::1").try_login(&ada.email, PASSWORD).await.ok();
}

#[tokio::test]
async fn guesses_sent_at_once_get_ten_answers_and_forwarded_for_is_ignored_from_strangers() {
    let app = TestApp::start().await;
    let guessers: Vec<Client> =
        (0..25).map(|host| app.anon.with_header("x-forwarded-for", &format!("192.0.2.{host}"))).collect();
    let replies =
        futures::future::join_all(guessers.iter().map(|guesser| guesser.try_login("unknown@example.com", PASSWORD)))
            .await;
    assert_eq!([401, 429].map(|status| replies.iter().filter(|reply| reply.status == status).count()), [10, 15]);
}

#[tokio::test]
async fn strangers_cannot_lock_the_owner_out_of_a_known_browser() {
    let app = behind_a_proxy().await;
    let ada = app.user("ada").await;
    let (known, roots) = (ada.in_browser().await, app.root.in_browser().await);
    for host in 0..5 {
        guess(&app.anon.with_header("x-forwarded-for", &format!("192.0.2.{host}")), &ada.email, 10).await;
    }
    let form = [("email", ada.email.as_str()), ("password", PASSWORD)];
    app.anon.call("public/login", &form).await.fails(429, "rate_limited");
    roots.call("public/login", &form).await.fails(429, "rate_limited");
    known.with_header("x-forwarded-for", "192.0.2.1").call("public/login", &form).await.is(200);
}

#[tokio::test]
async fn wrong_passwords_count_at_every_door() {
    let app = TestApp::start().await;
    let (team, ada) = (app.team().await, app.user("ada").await);
    let (_, invite) = team.invite(&team.owner, &ada.email, "user").await;
    for _ in 0..3 {
        app.anon.accept(&invite, OTHER_PASSWORD).await.is(401);
        ada.post("/api/account/password", json!({"current_password": "wrong", "new_password": OTHER_PASSWORD}))
            .await
            .is(401);
        ada.post("/api/me/totp", json!({"password": "wrong"})).await.is(401);
    }
    guess(&app.anon, &ada.email, 1).await;
    app.anon.accept(&invite, PASSWORD).await.fails(429, "rate_limited");
}

#[tokio::test]
async fn a_flood_of_sign_ins_is_turned_away_rather_than_queued() {
    let app = TestApp::start().await;
    let flood = 64 * std::thread::available_parallelism().unwrap().get() + 40;
    // A costly imported hash keeps the hashing threads busy while the queue fills.
    let slow = format!("$2b$14${}", "abcdefghijklmnopqrstuu".repeat(3).split_at(52).0.to_owned() + "u");
    app.db.execute(&format!("UPDATE users SET password_hash = '{slow}'")).await;
    let mut attempts: futures::stream::FuturesUnordered<_> =
        (0..flood).map(|_| app.anon.try_login("root@example.com", PASSWORD)).collect();
    while let Some(reply) = futures::StreamExt::next(&mut attempts).await {
        if reply.status == 503 {
            reply.fails(503, "unavailable");
            return assert_eq!(reply.header("retry-after"), "1");
        }
    }
    panic!("all {flood} attempts were queued");
}

#[tokio::test]
async fn the_frameworks_errors_have_our_shape() {
    let app = TestApp::start().await;
    app.root.get("/api/nothing").await.fails(404, "not_found");
    app.root.get("/api/apps/not-an-id").await.fails(404, "not_found");
    app.root.get("/api/apps/%ff/members").await.invalid("path");
    app.root.call("user/nothing", &[]).await.fails(404, "not_found");
    app.root.call("user/members/remove", &[]).await.invalid("form");
    let refused = app.root.delete("/api/apps").await;
    refused.fails(405, "method_not_allowed");
    assert!(refused.header("allow").contains("POST"));
    for body in ["{", "[]", "{\"name\": \"a\"} x", "\u{feff}"] {
        app.root.upload("/api/apps", body).await.invalid("body");
    }
    app.root.post("/api/apps", json!({"name": 5})).await.invalid("name");
    let huge = app.root.post("/api/apps", json!({"name": "x".repeat(1 << 20)})).await.fails(413, "too_large");
    assert!(huge["message"].text().contains("1 MiB"));
}

#[tokio::test]
async fn a_reset_lets_its_user_in_again_and_no_one_else() {
    let app = behind_a_proxy().await;
    let ada = app.user("ada").await;
    let [home, stranger] = ["192.0.2.1", "192.0.2.2"].map(|address| app.anon.with_header("x-forwarded-for", address));
    guess(&home, &ada.email, 10).await;
    guess(&stranger, &ada.email, 10).await;
    home.reset(&app.root.reset_token_for(&ada).await, PASSWORD).await.ok();
    home.try_login(&ada.email, PASSWORD).await.ok();
    stranger.try_login(&ada.email, PASSWORD).await.fails(429, "rate_limited");
}
