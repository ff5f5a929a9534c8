//! How many custom roles one member or invite may hold.

use crate::support::*;

/// Gives the app all the roles that it may have.
async fn roles_of(team: &Team) -> Vec<String> {
    let roles: Vec<String> = (0..500).map(|n| format!("role_{n:03}")).collect();
    let policy = json!({"entity": "invoice", "action": "read", "roles": ["role_499"]});
    team.set_policies(&roles.iter().map(String::as_str).collect::<Vec<_>>(), json!([policy])).await;
    roles
}

fn addresses(count: usize) -> Vec<String> {
    (0..count).map(|n| format!("p{n}@example.com")).collect()
}

#[tokio::test]
async fn a_member_or_an_invite_holds_fifty_and_more_are_refused_by_name() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (roles, ada) = (roles_of(&team).await, team.member("user").await);
    for (method, path, mut body) in [
        ("PATCH", team.member_path(&ada), json!({})),
        ("POST", team.at("/invites"), json!({"email": "new@example.com", "role": "user"})),
        ("POST", team.at("/invites/bulk"), json!({"emails": ["bulk@example.com"], "role": "user"})),
    ] {
        body["custom_roles"] = json!(roles[..51]);
        assert!(team.owner.send(method, &path, body.clone()).await.invalid("custom_roles").contains("at most 50"));
        body["custom_roles"] = json!([&roles[..50], &roles[..50]].concat());
        assert!(team.owner.send(method, &path, body).await.status < 300);
    }
    let everything = json!({"emails": addresses(10_000), "role": "user", "custom_roles": roles});
    team.owner.post(&team.at("/invites/bulk"), everything).await.invalid("custom_roles");
    assert_eq!(app.db.count("invites").await, 2);
}

#[tokio::test]
async fn those_stored_with_more_keep_them_and_can_be_changed() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let roles = roles_of(&team).await;
    let (id, _) = team.invite(&team.owner, "new@example.com", "user").await;
    app.db.execute(&format!("UPDATE invites SET custom_roles = '{}'", json!(roles))).await;
    let link = team.owner.act(&team.at(&format!("/invites/{id}/resend"))).await.ok()["link"].text();
    let ada = app.anon.as_signed_in(&app.anon.accept(&token_in(&link), PASSWORD).await.ok());
    assert!(team.allows(&ada, json!({"entity": "invoice", "action": "read"})).await);
    assert_eq!(ada.all(&team.at("/members?q=new")).await[0]["custom_roles"], json!(roles));
    assert!(ada.get(&team.at("/members.csv")).await.text.contains(&roles.join(" ")));

    assert_eq!(team.set_role(&team.owner, &ada, "viewer").await.ok()["custom_roles"], json!(roles));
    let hold =
        async |count: usize| team.owner.patch(&team.member_path(&ada), json!({"custom_roles": roles[..count]})).await;
    hold(500).await.ok();
    hold(499).await.ok();
    hold(500).await.invalid("custom_roles");
}

#[tokio::test]
async fn deleted_roles_and_a_demotion_reach_every_invite_of_a_large_import() {
    let app = TestApp::start().await;
    let team = app.team().await;
    team.set_policies(&["a", "a_b", "b"], json!([])).await;
    let sender = team.member("app_admin").await;
    let many = json!({"emails": addresses(510), "role": "user", "custom_roles": ["a", "a_b", "b"]});
    sender.post(&team.at("/invites/bulk"), many).await.ok();
    let one = json!({"email": "one@example.com", "role": "user", "custom_roles": ["a"]});
    team.owner.post(&team.at("/invites"), one).await.created();

    team.owner.delete(&team.at("/roles/a")).await.ok();
    assert_eq!(app.db.count(r#"invites WHERE custom_roles = '["a_b","b"]'"#).await, 510);
    assert_eq!(app.db.count("invites WHERE custom_roles = '[]'").await, 1);
    team.set_role(&team.owner, &sender, "user").await.ok();
    assert_eq!(team.owner.all(&team.at("/invites")).await.column("email"), ["one@example.com"]);
    assert_eq!(team.owner.get(&team.at("/audit?action=invite.revoked")).await.total(), 510);
}
