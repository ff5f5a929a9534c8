use crate::support::*;

async fn link_for(app: &TestApp, mailbox: &Mailbox, email: &str) -> String {
    app.anon.sign_up(email).await.ok();
    token_in(&mailbox.take(email, "Finish signing up").await.text)
}

async fn finish(app: &TestApp, token: &str, changes: Value) -> Reply {
    app.anon
        .post("/api/auth/setup", patched(json!({"token": token, "name": "Ada", "password": PASSWORD}), &changes))
        .await
}

#[tokio::test]
async fn it_is_closed_by_default_and_needs_mail() {
    let (app, _mailbox) = TestApp::with_mail().await;
    app.anon.sign_up("ada@example.com").await.fails(403, "forbidden");
    for words in ["Sign-up is closed", "made by invitation"] {
        app.anon.get("/sign-up").await.explains(403, words);
    }
    app.db
        .run(&["migrate", "--sign-up", "open"])
        .await
        .fails_naming("ROLECALL_SIGN_UP (--sign-up) needs a mail server");
    for faulty in ["yes", "Open", "example.com, *.example.org", ","] {
        app.db
            .run(&["migrate", "--sign-up", faulty])
            .await
            .fails_naming("ROLECALL_SIGN_UP (--sign-up) must be closed, open or");
    }
}

#[tokio::test]
async fn no_account_exists_until_the_link_is_used_once() {
    let (app, mailbox) = TestApp::with_sign_up("open").await;
    let (first, second) =
        (link_for(&app, &mailbox, "ada@example.com").await, link_for(&app, &mailbox, "ada@example.com").await);
    app.anon.get(&format!("/setup?token={first}")).await.explains(200, "Give your name");
    finish(&app, &first, json!({"name": null})).await.invalid("name");
    finish(&app, &first, json!({"password": "password"})).await.invalid("password");
    finish(&app, &first, json!({"email": "bo@example.com"})).await.invalid("email");
    app.anon.reset(&first, PASSWORD).await.fails(400, "token_invalid");
    assert!(app.db.count("users").await == 1 && !app.db.holds(&first).await);

    let [won, lost] = race(finish(&app, &first, json!({})), finish(&app, &second, json!({}))).await;
    assert!(won == 200 && matches!(lost, 400 | 409), "{won} {lost}");
    let me =
        app.anon.as_signed_in(&app.anon.try_login("ada@example.com", PASSWORD).await.ok()).get("/api/me").await.ok();
    assert_eq!(
        json!([me["name"], me["email_verified"], me["is_superadmin"], me["memberships"]]),
        json!(["Ada", true, false, []])
    );
    finish(&app, &first, json!({})).await.fails(400, "token_invalid");

    let late = link_for(&app, &mailbox, "bo@example.com").await;
    app.clock.advance(TimeDelta::minutes(61));
    finish(&app, &late, json!({})).await.fails(410, "token_expired");
}

#[tokio::test]
async fn every_address_gets_the_same_answer_and_only_its_mailbox_learns_more() {
    let (app, mailbox) = TestApp::with_sign_up("example.com, Example.ORG").await;
    app.root.administer(&app.user("barred").await, "disable").await.ok();
    let answer = app.anon.sign_up("new@example.org").await.ok();
    for email in ["root@example.com", "barred@example.com", "new@other.example", "new@sub.example.com"] {
        assert_eq!(app.anon.sign_up(email).await.ok(), answer);
    }
    app.anon.sign_up("no address").await.invalid("email");
    assert!(
        mailbox.take("root@example.com", "no need").await.text.contains("It has one already. If you cannot sign in")
    );
    assert!(mailbox.take("barred@example.com", "no need").await.text.contains("Ask an administrator"));
    for tag in ["", "", "", "", "", "+tag"] {
        assert_eq!(app.anon.sign_up(&format!("new{tag}@example.org")).await.ok(), answer);
    }
    assert_eq!(app.db.count("outbox WHERE urgent").await, 0);
    app.mail_is_out().await;
    assert_eq!(Vec::from_iter(mailbox.all().into_iter().flat_map(|mail| mail.to)), ["new@example.org"; 5]);

    let flood = futures::future::join_all((0..45).map(|_| app.anon.sign_up("new@other.example"))).await;
    assert!(flood.iter().any(|reply| reply.status == 429));
}

#[tokio::test]
async fn a_link_gives_no_account_that_was_made_meanwhile_and_none_once_sign_up_closes() {
    let (app, mailbox) = TestApp::with_sign_up("open").await;
    let (taken, late) =
        (link_for(&app, &mailbox, "vera@example.com").await, link_for(&app, &mailbox, "bo@example.com").await);
    let holder = app.team().await.unverified_member("vera@example.com", "user").await;
    assert!(
        finish(&app, &taken, json!({})).await.fails(409, "conflict")["message"].text().contains("reset its password")
    );
    assert!(!app.is_verified(&holder).await);

    let mut app = app;
    app.settings.sign_up = None;
    finish(&app.restart().await, &late, json!({})).await.fails(403, "forbidden");
}

#[tokio::test]
async fn a_clients_request_for_a_new_account_survives_the_sign_up() {
    let (app, mailbox) = TestApp::with_sign_up("open").await;
    let (client, mut browser) =
        (app.root.add_client("/api/clients", json!({"trusted": true})).await, app.anon.browser());
    browser.get(&client.authorize(&app.anon, &[("prompt", "create")]).await.at("/sign-up").0).await.is(200);
    let token = link_for(&app, &mailbox, "ada@example.com").await;
    let done = browser.call("public/setup", &[("token", &token), ("name", "Ada"), ("password", PASSWORD)]).await.json();
    let code = browser.client().browse(&done["redirect"].text()).await.at(CALLBACK).get("code");
    let claims = client.verified(&Tokens::from(client.redeem(&code, &[]).await).id_token).await;
    assert_eq!((&claims["email"], &claims["email_verified"]), (&json!("ada@example.com"), &json!(true)));
}

#[tokio::test]
async fn the_link_leads_on_to_where_the_visitor_was_going() {
    let (app, mailbox) = TestApp::with_sign_up("open").await;
    for (email, next, end) in [
        ("ada@example.com", "/settings/account?a=1&b=2", "/settings/account?a=1&b=2"),
        ("bo@example.com", "//other.example", "/"),
    ] {
        app.anon.call("public/sign-up", &[("email", email), ("next", next)]).await.is(200);
        let text = mailbox.take(email, "Finish signing up").await.text;
        let link = Landing(text.lines().find(|line| line.contains("?token=")).unwrap().into());
        let (token, next) = (link.get("token"), link.find("next").unwrap_or_default());
        let form = [("token", &*token), ("next", &next), ("name", "New"), ("password", PASSWORD)];
        assert_eq!(app.anon.call("public/setup", &form).await.json()["redirect"], end);
    }
}

#[tokio::test]
async fn no_one_moves_their_address_out_of_the_listed_domains() {
    let (app, _mailbox) = TestApp::with_sign_up("example.com").await;
    let (ada, guest) = (app.user("ada").await, app.team().await.unverified_member("guest@other.example", "user").await);
    let ask = async |user: &Client, email: &str| {
        user.post("/api/me/email", json!({"email": email, "password": PASSWORD})).await
    };
    assert!(ask(&ada, "ada@other.example").await.invalid("email").contains("an address at example.com"));
    ask(&ada, "lovelace@example.com").await.ok();
    ask(&guest, "guest@third.example").await.ok();
}
