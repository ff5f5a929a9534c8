//! An invite over time: how long it lives, what it remembers, and when its link is of no use yet.

use chrono::{DateTime, Utc};

use crate::support::*;

fn time(value: &Value) -> DateTime<Utc> {
    value.text().parse().unwrap()
}

fn hours_left(app: &TestApp, invite: &Value) -> i64 {
    (time(&invite["expires_at"]) - app.clock.now() + TimeDelta::minutes(30)).num_hours()
}

async fn resend(team: &Team, invite: &Value, body: Value) -> Value {
    team.owner.post(&team.at(&format!("/invites/{}/resend", invite["id"].text())), body).await.ok()
}

#[tokio::test]
async fn an_expired_invite_is_kept_for_thirty_days() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (resent, _) = team.invite(&team.owner, "a@example.com", "user").await;
    let (left, token) = team.invite(&team.owner, "b@example.com", "user").await;
    app.clock.advance(TimeDelta::days(7 + 30) - TimeDelta::hours(1));
    app.server.sweep().await.unwrap();
    let owner = team.owner.again().await;
    assert_eq!(owner.all(&team.at("/invites")).await.column("status"), ["expired"; 2]);
    app.anon.accept(&token, PASSWORD).await.fails(410, "invite_expired");
    let link = owner.act(&team.at(&format!("/invites/{resent}/resend"))).await.ok()["link"].text();

    app.clock.advance(TimeDelta::hours(2));
    app.server.sweep().await.unwrap();
    owner.act(&team.at(&format!("/invites/{left}/resend"))).await.fails(404, "not_found");
    app.anon.accept(&token_in(&link), PASSWORD).await.ok();
}

#[tokio::test]
async fn an_invite_keeps_the_life_that_it_was_given_at_any_door() {
    let mut app = TestApp::start().await;
    let mut team = app.team().await;
    let single = json!({"email": "a@example.com", "role": "user", "expires_in_hours": 72});
    let bulk = |hours: i64| json!({"emails": ["b@example.com"], "role": "user", "expires_in_hours": hours});
    let import =
        async |query: &str| team.owner.upload(&team.at(&format!("/invites/import?{query}")), "c@example.com").await;
    for hours in [0, 8_761, i64::MAX] {
        team.owner.post(&team.at("/invites/bulk"), bulk(hours)).await.invalid("expires_in_hours");
        import(&format!("dry_run=true&expires_in_hours={hours}")).await.invalid("expires_in_hours");
    }
    let invites = [
        team.owner.post(&team.at("/invites"), single).await.created(),
        team.owner.post(&team.at("/invites/bulk"), bulk(5)).await.ok()["created"][0].clone(),
        import("expires_in_hours=8760").await.ok()["created"][0].clone(),
        team.owner.post(&team.at("/invites"), json!({"email": "d@example.com", "role": "user"})).await.created(),
    ];
    assert_eq!(invites.each_ref().map(|invite| hours_left(&app, invite)), [72, 5, 8_760, 168]);

    app.settings.invite_ttl = Some("2d".into());
    app = app.restart().await;
    team.owner = team.owner.on(&app.anon);
    for _ in 0..2 {
        app.clock.advance(TimeDelta::hours(10));
        for (invite, hours) in invites.iter().zip([72, 5, 8_760, 48]) {
            assert_eq!(hours_left(&app, &resend(&team, invite, json!({})).await), hours);
        }
    }
}

#[tokio::test]
async fn invites_of_the_first_release_get_their_life_and_time_of_acceptance() {
    let app = TestApp::start().await;
    let mut team = app.team().await;
    let brief = json!({"email": "brief@example.com", "role": "user", "expires_in_hours": 72});
    let brief = team.owner.post(&team.at("/invites"), brief).await.created();
    let (id, _) = team.invite(&team.owner, "resent@example.com", "user").await;
    app.clock.advance(TimeDelta::minutes(200));
    let resent = resend(&team, &json!({"id": id}), json!({})).await;
    app.anon.accept(&team.invite(&team.owner, "joined@example.com", "user").await.1, PASSWORD).await.ok();
    app.db
        .execute(
            "ALTER TABLE invites DROP COLUMN lifetime_hours; ALTER TABLE invites DROP COLUMN accepted_at; \
            DELETE FROM seaql_migrations WHERE version = '0003_invite_times'",
        )
        .await;

    let app = app.restart().await;
    team.owner = team.owner.on(&app.anon);
    for (invite, hours) in [(&brief, 72), (&resent, 168), (&brief, 72)] {
        assert_eq!(hours_left(&app, &resend(&team, invite, json!({})).await), hours);
    }
    assert_eq!(
        team.owner.all(&team.at("/invites?status=accepted")).await[0]["accepted_at"].text(),
        team.owner.all(&team.at("/members?q=joined")).await[0]["joined_at"].text()
    );
}

