use std::process::Command;

use super::port_of;
use crate::support::*;

/// A Postgres server of one test's own, which is gone when this is dropped.
pub struct Cluster {
    folder: String,
    url: String,
}

fn script(action: &str) -> Command {
    let mut command = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/postgres.sh"));
    command.arg(action);
    command
}

pub async fn output_of(mut command: Command) -> String {
    let output = tokio::task::spawn_blocking(move || command.output()).await.unwrap().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

impl Cluster {
    pub async fn start() -> Self {
        Self::from_exports(&output_of(script("create")).await)
    }

    /// It streams from this one, and has all that this one has now.
    pub async fn standby(&self) -> Self {
        Self::from_exports(&output_of(self.command("standby")).await)
    }

    pub async fn control(&self, action: &str) {
        output_of(self.command(action)).await;
    }

    pub fn db(&self) -> TestDb {
        TestDb::postgres_at(&self.url)
    }

    pub fn port(&self) -> u16 {
        port_of(&self.url)
    }

    fn from_exports(exports: &str) -> Self {
        let value = |name| exports.split_whitespace().find_map(|word| word.strip_prefix(name)).unwrap().to_owned();
        Self { folder: value("ROLECALL_TEST_PGDATA="), url: value("ROLECALL_TEST_POSTGRES=") }
    }

    fn command(&self, action: &str) -> Command {
        let mut command = script(action);
        command.env("ROLECALL_TEST_PGDATA", &self.folder).env("ROLECALL_TEST_POSTGRES", &self.url);
        command
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        _ = self.command("destroy").output();
    }
}
