//! The data changes under a running node, and not through this version of Rolecall.

use std::fs;

use crate::support::*;

#[tokio::test]
async fn revision_numbers_that_are_used_again_hide_no_change() {
    let app = TestApp::start().await;
    let (team, other) = (app.team().await, app.another_node().await.anon);
    // The node that is asked finds the number that it saw last, or a later one.
    for further_changes in 0..2 {
        let ada = team.member("reviewer").await;
        app.db.execute("CREATE TABLE saved AS SELECT * FROM installation").await;
        app.root.add_pending_user(&format!("lost{further_changes}")).await;
        assert!(may_review(&team, &ada.on(&other)).await);
        app.db
            .execute(
                "BEGIN; DELETE FROM installation; INSERT INTO installation SELECT * FROM saved;
                 DELETE FROM changes WHERE revision > (SELECT revision FROM saved); DROP TABLE saved; COMMIT",
            )
            .await;
        team.set_role(&team.owner, &ada, "user").await.ok();
        for _ in 0..further_changes {
            app.root.add_pending_user("next").await;
        }
        assert!(!may_review(&team, &ada.on(&other)).await);
    }
}

#[tokio::test]
async fn a_change_by_a_node_of_an_earlier_or_a_later_release_holds_at_once() {
    let app = TestApp::start().await;
    for is_later in [false, true] {
        let user = app.user(&format!("user{}", unique())).await;
        assert!(user.is_signed_in().await);
        let topic = if is_later { json!({"yet_unknown": user.id}) } else { json!({"user": user.id}) };
        let change = format!(
            "BEGIN; UPDATE users SET disabled_at = created_at WHERE email = '{}';
             UPDATE installation SET revision = revision + 1;
             INSERT INTO changes (revision, topics, at) SELECT revision, '[{topic}]', (SELECT MAX(at) FROM changes)
             FROM installation; COMMIT",
            user.email
        );
        app.db.execute(&change).await;
        assert!(!user.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_secret_that_is_voided_by_sql_is_not_remembered_beyond_the_time_to_live() {
    let app = TestApp::with(|settings| settings.cache_ttl = Some("0s".into())).await;
    let (script, browser) = (app.root.personal_token(None).await, app.root.in_browser().await);
    assert!(script.is_signed_in().await && browser.is_signed_in().await);
    app.db.execute("UPDATE tokens SET hash = (SELECT key_check FROM installation)").await;
    app.db.execute("UPDATE sessions SET cookie_hash = NULL").await;
    assert!(!script.is_signed_in().await && !browser.is_signed_in().await);
}

#[cfg(unix)]
#[tokio::test]
async fn a_server_whose_file_is_replaced_stops_answering_and_says_why() {
    let db = TestDb::sqlite();
    let process = db.serve(&[]).await;
    let root = process.first_run().await;
    db.run(&["backup", "backup.db"]).await.ok();
    let ada = root.add_user("ada").await;
    assert!(ada.is_signed_in().await);
    fs::rename(db.folder().join("backup.db"), db.data_dir().join("rolecall.db")).unwrap();
    ada.get("/api/me").await.fails(503, "unavailable");
    process.anon.get("/ready").await.is(503);
    eventually("the log to say why", async || process.log().contains("file was replaced").then_some(())).await;
}