#[tokio::test]
async fn an_invite_says_who_sent_it_and_when_it_was_accepted() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let admin = team.member("app_admin").await;
    let invite = admin.post(&team.at("/invites"), json!({"email": "a@example.com", "role": "user"})).await.created();
    assert_eq!((invite["invited_by"].text(), invite.get("accepted_at")), (admin.id, Some(&Value::Null)));
    let link = resend(&team, &invite, json!({})).await["link"].text();
    app.clock.advance(TimeDelta::hours(3));
    app.anon.accept(&token_in(&link), PASSWORD).await.ok();
    let accepted = team.owner.all(&team.at("/invites?status=accepted")).await[0].clone();
    assert_eq!(accepted["invited_by"], team.owner.id);
    assert_eq!((time(&accepted["accepted_at"]) - time(&accepted["created_at"])).num_hours(), 3);
}

#[tokio::test]
async fn a_revoked_invite_is_not_found_by_a_second_delete() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let path = team.at(&format!("/invites/{}", team.invite(&team.owner, "a@example.com", "user").await.0));
    team.owner.delete(&path).await.ok();
    team.owner.delete(&path).await.fails(404, "not_found");
    assert_eq!(team.owner.all(&team.at("/invites?status=revoked")).await[0].get("accepted_at"), Some(&Value::Null));
}

#[tokio::test]
async fn whoever_is_shown_a_link_for_an_account_without_a_password_is_told_what_to_do() {
    let (app, _mailbox) = TestApp::with_mail().await;
    let (team, active) = (app.team().await, app.user("active").await);
    for name in ["waiting", "listed"] {
        app.root.add_pending_user(name).await;
    }
    let (disabled, _) = app.root.add_pending_user("disabled").await;
    app.root.act(&format!("/api/users/{disabled}/disable")).await.ok();
    let is_warned = |invite: &Value| {
        let warning = invite.get("warning").map(Text::text);
        warning.inspect(|words| assert!(words.contains("by mail") && words.contains("setup link"), "{words}")).is_some()
    };

    let body = json!({"email": "waiting@example.com", "role": "user", "delivery": "link"});
    let invite = team.owner.post(&team.at("/invites"), body).await.created();
    assert!(is_warned(&invite) && invite["link"].is_string());
    assert!(!is_warned(&resend(&team, &invite, json!({"delivery": "email"})).await));
    assert!(is_warned(&resend(&team, &invite, json!({"delivery": "link"})).await));

    let emails = ["listed@example.com", "disabled@example.com", &active.email, "new@example.com"];
    let dry_run = team.owner.upload(&team.at("/invites/import?delivery=link&dry_run=true"), emails.join("\n")).await;
    let bulk = json!({"emails": emails, "role": "user", "delivery": "link"});
    let created = team.owner.post(&team.at("/invites/bulk"), bulk).await.ok()["created"].clone();
    assert_eq!([0, 1, 2, 3].map(|position| is_warned(&created[position])), [true, false, false, false]);
    for silent in [dry_run, team.owner.get(&team.at("/invites")).await] {
        assert!(!silent.status(200).text.contains("warning"));
    }
}

#[tokio::test]
async fn without_mail_the_inviter_is_sent_to_a_superadmin_and_the_link_works_after_the_setup() {
    let app = TestApp::start().await;
    let (team, (_, setup)) = (app.team().await, app.root.add_pending_user("waiting").await);
    let form = [("app", team.id.as_str()), ("email", "waiting@example.com"), ("role", "user")];
    let shown = team.owner.call("user/invites/create", &form).await.status(200).body["reveal"].clone();
    assert!(shown["note"].text().contains("Ask a superadmin") && !shown["note"].text().contains("by mail"), "{shown}");
    app.anon.post("/api/auth/setup", json!({"token": setup, "password": PASSWORD})).await.ok();
    app.anon.accept(&token_in(&shown["secret"].text()), PASSWORD).await.ok();
}
