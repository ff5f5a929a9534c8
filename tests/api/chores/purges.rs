//! A deleted tree or app is gone for every answer at once, while its rows wait to be purged.

use super::MANY;
use crate::support::*;

/// Three folders, one in the other, and many tasks in the last. The user has a share on all but the first.
async fn plant(app: &TestApp, team: &Team, user: &Client) {
    let tree = [
        placed("folder/kept", None),
        placed_and_shared("folder/top", Some("folder/kept"), user, "ro"),
        placed_and_shared("folder/middle", Some("folder/top"), user, "ro"),
        placed_and_shared("task/t", Some("folder/middle"), user, "rw"),
    ];
    team.batch(&team.owner, &tree).await.ok();
    app.db.multiply_resource(&team.id, "task/t", MANY).await;
}

#[tokio::test]
async fn a_deleted_tree_is_gone_at_once_and_its_uids_start_afresh() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let nodes = [app.anon.clone(), app.another_node().await.anon];
    let (owner, ada, list) = (&team.owner, team.member("user").await, team.at("/resources"));
    let doomed = ["folder/top", "folder/middle", "task/t", "task/t-2000"];
    plant(&app, &team, &ada).await;
    for node in &nodes {
        for resource in doomed {
            assert!(team.may_read(&ada.on(node), resource).await);
        }
        assert_eq!(team.filtered(&ada.on(node), "task", "read").await.len(), MANY);
    }
    let assert_only = async |uids: &[&str]| {
        for node in &nodes {
            let ada = ada.on(node);
            assert_eq!(sorted(owner.on(node).all(&list).await.column("uid")), uids);
            assert_eq!((ada.get(&list).await.total(), ada.get("/api/me/shared").await.total()), (0, 0));
            assert!(team.filtered(&ada, "task", "read").await.is_empty());
            for resource in doomed {
                assert!(!team.may_read(&ada, resource).await, "{resource}");
            }
        }
    };

    app.db.hold_chores(&["DELETE ON resources", "DELETE ON shares"]).await;
    owner.delete(&team.resource_path("folder/top")).await.ok();
    assert_only(&["kept"]).await;
    assert_eq!(app.db.count("resources WHERE uid = 'kept' AND height = 1").await, 1);
    for resource in doomed {
        let (path, mut about_ada) = (team.resource_path(resource), by_uid("read", resource));
        about_ada["user_id"] = json!(ada.id);
        assert_eq!(team.check(owner, about_ada).await["reason"]["kind"], "unregistered");
        for refused in [
            owner.get(&path).await,
            owner.get(&format!("{path}/shares")).await,
            owner.delete(&path).await,
            ada.delete(&team.share_path(resource, &ada)).await,
            team.share(owner, resource, &ada, "admin").await,
            team.register(owner, "task/new", Some(resource)).await,
            team.batch(owner, &[placed("task/new", Some(resource))]).await,
        ] {
            refused.fails(404, "not_found");
        }
    }

    let middle = owner.put(&team.resource_path("folder/middle"), json!({})).await.ok();
    assert!(middle["parent"].is_null());
    team.batch(owner, &[placed("folder/top", None), placed("task/t-2000", Some("folder/top"))]).await.ok();
    assert_only(&["kept", "middle", "t-2000", "top"]).await;
    assert!(app.db.count("resources").await > 1_000, "the purge was not held");

    app.db.release_chores().await;
    app.db.until_chores_are_done().await;
    assert_only(&["kept", "middle", "t-2000", "top"]).await;
    assert_eq!((app.db.count("resources").await, app.db.count("shares").await), (4, 0));
    assert_eq!(app.audited("resource.deleted").await.len(), 1);
    app.db.assert_exact_heights().await;
}

#[tokio::test]
async fn a_deleted_app_is_gone_at_once_with_its_keys_and_invites() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let nodes = [app.anon.clone(), app.another_node().await.anon];
    let (ada, key) = (team.member("user").await, team.key().await);
    let (_, token) = team.invite(&team.owner, "new@example.com", "user").await;
    let previews = async |node: &Client| {
        let page = node.call("public/invite/page", &[("address", &format!("/invite?token={token}"))]).await;
        page.text.contains("new@example.com")
    };
    plant(&app, &team, &ada).await;
    for node in &nodes {
        assert!(team.may_read(&ada.on(node), "task/t").await && previews(node).await);
        key.on(node).get(&team.at("/members")).await.ok();
    }

    app.db.hold_chores(&["DELETE ON resources", "DELETE ON shares", "DELETE ON invites"]).await;
    team.owner.delete(&team.path).await.ok();
    for node in &nodes {
        let (root, owner, ada) = (app.root.on(node), team.owner.on(node), ada.on(node));
        for refused in [
            root.get(&team.path).await,
            owner.get(&team.at("/members")).await,
            owner.delete(&team.path).await,
            owner.act(&team.at("/restore")).await,
            ada.get(&team.at("/resources")).await,
            ada.post(&team.at("/check"), by_uid("read", "task/t")).await,
            team.register(&ada, "task/new", None).await,
        ] {
            refused.fails(404, "not_found");
        }
        key.on(node).get(&team.at("/members")).await.fails(401, "unauthorized");
        for (by, list) in [(&root, "/api/apps"), (&ada, "/api/apps"), (&ada, "/api/me/shared")] {
            assert_eq!(by.get(list).await.total(), 0, "{list}");
        }
        for profile in [ada.get("/api/me").await, root.get(&format!("/api/users/{}", ada.id)).await] {
            assert_eq!(profile.ok()["memberships"], json!([]));
        }
        assert!(!previews(node).await);
        node.accept(&token, PASSWORD).await.fails(400, "invite_invalid");
        let seats = json!([{"app_id": team.id, "role": "user"}]);
        let newcomer = json!({"email": "bo@example.com", "name": "Bo", "memberships": seats});
        root.post("/api/users", newcomer).await.invalid("memberships[0].app_id");
    }
    assert!(app.db.count("resources").await > 1_000, "the purge was not held");

    // Its owner owns nothing now, though the rows that are left still name them.
    app.db.release_chores().await;
    app.root.delete(&format!("/api/users/{}", team.owner.id)).await.ok();
    app.db.until_chores_are_done().await;
    for rows in ["apps WHERE NOT personal", "memberships", "invites", "tokens", "resources", "shares"] {
        assert_eq!(app.db.count(rows).await, 0, "{rows}");
    }
    assert_eq!(app.audited("app.deleted").await.len(), 1);
}

#[tokio::test]
async fn the_invites_of_a_deleted_app_are_not_mailed() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (team, other) = (app.team().await, app.team().await);
    mailbox.set_down(true);
    for (team, email) in [(&team, "gone@example.com"), (&other, "kept@example.com")] {
        team.owner.post(&team.at("/invites"), json!({"email": email, "role": "user"})).await.created();
    }
    // As it stands until the purge reaches this invite.
    app.db.execute(&format!("UPDATE apps SET deleted_at = created_at WHERE id = {}", app.db.id(&team.id))).await;

    let app = app.restart().await;
    mailbox.set_down(false);
    mailbox.take("kept@example.com", "invited").await;
    assert_eq!(app.db.count("outbox WHERE recipient = 'gone@example.com' AND status = 'queued'").await, 1);
    assert_eq!(mailbox.times_at(SmtpStep::RcptTo, "gone@example.com"), 0);
}
