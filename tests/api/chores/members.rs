//! A member, a user or a custom role goes, and thousands of rows with them. The reply waits for the last.

use super::{MANY, MANY_INVITES, assert_audited_as_with_two};
use crate::support::*;

#[tokio::test]
async fn a_removed_member_hands_over_every_resource_and_keeps_no_share() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, bo) = (team.member("user").await, team.member("user").await);
    let story = async |total: usize| {
        let (owned, shared) = (format!("owned{total}/a"), format!("shared{total}/a"));
        team.register(&ada, &owned, None).await.ok();
        team.batch(&bo, &[placed_and_shared(&shared, None, &ada, "rw")]).await.ok();
        for leaf in [&owned, &shared] {
            app.db.multiply_resource(&team.id, leaf, total).await;
            assert!(team.may_read(&ada, &format!("{leaf}-{total}")).await);
        }
        let reply = team.owner.delete(&team.member_path(&ada)).await.status(200);
        let inherited = format!("resources WHERE kind = 'owned{total}' AND owner_id = {}", app.db.id(&team.owner.id));
        assert_eq!((app.db.count(&inherited).await, app.db.count("shares").await), (total, 0));

        team.add(&ada, "user").await;
        assert_eq!(ada.get(&team.at("/resources")).await.total(), 0);
        for leaf in [&owned, &shared] {
            assert!(!team.may_read(&ada, &format!("{leaf}-{total}")).await);
        }
        reply
    };
    assert_audited_as_with_two(&app.db, MANY, story).await;
    assert_eq!(bo.get(&team.at("/resources")).await.total(), 2 + MANY);
}

#[tokio::test]
async fn a_member_who_is_added_again_during_their_removal_gets_nothing_back_and_loses_nothing_new() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let ada = team.member("user").await;
    team.register(&ada, "task/old", None).await.ok();
    app.db.multiply_resource(&team.id, "task/old", MANY).await;
    app.db.hold_chores(&["UPDATE ON resources"]).await;
    let (seat, ada) = (team.member_path(&ada), ada.on(&other));
    let meanwhile = async {
        app.db.until_a_chore_is_queued().await;
        ada.get(&team.at("/resources")).await.fails(403, "forbidden");
        app.db.release_chores().await;
        app.root.on(&other).post(&team.at("/members"), json!({"user_id": ada.id, "role": "user"})).await.created();
        assert_eq!(ada.get(&team.at("/resources")).await.total(), 0);
        team.register(&ada, "task/new", None).await.ok();
    };
    tokio::join!(team.owner.delete(&seat), meanwhile).0.ok();
    app.db.until_chores_are_done().await;
    assert_eq!(ada.all(&team.at("/resources")).await.column("uid"), ["new"]);
}

#[tokio::test]
async fn a_deleted_custom_role_leaves_every_member_and_invite() {
    let app = TestApp::start().await;
    let story = async |total: usize| {
        let team = app.team().await;
        let (ada, roles) = (team.member("user").await, ["doomed", "kept"]);
        team.set_policies(&roles, json!([])).await;
        team.set_custom_roles(&ada, &roles).await;
        let invite = json!({"email": "new@example.com", "role": "user", "custom_roles": roles});
        let invite = team.owner.post(&team.at("/invites"), invite).await.created()["id"].text();
        let invites = total.min(MANY_INVITES);
        app.db.multiply_member(&ada, total).await;
        app.db.multiply_invite(&invite, invites).await;

        let reply = app.root.delete(&team.at("/roles/doomed")).await.status(200);
        let left = format!(r#"invites WHERE custom_roles = '["kept"]' AND app_id = {}"#, app.db.id(&team.id));
        assert_eq!(app.db.count(&left).await, invites);
        team.owner.post(&team.at("/roles"), json!({"name": "doomed"})).await.created();
        for (role, holders) in [("doomed", 0), ("kept", total)] {
            assert_eq!(team.owner.get(&team.at(&format!("/members?role={role}"))).await.total(), holders);
        }
        reply
    };
    assert_audited_as_with_two(&app.db, MANY, story).await;
}

#[tokio::test]
async fn a_deleted_user_takes_their_whole_personal_space_with_them() {
    let app = TestApp::start().await;
    let bo = app.user("bo").await;
    let story = async |total: usize| {
        let ada = app.user("ada").await;
        let space = ada.get("/api/apps/personal").await.ok()["id"].text();
        let notes = [placed("folder/1", None), placed_and_shared("note/n", Some("folder/1"), &bo, "ro")];
        ada.post("/api/apps/personal/resources/batch", json!({"resources": notes})).await.ok();
        app.db.multiply_resource(&space, "note/n", total).await;
        assert_eq!(bo.get("/api/me/shared").await.total(), total);

        let account = format!("/api/users/{}", ada.id);
        let reply = app.root.delete(&account).await.status(200);
        app.root.get(&account).await.fails(404, "not_found");
        assert!(!ada.is_signed_in().await);
        assert_eq!(bo.get("/api/me/shared").await.total(), 0);
        for (table, rows) in [("resources", 0), ("shares", 0), ("users", 2), ("apps", 2)] {
            assert_eq!(app.db.count(table).await, rows, "{table}");
        }
        reply
    };
    assert_audited_as_with_two(&app.db, MANY, story).await;
}

#[tokio::test]
async fn a_deleted_user_is_gone_and_their_address_free_while_their_rows_are_purged() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    let space = ada.get("/api/apps/personal").await.ok()["id"].text();
    ada.put("/api/apps/personal/resources/note/n", json!({})).await.ok();
    app.db.multiply_resource(&space, "note/n", MANY).await;
    app.db.hold_chores(&["DELETE ON resources"]).await;

    let account = format!("/api/users/{}", ada.id);
    let meanwhile = async {
        app.db.until_a_chore_is_queued().await;
        for refused in
            [app.root.get(&account).await, app.root.administer(&ada, "enable").await, app.root.delete(&account).await]
        {
            refused.fails(404, "not_found");
        }
        assert_eq!(app.root.get("/api/users").await.total(), 1);
        let again = app.root.post("/api/users", json!({"email": ada.email, "name": "Ada"})).await;
        assert!(again.status == 201 && app.db.count("users").await == 3, "the purge was not held");
        app.db.release_chores().await;
    };
    tokio::join!(app.root.delete(&account), meanwhile).0.ok();
    app.db.until_chores_are_done().await;
    assert_eq!(app.db.count("users").await, 2);
    assert_eq!(app.db.count(&format!("users WHERE email = '{}'", ada.email)).await, 1);
}
