//! The way from Rolecall's pages back to the product's.

use crate::support::*;

#[tokio::test]
async fn a_service_key_makes_a_workspace_in_one_call() {
    let app = TestApp::start().await;
    let (key, ada) = (app.service_key().await, app.user("ada").await);
    let url = "https://app.example.com/#/w/{id}";
    let new = json!({"name": "Acme", "owner_id": ada.id, "url": url, "members_register_resources": false});
    let made = key.post("/api/apps", new).await.created();
    let (path, url) = (format!("/api/apps/{}", made["id"].text()), url.replace("{id}", &made["id"].text()));
    assert_eq!((made["url"].text(), &made["members_register_resources"]), (url.clone(), &json!(false)));
    assert!(ada.in_browser().await.get("/").await.text.contains(&format!(r#"href="{url}""#)));

    for bad in ["javascript:alert(1)", "/w/1", "https://a@app.example.com", "https://app.example.com/a b"] {
        ada.patch(&path, json!({"url": bad})).await.invalid("url");
    }
    assert_eq!(ada.patch(&path, json!({"name": "Acme Ltd"})).await.ok()["url"], *url);
    assert_eq!(ada.patch(&path, json!({"url": null})).await.ok()["url"], Value::Null);
    assert_eq!(app.audited("app.updated").await.iter().filter(|row| row["changes"]["url"]["from"] == *url).count(), 1);
}

#[tokio::test]
async fn accepting_an_invite_leads_to_the_apps_url_and_no_one_else_is_led_there() {
    let app = TestApp::start().await;
    let (team, url) = (app.team().await, "https://app.example.com/welcome");
    let (open, overview) = (format!("/apps/{}/open", team.id), format!("/apps/{}", team.id));
    assert_eq!(team.owner.in_browser().await.get(&open).await.header("location"), overview);
    team.owner.patch(&team.at(""), json!({"url": url})).await.ok();

    let (_, token) = team.invite(&team.owner, "ada@example.com", "viewer").await;
    let accepted = app.anon.call("public/invite", &[("token", &token), ("name", "Ada"), ("password", PASSWORD)]).await;
    assert_eq!(accepted.body["redirect"], *open);
    assert_eq!(app.anon.with_header("cookie", &accepted.cookies()).get(&open).await.header("location"), url);
    assert_eq!(app.user("outsider").await.in_browser().await.get(&open).await.header("location"), overview);
    assert!(app.anon.get(&open).await.header("location").starts_with("/login"));
}

#[tokio::test]
async fn someone_in_no_app_is_offered_the_way_to_the_product() {
    let app = TestApp::with(|settings| settings.brand_url = Some("https://app.example.com/start".into())).await;
    let home = app.user("ada").await.in_browser().await.get("/").await.text;
    assert!(home.contains(r#"href="https://app.example.com/start""#) && home.contains("Continue to app.example.com"));
    app.db.run(&["migrate", "--brand-url", "javascript:alert(1)"]).await.fails_naming("ROLECALL_BRAND_URL");
}
