use crate::support::*;

#[tokio::test]
async fn one_apps_admin_touches_nothing_of_another_by_mixing_ids() {
    let app = TestApp::start().await;
    let (a, b) = (app.team().await, app.team().await);
    let member = b.member("user").await;
    let (invite, _) = b.invite(&b.owner, "new@example.com", "user").await;
    let policy = json!({"entity": "invoice", "action": "read", "roles": ["viewer"]});
    let policy_id = b.set_policies(&["hr"], json!([policy])).await["policies"][0]["id"].text();
    let key = b.owner.post(&b.at("/keys"), json!({"name": "Key"})).await.created()["id"].text();
    b.register(&b.owner, "project/b", None).await.ok();
    b.share(&b.owner, "project/b", &member, "ro").await.ok();
    a.register(&a.owner, "project/a", None).await.ok();
    let before = app.root.get("/api/audit").await.total();

    let user = &member.id;
    let attempts = [
        ("PATCH", format!("/members/{user}"), json!({"role": "viewer"}), 404),
        ("DELETE", format!("/members/{user}"), json!({}), 404),
        ("POST", "/transfer".into(), json!({"user_id": user}), 400),
        ("POST", format!("/invites/{invite}/resend"), json!({}), 404),
        ("DELETE", format!("/invites/{invite}"), json!({}), 404),
        ("POST", "/invites".into(), json!({"email": "x@example.com", "role": "user", "custom_roles": ["hr"]}), 400),
        ("DELETE", "/roles/hr".into(), json!({}), 404),
        ("PUT", format!("/policies/{policy_id}"), policy, 404),
        ("DELETE", format!("/policies/{policy_id}"), json!({}), 404),
        ("DELETE", format!("/keys/{key}"), json!({}), 404),
        ("GET", "/resources/project/b".into(), json!({}), 404),
        ("DELETE", "/resources/project/b".into(), json!({}), 404),
        ("GET", "/resources/project/b/shares".into(), json!({}), 404),
        ("DELETE", format!("/resources/project/b/shares/{user}"), json!({}), 404),
        ("PUT", "/resources/project/a".into(), json!({"parent": {"type": "project", "uid": "b"}}), 404),
        ("PUT", "/resources/project/a".into(), json!({"owner_id": user}), 400),
        ("PUT", format!("/resources/project/a/shares/{user}"), json!({"level": "ro"}), 400),
    ];
    for (method, rest, body, status) in attempts {
        assert_eq!(a.owner.send(method, &a.at(&rest), body.clone()).await.status, status, "{method} {rest}");
        assert_eq!(a.owner.send(method, &b.at(&rest), body).await.status, 403, "{method} {rest}");
    }
    let functions = [
        ("members/remove", "user", user),
        ("invites/resend", "invite", &invite),
        ("invites/revoke", "invite", &invite),
        ("policies/delete", "policy", &policy_id),
        ("keys/revoke", "id", &key),
    ];
    for (function, field, id) in functions {
        a.owner.call(&format!("user/{function}"), &[("app", &a.id), (field, id)]).await.fails(404, "not_found");
        a.owner.call(&format!("user/{function}"), &[("app", &b.id), (field, id)]).await.fails(403, "forbidden");
    }
    a.owner.delete(&format!("/api/me/tokens/{key}")).await.fails(404, "not_found");
    assert_eq!(
        a.check(&a.owner, json!({"user_id": user, "entity": "invoice", "action": "read"})).await["reason"]["kind"],
        "not_member"
    );
    assert_eq!(a.owner.get(&a.at(&format!("/resources?user_id={user}"))).await.total(), 0);
    assert_eq!(a.owner.get(&a.at(&format!("/audit?actor={}", b.owner.id))).await.total(), 0);
    assert_eq!(app.root.get("/api/audit").await.total(), before);
}
