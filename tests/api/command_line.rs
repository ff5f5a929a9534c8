use crate::support::*;

/// Of "imported pässword". Made by Python's bcrypt (`2a`, `2b`), libxcrypt (`2y`) and argon2-cffi.
const FOREIGN_HASHES: [&str; 5] = [
    "$2a$04$LMI9Kui7HzkBk5Bte3eK0e8Jyivvy4b5OXSPHSBTrdz9MeFYLWvDa",
    "$2b$04$JXYLUnJZ/oGZdebgpPDpnuKMCWTxLgHOjUDTPhQTIalPIXlFtmPe.",
    "$2y$04$abcdefghijklmnopqrstuuHGC8/X1lr5OEPHIyxu/hODDyurT90KO",
    "$argon2i$v=19$m=4096,t=1,p=2$qbpuRNk1wTzawW0aFuaXAw$cI6f6+yxywqRfubpbccLsZz623i/+WalrE08drK7/LA",
    "$argon2id$v=19$m=32768,t=3,p=4$XJ8xBisgFwoY9E6SmzHscQ$YiOUBstE6u8YBChVjTpI61HW7wJKAxLo0GiwkvrNjYk",
];

#[tokio::test]
async fn users_are_created_and_recovered_while_a_server_runs() {
    let app = TestApp::start().await;
    let create = ["user", "create", "--email", "Ada@example.com", "--name", "Ada", "--superadmin", "--password-stdin"];
    app.db.run_with_input(&create, "too short\n").await.fails_naming("12");
    app.db.run_with_input(&create, &format!("{PASSWORD}\r\n")).await.ok();
    app.db.run_with_input(&create, PASSWORD).await.fails_naming("exists");
    assert_eq!(app.anon.try_login("ada@example.com", PASSWORD).await.ok()["user"]["is_superadmin"], true);
    let setup = token_in(&app.db.run(&["user", "create", "--email", "bo@example.com", "--name", "Bo"]).await.ok());
    app.anon.post("/api/auth/setup", json!({"token": setup, "password": PASSWORD})).await.ok();
    app.anon
        .reset(&token_in(&app.db.run(&["user", "reset-link", "--email", "bo@example.com"]).await.ok()), OTHER_PASSWORD)
        .await
        .ok();
    app.db.run(&["user", "reset-link", "--email", "unknown@example.com"]).await.fails_naming("no such user");
    assert_eq!(app.audited("user.created").await[0]["actor"]["type"], "command_line");
}

#[tokio::test]
async fn imported_hashes_sign_in_and_are_then_stored_as_argon2id() {
    let app = TestApp::start().await;
    let rows = |row: fn(usize, &str) -> String, range: std::ops::Range<usize>| {
        range.map(|index| row(index, FOREIGN_HASHES[index])).collect::<String>()
    };
    let csv = format!(
        "Email;Name;Password hash\r\n{}",
        rows(|index, hash| format!("u{index}@example.com;Zoë;{hash}\r\n"), 0..4)
    );
    let lines = rows(
        |index, hash| format!("{}\n", json!({"email": format!("u{index}@example.com"), "password_hash": hash})),
        3..5,
    );
    std::fs::write(app.db.folder().join("users.csv"), csv).unwrap();
    std::fs::write(app.db.folder().join("users.jsonl"), lines).unwrap();
    assert!(app.db.run(&["user", "import", "users.csv", "--dry-run"]).await.ok().contains("would create 4 users"));
    assert_eq!(app.db.count("users").await, 1);
    let imported = app.db.run(&["user", "import", "users.csv"]).await;
    assert!(imported.err.contains("4 of 4 rows") && imported.ok().contains("Created 4 users"));
    assert!(app.db.run(&["user", "import", "users.jsonl"]).await.ok().contains("Created 1 user; 1 existed"));
    for email in (0..5).map(|index| format!("u{index}@example.com")) {
        app.anon.try_login(&email, PASSWORD).await.is(401);
        assert_eq!(
            race(app.anon.try_login(&email, "imported pässword"), app.anon.try_login(&email, "imported pässword"))
                .await,
            [200, 200]
        );
    }
    assert!(app.db.run(&["user", "import", "users.csv"]).await.ok().contains("Created 0 users"));
    assert_eq!(app.db.count("users WHERE password_hash LIKE '$argon2id$v=19$m=19456,t=2,p=1$%'").await, 6);
}

#[tokio::test]
async fn hashes_that_would_stall_the_server_are_refused_by_row() {
    let db = TestDb::new().await;
    let hashes = [
        FOREIGN_HASHES[0].replace("$04$", "$31$"),
        FOREIGN_HASHES[4].replace("m=32768", "m=4194304"),
        FOREIGN_HASHES[4].replace("t=3", "t=9999"),
        "5f4dcc3b5aa765d6".into(),
    ];
    let lines: String =
        hashes.iter().map(|hash| format!("{}\n", json!({"email": "a@example.com", "password_hash": hash}))).collect();
    std::fs::write(db.folder().join("users.jsonl"), lines + "{broken").unwrap();
    let refused = db.run(&["user", "import", "users.jsonl"]).await;
    refused.fails_naming("refused");
    for cause in [
        "Row 1: The bcrypt cost is 31",
        "Row 2: The Argon2 cost",
        "Row 3: The Argon2 cost",
        "Row 4: The hash is neither",
        "Row 5: The line is no JSON",
    ] {
        assert!(refused.out.contains(cause), "{}", refused.out);
    }
    assert_eq!(db.count("users").await, 0);
}

