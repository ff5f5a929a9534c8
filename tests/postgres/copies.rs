use rolecall::internal::Settings;

use crate::{rig::*, support::*};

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
async fn migrating_and_copying_outlast_the_time_limits_of_the_database() {
    let (source, target) = (Login::new().await, Login::new().await);
    let app = TestApp::on(source.db(), |_| {}).await;
    app.server.stop().await;
    for login in [&source, &target] {
        login.set(&["idle_in_transaction_session_timeout = 1", "default_transaction_isolation = serializable"]).await;
    }
    app.db.run(&["copy-db", "--to", &target.url]).await.ok();
    assert_eq!(admin().count(&format!("{}.users", target.name)).await, 1);
}
