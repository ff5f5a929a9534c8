use crate::support::*;

const OK: Manner = Manner::Status(200);

#[tokio::test]
async fn bad_settings_are_refused_by_their_cause() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (path, endpoint) = (team.at("/webhooks"), Listener::start(OK).await);
    let local = endpoint.url.replace("127.0.0.1", "localhost");
    let long = format!("{}{}", endpoint.url, "a".repeat(2_000));
    for (url, cause) in [
        ("", "not a whole URI"),
        ("ftp://127.0.0.1/", "must begin with https://"),
        (&endpoint.url.replace("//", "//user:password@"), "no fragment, user name or password"),
        (&format!("{}\r\nX: y", endpoint.url), "has a space"),
        (&long, "2000 bytes"),
        (&endpoint.url, "ROLECALL_OUTBOUND_ALLOW"),
        (&local, "ROLECALL_OUTBOUND_ALLOW"),
    ] {
        let message = team.owner.post(&path, json!({"url": url})).await.invalid("url");
        assert!(message.replace(',', "").contains(&cause.replace(',', "")), "{message}");
    }
    for (events, cause) in [
        (json!([]), "from 1 to 200"),
        (json!(["member.remove"]), "no action"),
        (json!(["mem*"]), "no action"),
        (json!(["member"]), "no action"),
    ] {
        let message =
            app.root.post("/api/webhooks", json!({"url": endpoint.url, "events": events})).await.invalid("events");
        assert!(message.contains(cause), "{message}");
    }
    assert_eq!(app.db.count("webhooks").await, 0);
}

#[tokio::test]
async fn an_app_has_five_and_sees_only_its_own() {
    let (app, _mailbox) = TestApp::with_webhooks().await;
    let (team, other, endpoint) = (app.team().await, app.team().await, Listener::start(OK).await);
    let add =
        async |event| team.owner.post(&team.at("/webhooks"), json!({"url": endpoint.url, "events": [event]})).await;
    for event in ["user.*", "app.created", "app.deleted"] {
        assert!(add(event).await.invalid("events").contains("only the installation's"));
    }
    let mut id = String::new();
    for _ in 0..5 {
        id = add("app.updated").await.created()["id"].text();
    }
    add("app.updated").await.fails(409, "conflict");
    let listed = team.owner.get(&team.at("/webhooks")).await;
    assert!(listed.total() == 5 && !listed.text.contains("whsec_"));

    let delivery = team.owner.act(&team.at(&format!("/webhooks/{id}/test"))).await.ok()["id"].text();
    let theirs = other.owner.add_hook(&other.at("/webhooks"), &[], OK).await;
    for base in [other.at("/webhooks"), "/api/webhooks".into()] {
        for rest in ["", "/deliveries"] {
            app.root.get(&format!("{base}/{id}{rest}")).await.fails(404, "not_found");
        }
        for rest in ["/test", "/rotate-secret", &format!("/deliveries/{delivery}/resend")] {
            app.root.act(&format!("{base}/{id}{rest}")).await.fails(404, "not_found");
        }
        app.root.delete(&format!("{base}/{id}")).await.fails(404, "not_found");
    }
    other.owner.act(&theirs.at(&format!("/deliveries/{delivery}/resend"))).await.fails(404, "not_found");
    team.owner.post("/api/apps/personal/webhooks", json!({"url": endpoint.url})).await.fails(403, "forbidden");
}

#[tokio::test]
async fn an_apps_webhook_calls_a_private_address_only_while_that_is_allowed() {
    let (mut app, _mailbox) = TestApp::with_webhooks().await;
    let team = app.team().await;
    let hook = team.owner.add_hook(&team.at("/webhooks"), &["app.updated"], OK).await;
    app.settings.outbound_allow = None;
    let app = app.restart().await;
    let delivery = team.owner.on(&app.anon).act(&hook.at("/test")).await.ok();
    let attempt =
        async || app.root.get(&hook.at("/deliveries")).await.ok()[0]["last_error"].as_str().map(str::to_owned);
    assert!(eventually("the attempt", attempt).await.contains("private or local"));
    assert_eq!((&delivery["type"], hook.endpoint.count()), (&json!("webhook.tested"), 0));
}

#[tokio::test]
async fn a_former_secret_signs_too_for_a_day() {
    let app = TestApp::start().await;
    let hook = app.root.add_hook("/api/webhooks", &["app.updated"], OK).await;
    let new = app.root.act(&hook.at("/rotate-secret")).await.ok()["secret"].text();
    for (wait, former_signs) in [(23, true), (2, false)] {
        app.clock.advance(TimeDelta::hours(wait));
        app.root.again().await.act(&hook.at("/test")).await.ok();
        let call = hook.endpoint.next().await;
        assert_eq!([call.is_signed_with(&new), call.is_signed_with(&hook.secret)], [true, former_signs]);
    }
}

#[tokio::test]
async fn nothing_is_queued_while_it_is_off_and_a_new_url_gets_the_backlog() {
    let app = TestApp::start().await;
    let hook = app.root.add_hook("/api/webhooks", &["user.created"], Manner::Status(500)).await;
    let ada = app.user("ada").await;
    let failed = hook.tried(1).await;
    let off = app.root.patch(&hook.path, json!({"enabled": false})).await.ok();
    app.user("bob").await;
    app.root.act(&hook.at("/test")).await.fails(409, "conflict");

    // Sent back as it came, with its read-only fields.
    let (mut changes, moved) = (off, Listener::start(OK).await);
    (changes["enabled"], changes["url"]) = (json!(true), json!(moved.url));
    app.clock.advance(TimeDelta::minutes(1));
    assert_eq!(app.root.patch(&hook.path, changes).await.ok()["failing_since"], Value::Null);
    let call = moved.next().await;
    assert_eq!(
        (call.header("webhook-id"), call.json()["data"]["target"]["id"].text()),
        (&*failed["event_id"].text(), ada.id)
    );
    assert_eq!(app.root.get(&hook.at("/deliveries")).await.total(), 1);
}

#[tokio::test]
async fn an_account_that_changes_hands_takes_its_webhooks_with_it() {
    let (app, mailbox) = TestApp::with_webhooks().await;
    let (team, other) = (app.team().await, app.team().await);
    let holder = team.unverified_member("held@example.com", "app_admin").await;
    let path = team.at("/webhooks");
    let made = holder.add_hook(&path, &[], OK).await;
    let (redirected, opened) = (team.owner.add_hook(&path, &[], OK).await, team.owner.add_hook(&path, &[], OK).await);
    let kept = team.owner.add_hook(&path, &["webhook.deleted"], OK).await;
    holder.patch(&redirected.path, json!({"url": made.endpoint.url})).await.ok();
    holder.act(&opened.at("/rotate-secret")).await.ok();

    app.anon.take_over_by_invite(&other.mail_invite(&mailbox, &holder.email, "user").await).await.ok();
    assert_eq!(team.owner.get(&path).await.ok().column("url"), [kept.endpoint.url.as_str()]);
    assert_eq!(kept.types().await, ["webhook.deleted"; 3]);
}
