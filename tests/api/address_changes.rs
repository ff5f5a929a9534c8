use crate::support::*;

#[tokio::test]
async fn invites_to_the_old_address_are_revoked_and_make_no_second_account() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (first, second, ada) = (app.team().await, app.team().await, app.user("ada").await);
    let (mailed, (_, shown), (_, unrelated)) = (
        first.mail_invite(&mailbox, &ada.email, "user").await,
        second.invite(&second.owner, &ada.email, "user").await,
        first.invite(&first.owner, "bo@example.com", "user").await,
    );
    app.change_user(&ada, json!({"email": "moved@example.com"})).await.ok();
    for token in [mailed, shown] {
        app.anon.accept(&token, PASSWORD).await.fails(400, "invite_invalid");
    }
    assert_eq!(app.db.count("users WHERE email = 'ada@example.com'").await, 0);
    let revoked = first.owner.all(&first.at("/audit?action=invite.revoked")).await;
    assert_eq!(revoked[0]["changes"]["reason"]["to"], "the user's address changed");
    app.anon.accept(&unrelated, PASSWORD).await.ok();
}

#[tokio::test]
async fn an_invite_to_the_new_address_takes_the_accounts_password_or_goes_if_they_are_a_member() {
    let app = TestApp::start().await;
    let (own, other) = (app.team().await, app.team().await);
    let ada = own.member("viewer").await;
    own.invite(&own.owner, "moved@example.com", "app_admin").await;
    let (_, token) = other.invite(&other.owner, "moved@example.com", "user").await;
    app.change_user(&ada, json!({"email": "moved@example.com"})).await.ok();
    assert_eq!(own.owner.get(&own.at("/invites")).await.total(), 0);
    app.anon.accept(&token, OTHER_PASSWORD).await.fails(401, "invalid_credentials");
    assert_eq!(app.anon.accept(&token, PASSWORD).await.ok()["user"]["id"], ada.id);
    assert!(!app.is_verified(&ada).await);
}
