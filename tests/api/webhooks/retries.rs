//! Endpoints that are down, slow or gone, and a server that dies.

use crate::support::*;

const OK: Manner = Manner::Status(200);

fn time(value: &Value) -> chrono::DateTime<chrono::Utc> {
    value.text().parse().unwrap()
}

#[tokio::test]
async fn a_delivery_is_tried_for_three_days_and_can_then_be_sent_again() {
    let app = TestApp::with(|settings| settings.access_ttl = Some("6d".into())).await;
    let hook = app.root.add_hook("/api/webhooks", &["user.created"], Manner::Status(503)).await;
    app.user("ada").await;
    let first = hook.tried(1).await;
    assert_eq!(
        (&first["status"], &first["last_error"]),
        (&json!("pending"), &json!("It answered with the status 503."))
    );
    assert!((5..=6).contains(&(time(&first["next_attempt_at"]) - time(&first["last_attempt_at"])).num_seconds()));
    assert!(app.root.get(&hook.path).await.ok()["failing_since"].is_string());

    // A redirect is not followed, and counts as a failure.
    hook.endpoint.behave(Manner::Redirect);
    app.clock.advance(TimeDelta::days(3) - TimeDelta::minutes(1));
    assert_eq!(hook.tried(2).await["status"], "pending");
    app.clock.advance(TimeDelta::minutes(1));
    let last = hook.tried(3).await;
    assert_eq!((&last["status"], &last["next_attempt_at"]), (&json!("failed"), &Value::Null));
    assert_eq!(app.root.get(&hook.at("/deliveries?status=failed")).await.total(), 1);

    hook.endpoint.behave(OK);
    app.root.act(&hook.at(&format!("/deliveries/{}/resend", last["id"].text()))).await.ok();
    assert_eq!(hook.tried(4).await["status"], "delivered");
    let calls = hook.endpoint.drain();
    assert_eq!(calls.len(), 4);
    assert!(calls.iter().all(|call| call.body == calls[0].body && call.is_signed_with(&hook.secret)));
    assert!(calls.iter().all(|call| call.header("webhook-id") == first["event_id"]));
    assert_ne!(calls[0].header("webhook-timestamp"), calls[3].header("webhook-timestamp"));
    assert_eq!(app.root.get(&hook.path).await.ok()["failing_since"], Value::Null);
}

#[tokio::test]
async fn the_sweep_keeps_what_arrived_for_a_week_and_what_failed_for_a_month() {
    let app = TestApp::start().await;
    let arrives = app.root.add_hook("/api/webhooks", &["user.created"], OK).await;
    let fails = app.root.add_hook("/api/webhooks", &["user.created"], Manner::Status(500)).await;
    app.user("ada").await;
    tokio::join!(arrives.tried(1), fails.tried(1));
    for (days, left) in [(6, 2), (2, 1), (24, 1), (2, 0)] {
        app.clock.advance(TimeDelta::days(days));
        // The sweep passes over a row that an attempt holds.
        let swept = async || {
            app.server.sweep().await.unwrap();
            (app.db.count("webhook_deliveries").await == left).then_some(())
        };
        eventually("the sweep", swept).await;
    }
}

#[tokio::test]
async fn endpoints_that_never_answer_hold_up_no_other() {
    let (app, _mailbox) = TestApp::with_webhooks().await;
    let (team, mut silent) = (app.team().await, Vec::new());
    for path in [team.at("/webhooks"), "/api/webhooks".into()] {
        for _ in 0..4 {
            silent.push(app.root.add_hook(&path, &["resource.*"], Manner::Silent).await);
        }
    }
    let live = team.owner.add_hook(&team.at("/webhooks"), &["resource.deleted"], OK).await;
    team.batch(&team.owner, &Vec::from_iter((0..50).map(|uid| placed(&format!("doc/{uid}"), None)))).await.ok();
    eventually("all to hang", async || silent.iter().all(|hook| hook.endpoint.count() > 0).then_some(())).await;

    team.owner.delete(&team.resource_path("doc/1")).await.ok();
    assert_eq!(live.types().await, ["resource.deleted"]);
    assert_eq!(app.db.count("webhook_deliveries WHERE last_error IS NOT NULL").await, 0, "it waited for a time-out");
}

