use crate::support::*;

#[tokio::test]
async fn a_backup_made_while_serving_restores_everything() {
    let (app, filled) = filled_sqlite().await;
    app.db.run(&["backup", "backup.db"]).await.ok();
    app.db.run(&["backup", "backup.db"]).await.fails_naming("never overwrites");
    let other_key = format!("--secret-key={}", "another key ".repeat(4));
    app.db.run(&["backup", "other.db", &other_key]).await.fails_naming("is not the key");
    TestDb::sqlite().run(&["backup", "backup.db"]).await.fails_naming("no database");
    let copy = TestDb::restored(&app.db.folder().join("backup.db"), &app.db.data_dir().join("secret.key"));
    filled.verify(copy.settings()).await;
}
