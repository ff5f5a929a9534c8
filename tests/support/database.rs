use std::{
    fs,
    path::{Path, PathBuf},
};

use rolecall::internal::Settings;
use sea_orm::{ConnectOptions, ConnectionTrait, DatabaseConnection, Statement};
use tempfile::TempDir;

/// Links in tests name this origin, whichever port the server has.
pub const PUBLIC_URL: &str = "http://localhost:3000";

/// A data folder, and a schema of its own if `ROLECALL_TEST_POSTGRES` names a server. Otherwise SQLite.
pub struct TestDb {
    folder: TempDir,
    postgres: Option<String>,
}

pub fn has_postgres() -> bool {
    std::env::var_os("ROLECALL_TEST_POSTGRES").is_some()
}

pub fn postgres_server() -> String {
    std::env::var("ROLECALL_TEST_POSTGRES").expect("ROLECALL_TEST_POSTGRES is set; `make test` does that")
}

pub fn unused_name() -> String {
    format!("test_{}", uuid::Uuid::now_v7().simple())
}

impl TestDb {
    pub async fn new() -> Self {
        if has_postgres() { Self::postgres().await } else { Self::sqlite() }
    }

    pub fn sqlite() -> Self {
        Self { folder: TempDir::new().unwrap(), postgres: None }
    }

    pub fn postgres_at(url: &str) -> Self {
        Self { postgres: Some(url.into()), ..Self::sqlite() }
    }

    pub async fn postgres() -> Self {
        let (server, schema) = (postgres_server(), unused_name());
        let db = Self::postgres_at(&format!("{server}?options=-c%20search_path%3D{schema}"));
        db.execute(&format!("CREATE SCHEMA {schema}")).await;
        db
    }

    /// A whole database, as an operator dumps and restores one. It is slower to make than a schema.
    pub async fn postgres_database() -> Self {
        let (mut url, name) = (url::Url::parse(&postgres_server()).unwrap(), unused_name());
        Self::postgres_at(url.as_str()).execute(&format!("CREATE DATABASE {name}")).await;
        url.set_path(&name);
        Self::postgres_at(url.as_str())
    }

    /// As the manual says: the SQLite file and the key, in an empty data folder.
    pub fn restored(file: &Path, key: &Path) -> Self {
        let db = Self::sqlite().with_key(key);
        fs::copy(file, db.data_dir().join("rolecall.db")).unwrap();
        db
    }

    /// Empty, with the schema that this migration finds.
    pub async fn before_migration(name: &str) -> Self {
        let db = Self::new().await;
        std::fs::create_dir(db.data_dir()).unwrap();
        std::fs::write(db.data_dir().join("rolecall.db"), "").unwrap();
        let mut sql =
            "CREATE TABLE seaql_migrations (version TEXT PRIMARY KEY, applied_at BIGINT NOT NULL);".to_owned();
        for migration in rolecall_migration::MIGRATIONS.iter().take_while(|migration| migration.name != name) {
            let script = if db.is_postgres() { migration.postgres.to_owned() } else { migration.sqlite() };
            sql += &format!("{script} INSERT INTO seaql_migrations VALUES ('{}', 0);", migration.name);
        }
        db.execute(&sql).await;
        db
    }

    pub fn with_key(self, key: &Path) -> Self {
        fs::create_dir(self.data_dir()).unwrap();
        fs::copy(key, self.data_dir().join("secret.key")).unwrap();
        self
    }

    pub fn is_postgres(&self) -> bool {
        self.postgres.is_some()
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn data_dir(&self) -> PathBuf {
        self.folder().join("data")
    }

    pub fn url(&self) -> String {
        self.postgres.clone().unwrap_or_else(|| format!("sqlite://{}", self.data_dir().join("rolecall.db").display()))
    }

    pub fn settings(&self) -> Settings {
        Settings {
            data_dir: Some(self.data_dir()),
            database_url: self.postgres.clone(),
            listen: Some("127.0.0.1:0".into()),
            public_url: Some(PUBLIC_URL.into()),
            // So that tests can move the clock by days without signing in again.
            access_ttl: Some("30d".into()),
            ..Settings::default()
        }
    }

    pub async fn connect(&self) -> DatabaseConnection {
        sea_orm::Database::connect(ConnectOptions::new(self.url()).max_connections(1).sqlx_logging(false).to_owned())
            .await
            .unwrap()
    }

    pub async fn execute(&self, sql: &str) {
        let db = self.connect().await;
        db.execute_unprepared(sql).await.unwrap();
        db.close().await.unwrap();
    }

    /// The first column of each row, which must be text.
    pub async fn texts(&self, sql: &str) -> Vec<String> {
        let db = self.connect().await;
        let rows = db.query_all_raw(Statement::from_string(db.get_database_backend(), sql)).await.unwrap();
        db.close().await.unwrap();
        rows.iter().map(|row| row.try_get_by_index(0).unwrap()).collect()
    }

    pub async fn count(&self, from: &str) -> usize {
        self.texts(&format!("SELECT CAST(COUNT(*) AS TEXT) FROM {from}")).await[0].parse().unwrap()
    }

    pub async fn tables(&self) -> Vec<String> {
        let postgres =
            "SELECT CAST(table_name AS TEXT) FROM information_schema.tables WHERE table_schema = current_schema()";
        let mut tables = self
            .texts(if self.is_postgres() { postgres } else { "SELECT name FROM sqlite_master WHERE type = 'table'" })
            .await;
        tables.sort();
        tables
    }

    /// Whether the text is anywhere in the stored data, as text or as bytes.
    pub async fn holds(&self, text: &str) -> bool {
        if !self.is_postgres() {
            let files =
                ["rolecall.db", "rolecall.db-wal"].map(|name| fs::read(self.data_dir().join(name)).unwrap_or_default());
            return files.iter().any(|bytes| String::from_utf8_lossy(bytes).contains(text));
        }
        let selects: Vec<String> =
            self.tables().await.iter().map(|table| format!("SELECT t::text FROM {table} t")).collect();
        let hex: String = text.bytes().map(|byte| format!("{byte:02x}")).collect();
        self.texts(&selects.join(" UNION ALL ")).await.iter().any(|row| row.contains(text) || row.contains(&hex))
    }
}
