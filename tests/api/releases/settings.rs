//! Defaults and choices are applied in code, apart from the help that names them. So they are tried as well.

use std::collections::BTreeSet;

use chrono::{DateTime, Utc};

use super::{
    command_line::{PROGRAM, RECORD},
    entries, first_release, items, read, releases,
};
use crate::support::*;

fn default(flag: &str) -> String {
    first_release(RECORD)[PROGRAM][flag]["default"].text()
}

fn lifetime(flag: &str) -> TimeDelta {
    TimeDelta::from_std(humantime::parse_duration(&default(flag)).unwrap()).unwrap()
}

#[test]
fn every_choice_of_every_release_is_accepted() {
    let (db, mut choices) = (TestDb::sqlite(), BTreeSet::new());
    for release in releases() {
        for (_, setting) in entries(&read(&release.join(RECORD))[PROGRAM]) {
            choices.extend(items(&setting["values"]).iter().map(|value| (setting["variable"].text(), value.text())));
        }
    }
    assert!(!choices.is_empty());
    for (variable, value) in choices {
        let output = db.command(&["migrate"]).env(&variable, &value).output().unwrap();
        assert!(output.status.success(), "{variable}={value}: {}", String::from_utf8_lossy(&output.stderr));
    }
}

#[tokio::test]
async fn tokens_sessions_and_invites_live_as_long_as_they_did() {
    let app = TestApp::with(|settings| settings.access_ttl = None).await;
    let sign_in = app.anon.try_login(&app.root.email, PASSWORD).await.ok();
    assert_eq!(sign_in["expires_in"], lifetime("--access-ttl").num_seconds());
    let team = app.team().await;
    team.invite(&team.owner, "new@example.com", "user").await;
    for (flag, list) in [("--refresh-ttl", "/api/me/sessions".into()), ("--invite-ttl", team.at("/invites"))] {
        let row = team.owner.get(&list).await.ok()[0].take();
        let [from, to] = ["created_at", "expires_at"].map(|at| row[at].text().parse::<DateTime<Utc>>().unwrap());
        assert!((to - from - lifetime(flag)).abs() < TimeDelta::seconds(30), "{flag}: {row}");
    }
}

#[tokio::test]
async fn links_live_as_long_as_they_did() {
    let (app, minute) = (TestApp::start().await, TimeDelta::minutes(1));
    for (age, status) in [(-minute, 200), (TimeDelta::zero(), 410)] {
        let (_, setup) = app.root.add_pending_user(&format!("pending{status}")).await;
        app.clock.advance(lifetime("--setup-ttl") + age);
        app.anon.post("/api/auth/setup", json!({"token": setup, "password": PASSWORD})).await.is(status);
        let reset = app.root.reset_token_for(&app.user(&format!("user{status}")).await).await;
        app.clock.advance(lifetime("--reset-ttl") + age);
        app.anon.reset(&reset, OTHER_PASSWORD).await.is(status);
    }
}

#[tokio::test]
async fn passwords_and_new_apps_are_judged_as_they_were() {
    let app = TestApp::start().await;
    let ada = app.user("ada").await;
    ada.post("/api/apps", json!({"name": "Mine"})).await.is(403);
    let (shortest, token) = (default("--password-min-length").parse().unwrap(), app.root.reset_token_for(&ada).await);
    let password = "q7#vLx!2mZ@9wK";
    app.anon.reset(&token, &password[1..shortest]).await.invalid("new_password");
    app.anon.reset(&token, &password[..shortest]).await.ok();
}

#[tokio::test]
async fn with_no_command_it_serves_from_the_same_folder_and_logs_as_it_did() {
    let db = TestDb::sqlite();
    let process = db.serve(&[]).await;
    assert!(process.log().contains(" INFO ") && !process.log().starts_with('{'), "{}", process.log());
    let elsewhere = TestDb::sqlite();
    assert!(elsewhere.command(&["migrate"]).env_clear().output().unwrap().status.success());
    for file in ["rolecall.db", "secret.key"] {
        assert!(elsewhere.folder().join(default("--data-dir")).join(file).is_file(), "{file}");
    }
}
