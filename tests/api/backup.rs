use std::{fs, path::Path};

use crate::support::*;

/// As the manual says: the file and the key, in an empty data folder.
fn restored(file: &Path, key: &Path) -> TestDb {
    let db = TestDb::sqlite();
    fs::create_dir(db.data_dir()).unwrap();
    fs::copy(file, db.data_dir().join("rolecall.db")).unwrap();
    fs::copy(key, db.data_dir().join("secret.key")).unwrap();
    db
}

/// With `ROLECALL_WRITE_FIXTURE` naming a folder, this also keeps the backup there as a release's fixture.
#[tokio::test]
async fn a_backup_made_while_serving_restores_everything() {
    let (app, filled) = filled_sqlite().await;
    app.db.run(&["backup", "backup.db"]).await.ok();
    app.db.run(&["backup", "backup.db"]).await.fails_naming("never overwrites");
    TestDb::sqlite().run(&["backup", "backup.db"]).await.fails_naming("no database");
    let (file, key) = (app.db.folder().join("backup.db"), app.db.data_dir().join("secret.key"));
    let copy = restored(&file, &key);
    filled.verify(copy.settings()).await;
    if let Some(folder) = std::env::var_os("ROLECALL_WRITE_FIXTURE").as_deref().map(Path::new) {
        fs::create_dir(folder).unwrap();
        fs::copy(file, folder.join("rolecall.db")).unwrap();
        fs::copy(key, folder.join("secret.key")).unwrap();
        fs::write(folder.join("filled.json"), json!(filled).to_string()).unwrap();
    }
}

#[tokio::test]
async fn the_data_of_every_release_opens_whole() {
    let releases: Vec<_> = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    assert!(!releases.is_empty());
    for folder in releases {
        let filled: Filled = serde_json::from_slice(&fs::read(folder.join("filled.json")).unwrap()).unwrap();
        let db = restored(&folder.join("rolecall.db"), &folder.join("secret.key"));
        filled.verify(db.settings()).await;
    }
}
