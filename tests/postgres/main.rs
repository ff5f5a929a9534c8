//! What needs a Postgres server of its own. `make test` starts one, and runs these one at a time.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic, reason = "test helpers fail by panicking")]

#[path = "../support/mod.rs"]
mod support;

use std::{process::Command, time::Duration};

use rolecall::internal::Settings;
use sea_orm::{ConnectionTrait, DbBackend, Statement, TransactionTrait};
use support::*;

/// An action of `scripts/postgres.sh`, on the server that the tests use.
async fn control(action: &'static str) {
    let run = move || Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/postgres.sh")).arg(action).status();
    assert!(tokio::task::spawn_blocking(run).await.unwrap().unwrap().success());
}

#[tokio::test]
async fn a_copy_from_sqlite_loses_nothing_and_comes_back() {
    let ((app, filled), target) = (filled_sqlite().await, TestDb::postgres().await);
    let team = app.team().await;
    // More rows than one batch of the copy.
    let emails: Vec<String> = (0..2_500).map(|index| format!("p{index}@example.com")).collect();
    team.owner
        .post(&team.at("/invites/bulk"), json!({"emails": emails, "role": "user", "delivery": "link"}))
        .await
        .ok();
    app.server.stop().await;
    app.db.run(&["copy-db", "--to", &target.url()]).await.ok();
    app.db.run(&["copy-db", "--to", &target.url()]).await.fails_naming("already has users");

    let (key, back) =
        (std::fs::read_to_string(app.db.data_dir().join("secret.key")).unwrap().trim().to_owned(), TestDb::sqlite());
    let key_flag = format!("--secret-key={key}");
    target.run(&["backup", "backup.db", &key_flag]).await.fails_naming("pg_dump");
    target.run(&["copy-db", "--to", &back.url(), &key_flag]).await.ok();
    for copy in [target, back] {
        assert_eq!(copy.tables().await, app.db.tables().await);
        for table in copy.tables().await {
            assert_eq!(copy.count(&table).await, app.db.count(&table).await, "{table}");
        }
        filled.verify(Settings { secret_key: Some(key.clone()), ..copy.settings() }).await;
    }
}

#[tokio::test]
async fn without_the_database_the_answer_is_503_and_service_returns_by_itself() {
    let app = TestApp::on(TestDb::postgres().await, |_| {}).await;
    let team = app.team().await;
    let (check, question) = (team.at("/check"), json!({"capability": "read_app"}));
    for (outage, recovery) in [("stop", "start"), ("freeze", "thaw")] {
        assert!(team.allows(&team.owner, question.clone()).await);
        control(outage).await;
        let replies = tokio::join!(
            team.owner.post(&check, question.clone()),
            app.anon.try_login(&team.owner.email, PASSWORD),
            app.anon.get("/ready"),
            team.owner.get("/"),
            app.anon.get("/health")
        );
        control(recovery).await;
        for reply in [replies.0, replies.1, replies.2] {
            assert!(reply.fails(503, "unavailable")["message"].text().contains("database"));
        }
        assert_eq!((replies.3.status, replies.4.status), (503, 200));
        eventually("service to return", async || (app.anon.get("/ready").await.status == 200).then_some(())).await;
        team.owner.patch(&team.path, json!({"name": outage})).await.ok();
    }
}

#[tokio::test]
async fn a_stall_of_the_server_itself_is_no_outage() {
    let app = TestApp::on(TestDb::postgres().await, |_| {}).await;
    // The server shares this thread. It is stopped once Postgres has the freshness read, which a lock holds back.
    let locker = app.db.connect().await;
    let lock = locker.begin().await.unwrap();
    lock.execute_unprepared("LOCK TABLE installation").await.unwrap();
    let stall = async {
        let waiting = "SELECT 1 FROM pg_locks WHERE NOT granted AND mode = 'AccessShareLock'";
        let waiting = Statement::from_string(DbBackend::Postgres, waiting);
        eventually("the read to wait", async || lock.query_one_raw(waiting.clone()).await.unwrap()).await;
        std::thread::sleep(Duration::from_secs(2));
        lock.rollback().await.unwrap();
    };
    tokio::join!(app.anon.get("/ready"), stall).0.ok();
}
