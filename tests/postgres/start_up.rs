//! A database that will not do is refused at once, with the cause.

use std::{
    fs::{self, File},
    process::Stdio,
};

use sea_orm::{ConnectionTrait, TransactionTrait};

use crate::{rig::*, support::*};

#[tokio::test]
async fn an_encoding_that_cannot_hold_every_name_is_refused_unless_it_has_an_installation() {
    let (name, mut url) = (unused_name(), url::Url::parse(&postgres_server()).unwrap());
    admin().execute(&format!("CREATE DATABASE {name} ENCODING 'LATIN1' TEMPLATE template0")).await;
    url.set_path(&name);
    let db = TestDb::postgres_at(url.as_str());
    db.run(&["migrate"]).await.fails_naming("ENCODING 'UTF8'");
    assert!(db.tables().await.is_empty());

    db.execute(rolecall_migration::MIGRATIONS[0].postgres).await;
    db.execute("CREATE TABLE seaql_migrations AS SELECT '0001_initial' AS version, 0 AS applied_at").await;
    let process = db.serve(&[]).await;
    assert!(process.log().contains("copy-db"));
    let root = process.first_run().await;
    root.patch("/api/me", json!({"name": "Zoë"})).await.ok();
    let refused = root.patch("/api/me", json!({"name": "李"})).await.fails(400, "validation_error");
    assert!(refused["message"].text().contains("encoding"));
}

#[tokio::test]
async fn a_search_path_that_leads_nowhere_or_past_the_installation_starts_no_new_one() {
    let login = Login::new().await;
    let (db, name) = (login.db(), &login.name);
    db.run(&["migrate"]).await.ok();
    login.set(&[&format!("search_path = {name}_new")]).await;
    db.run(&["migrate"]).await.fails_naming("search_path names no schema");

    admin().execute(&format!("CREATE SCHEMA {name}_new AUTHORIZATION {name}")).await;
    login.set(&[&format!("search_path = {name}_new, {name}")]).await;
    db.run(&["migrate"]).await.fails_naming(&format!("put {name} first"));
    assert!(db.tables().await.is_empty());
}

#[tokio::test]
async fn a_missing_authority_file_is_named_where_it_is_needed() {
    let login = Login::new().await;
    let with = |mode: &str| {
        let mut url = url::Url::parse(&login.db().url()).unwrap();
        url.query_pairs_mut().append_pair("sslmode", mode).append_pair("sslrootcert", "missing.pem");
        TestDb::postgres_at(url.as_str())
    };
    with("verify-full").run(&["migrate"]).await.fails_naming("sslrootcert, missing.pem");
    with("disable").run(&["migrate"]).await.ok();
}

#[tokio::test]
async fn no_error_or_log_line_holds_the_password() {
    let (port, source) = (port_of(&postgres_server()), TestDb::sqlite());
    source.run(&["migrate"]).await.ok();
    for (url, cause) in [
        (format!("postgres://rolecall:hunter2@127.0.0.1:{port}/missing"), "does not exist"),
        (format!("postgres://rolecall@127.0.0.1:{port}/missing?password=hunter2&sslpassword=hunter2"), "sslpassword"),
        (format!("postgres://rolecall:hunter2@127.0.0.1:{port}/postgres?sslmode=wrong"), "ssl"),
        // A user named 127.0.0.1, whose password starts with digits and a slash.
        (format!("postgres://127.0.0.1:{port}/hunter2@127.0.0.1/postgres"), "%2F"),
        (format!("postgres://127.0.0.1:{port}?hunter2@127.0.0.1/postgres"), "%3F"),
    ] {
        let served = TestDb::postgres_at(&url).run(&["serve", "--log-level", "trace"]).await;
        for finished in [served, source.run(&["copy-db", "--to", &url]).await] {
            finished.fails_naming(cause);
            assert!(!finished.err.contains("hunter2"), "{}", finished.err);
        }
    }
}

#[tokio::test]
async fn a_node_that_waits_for_anothers_migration_says_so() {
    let db = TestDb::postgres().await;
    let (other, log) = (db.connect().await, db.folder().join("migration.log"));
    let turn = other.begin().await.unwrap();
    let lock = "SELECT pg_advisory_xact_lock(hashtext('rolecall migrations ' || current_schema()))";
    turn.execute_unprepared(lock).await.unwrap();
    let mut node = db.command(&["migrate"]).stdout(Stdio::null()).stderr(File::create(&log).unwrap()).spawn().unwrap();
    let has_said_so =
        async || fs::read_to_string(&log).unwrap().contains("waiting while another process").then_some(());
    eventually("the node to say that it waits", has_said_so).await;
    assert!(db.tables().await.is_empty());
    turn.rollback().await.unwrap();
    assert!(node.wait().unwrap().success() && !db.tables().await.is_empty());
}
