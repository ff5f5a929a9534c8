use url::Url;

use crate::support::*;

/// The superuser of the server that the tests share.
pub fn admin() -> TestDb {
    TestDb::postgres_at(&postgres_server())
}

/// An ordinary role on that server, with a schema of the same name.
pub struct Login {
    pub name: String,
    pub url: String,
}

impl Login {
    pub async fn new() -> Self {
        let (name, mut url) = (unused_name(), Url::parse(&postgres_server()).unwrap());
        admin().execute(&format!("CREATE ROLE {name} LOGIN; CREATE SCHEMA AUTHORIZATION {name}")).await;
        url.set_username(&name).unwrap();
        Self { name, url: url.into() }
    }

    pub fn db(&self) -> TestDb {
        TestDb::postgres_at(&self.url)
    }

    /// Defaults for the sessions that begin from now on.
    pub async fn set(&self, settings: &[&str]) {
        for setting in settings {
            admin().execute(&format!("ALTER ROLE {} SET {setting}", self.name)).await;
        }
    }

    /// Those for which the condition holds in `pg_stat_activity`.
    pub async fn end_sessions(&self, condition: &str) {
        let sessions = format!("pg_stat_activity WHERE usename = '{}' AND {condition}", self.name);
        let ended = admin().texts(&format!("SELECT pg_terminate_backend(pid, 10000)::text FROM {sessions}")).await;
        assert!(!ended.is_empty());
    }
}
