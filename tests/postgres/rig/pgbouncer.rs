use std::{
    fs::{self, File},
    os::unix::fs::MetadataExt,
    process::{Child, Command},
};

use tempfile::TempDir;
use url::Url;

use super::{at_port, output_of};
use crate::support::*;

/// The real one, on loopback. Killed when dropped.
pub struct PgBouncer {
    child: Child,
    pub url: String,
    _folder: TempDir,
}

impl PgBouncer {
    /// `settings` are lines of its configuration. All else is as it comes.
    pub async fn before(server: &str, settings: &[&str]) -> Self {
        let (folder, target) = (TempDir::new().unwrap(), Url::parse(server).unwrap());
        let free_port = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/free_port.py"));
        let port: u16 = output_of(free_port).await.trim().parse().unwrap();
        let (file, log) = (folder.path().join("pgbouncer.ini"), folder.path().join("log"));
        let configuration = format!(
            "[databases]\npostgres = host=127.0.0.1 port={} user={}\n\
             [pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\n{}\n",
            target.port().unwrap(),
            target.username(),
            settings.join("\n"),
        );
        fs::write(&file, configuration).unwrap();
        // It refuses to run as root.
        let user = (fs::metadata(&file).unwrap().uid() == 0).then_some("--user=nobody");
        let child = Command::new("pgbouncer")
            .env("PATH", format!("{}:/usr/sbin", std::env::var("PATH").unwrap()))
            .args(user)
            .arg(&file)
            .stderr(File::create(&log).unwrap())
            .spawn()
            .expect("PgBouncer is installed; scripts/install-test-tools.sh does that");
        let mut pooler = Self { child, url: at_port(server, port), _folder: folder };
        eventually("PgBouncer to listen", async || {
            let said = fs::read_to_string(&log).unwrap();
            assert!(pooler.child.try_wait().unwrap().is_none(), "{said}");
            said.contains("process up").then_some(())
        })
        .await;
        pooler
    }
}

impl Drop for PgBouncer {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
