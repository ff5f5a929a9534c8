//! Races between changes to one app's trees. Each side goes to a node of its own.

use crate::support::*;

const ROUNDS: usize = 6;

#[tokio::test]
async fn a_document_that_is_moved_out_of_a_folder_is_no_longer_shared_by_that_folders_owner() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (ada, bo) = (team.member("user").await.on(&other), team.member("user").await);
    team.register(&ada, "folder/ada", None).await.ok();
    for round in 0..ROUNDS {
        let doc = format!("doc/{round}");
        team.register(&team.owner, &doc, Some("folder/ada")).await.ok();
        let (moved, shared) =
            race_in_round(round, team.register(&team.owner, &doc, None), team.share(&ada, &doc, &bo, "ro")).await;
        assert!(matches!((moved.status, shared.status), (200, 200 | 403)), "{} {}", moved.text, shared.text);
        let last = team.owner.get(&team.at("/audit?limit=1")).await.ok();
        assert_eq!(last[0]["action"], "resource.updated", "the share came after the move");
        for node in [&app.anon, &other] {
            assert_eq!(team.may_read(&bo.on(node), &doc).await, shared.status == 200);
            assert!(!team.may_read(&ada.on(node), &doc).await);
        }
    }
}

#[tokio::test]
async fn of_two_moves_that_together_make_a_cycle_one_is_refused() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (owner, key) = (&team.owner, team.key().await.on(&other));
    let apart = [placed("a/1", None), placed("b/1", None), placed("a/2", Some("a/1")), placed("b/2", Some("b/1"))];
    for round in 0..ROUNDS {
        team.batch(owner, &apart).await.ok();
        let (first, second) =
            race_in_round(round, team.register(owner, "a/1", Some("b/2")), team.register(&key, "b/1", Some("a/2")))
                .await;
        assert!(matches!((first.status, second.status), (200, 400) | (400, 200)), "{} {}", first.text, second.text);
        assert_eq!(app.db.count("resources WHERE parent_id IS NULL AND height = 4").await, 1);
    }
}

#[tokio::test]
async fn a_member_who_is_removed_while_being_given_something_keeps_none_of_it() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let (ada, key) = (app.user("ada").await, team.key().await.on(&other));
    let (seat, id) = (team.member_path(&ada), app.db.id(&ada.id));
    team.register(&key, "doc/shared", None).await.ok();
    for round in 0..ROUNDS {
        for (by, path, body, refusal) in [
            (&key, team.share_path("doc/shared", &ada), json!({"level": "rw"}), 400),
            (&key, team.resource_path(&format!("doc/for{round}")), json!({"owner_id": ada.id}), 400),
            (&ada, team.resource_path(&format!("doc/by{round}")), json!({}), 403),
        ] {
            team.add(&ada, "user").await;
            let (given, removed) = race_in_round(round, by.on(&other).put(&path, body), team.owner.delete(&seat)).await;
            removed.ok();
            assert!([200, refusal].contains(&given.status), "{}", given.text);
            assert_eq!(app.db.count("shares").await, 0);
            assert_eq!(app.db.count(&format!("resources WHERE owner_id = {id}")).await, 0);
        }
    }
}
