//! `who` and `actions`. `differential` compares them with the check.

use crate::support::*;

#[tokio::test]
async fn who_pages_through_more_members_than_one_slice_has() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, key) = (team.member("user").await, team.key().await);
    team.member("viewer").await;
    app.db.multiply_member(&ada, 600).await;
    app.db.execute("UPDATE users SET password_hash = '!' WHERE password_hash IS NULL").await;
    team.set_policies(&[], json!([may_read("file", &[])])).await;
    let mut emails = Vec::new();
    for page in 1..=7 {
        let reply =
            key.post(&team.at(&format!("/who?limit=100&page={page}")), on_record("read", "file", json!({}))).await;
        assert_eq!(reply.total(), 601);
        emails.extend(reply.ok().column("email"));
    }
    assert!(emails.len() == 601 && emails.is_sorted_by(|first, second| first < second));
    let search = json!({"subject": {"type": "user"}, "action": {"name": "read"}, "resource": {"type": "file", "id": "1"}, "page": {"limit": 250}});
    assert_eq!(team.search(&key, "subject", search).await.len(), 601);

    app.root.administer(&ada, "disable").await.ok();
    assert_eq!(key.post(&team.at("/who"), on_record("read", "file", json!({}))).await.total(), 600);
}

#[tokio::test]
async fn actions_lists_what_a_rule_names_or_a_share_gives() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (ada, outsider) = (team.member("user").await, app.user("outsider").await);
    let draft = [when("status", "eq", json!("draft"))];
    let policies = [policy("file", "submit", "user", &draft), policy("file", "approve", "reviewer", &[])];
    team.set_rules(json!({"policies": policies, "requirements": [requirement("*", "publish", &draft)]})).await.ok();
    team.batch(&team.owner, &[placed_and_shared("file/1", None, &ada, "rw")]).await.ok();
    let actions = async |by: &Client, question: Value| by.post(&team.at("/actions"), question).await.ok();
    let question = json!({"entity": "file", "record": {"status": "draft"}});
    assert_eq!(actions(&ada, question.clone()).await, json!(["submit"]));
    assert_eq!(
        actions(&ada, json!({"entity": "file", "uid": "1"})).await,
        json!(["create", "delete", "read", "update"])
    );
    let all = ["admin", "approve", "create", "delete", "publish", "read", "share", "submit", "update"];
    assert_eq!(actions(&team.owner, question.clone()).await, json!(all));
    assert_eq!(actions(&team.owner, json!({"entity": "file", "user_id": outsider.id})).await, json!([]));
    ada.post(&team.at("/actions"), json!({"entity": "file", "user_id": team.owner.id})).await.fails(403, "forbidden");
    ada.post(&team.at("/actions"), json!({"entity": "a file"})).await.invalid("entity");
    team.owner.act(&team.at("/archive")).await.ok();
    assert_eq!(actions(&team.owner, question).await, json!(["read"]));
}
