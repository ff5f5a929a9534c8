//! A mistyped name must not pass as one that was left out.

use crate::support::*;

#[tokio::test]
async fn an_unknown_field_or_parameter_is_refused_by_name() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let ada = team.member("user").await;
    let (user, member) = (format!("/api/users/{}", ada.id), team.member_path(&ada));
    let invite = json!({"email": "new@example.com", "role": "user"});
    for (method, path, mut body, mistake) in [
        ("POST", "/api/me/tokens".into(), json!({"name": "A"}), "maxRole"),
        ("POST", "/api/apps".into(), json!({"name": "A"}), "starters"),
        ("POST", "/api/users".into(), json!({"name": "A", "email": "a@example.com"}), "password"),
        ("PATCH", user, json!({}), "disabled"),
        ("PATCH", member, json!({}), "rol"),
        ("PATCH", team.path.clone(), json!({}), "archived"),
        ("POST", team.at("/keys"), json!({"name": "A"}), "max_role"),
        ("POST", team.at("/members"), json!({"user_id": app.root.id, "role": "user"}), "custom_roles"),
        ("POST", team.at("/invites"), invite, "expires_in"),
        ("POST", team.at("/invites/bulk"), json!({"emails": ["new@example.com"], "role": "user"}), "dry_run"),
        ("PUT", team.at("/resources/project/1"), json!({}), "ownerId"),
        ("PUT", team.share_path("project/1", &ada), json!({"level": "ro"}), "expires"),
    ] {
        body[mistake] = json!("x");
        assert!(app.root.send(method, &path, body).await.invalid(mistake).contains("unknown field"), "{path}");
    }
    team.key().await.get(&team.at(&format!("/resources?limit=5&userId={}", ada.id))).await.invalid("userId");
    team.owner.upload(&team.at("/invites/import?dry-run=true"), "new@example.com").await.invalid("dry-run");
    assert_eq!(team.owner.get(&team.at("/invites")).await.total(), 0);
}

#[tokio::test]
async fn nulls_and_what_was_read_can_be_sent_and_a_bad_time_says_what_is_wanted() {
    let app = TestApp::start().await;
    let user = json!({"name": "A", "email": "a@example.com", "is_superadmin": null});
    assert_eq!(app.root.post("/api/users", user).await.created()["is_superadmin"], false);

    let path = "/api/apps/personal/resources/note/1";
    let mut note = app.root.put(path, json!({})).await.ok();
    note["name"] = json!("Renamed");
    assert_eq!(app.root.put(path, note.clone()).await.ok(), note);

    let refused = app.root.post("/api/me/tokens", json!({"name": "A", "expires_at": "2030-01-01"})).await;
    assert_eq!(refused.invalid("expires_at"), "expires_at: must be an RFC 3339 time, such as 2030-01-31T00:00:00Z.");
}
