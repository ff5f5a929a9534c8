use crate::support::*;

#[tokio::test]
async fn a_mailed_link_resets_once_and_ends_every_session_and_link() {
    let (app, mailbox) = TestApp::with_mail().await;
    let ada = app.user("ada").await;
    let known = app.anon.with_header("host", "other.example").forgot(" ADA@example.com").await.ok();
    assert_eq!(known, app.anon.forgot("unknown@example.com").await.ok());
    app.anon.forgot("nonsense").await.invalid("email");
    let mail = mailbox.take(&ada.email, "Reset").await;
    assert!(mail.text.contains(&format!("{PUBLIC_URL}/reset?token=")));
    app.anon.forgot(&ada.email).await.ok();
    let (token, second) = (token_in(&mail.text), token_in(&mailbox.take(&ada.email, "Reset").await.text));

    app.anon.get(&format!("/reset?token={token}")).await.is(200);
    app.anon.reset(&token, "short").await.invalid("new_password");
    assert!(app.anon.reset(&token, OTHER_PASSWORD).await.ok().get("token").is_none());
    for dead in [token.as_str(), &second, "unknown"] {
        app.anon.reset(dead, PASSWORD).await.fails(400, "token_invalid");
    }
    assert!(!ada.is_signed_in().await);
    mailbox.take(&ada.email, "Your password was").await;
    app.anon.try_login(&ada.email, PASSWORD).await.is(401);
    app.anon.try_login(&ada.email, OTHER_PASSWORD).await.ok();
    assert!(mailbox.all().iter().all(|mail| mail.to == [ada.email.clone()]));
}

#[tokio::test]
async fn a_link_lives_an_hour_and_serves_one_purpose() {
    let app = TestApp::start().await;
    let token = app.root.reset_token_for(&app.user("ada").await).await;
    let (_, setup) = app.root.add_pending_user("pending").await;
    app.anon.post("/api/auth/setup", json!({"token": token, "password": PASSWORD})).await.fails(400, "token_invalid");
    app.anon.reset(&setup, PASSWORD).await.fails(400, "token_invalid");
    app.clock.advance(TimeDelta::hours(1));
    app.anon.reset(&token, OTHER_PASSWORD).await.fails(410, "token_expired");
    assert!(app.anon.forgot("ada@example.com").await.ok()["message"].text().contains("administrator"));
}

#[tokio::test]
async fn reset_mails_are_limited_without_changing_the_answer() {
    let (app, _mailbox) = TestApp::with_mail().await;
    let answers = futures::future::join_all((0..8).map(|_| app.anon.forgot("root@example.com"))).await;
    assert!(answers.iter().all(|answer| answer.ok() == answers[0].ok()));
    assert_eq!(app.db.count("outbox").await, 5);
}

#[tokio::test]
async fn the_first_mailed_reset_of_an_unverified_account_removes_its_tokens_and_factors() {
    let (app, mailbox) = TestApp::with_mail().await;
    let team = app.team().await;
    let (_, invite) = team.invite(&team.owner, "claimed@example.com", "user").await;
    let (squatter, verified) =
        (app.anon.as_signed_in(&app.anon.accept(&invite, PASSWORD).await.ok()), app.user("verified").await);
    for (user, keeps) in [(squatter, false), (verified, true)] {
        assert_eq!(user.get("/api/me").await.ok()["email_verified"], keeps);
        let script = user.personal_token(None).await;
        Totp::enrol(&user, &app.clock).await;
        app.anon.forgot(&user.email).await.ok();
        app.anon.reset(&token_in(&mailbox.take(&user.email, "Reset").await.text), OTHER_PASSWORD).await.ok();
        assert_eq!(script.is_signed_in().await, keeps);
        app.anon.try_login(&user.email, OTHER_PASSWORD).await.is(if keeps { 401 } else { 200 });
        assert_eq!(app.root.get(&format!("/api/users/{}", user.id)).await.ok()["email_verified"], true);
    }
}