#[tokio::test]
async fn a_bad_setting_stops_start_up_by_name_without_echoing_it() {
    let db = TestDb::new().await;
    let names = [
        "DATABASE_URL",
        "JWT_SECRET",
        "SECRET_KEY",
        "LISTEN",
        "PUBLIC_URL",
        "SMTP_URL",
        "MAIL_FROM",
        "COOKIE_DOMAIN",
        "METRICS_LISTEN",
        "ACCESS_TTL",
        "REFRESH_TTL",
        "REFRESH_GRACE",
        "INVITE_TTL",
        "RESET_TTL",
        "SETUP_TTL",
        "CACHE_TTL",
        "FILTER_MAX_UIDS",
        "PASSWORD_MIN_LENGTH",
        "APP_CREATION",
        "REQUIRE_SECOND_FACTOR",
        "LOG_LEVEL",
        "LOG_FORMAT",
    ];
    for (position, name) in names.iter().enumerate() {
        let name = if position < 2 { (*name).into() } else { format!("ROLECALL_{name}") };
        let output = db.command(&["migrate"]).env(&name, "hunter2").output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(!output.status.success() && said.contains(&name) && !said.contains("hunter2"), "{name}: {said}");
    }
    db.run(&["migrate", "--trusted-proxies", "10.0.0.0/8,nonsense"]).await.fails_naming("ROLECALL_TRUSTED_PROXIES");
    assert_eq!(db.run(&["--version"]).await.ok(), format!("rolecall {}\n", env!("CARGO_PKG_VERSION")));
}

#[tokio::test]
async fn a_wrong_or_missing_key_and_a_newer_database_stop_start_up() {
    let db = TestDb::new().await;
    db.run(&["migrate"]).await.ok();
    #[cfg(unix)]
    for path in std::fs::read_dir(db.data_dir()).unwrap().map(|entry| entry.unwrap().path()).chain([db.data_dir()]) {
        assert_eq!(std::os::unix::fs::MetadataExt::mode(&path.metadata().unwrap()) & 0o077, 0, "{path:?}");
    }
    db.run(&["serve", "--secret-key", &"k".repeat(32)]).await.fails_naming("ROLECALL_SECRET_KEY");
    let key = std::fs::read_to_string(db.data_dir().join("secret.key")).unwrap();
    std::fs::remove_file(db.data_dir().join("secret.key")).unwrap();
    db.run(&["serve"]).await.fails_naming("needs its key");
    db.run(&["migrate", &format!("--secret-key={}", key.trim())]).await.ok();
    db.execute("INSERT INTO seaql_migrations (version, applied_at) VALUES ('9999_future', 0)").await;
    db.run(&["serve"]).await.fails_naming("newer Rolecall");
}

#[tokio::test]
async fn the_mail_test_reports_what_the_server_said() {
    let (db, mailbox) = (TestDb::sqlite(), Mailbox::start().await);
    db.run(&["mail-test", "a@example.com"]).await.fails_naming("ROLECALL_SMTP_URL");
    db.run(&["mail-test", "nobody@example.com", "--smtp-url", &mailbox.url()]).await.fails_naming("550");
    db.run(&["mail-test", "a@example.com", "--smtp-url", &mailbox.url()]).await.ok();
    mailbox.take("a@example.com", "test message").await;
}

#[tokio::test]
async fn the_demo_signs_each_role_in_and_leaves_real_data_alone() {
    let db = TestDb::new().await;
    let mut demo = db.serve(&["demo"]).await;
    let printed = demo.printed("viewer").await;
    let sign_ins: Vec<Vec<&str>> =
        printed.lines().filter(|line| line.contains('@')).map(|line| line.split_whitespace().collect()).collect();
    assert_eq!(sign_ins.len(), 7);
    for sign_in in &sign_ins[1..] {
        let me =
            demo.anon.as_signed_in(&demo.anon.try_login(sign_in[1], sign_in[2]).await.ok()).get("/api/me").await.ok();
        assert!(me["memberships"].column("role").contains(&sign_in[0].into()));
    }
    demo.ask_to_stop();
    assert!(demo.exit_status().await.success() && !db.data_dir().exists());
    assert!(!db.is_postgres() || db.tables().await.is_empty());
}

#[tokio::test]
async fn the_demo_follows_the_other_settings() {
    let db = TestDb::new().await;
    let strict = ["--require-second-factor", "everyone", "--password-min-length", "40"];
    let mut demo = db.serve(&[&["demo", "--client-registration", "open"], &strict[..]].concat()).await;
    let printed = demo.printed("viewer").await;
    demo.anon.post("/oauth/register", json!({"redirect_uris": [CALLBACK]})).await.is(201);
    let root: Vec<_> = printed.lines().find(|line| line.contains('@')).unwrap().split_whitespace().collect();
    let root = demo.anon.as_signed_in(&demo.anon.try_login(root[1], root[2]).await.ok());
    assert_eq!(root.get("/api/users").await.fails(403, "forbidden")["details"]["second_factor_required"], true);
    demo.ask_to_stop();
    assert!(demo.exit_status().await.success());
}
