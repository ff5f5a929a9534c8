//! What an app's pages say that a member may do.

use crate::support::*;

/// The lines of "What you can do".
async fn abilities(user: &Client, app: &str) -> Vec<String> {
    let html = user.in_browser().await.get(&format!("/apps/{app}")).await.status(200).text;
    let section = html.split_once("id=\"what-you-can-do\"").unwrap().1.split("</section>").next().unwrap();
    let text = |item: &str| {
        let pieces = item.split('<').filter_map(|tag| tag.split_once('>')).map(|(_, text)| text);
        Vec::from_iter(pieces.filter(|text| !text.is_empty())).join(" ")
    };
    section.split("<li").skip(1).map(text).collect()
}

#[tokio::test]
async fn the_apps_own_policies_come_first() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (viewer, clerk) = (team.member("viewer").await, team.member("user").await);
    let draft = [when("status", "eq", json!("draft"))];
    let policies = [
        policy("invoice", "read", "viewer", &[]),
        policy("invoice", "update", "user", &draft),
        policy("credit_note", "create", "clerk", &draft),
        policy("credit_note", "create", "user", &[]),
        policy("invoice", "export", "clerk", &[]),
        policy("invoice", "delete", "reviewer", &draft),
        policy("layoff", "read", "user", &[when("user.department", "eq", json!("hr"))]),
        policy("payslip", "read", "user", &[when("site", "eq", json!({"user": "site"}))]),
    ];
    let requirements = [requirement("*", "export", &[when("app.plan", "eq", json!("pro"))])];
    team.set_rules(json!({"roles": ["clerk"], "policies": policies, "requirements": requirements})).await.ok();
    team.set_custom_roles(&clerk, &["clerk"]).await;
    app.share_rules(json!({"roles": [], "policies": [policy("report", "read", "user", &[])]})).await;
    team.owner.patch(&team.path, json!({"release_workflow": false})).await.ok();

    assert_eq!(abilities(&viewer, &team.id).await, ["read invoice", "Read the app", "View the audit log"]);
    assert!(!abilities(&clerk, &team.id).await.join(" ").contains("export"));
    app.root.patch(&team.path, json!({"attributes": {"plan": "pro"}})).await.ok();
    let own = ["create credit note", "export invoice", "read invoice", "update invoice under conditions"];
    let rest = ["read report", "Read the app", "View the audit log", "Make changes"];
    assert_eq!(abilities(&clerk, &team.id).await, [own, rest].concat());
    assert_eq!(abilities(&team.owner, &team.id).await[1..3], ["delete invoice", "export invoice"]);
    team.owner.act(&team.at("/archive")).await.ok();
    assert_eq!(abilities(&clerk, &team.id).await[..3], ["read invoice", "read report", "Read the app"]);
}

#[tokio::test]
async fn the_release_workflow_is_only_a_matter_of_pages() {
    let app = TestApp::start().await;
    let browser = app.root.in_browser().await;
    let made = async |new: Value| app.root.post("/api/apps", new).await.created();
    let mentions_releases = async |app: &Value| {
        let mut said = Vec::new();
        for page in ["", "/members", "/permissions"] {
            let html = browser.get(&format!("/apps/{}{page}", app["id"].text())).await.status(200).text;
            said.push(
                html.split("<script").any(|part| part.contains("eploys releases") || part.contains("Deploy releases")),
            );
        }
        said
    };
    let (plain, billing) = (made(json!({"name": "A"})).await, made(json!({"name": "B", "starter": "invoicing"})).await);
    let both = made(json!({"name": "C", "starter": "invoicing", "release_workflow": true})).await;
    assert_eq!([&plain, &billing, &both].map(|app| app["release_workflow"].clone()), [true, false, true]);
    assert_eq!((mentions_releases(&plain).await, mentions_releases(&billing).await), (vec![true; 3], vec![false; 3]));
    assert_eq!(plain["capabilities"], billing["capabilities"]);
    let path = format!("/api/apps/{}", billing["id"].text());
    assert_eq!(
        app.root.post(&format!("{path}/check"), json!({"capability": "deploy_release"})).await.ok()["allowed"],
        true
    );

    app.root.patch(&path, json!({"release_workflow": true})).await.ok();
    assert_eq!(mentions_releases(&billing).await, [true; 3]);
    assert_eq!(
        app.audited("app.updated").await[0]["changes"],
        json!({"release_workflow": {"from": false, "to": true}})
    );
    // A first starter set turns it off, and a further one leaves it alone.
    for (made, stays) in [(plain, false), (both, true)] {
        browser
            .call("user/policies/add-starter", &[("app", &made["id"].text()), ("starter", "operations")])
            .await
            .is(200);
        assert_eq!(mentions_releases(&made).await, [stays; 3]);
    }
}

#[tokio::test]
async fn its_example_asks_about_the_reader_and_a_client_counts_as_connected() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (browser, page) = (team.owner.in_browser().await, format!("/apps/{}", team.id));
    let html = browser.get(&page).await.status(200).text;
    assert!(html.contains(&format!(r#"{{"user_id": "{}", "#, team.owner.id)), "{html}");
    assert!(html.contains("No application is connected"));
    team.owner.add_client(&team.at("/clients"), json!({})).await;
    assert!(!browser.get(&page).await.status(200).text.contains("No application is connected"));
}
