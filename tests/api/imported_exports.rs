//! Look-alikes of other products' exports, through the real binary. The people in them are made up.

use crate::support::*;

const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/exports/users");
const THEIR_PASSWORD: &str = "tulip-harbour-quartz-71";
const PEOPLE: [(&str, &str); 3] =
    [("ines.okafor", "Inés Okafor"), ("tom.oneill", "Tom O'Neill"), ("zoe.brandt", "Zoë Brandt")];
const WITHOUT_NAMES: [&str; 2] = ["aspnet-identity.csv", "auth0-password-export.jsonl"];

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("{SAMPLES}/{name}")).unwrap()
}

async fn import(db: &TestDb, file: &str, flags: &[&str]) -> Finished {
    std::fs::write(db.folder().join("users"), file).unwrap();
    db.run(&[&["user", "import", "users"], flags].concat()).await
}

/// Each sample's people get a domain of their own, so that one installation holds them all.
async fn assert_imports_and_signs_in(app: &TestApp, name: &str, flags: &[&str]) {
    let domain = format!("@{name}.example");
    import(&app.db, &sample(name).replace("@example.com", &domain), flags).await.ok();
    let active = format!("users WHERE email LIKE '%{domain}' AND email_verified AND disabled_at IS NULL");
    let names = PEOPLE.map(|(local, full)| if WITHOUT_NAMES.contains(&name) { local } else { full });
    assert_eq!(app.db.texts(&format!("SELECT name FROM {active} ORDER BY email")).await, names, "{name}");
    app.anon.try_login(&format!("zoe.brandt{domain}"), "tulip-harbour-quartz-72").await.is(401);
    for (local, _) in PEOPLE {
        app.anon.try_login(&format!("{local}{domain}"), THEIR_PASSWORD).await.ok();
    }
    let own = "password_hash LIKE '$argon2id$v=19$m=19456,t=2,p=1$%'";
    assert_eq!(app.db.count(&format!("{active} AND {own}")).await, 3, "{name}");
}

#[tokio::test]
async fn exports_with_bcrypt_and_argon2_sign_in() {
    let app = TestApp::start().await;
    for name in [
        "auth0-bulk-import-array.json",
        "auth0-password-export.jsonl",
        "clerk-export.csv",
        "django-argon2.csv",
        "pocketbase-users.csv",
        "rails-users-with-user-type.csv",
        "spring-bcrypt-prefix.csv",
        "supabase-banned-and-unconfirmed.csv",
    ] {
        assert_imports_and_signs_in(&app, name, &[]).await;
    }
    assert_eq!(app.db.texts("SELECT name FROM users WHERE disabled_at IS NOT NULL").await, ["Lev Gone"]);
    assert_eq!(
        app.db.texts("SELECT name FROM users WHERE email LIKE 'never%' AND NOT email_verified").await,
        ["Nev Er"]
    );
}

#[tokio::test]
async fn exports_with_pbkdf2_and_scrypt_sign_in() {
    let app = TestApp::start().await;
    for name in
        ["aspnet-identity.csv", "better-auth.csv", "django-pbkdf2.csv", "flask-werkzeug.csv", "keycloak-users-0.json"]
    {
        assert_imports_and_signs_in(&app, name, &[]).await;
    }
}

#[tokio::test]
async fn firebases_export_needs_its_parameters_whose_key_is_kept_nowhere() {
    let (app, export) = (TestApp::start().await, sample("firebase-export.json"));
    let refused = import(&app.db, &export, &[]).await;
    refused.fails_naming("refused");
    assert_eq!(refused.out.matches("--hash-config FILE").count(), 3, "{}", refused.out);

    let flags = ["--hash-config", &format!("{SAMPLES}/firebase-hash-config.json")];
    import(&app.db, &export, &flags).await.ok();
    let config: Value = serde_json::from_str(&sample("firebase-hash-config.json")).unwrap();
    assert!(!app.db.holds(&config["signerKey"].text()[..16]).await);
    assert_imports_and_signs_in(&app, "firebase-export.json", &flags).await;
}

#[tokio::test]
async fn a_password_in_the_clear_is_neither_stored_nor_printed() {
    let db = TestDb::new().await;
    for file in [
        "email,password\na@example.com,quartz",
        "email,password\na@example.com,!quartz",
        "email,password\na@example.com,{noop}quartz",
        "email,password\na@example.com,pbkdf2_sha256$quartz$quartz$quartz",
        "email,password,active\na@example.com,,quartz,1",
        "email,password\na@example.com,\"quartz",
        "a@example.com,quartz",
        r#"{"email": "a@example.com", "password": "quartz"}"#,
        r#"{"email": "a@example.com", "password": quartz}"#,
        r#"{"email": "a@example.com", "password": ["quartz"]}"#,
        r#"[{"email": "a@example.com", "credentials": [{"type": "password", "value": "quartz"}]}, "quartz"]"#,
    ] {
        let Finished { succeeded, out, err } = import(&db, file, &[]).await;
        assert!(!succeeded && !out.contains("quartz") && !err.contains("quartz"), "{file}: {out}{err}");
    }
    assert_eq!(db.count("users").await, 0);
    assert!(!db.holds("quartz").await);
}

#[tokio::test]
async fn a_user_without_a_password_gets_in_only_by_choosing_one() {
    let (app, mailbox) = TestApp::with_mail().await;
    let said = import(&app.db, "email,password\nnone@example.com,!", &[]).await.ok();
    assert!(said.contains("no password for 1"), "{said}");
    app.anon.try_login("none@example.com", "!").await.is(401);
    app.anon.forgot("none@example.com").await.ok();
    let token = token_in(&mailbox.take("none@example.com", "Reset").await.text);
    app.anon.reset(&token, PASSWORD).await.ok();
    app.anon.try_login("none@example.com", PASSWORD).await.ok();
}
