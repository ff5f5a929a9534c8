//! Defaults that an operator may have set for the server, the database or the role.

use std::time::Duration;

use sea_orm::{ConnectionTrait, TransactionTrait};

use crate::{rig::*, support::*};

async fn app_with(defaults: &[&str]) -> (TestApp, Login) {
    let login = Login::new().await;
    login.set(defaults).await;
    (TestApp::on(login.db(), |_| {}).await, login)
}

#[tokio::test]
async fn two_nodes_write_side_by_side_whatever_the_default_isolation() {
    for level in ["repeatable read", "serializable"] {
        let (app, _) = app_with(&[&format!("default_transaction_isolation = '{level}'")]).await;
        let (team, other) = (app.team().await, app.another_node().await.anon);
        let owners = [team.owner.clone(), team.owner.on(&other)];
        let invite = async |n: usize| team.invite(&owners[n % 2], &format!("p{n}@example.com"), "user").await;
        futures::future::join_all((0..40).map(invite)).await;
    }
}

#[tokio::test]
async fn a_write_waits_its_turn_whatever_the_default_time_limits() {
    let (app, login) =
        app_with(&["statement_timeout = '1s'", "lock_timeout = '1s'", "idle_session_timeout = '1s'"]).await;
    let locker = admin().connect().await;
    let lock = locker.begin().await.unwrap();
    lock.execute_unprepared(&format!("SELECT 1 FROM {}.installation FOR UPDATE", login.name)).await.unwrap();
    let hold = async {
        tokio::time::sleep(Duration::from_secs(2)).await;
        lock.rollback().await.unwrap();
    };
    tokio::join!(app.root.post("/api/apps", json!({"name": "App"})), hold).0.created();
    app.root.get("/api/users").await.ok();
}

#[tokio::test]
async fn a_change_is_flushed_before_it_is_acknowledged_and_a_stricter_choice_stays() {
    for (default, used) in [("off", "local"), ("remote_apply", "remote_apply")] {
        let (app, _) = app_with(&[&format!("synchronous_commit = {default}")]).await;
        app.db.execute("ALTER TABLE apps ADD COLUMN used TEXT DEFAULT current_setting('synchronous_commit')").await;
        app.root.post("/api/apps", json!({"name": "App"})).await.created();
        assert_eq!(app.db.texts("SELECT used FROM apps WHERE name = 'App'").await, [used]);
    }
}

#[tokio::test]
async fn a_read_only_database_answers_checks_and_is_not_ready_until_it_takes_changes_again() {
    let (app, login) = app_with(&[]).await;
    let team = app.team().await;
    login.set(&["default_transaction_read_only = on"]).await;
    login.end_sessions("true").await;
    until_served(&app.anon).await;
    assert!(team.allows(&team.owner, json!({"capability": "read_app"})).await);
    for reply in [app.anon.get("/ready").await, team.owner.patch(&team.path, json!({"name": "New"})).await] {
        assert!(reply.fails(503, "unavailable")["message"].text().contains("taking no changes"));
    }
    app.db.run(&["serve"]).await.fails_naming("default_transaction_read_only");

    login.set(&["default_transaction_read_only = off"]).await;
    app.anon.get("/ready").await.ok();
    team.owner.patch(&team.path, json!({"name": "New"})).await.ok();
}

#[tokio::test]
async fn the_formats_of_times_strings_and_bytes_change_nothing() {
    let login = Login::new().await;
    login
        .set(&[
            "DateStyle = 'German, DMY'",
            "TimeZone = 'Pacific/Chatham'",
            "standard_conforming_strings = off",
            "bytea_output = escape",
            "client_encoding = LATIN1",
        ])
        .await;
    let (app, filled) = filled_on(login.db()).await;
    app.root.post("/api/users", json!({"email": "odd@example.com", "name": r"a\_%'b"})).await.created();
    assert_eq!(app.root.get("/api/users?q=%5C_%25%27").await.ok().column("name"), [r"a\_%'b"]);
    app.server.stop().await;
    filled.verify(app.db.settings()).await;
}
