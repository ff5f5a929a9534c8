//! Connections that are lost, forgotten or slow.

use std::time::Duration;

use crate::{rig::*, support::*};

async fn app_behind_relay() -> (TestApp, Relay) {
    let db = TestDb::postgres().await;
    let relay = Relay::to(port_of(&db.url())).await;
    (app_through(relay.url_of(&db), db).await, relay)
}

#[tokio::test]
async fn idle_connections_that_are_dropped_silently_fail_no_sign_in() {
    let (app, relay) = app_behind_relay().await;
    for also_the_busiest in [false, true] {
        futures::future::join_all((0..30).map(|_| app.root.get("/api/users"))).await;
        tokio::time::sleep(Duration::from_secs(1)).await;
        if also_the_busiest {
            relay.lose_all(Loss::Silent);
        } else {
            relay.lose_idle(Loss::Silent, &app.anon).await;
        }
        for _ in 0..10 {
            app.root.again().await;
        }
    }
}

#[tokio::test]
async fn connections_that_were_reset_a_moment_after_their_use_fail_no_request() {
    let (app, relay) = app_behind_relay().await;
    for round in 0..3 {
        relay.lose_idle(Loss::Reset, &app.anon).await;
        app.root.post("/api/apps", json!({"name": format!("App {round}")})).await.created();
        app.root.get("/api/users").await.ok();
    }
}

#[tokio::test]
async fn a_node_recovers_when_connecting_is_slow() {
    let (app, relay) = app_behind_relay().await;
    // Well past the 1.5 seconds that a request waits, which a busy machine stretches.
    relay.delay_connecting(Duration::from_millis(2500));
    relay.lose_all(Loss::Reset);
    until_served(&app.anon).await;
    eventually("/ready", async || (app.anon.get("/ready").await.status == 200).then_some(())).await;
    app.root.post("/api/apps", json!({"name": "App"})).await.created();
}

#[tokio::test]
async fn the_reply_to_a_commit_whose_connection_is_lost_says_what_became_of_it() {
    let (app, relay) = app_behind_relay().await;
    let ada = app.user("ada").await;
    let create = async |name: &str| ada.post("/api/me/tokens", json!({"name": name})).await;

    relay.cut_next_commit(Cut::BeforeItArrives);
    assert!(create("Lost").await.fails(503, "unavailable")["message"].text().contains("Try again"));
    relay.cut_next_commit(Cut::BeforeItsAnswer);
    let token = create("Saved").await.created()["token"].text();
    assert_eq!(app.db.texts("SELECT name FROM tokens").await, ["Saved"]);
    assert!(ada.with_token(&token).is_signed_in().await);

    // The verdict waits for the locks that the change took, not for those of a user whom it made.
    relay.cut_next_commit(Cut::BeforeItsAnswer);
    app.root.post("/api/users", json!({"email": "bo@example.com", "name": "Bo"})).await.created();
    assert_eq!(app.db.count("users WHERE email = 'bo@example.com'").await, 1);

    // A refresh leaves no audit row to tell by, and may be repeated.
    relay.cut_next_commit(Cut::BeforeItsAnswer);
    assert!(
        ada.refresh(&ada.refresh_token).await.fails(503, "unavailable")["message"].text().contains("may or may not")
    );
    ada.refresh(&ada.refresh_token).await.ok();
}
