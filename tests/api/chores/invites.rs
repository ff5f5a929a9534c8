//! Invites are made and revoked 500 at a time.

use super::{MANY_INVITES, assert_audited_as_with_two};
use crate::support::*;

fn bulk() -> Value {
    json!({"emails": (0..MANY_INVITES).map(|n| format!("p{n:04}@example.com")).collect::<Vec<_>>(), "role": "user"})
}

#[tokio::test]
async fn every_invite_of_a_demoted_disabled_or_deleted_sender_is_revoked_before_the_reply() {
    let app = TestApp::start().await;
    let team = app.team().await;
    team.invite(&team.owner, "kept@example.com", "user").await;
    for way in ["demote", "disable", "delete"] {
        let story = async |total: usize| {
            let sender = team.member("app_admin").await;
            app.db.multiply_invite(&team.invite(&sender, "new@example.com", "user").await.0, total).await;
            let reply = match way {
                "demote" => team.set_role(&app.root, &sender, "user").await,
                "disable" => app.root.administer(&sender, "disable").await,
                _ => app.root.delete(&format!("/api/users/{}", sender.id)).await,
            };
            reply.ok();
            assert_eq!(team.owner.all(&team.at("/invites")).await.column("email"), ["kept@example.com"], "{way}");
            reply
        };
        assert_audited_as_with_two(&app.db, MANY_INVITES, story).await;
    }
    let revoked = team.owner.get(&team.at("/audit?action=invite.revoked")).await.total();
    assert_eq!(revoked, 3 * (2 + MANY_INVITES));
}

#[tokio::test]
async fn an_invite_that_is_about_to_be_revoked_lets_no_one_in() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    let sender = team.member("app_admin").await;
    let created = sender.post(&team.at("/invites/bulk"), bulk()).await.ok()["created"].clone();
    app.db.hold_chores(&["UPDATE ON invites"]).await;
    let meanwhile = async {
        app.db.until_a_chore_is_queued().await;
        let last = "SELECT email FROM invites WHERE status = 'pending' ORDER BY id DESC LIMIT 1";
        let email = app.db.texts(last).await.remove(0);
        let invite = created.as_array().unwrap().iter().find(|invite| invite["email"] == email).unwrap();
        app.db.release_chores().await;
        other.accept(&token_in(&invite["link"].text()), PASSWORD).await.fails(400, "invite_invalid");
    };
    tokio::join!(team.set_role(&team.owner, &sender, "user"), meanwhile).0.ok();
    assert_eq!(app.db.count("invites WHERE status = 'revoked'").await, MANY_INVITES);
    assert_eq!(app.db.count("users").await, 3);
}

#[tokio::test]
async fn a_sender_is_not_given_the_right_again_until_the_last_invite_is_revoked() {
    let app = TestApp::start().await;
    let (team, sender) = (app.team().await, app.user("sender").await);
    let account = format!("/api/users/{}", sender.id);
    let set_superadmin = async |is: bool| app.root.patch(&account, json!({"is_superadmin": is})).await;
    set_superadmin(true).await.ok();
    app.db.multiply_invite(&team.invite(&sender, "new@example.com", "user").await.0, MANY_INVITES).await;
    app.db.hold_chores(&["UPDATE ON invites"]).await;
    let meanwhile = async {
        app.db.until_a_chore_is_queued().await;
        set_superadmin(true).await.fails(409, "conflict");
        app.db.release_chores().await;
    };
    tokio::join!(set_superadmin(false), meanwhile).0.ok();
    app.db.until_chores_are_done().await;
    assert_eq!(app.db.count("invites WHERE status = 'revoked'").await, MANY_INVITES);
    set_superadmin(true).await.ok();
}

#[tokio::test]
async fn an_import_whose_sender_loses_the_right_half_way_skips_the_rest_and_says_why() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (sender, path) = (team.member("app_admin").await, team.at("/invites/bulk"));
    let refusal = team.member("user").await.post(&path, json!({})).await.fails(403, "forbidden");
    let demotion = "UPDATE memberships SET role = 'user' WHERE user_id = NEW.invited_by";
    app.db.after("INSERT ON invites", "NEW.email = 'p0499@example.com'", demotion).await;

    let result = sender.post(&path, bulk()).await.ok();
    assert_eq!(result["summary"], json!({"total": MANY_INVITES, "created": 500, "skipped": MANY_INVITES - 500}));
    assert!(json!([result["created"].column("email"), result["skipped"].column("email")].concat()) == bulk()["emails"]);
    assert!(result["skipped"].column("reason").iter().all(|reason| *reason == refusal["message"].text()));
    assert_eq!(app.db.count("invites").await, 500);
    assert_eq!(app.db.count("audit_events WHERE action = 'invite.created'").await, 500);
}
