//! A right is revoked on one node and asked for on another as soon as the reply arrives.

use std::cell::Cell;

use crate::support::*;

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
        "group" | "group role" => {
            let group = team.group(&format!("Group {}", unique()), &["clerk"], &[user]).await;
            team.share_with("project/1", &format!("group:{group}"), json!({"level": "ro"})).await.ok();
            if right == "group" {
                (
                    user.clone(),
                    by_uid("read", "project/1"),
                    owner.request("DELETE", &team.group_member_path(&group, user)),
                )
            } else {
                let revoke = owner.request("PATCH", &team.at(&format!("/groups/{group}")));
                (user.clone(), by_uid("file", "project/1"), revoke.json(&json!({"custom_roles": []})))
            }
        }
        "user.on" | "app.on" | "on" => {
            let (method, path) = match right {
                "user.on" => ("PATCH", team.member_path(user)),
                "app.on" => ("PATCH", team.path.clone()),
                _ => ("PUT", team.resource_path("project/1")),
            };
            app.root.send(method, &path, json!({"attributes": {"on": true}})).await.ok();
            (
                user.clone(),
                by_uid("switch", "project/1"),
                app.root.request(method, &path).json(&json!({"attributes": {}})),
            )
        }
        "shared rule" => {
            app.share_rules(json!({"policies": [may_read("everywhere", &[])]})).await;
            let revoke = app.root.request("PUT", "/api/policy-set").json(&rule_set(json!({})));
            (user.clone(), json!({"entity": "everywhere", "action": "read"}), revoke)
        }
        "service key" => {
            let key = app.root.post("/api/keys", json!({"name": "Key"})).await.created();
            let revoke = app.root.request("DELETE", &format!("/api/keys/{}", key["id"].text()));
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

/// For each right.
async fn count_stale_allows<const N: usize>(rights: [&str; N], rounds: usize) -> Vec<usize> {
    let app = TestApp::start().await;
    let other = app.another_node().await.anon;
    let stale_allows = async |right: &str| {
        let team = app.team().await;
        let (user, mut stale) = (team.member("user").await, 0);
        team.register(&team.owner, "project/1", None).await.ok();
        let switches = ["user.on", "app.on", "on"]
            .map(|field| policy("project", "switch", "user", &[when(field, "eq", json!(true))]));
        team.set_policies(&["clerk"], switches.into_iter().chain([policy("project", "file", "clerk", &[])]).collect())
            .await;
        for _ in 0..rounds {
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
    futures::future::join_all(rights.map(stale_allows)).await
}

#[tokio::test(flavor = "multi_thread")]
async fn a_thousand_revocations_under_load_leave_no_stale_allow() {
    assert_eq!(count_stale_allows(["role", "policy", "share", "session", "key", "user"], 170).await, [0; 6]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_change_of_group_attribute_shared_rule_or_service_key_leaves_no_stale_allow() {
    let rights = ["group", "group role", "user.on", "app.on", "on", "shared rule", "service key"];
    assert_eq!(count_stale_allows(rights, 30).await, [0; 7]);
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
