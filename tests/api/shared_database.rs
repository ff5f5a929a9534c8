//! Rolecall is pointed at a database in which another application lives.

use std::fs;

use crate::support::*;

const NOTES: &str = "CREATE TABLE seaql_migrations (version VARCHAR NOT NULL PRIMARY KEY, applied_at BIGINT NOT NULL);";

#[tokio::test]
async fn another_applications_database_is_named_as_such_and_left_as_it_was() {
    let source = TestDb::sqlite();
    source.run(&["migrate"]).await.ok();
    let noted = |name: &str| format!("{NOTES} INSERT INTO seaql_migrations VALUES ('{name}', 0)");
    for (theirs, cause) in [
        (noted("m20240101_000001_create_posts"), "another application notes its migrations (such as m20240101"),
        (noted("0001_initial"), "another application notes its migrations"),
        (noted("0002_posts"), "another application notes its migrations"),
        (NOTES.into(), "another application notes its migrations"),
        ("CREATE TABLE users (id BIGINT); CREATE TABLE tokens (id BIGINT)".into(), "like Rolecall's (users, tokens)"),
    ] {
        let db = TestDb::new().await;
        let file = db.data_dir().join("rolecall.db");
        fs::create_dir(db.data_dir()).unwrap();
        fs::write(&file, "").unwrap();
        db.execute(&theirs).await;
        let before = (db.tables().await, fs::read(&file).unwrap());
        for refused in [db.run(&["migrate"]).await, source.run(&["copy-db", "--to", &db.url()]).await] {
            refused.fails_naming(cause);
            refused.fails_naming("of its own");
        }
        assert!(before == (db.tables().await, fs::read(&file).unwrap()), "{theirs}");
    }
}

#[tokio::test]
async fn other_tables_may_stand_beside_ours_but_another_migrator_may_not() {
    let db = TestDb::new().await;
    fs::create_dir(db.data_dir()).unwrap();
    fs::write(db.data_dir().join("rolecall.db"), "").unwrap();
    db.execute("CREATE TABLE posts (id BIGINT)").await;
    db.run(&["migrate"]).await.ok();
    db.execute("INSERT INTO seaql_migrations VALUES ('m20240101_000001_create_posts', 0)").await;
    db.run(&["migrate"]).await.fails_naming("another application");
}
