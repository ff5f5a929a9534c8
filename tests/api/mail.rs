use crate::support::*;

async fn invite(app: &TestApp, team: &Team, email: &str) -> String {
    team.owner.on(&app.anon).post(&team.at("/invites"), json!({"email": email, "role": "user"})).await.created()["id"]
        .text()
}

async fn drained(app: &TestApp) {
    eventually("the outbox to empty", async || {
        (app.db.count("outbox WHERE status = 'queued'").await == 0).then_some(())
    })
    .await;
}

#[tokio::test]
async fn mail_waits_out_an_outage_and_a_restart_encrypted() {
    let (app, mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    drained(&app).await;
    mailbox.set_down(true);
    let revoked = invite(&app, &team, "revoked@example.com").await;
    team.owner.delete(&team.at(&format!("/invites/{revoked}"))).await.ok();
    invite(&app, &team, "new@example.com").await;
    let waiting = eventually("a failed attempt", async || {
        Some(team.owner.all(&team.at("/invites")).await[0].clone()).filter(|invite| invite["mail_error"].is_string())
    })
    .await;
    assert_eq!(waiting["mail_status"], "queued");
    assert!(!app.db.holds("/invite?token=").await);

    let app = app.restart().await;
    mailbox.set_down(false);
    let token = token_in(&mailbox.take("new@example.com", "invited").await.text);
    drained(&app).await;
    assert_eq!(app.db.count("outbox WHERE sealed_body IS NOT NULL").await, 0);
    assert!(mailbox.all().iter().all(|mail| !mail.subject.contains("invited")));
    app.anon.accept(&token, PASSWORD).await.ok();
}

#[tokio::test]
async fn a_permanent_refusal_is_shown_and_not_retried() {
    let (app, mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    invite(&app, &team, "nobody@example.com").await;
    invite(&app, &team, "o'brien+tag@localhost").await;
    mailbox.take("o'brien+tag@localhost", "invited").await;
    drained(&app).await;
    let invites = team.owner.all(&team.at("/invites")).await;
    assert_eq!(invites.column("mail_status"), ["sent", "failed"]);
    assert!(invites[1]["mail_error"].text().contains("550"));
    assert_eq!(app.db.count("outbox WHERE attempts > 1").await, 0);
    assert!(app.root.get("/settings/users").await.text.contains("nobody@example.com"));
}

#[tokio::test]
async fn each_mail_is_sent_by_one_node() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (team, _second, _third) = (app.team().await, app.another_node().await, app.another_node().await);
    let emails: Vec<String> = (0..200).map(|index| format!("person{index:03}@example.com")).collect();
    team.owner.post(&team.at("/invites/bulk"), json!({"emails": emails, "role": "user"})).await.ok();
    drained(&app).await;
    let mut recipients: Vec<String> =
        mailbox.all().into_iter().filter(|mail| mail.subject.contains("invited")).flat_map(|mail| mail.to).collect();
    recipients.sort();
    assert_eq!(recipients, emails);
}

#[tokio::test]
async fn notices_can_be_turned_off_but_not_security_mail() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (team, ada) = (app.team().await, app.user("ada").await);
    team.add(&ada, "viewer").await;
    team.register(&team.owner, "project/plan", None).await.ok();
    team.share(&team.owner, "project/plan", &ada, "ro").await.ok();
    mailbox.take(&ada.email, "added to Team").await;
    team.set_role(&team.owner, &ada, "reviewer").await.ok();
    mailbox.take(&ada.email, "role changed").await;
    mailbox.take(&ada.email, "plan was shared").await;
    ada.patch("/api/me/notification-preferences", json!({"email_enabled": false})).await.ok();
    team.set_role(&team.owner, &ada, "user").await.ok();
    team.share(&team.owner, "project/plan", &ada, "rw").await.ok();
    ada.post("/api/account/password", json!({"current_password": PASSWORD, "new_password": OTHER_PASSWORD})).await.ok();
    mailbox.take(&ada.email, "password was changed").await;
    drained(&app).await;
    assert!(mailbox.all().iter().all(|mail| mail.to != [ada.email.clone()]));
}

#[tokio::test]
async fn names_stay_text_in_mail_pages_and_csv() {
    let (app, mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    let name = "=1+1</script></title><script>alert(1)</script>\r\nBcc: spy@example.com";
    team.owner.patch("/api/me", json!({"name": name})).await.ok();
    team.owner.patch(&team.path, json!({"name": name})).await.ok();
    invite(&app, &team, "new@example.com").await;
    let mail = mailbox.take("new@example.com", "=1+1").await;
    assert!(
        !mail.headers.contains(&"bcc".into()) && !mail.html.contains("<script") && mail.html.contains("&lt;script&gt;")
    );

    let pages = ["", "/members", "/audit", "/settings", "/permissions"].map(|page| format!("/apps/{}{page}", team.id));
    for page in pages.into_iter().chain([
        "/".into(),
        "/settings/account".into(),
        format!("/invite?token={}", token_in(&mail.text)),
    ]) {
        let html = team.owner.get(&page).await.status(200).text;
        // Inside an attribute's quotes, the text is harmless as it is.
        let outside_quotes: String = html.split('"').step_by(2).collect();
        assert!(html.contains("alert(1)") && !outside_quotes.contains("<script>alert"), "{page}");
    }
    for (file, column) in [("/members.csv", 1), ("/audit.csv", 2)] {
        let csv = team.owner.get(&team.at(file)).await.status(200).text;
        assert!(csv.starts_with('\u{feff}'));
        assert_eq!(
            csv::Reader::from_reader(csv.as_bytes()).records().next().unwrap().unwrap()[column],
            format!("'{name}")
        );
    }
}
