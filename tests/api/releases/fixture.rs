//! Writes all of a release's fixture. At the commit that is released:
//!
//! ```sh
//! eval "$(scripts/postgres.sh create)"
//! ROLECALL_WRITE_FIXTURE=tests/fixtures/VERSION cargo test --test api a_fixture_of_this_version
//! scripts/postgres.sh destroy
//! ```

use std::{fs, path::PathBuf};

use super::{command_line, data, openapi};
use crate::support::*;

/// Without `ROLECALL_WRITE_FIXTURE`, it is thrown away.
#[tokio::test]
async fn a_fixture_of_this_version_is_written_and_opens() {
    let kept = std::env::var_os("ROLECALL_WRITE_FIXTURE").map(PathBuf::from);
    assert!(kept.is_none() || has_postgres(), "a release's fixture needs ROLECALL_TEST_POSTGRES");
    let scratch = tempfile::tempdir().unwrap();
    let release = kept.unwrap_or_else(|| scratch.path().join("release"));
    fs::create_dir(&release).expect("a release's folder is new");
    data::write(&release).await;
    fs::write(release.join(openapi::RECORD), format!("{:#}\n", openapi::present().await)).unwrap();
    fs::write(release.join(command_line::RECORD), format!("{:#}\n", command_line::present())).unwrap();
    data::open(&release).await;
}
