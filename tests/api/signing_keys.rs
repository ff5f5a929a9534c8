use crate::support::*;

const JWKS: &str = "/.well-known/jwks.json";

async fn published(node: &Client) -> Vec<String> {
    node.get(JWKS).await.status(200).body["keys"].column("kid")
}

fn key_of(user: &Client) -> String {
    jsonwebtoken::decode_header(&user.token).unwrap().kid.unwrap()
}

/// Its caches never grow old, so only the time can change what it does.
async fn start() -> TestApp {
    TestApp::with(|settings| (settings.access_ttl, settings.cache_ttl) = (Some("1h".into()), Some("1d".into()))).await
}

#[tokio::test]
async fn a_new_key_is_published_first_and_signs_later_on_every_node() {
    let app = start().await;
    let second = app.another_node().await;
    let (nodes, old) = ([&app.anon, &second.anon], key_of(&app.root));
    assert_eq!(published(&second.anon).await, [old.as_str()]);
    app.db.run(&["rotate-key"]).await.ok();
    let new = published(&app.anon).await.into_iter().find(|key| *key != old).unwrap();

    app.clock.advance(TimeDelta::minutes(14));
    let last_of_old = app.root.again().await;
    for node in nodes {
        assert_eq!(key_of(&app.root.on(node).again().await), old);
        assert_eq!(published(node).await, [old.as_str(), &new]);
    }
    assert_eq!(app.anon.get(JWKS).await.header("cache-control"), "public, max-age=300");

    app.clock.advance(TimeDelta::minutes(1));
    for node in nodes {
        assert_eq!(key_of(&app.root.on(node).again().await), new);
    }
    app.clock.advance(TimeDelta::minutes(58));
    app.server.sweep().await.unwrap();
    for node in nodes {
        assert!(last_of_old.on(node).is_signed_in().await);
        assert_eq!(published(node).await, [new.as_str(), &old]);
    }
    app.clock.advance(TimeDelta::minutes(3));
    for node in nodes {
        assert_eq!(published(node).await, [new.as_str()]);
    }
}

#[tokio::test]
async fn after_two_rotations_each_key_has_its_own_wait() {
    let app = start().await;
    app.db.run(&["rotate-key"]).await.ok();
    // As if that had been five minutes ago. The command line has the system's clock.
    let (sqlite, postgres) =
        ("strftime('%Y-%m-%dT%H:%M:%S+00:00', retired_at, '-5 minutes')", "retired_at - interval '5m'");
    let earlier = if app.db.is_postgres() { postgres } else { sqlite };
    app.db.execute(&format!("UPDATE signing_keys SET retired_at = {earlier}")).await;
    app.db.run(&["rotate-key"]).await.ok();
    let keys = published(&app.anon).await;
    let mut users = Vec::new();
    for minutes in [9, 1, 4, 1] {
        app.clock.advance(TimeDelta::minutes(minutes));
        users.push(app.root.again().await);
    }
    assert_eq!(users.iter().map(key_of).collect::<Vec<_>>(), [0, 1, 1, 2].map(|turn| keys[turn].clone()));
    for user in users {
        assert!(user.is_signed_in().await);
    }
}

#[tokio::test]
async fn compromised_keys_are_withdrawn_at_once_with_their_tokens() {
    let app = start().await;
    let (second, browser) = (app.another_node().await, app.root.in_browser().await);
    app.db.run(&["rotate-key"]).await.ok();
    let before = published(&app.anon).await;
    assert!(app.root.is_signed_in().await && app.root.on(&second.anon).is_signed_in().await);
    let stream = app.root.request("GET", "/api/apps/personal/events").send().await.unwrap();

    app.db.run(&["rotate-key", "--compromised"]).await.ok();
    for node in [&app.anon, &second.anon] {
        assert!(!app.root.on(node).is_signed_in().await);
        let fresh = app.root.on(node).again().await;
        assert_eq!(published(node).await, [key_of(&fresh)]);
        assert!(fresh.is_signed_in().await && !before.contains(&key_of(&fresh)));
    }
    let ended = tokio::time::timeout(std::time::Duration::from_secs(30), stream.text()).await;
    assert!(ended.is_ok(), "the old token's event stream is still open");
    let refreshed = app.root.as_signed_in(&app.anon.refresh(&app.root.refresh_token).await.ok());
    assert!(browser.is_signed_in().await);
    let rotations = refreshed.all("/api/audit?action=signing_key.rotated").await;
    assert_eq!([0, 1].map(|row| rotations[row]["changes"]["compromised"]["to"] == true), [true, false]);
}
