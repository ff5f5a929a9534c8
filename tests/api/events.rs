use std::time::Duration;

use crate::support::*;

struct Stream {
    response: reqwest::Response,
    seen: String,
}

impl Stream {
    async fn open(reader: &Client, path: &str) -> Self {
        let response = reader.request("GET", path).send().await.unwrap();
        assert_eq!(response.status(), 200);
        Self { response, seen: String::new() }
    }

    /// False if the stream ends first.
    async fn until(&mut self, words: &str) -> bool {
        while !self.seen.contains(words) {
            let Some(chunk) =
                tokio::time::timeout(Duration::from_secs(14), self.response.chunk()).await.unwrap().unwrap()
            else {
                return false;
            };
            self.seen += str::from_utf8(&chunk).unwrap();
        }
        true
    }

    async fn ends(mut self) -> bool {
        !self.until("never sent").await
    }
}

#[tokio::test]
async fn a_stream_carries_what_its_reader_may_see_from_any_node() {
    let app = TestApp::start().await;
    let (team, elsewhere, other) = (app.team().await, app.team().await, app.another_node().await.anon);
    let viewer = team.member("viewer").await.on(&other);
    let mut admins = Stream::open(&team.owner.on(&other), &team.at("/events")).await;
    let viewers = [Stream::open(&viewer, &team.at("/events")).await, Stream::open(&viewer, "/fn/user/events").await];
    elsewhere.member("user").await;
    team.invite(&team.owner, "new@example.com", "user").await;
    team.register(&team.owner, "project/private", None).await.ok();
    team.member("user").await;
    assert!(admins.until("invites").await && admins.until("members").await);
    for mut stream in viewers {
        assert!(stream.until("members").await);
        assert!(
            ["invites", "resources", "users", &elsewhere.id].iter().all(|hidden| !stream.seen.contains(hidden)),
            "{}",
            stream.seen
        );
    }
}

#[tokio::test]
async fn a_stream_ends_with_its_readers_access() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    for loss in ["removed", "disabled", "signed out", "expired"] {
        let reader = team.member("user").await.on(&other);
        let mut stream = Stream::open(&reader, &team.at("/events")).await;
        team.set_role(&team.owner, &reader, "viewer").await.ok();
        assert!(stream.until("access").await);
        match loss {
            "removed" => team.owner.delete(&team.member_path(&reader)).await.is(200),
            "disabled" => app.root.administer(&reader, "disable").await.is(200),
            "signed out" => reader.act("/api/auth/logout").await.is(200),
            _ => app.clock.advance(TimeDelta::days(8)),
        }
        assert!(stream.ends().await, "{loss}");
    }
}
