//! A product that draws its own invite page asks what the link is for.

use chrono::TimeDelta;

use crate::support::*;

#[tokio::test]
async fn a_preview_tells_what_accepting_takes_and_fails_as_accepting_would() {
    let app = TestApp::start().await;
    let (team, ada) = (app.team().await, app.user("ada").await);
    let preview = async |token: &str| app.anon.get(&format!("/api/auth/invite?token={token}")).await;
    let (_, token) = team.invite(&team.owner, "new@example.com", "reviewer").await;
    let mut shown = preview(&token).await.ok();
    assert_eq!(shown["expires_at"].take(), team.owner.get(&team.at("/invites")).await.ok()[0]["expires_at"]);
    let inviter = team.owner.get("/api/me").await.ok()["name"].take();
    let expected = json!({
        "app_id": team.id, "app_name": "Team", "inviter": inviter, "email": "new@example.com", "name": null,
        "role": "reviewer", "expires_at": null, "way_in": "new_account", "password_min_length": 8,
    });
    assert_eq!(shown, expected);
    app.anon.accept(&token, PASSWORD).await.ok();
    preview(&token).await.fails(400, "invite_invalid");
    preview("unknown").await.fails(400, "invite_invalid");
    app.anon.get("/api/auth/invite").await.invalid("token");

    let (_, token) = team.invite(&team.owner, &ada.email, "viewer").await;
    assert_eq!(preview(&token).await.ok()["way_in"], "holder");
    app.clock.advance(TimeDelta::days(8));
    preview(&token).await.fails(410, "invite_expired");
}
