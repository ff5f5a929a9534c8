//! What an endpoint is told, and what it is not.

use crate::support::*;

const OK: Manner = Manner::Status(204);

fn data_of(events: &[Value]) -> Vec<Value> {
    events.iter().map(|event| event["data"].clone()).collect()
}

/// Oldest first, from after the reader's newest webhook was made.
async fn log_since_the_hook(reader: &Client, path: &str, hook: &Hook) -> Vec<Value> {
    let log = reader.all(path).await.as_array().unwrap().clone();
    let is_later =
        |row: &Value| !(row["action"] == "webhook.created" && hook.path.ends_with(&row["target"]["id"].text()));
    Vec::from_iter(log.into_iter().take_while(is_later)).into_iter().rev().collect()
}

#[tokio::test]
async fn a_removal_arrives_signed_under_the_id_of_its_audit_row() {
    let (app, _mailbox) = TestApp::with_webhooks().await;
    let team = app.team().await;
    let hook = team.owner.add_hook(&team.at("/webhooks"), &["member.removed"], OK).await;
    let ada = team.member("user").await;
    team.owner.delete(&team.member_path(&ada)).await.ok();

    let call = hook.endpoint.next().await;
    let row = team.owner.get(&team.at("/audit?action=member.removed")).await.ok()[0].clone();
    assert_eq!(call.json(), json!({"type": "member.removed", "timestamp": row["at"], "data": row}));
    assert_eq!((call.header("webhook-id"), &row["target"]["id"]), (&*row["id"].text(), &json!(ada.id)));
    assert_eq!(call.header("content-type"), "application/json");
    assert!((call.header("webhook-timestamp").parse::<i64>().unwrap() - app.clock.now().timestamp()).abs() < 60);
    assert!(call.is_signed_with(&hook.secret));
    assert_eq!(hook.types().await, [""; 0]);
}

#[tokio::test]
async fn each_endpoint_gets_exactly_the_log_that_its_keepers_read_and_no_link_or_secret() {
    let (app, mailbox) = TestApp::with_webhooks().await;
    let (team, other) = (app.team().await, app.team().await);
    let everything = app.root.add_hook("/api/webhooks", &[], OK).await;
    // Made by a superadmin, who is shown more than the app's admins are.
    let own = app.root.add_hook(&team.at("/webhooks"), &[], OK).await;
    let invites = team.owner.add_hook(&team.at("/webhooks"), &["invite.*", "key.created"], OK).await;

    let ada = team.member("user").await;
    let (invite, shown) = team.invite(&team.owner, "shown@example.com", "user").await;
    team.owner.delete(&team.at(&format!("/invites/{invite}"))).await.ok();
    let mailed = team.mail_invite(&mailbox, "mailed@example.com", "user").await;
    let joined = app.anon.as_signed_in(&app.anon.accept(&mailed, PASSWORD).await.ok());
    let client = team.owner.post(&team.at("/clients"), json!({"name": "Wiki", "grant_types": []})).await.created();
    let slack = format!("{}&token=in-the-url", Listener::start(OK).await.url);
    let spare =
        team.owner.post(&team.at("/webhooks"), json!({"url": slack, "events": ["app.archived"]})).await.created();
    let spare_path = team.at(&format!("/webhooks/{}", spare["id"].text()));
    team.owner.patch(&spare_path, json!({"url": format!("{slack}-too")})).await.ok();
    let totp = Totp::enrol(&ada, &app.clock).await;
    let secrets = [
        shown,
        mailed,
        joined.refresh_token,
        client["secret"].text(),
        spare["secret"].text(),
        team.owner.act(&format!("{spare_path}/rotate-secret")).await.ok()["secret"].text(),
        team.key().await.token,
        app.service_key().await.token,
        ada.personal_token(None).await.token,
        app.root.add_pending_user("pending").await.1,
        app.root.reset_token_for(&other.owner).await,
        totp.recovery_codes[0].clone(),
        "in-the-url".into(),
        "token=".into(),
        "$argon2".into(),
        PASSWORD.into(),
    ];
    other.member("viewer").await;
    team.register(&ada, "project/1", None).await.ok();

    let (all, apps) = (everything.events().await, own.events().await);
    assert_eq!(data_of(&all), log_since_the_hook(&app.root, "/api/audit", &everything).await);
    assert_eq!(data_of(&apps), log_since_the_hook(&team.owner, &team.at("/audit"), &own).await);
    assert!(all.len() > apps.len() + 10 && apps.len() > 10, "{} and {}", all.len(), apps.len());
    assert!(all.iter().any(|event| event["data"]["ip"].is_string()));
    assert!(apps.iter().all(|event| event["data"]["ip"].is_null() && event["data"]["app_id"] == *team.id));
    let expected = ["invite.created", "invite.revoked", "invite.created", "invite.accepted", "key.created"];
    assert_eq!(invites.types().await, expected);
    let sent = Value::from(all).to_string();
    for secret in secrets {
        assert!(!sent.contains(&secret), "{secret}");
    }
    assert!(!app.db.holds(&own.secret["whsec_".len()..]).await);
}

