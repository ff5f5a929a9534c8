//! What a release stored opens whole: SQLite at the top of its folder, and Postgres in `postgres/`.

use std::{collections::BTreeMap, fs, path::Path, process::Command};

use super::{read, releases};
use crate::support::*;

#[tokio::test]
async fn the_data_of_every_release_opens_whole() {
    for release in releases() {
        for file in ["dump.sql", "secret.key", "filled.json"].map(|name| release.join("postgres").join(name)) {
            assert!(file.is_file(), "{} is missing", file.display());
        }
        open(&release).await;
    }
}

#[tokio::test]
async fn a_backup_leaves_the_data_of_every_release_as_that_release_reads_it() {
    for release in releases() {
        let key = release.join("secret.key");
        let db = TestDb::restored(&release.join("rolecall.db"), &key);
        let before = row_counts(&db).await;
        db.run(&["backup", "backup.db"]).await.ok();
        assert_eq!(row_counts(&db).await, before);
        assert_eq!(row_counts(&TestDb::restored(&db.folder().join("backup.db"), &key)).await, before);
    }
}

/// On SQLite, and on Postgres too if the tests have a server.
pub async fn open(release: &Path) {
    assert_whole(&TestDb::restored(&release.join("rolecall.db"), &release.join("secret.key")), release).await;
    if has_postgres() {
        let folder = release.join("postgres");
        let db = TestDb::postgres_database().await.with_key(&folder.join("secret.key"));
        let strict = ["--no-psqlrc", "--set=ON_ERROR_STOP=1", "--single-transaction"];
        output_of(Command::new("psql").args(strict).arg("--file").arg(folder.join("dump.sql")).arg(db.url()));
        assert_whole(&db, &folder).await;
    }
}

async fn assert_whole(db: &TestDb, folder: &Path) {
    println!("Opening {}", folder.display());
    let before = row_counts(db).await;
    let migration = db.run(&["migrate"]).await;
    let after = row_counts(db).await;
    let is_earlier = before["seaql_migrations"] < rolecall_migration::MIGRATIONS.len();
    for words in ["migrating the database", "migrated the database"] {
        assert_eq!(migration.err.contains(words), is_earlier, "{}", migration.err);
    }
    migration.ok();
    for (table, rows) in &before {
        assert!(*rows > 0 || table == "chores", "{table} is empty in the fixture");
        // A table may be replaced by others. Then only using its data shows that it is kept.
        assert!(after.get(table).is_none_or(|left| left >= rows), "the migration loses rows of {table}");
    }
    db.assert_exact_heights().await;
    let filled: Filled = serde_json::from_value(read(&folder.join("filled.json"))).unwrap();
    filled.verify(db.settings()).await;
}

async fn row_counts(db: &TestDb) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    for table in db.tables().await {
        counts.insert(table.clone(), db.count(&table).await);
    }
    counts
}

/// On the same databases as `open`.
pub async fn write(release: &Path) {
    let (app, filled) = filled_sqlite().await;
    app.db.run(&["backup", "backup.db"]).await.ok();
    fs::copy(app.db.folder().join("backup.db"), release.join("rolecall.db")).unwrap();
    write_credentials(&app.db, &filled, release);
    if has_postgres() {
        let ((app, filled), folder) = (filled_on(TestDb::postgres_database().await).await, release.join("postgres"));
        fs::create_dir(&folder).unwrap();
        fs::write(folder.join("dump.sql"), dump(&app.db)).unwrap();
        write_credentials(&app.db, &filled, &folder);
    }
}

fn write_credentials(db: &TestDb, filled: &Filled, folder: &Path) {
    fs::copy(db.data_dir().join("secret.key"), folder.join("secret.key")).unwrap();
    fs::write(folder.join("filled.json"), json!(filled).to_string()).unwrap();
}

fn dump(db: &TestDb) -> String {
    const UNKNOWN_TO_POSTGRES_14_0: [&str; 3] = ["\\restrict ", "\\unrestrict ", "SET transaction_timeout "];
    let dump = output_of(Command::new("pg_dump").args(["--no-owner", "--no-privileges", &db.url()]));
    let is_portable = |line: &&str| !UNKNOWN_TO_POSTGRES_14_0.iter().any(|start| line.starts_with(start));
    dump.split_inclusive('\n').filter(is_portable).collect()
}

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}
