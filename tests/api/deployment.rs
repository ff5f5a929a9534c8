//! The files in `deploy/` that no test can run. The proxies' are run in `end2end/`.

use crate::support::*;

#[test]
fn systemd_never_gives_up_on_a_database_that_starts_late() {
    let unit = include_str!("../../deploy/rolecall.service");
    let (about, service) = unit.split_once("[Service]").unwrap();
    assert!(about.lines().any(|line| line == "StartLimitIntervalSec=0"));
    let pause = service.lines().find_map(|line| line.strip_prefix("RestartSec=")).unwrap();
    assert!(pause.parse::<u32>().unwrap() >= 1 && service.contains("\nRestart=on-failure\n"));
}

#[tokio::test]
async fn compose_passes_every_setting_on() {
    let (compose, help) =
        (include_str!("../../deploy/compose.yaml"), TestDb::new().await.run(&["serve", "--help"]).await.ok());
    let words = help.split(|letter: char| !letter.is_ascii_uppercase() && letter != '_');
    let settings: Vec<_> = words.filter(|word| word.starts_with("ROLECALL_") || *word == "JWT_SECRET").collect();
    assert!(settings.contains(&"ROLECALL_TRUSTED_PROXIES"));
    // The image fixes these.
    for name in settings.into_iter().filter(|name| !["ROLECALL_DATA_DIR", "ROLECALL_LISTEN"].contains(name)) {
        assert!(compose.contains(&format!(" {name}: ${{{name}:")), "deploy/compose.yaml drops {name}");
    }
}
