//! What a user reaches through a tree changes on one node, and is asked for on another.

use std::cell::Cell;

use futures::future::join_all;

use crate::support::*;

const ROUNDS_PER_WAY: usize = 32;
const VIEWS: [&str; 4] = ["check", "filter", "list", "get"];

/// Whether the user reaches `doc/1`, which is the app's only `doc`.
async fn sees(team: &Team, user: &Client, view: &str) -> bool {
    let filter = json!({"entity": "doc", "action": "read", "uid_column": "id"});
    let reply = match view {
        "check" => user.post(&team.at("/check"), by_uid("read", "doc/1")).await,
        "filter" => user.post(&team.at("/filter"), filter).await,
        "list" => user.get(&team.at("/resources?type=doc")).await,
        _ => user.get(&team.resource_path("doc/1")).await,
    };
    assert!(matches!(reply.status, 200 | 403 | 404), "{}", reply.text);
    reply.status == 200
        && match view {
            "check" => reply.ok()["allowed"] == true,
            "filter" => reply.ok()["kind"] != "none",
            "list" => reply.total() > 0 || reply.ok() != json!([]),
            _ => true,
        }
}

async fn assert_seen(team: &Team, user: &Client, expected: bool, when: &str) {
    for view in VIEWS {
        assert_eq!(sees(team, user, view).await, expected, "by {view}, {when}");
    }
}

/// Lets the user reach `doc/1` through its grandparent, and gives the request that ends it.
async fn grant(team: &Team, user: &Client, way: &str) -> reqwest::RequestBuilder {
    let (owner, top, middle) = (&team.owner, team.resource_path("folder/top"), team.resource_path("folder/middle"));
    let granted = match way {
        "owner" => json!({"type": "folder", "uid": "top", "owner_id": user.id}),
        _ => placed_and_shared("folder/top", None, user, "ro"),
    };
    let tree = [granted, placed("folder/middle", Some("folder/top")), placed("doc/1", Some("folder/middle"))];
    team.batch(owner, &tree).await.ok();
    match way {
        "share" => owner.request("DELETE", &team.share_path("folder/top", user)),
        "move" => owner.request("PUT", &middle).json(&json!({"parent": null})),
        "deletion" => owner.request("DELETE", &middle),
        "owner" => owner.request("PUT", &top).json(&json!({"owner_id": owner.id})),
        "member" => owner.request("DELETE", &team.member_path(user)),
        _ => owner.request("DELETE", &team.path),
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn each_way_to_lose_an_inherited_right_under_load_leaves_no_stale_allow() {
    let app = TestApp::start().await;
    let other = app.another_node().await.anon;
    let lose = async |way: &str| {
        let mut team = app.team().await;
        let user = team.member("user").await.on(&other);
        for round in 0..ROUNDS_PER_WAY {
            let (revoke, revoked) = (grant(&team, &user, way).await, Cell::new(false));
            assert_seen(&team, &user, true, &format!("before the {way}")).await;
            // Asked all through the revocation, so that loads race the eviction.
            let load = async {
                while !revoked.get() {
                    sees(&team, &user, VIEWS[round % VIEWS.len()]).await;
                }
            };
            let probe = async {
                Reply::of(revoke).await.ok();
                assert_seen(&team, &user, false, &format!("after the {way}")).await;
                revoked.set(true);
            };
            tokio::join!(load, probe);
            if way == "app" {
                team = app.root.add_team(team.owner.clone()).await;
            }
            if matches!(way, "app" | "member") {
                team.add(&user, "user").await;
                assert_seen(&team, &user, false, "after joining again").await;
            }
        }
    };
    join_all(["share", "move", "deletion", "owner", "member", "app"].map(lose)).await;
}

#[tokio::test]
async fn what_was_remembered_as_unknown_or_unshared_is_seen_at_once() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (owner, ada, bo) = (&team.owner, team.member("user").await, team.member("user").await);
    let assert_on_both = async |user: &Client, expected: bool, when: &str| {
        for node in [&app.anon, &other] {
            assert_seen(&team, &user.on(node), expected, when).await;
        }
    };
    team.register(owner, "folder/top", None).await.ok();
    team.register(owner, "folder/middle", Some("folder/top")).await.ok();
    team.share(owner, "folder/middle", &ada, "ro").await.ok();
    assert_on_both(&ada, false, "while it is unknown").await;
    team.register(owner, "doc/1", Some("folder/middle")).await.ok();
    assert_on_both(&ada, true, "once it is registered").await;

    assert_on_both(&bo, false, "while the top has no share").await;
    team.share(owner, "folder/top", &bo, "ro").await.ok();
    assert_on_both(&bo, true, "after the top's first share").await;

    team.share(owner, "doc/1", &ada, "ro").await.ok();
    assert_on_both(&ada, true, "with a share of its own").await;
    owner.delete(&team.resource_path("folder/top")).await.ok();
    team.register(&bo, "doc/1", None).await.ok();
    assert_on_both(&ada, false, "once its uid is another's").await;
    assert_on_both(&bo, true, "by its new owner").await;
}

/// A node that joined the place from before one change with the share from after the next would allow it.
#[tokio::test(flavor = "multi_thread")]
async fn a_folder_that_is_shared_only_while_a_document_is_elsewhere_never_shows_it() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let nodes = [app.anon.clone(), app.another_node().await.anon];
    let (user, done) = (team.member("user").await, Cell::new(false));
    team.batch(&team.owner, &[placed("folder/a", None), placed("doc/1", Some("folder/a"))]).await.ok();
    let changes = async {
        for round in 0..24 {
            let (mover, sharer) = (team.owner.on(&nodes[round % 2]), team.owner.on(&nodes[round / 2 % 2]));
            team.register(&mover, "doc/1", None).await.ok();
            team.share(&sharer, "folder/a", &user, "ro").await.ok();
            sharer.delete(&team.share_path("folder/a", &user)).await.ok();
            team.register(&mover, "doc/1", Some("folder/a")).await.ok();
        }
        done.set(true);
    };
    let ask = async |(node, views): (usize, &[&str])| {
        let user = user.on(&nodes[node]);
        for view in views.iter().cycle().take_while(|_| !done.get()) {
            assert!(!sees(&team, &user, view).await, "by {view}");
        }
    };
    let askers = [(0, &VIEWS[..1]), (1, &VIEWS[..1]), (0, &VIEWS[1..]), (1, &VIEWS[1..])];
    tokio::join!(changes, join_all(askers.map(ask)));
    team.share(&team.owner, "folder/a", &user, "ro").await.ok();
    assert_seen(&team, &user, true, "once both hold").await;
}
