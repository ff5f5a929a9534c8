//! A right is revoked on one node and asked for on another as soon as the reply arrives.

use std::cell::Cell;

use crate::support::*;

const ROUNDS_PER_RIGHT: usize = 170;

/// Grants a right, and gives who asks, what they ask, and the request that revokes it.
async fn grant(app: &TestApp, team: &Team, user: &Client, right: &str) -> (Client, Value, reqwest::RequestBuilder) {
    let (owner, read_app) = (&team.owner, json!({"capability": "read_app"}));
    match right {
        "role" => {
            team.set_role(owner, user, "reviewer").await.ok();
            (
                user.clone(),
                json!({"capability": "review_changeset"}),
                owner.request("PATCH", &team.member_path(user)).json(&json!({"role": "user"})),
            )
        }
        "policy" => {
            let policy = owner
                .post(&team.at("/policies"), json!({"entity": "invoice", "action": "read", "roles": ["user"]}))
                .await
                .created();
            (
                user.clone(),
                json!({"entity": "invoice", "action": "read"}),
                owner.request("DELETE", &team.at(&format!("/policies/{}", policy["id"].text()))),
            )
        }
        "share" => {
            team.share(owner, "project/1", user, "ro").await.ok();
            (
                user.clone(),
                json!({"entity": "project", "action": "read", "uid": "1"}),
                owner.request("DELETE", &team.share_path("project/1", user)),
            )
        }
        "session" => {
            let session = user.again().await;
            (session.clone(), read_app, session.request("POST", "/api/auth/logout"))
        }
        "key" => {
            let key = owner.post(&team.at("/keys"), json!({"name": "Key"})).await.created();
            let revoke = owner.request("DELETE", &team.at(&format!("/keys/{}", key["id"].text())));
            (user.with_token(&key["token"].text()), json!({"capability": "read_app", "user_id": user.id}), revoke)
        }
        _ => {
            app.root.administer(user, "enable").await.ok();
            (
                owner.clone(),
                json!({"capability": "read_app", "user_id": user.id}),
                app.root.request("POST", &format!("/api/users/{}/disable", user.id)),
            )
        }
    }
}

async fn is_allowed(team: &Team, asker: &Client, question: &Value) -> bool {
    let reply = asker.post(&team.at("/check"), question.clone()).await;
    assert!(matches!(reply.status, 200 | 401), "{}", reply.text);
    reply.body["data"]["allowed"] == true
}

#[tokio::test(flavor = "multi_thread")]
async fn a_thousand_revocations_under_load_leave_no_stale_allow() {
    let app = TestApp::start().await;
    let other = app.another_node().await.anon;
    let stale_allows = async |right: &str| {
        let team = app.team().await;
        let (user, mut stale) = (team.member("user").await, 0);
        team.register(&team.owner, "project/1", None).await.ok();
        for _ in 0..ROUNDS_PER_RIGHT {
            let (asker, question, revoke) = grant(&app, &team, &user, right).await;
            let (asker, revoked) = (asker.on(&other), Cell::new(false));
            assert!(is_allowed(&team, &asker, &question).await, "{right} is not seen once granted");
            // The same question, asked all through the revocation, so that loads race the eviction.
            let load = async {
                while !revoked.get() {
                    is_allowed(&team, &asker, &question).await;
                }
            };
            let probe = async {
                Reply::of(revoke).await.ok();
                stale += usize::from(is_allowed(&team, &asker, &question).await);
                revoked.set(true);
            };
            tokio::join!(load, probe);
        }
        stale
    };
    assert_eq!(
        futures::future::join_all(["role", "policy", "share", "session", "key", "user"].map(stale_allows)).await,
        [0; 6]
    );
}

#[tokio::test]
async fn a_change_by_the_command_line_holds_at_the_next_request() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    for _ in 0..20 {
        let session = ada.again().await;
        assert!(session.is_signed_in().await);
        app.db.run(&["user", "reset-second-factor", "--email", &ada.email]).await.ok();
        assert!(!session.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_node_that_missed_part_of_the_log_forgets_everything() {
    let app = TestApp::start().await;
    let (ada, other) = (app.user("ada").await, app.another_node().await.anon);
    assert!(ada.on(&other).is_signed_in().await);
    app.root.administer(&ada, "disable").await.ok();
    app.db.execute("DELETE FROM changes").await;
    app.user("bo").await;
    assert!(!ada.on(&other).is_signed_in().await);
}