#[tokio::test]
async fn a_refused_change_sends_nothing_and_a_large_one_is_sent_without_its_changes() {
    let (app, _mailbox) = TestApp::with_webhooks().await;
    let team = app.team().await;
    let hook = team.owner.add_hook(&team.at("/webhooks"), &[], OK).await;
    team.batch(&team.owner, &[placed("doc/1", None), placed("doc/2", Some("folder/absent"))])
        .await
        .fails(404, "not_found");
    assert_eq!(hook.types().await, [""; 0]);

    let long = Vec::from_iter((0..900).map(|index| format!("{index:0>100}")));
    team.set_policies(&[], json!([may_read("invoice", &[when("status", "in", json!(long))])])).await;
    let events = hook.events().await;
    assert_eq!(events[0]["type"], "policy_set.replaced");
    assert!(events[0]["data"]["changes"]["omitted_bytes"]["to"].as_u64().unwrap() > 90_000);
}

#[tokio::test]
async fn two_nodes_send_each_event_of_a_batch_once() {
    let (app, _mailbox) = TestApp::with_webhooks().await;
    let (team, node) = (app.team().await, app.another_node().await);
    let hook = team.owner.add_hook(&team.at("/webhooks"), &["resource.created"], OK).await;
    let items = |from: usize| Vec::from_iter((from..from + 100).map(|uid| placed(&format!("doc/{uid}"), None)));
    team.batch(&team.owner, &items(0)).await.ok();
    team.batch(&team.owner.on(&node.anon), &items(100)).await.ok();
    let mut ids = Value::from(data_of(&hook.events().await)).column("id");
    assert_eq!(ids.len(), 200);
    ids.dedup();
    assert_eq!(ids.len(), 200);
}

#[tokio::test]
async fn every_way_out_of_an_app_is_a_removal() {
    let (app, _mailbox) = TestApp::with_webhooks().await;
    let team = app.team().await;
    let hook = team.owner.add_hook(&team.at("/webhooks"), &["member.removed"], OK).await;
    let (leaves, lapses, deleted) = (team.member("user").await, team.member("user").await, team.member("user").await);
    leaves.delete(&team.member_path(&leaves)).await.ok();
    app.root.delete(&format!("/api/users/{}", deleted.id)).await.ok();
    team.change(&lapses, json!({"expires_at": app.in_minutes(1)})).await.ok();
    app.clock.advance(TimeDelta::minutes(2));
    app.server.sweep().await.unwrap();
    let removed = Vec::from_iter(hook.events().await.iter().map(|event| event["data"]["target"]["id"].text()));
    // One whose call was under way as the clock jumped comes twice.
    assert_eq!(std::collections::BTreeSet::from_iter(removed), [leaves.id, deleted.id, lapses.id].into());
}

#[tokio::test]
async fn a_deleted_app_tells_the_installations_endpoint_and_no_longer_its_own() {
    let (app, _mailbox) = TestApp::with_webhooks().await;
    let team = app.team().await;
    let own = team.owner.add_hook(&team.at("/webhooks"), &[], OK).await;
    let everything = app.root.add_hook("/api/webhooks", &["app.*"], OK).await;
    team.owner.act(&team.at("/archive")).await.ok();
    assert_eq!(own.types().await, ["app.archived"]);
    team.owner.act(&own.at("/test")).await.fails(409, "conflict");

    team.owner.delete(&team.at("")).await.ok();
    assert_eq!(everything.types().await, ["app.archived", "app.deleted"]);
    app.server.sweep().await.unwrap();
    assert_eq!((own.endpoint.count(), app.db.count("webhook_deliveries").await), (0, 2));
}