#[tokio::test]
async fn an_endpoint_that_failed_once_waits_for_none_of_seventy_that_hang() {
    let (app, _mailbox) = TestApp::with_webhooks().await;
    let (silent, owner) = (Listener::start(Manner::Silent).await, app.user("owner").await);
    let mut teams = Vec::new();
    for _ in 0..14 {
        let team = app.root.add_team(owner.clone()).await;
        for _ in 0..5 {
            owner.post(&team.at("/webhooks"), json!({"url": silent.url, "events": ["app.updated"]})).await.created();
        }
        teams.push(team);
    }
    let live = owner.add_hook(&app.root.add_team(owner.clone()).await.at("/webhooks"), &[], Manner::Status(503)).await;
    let delivery = owner.act(&live.at("/test")).await.ok()["id"].text();
    live.tried(1).await;
    let renamings = teams.iter().map(async |team| owner.patch(&team.at(""), json!({"name": "Other"})).await.ok());
    futures::future::join_all(renamings).await;
    eventually("all to hang", async || (silent.count() >= 70).then_some(())).await;

    live.endpoint.behave(OK);
    owner.act(&live.at(&format!("/deliveries/{delivery}/resend"))).await.ok();
    live.events().await;
    let hanging = "webhook_deliveries WHERE action = 'app.updated' AND attempts = 0";
    assert!(app.db.count(hanging).await > 64, "it waited for their time-outs");
}

#[tokio::test]
async fn an_endpoint_that_answers_410_is_turned_off() {
    let (app, _mailbox) = TestApp::with_webhooks().await;
    let team = app.team().await;
    let hook = team.owner.add_hook(&team.at("/webhooks"), &[], Manner::Status(410)).await;
    team.member("user").await;
    eventually("it to be off", async || (team.owner.get(&hook.path).await.ok()["enabled"] == false).then_some(()))
        .await;
    let row = team.owner.get(&team.at("/audit")).await.ok()[0].clone();
    assert_eq!((&row["action"], &row["actor"]["type"]), (&json!("webhook.updated"), &json!("system")));
}

#[tokio::test]
async fn what_was_acknowledged_arrives_after_kill_9_with_the_endpoint_down_or_in_mid_call() {
    let db = TestDb::new().await;
    let process = db.serve(&[]).await;
    let root = process.first_run().await;
    let down = root.add_hook("/api/webhooks", &["app.created"], Manner::Status(502)).await;
    let hanging = root.add_hook("/api/webhooks", &["app.created"], Manner::Silent).await;
    let mut apps = Vec::new();
    for index in 0..20 {
        apps.push(root.post("/api/apps", json!({"name": format!("App {index}")})).await.created()["id"].text());
    }
    tokio::join!(down.endpoint.next(), hanging.endpoint.next());
    drop(process);

    let hooks = [down, hanging];
    for hook in &hooks {
        hook.endpoint.behave(OK);
        hook.endpoint.drain();
    }
    // In place of waiting for the dead node's leases to end.
    let clock = rolecall::internal::Clock::default();
    clock.advance(TimeDelta::minutes(1));
    let _node = Node::start(&db.settings(), &clock).await;
    let arrived = async || (db.count("webhook_deliveries WHERE status = 'delivered'").await == 40).then_some(());
    eventually("all to arrive", arrived).await;
    for hook in &hooks {
        let calls = hook.endpoint.drain();
        assert!(calls.iter().all(|call| call.is_signed_with(&hook.secret)));
        let mut told = sorted(calls.iter().map(|call| call.json()["data"]["app_id"].text()).collect());
        told.dedup();
        assert_eq!(told, sorted(apps.clone()));
    }
}
