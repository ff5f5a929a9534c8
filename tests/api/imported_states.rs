//! Users whom another system had barred, or whose address it had not confirmed.

use std::collections::HashMap;

use crate::support::*;

/// Of "imported pässword".
const HASH: &str = "$2b$04$JXYLUnJZ/oGZdebgpPDpnuKMCWTxLgHOjUDTPhQTIalPIXlFtmPe.";

async fn import(app: &TestApp, file: &str) -> Finished {
    std::fs::write(app.db.folder().join("users"), file).unwrap();
    app.db.run(&["user", "import", "users"]).await
}

/// By the start of each address: `in`, `unverified`, `disabled` or `both`.
async fn states(app: &TestApp) -> HashMap<String, &'static str> {
    let state = |user: &Value| {
        let state = match (user["status"] == "disabled", user["email_verified"] == true) {
            (false, true) => "in",
            (false, false) => "unverified",
            (true, true) => "disabled",
            (true, false) => "both",
        };
        (user["email"].text().replace("@example.com", ""), state)
    };
    app.root.all("/api/users?show_disabled=true").await.as_array().unwrap().iter().map(state).collect()
}

#[tokio::test]
async fn a_banned_user_comes_in_disabled_and_an_unconfirmed_one_unverified() {
    let app = TestApp::start().await;
    let rows = [
        "zoe,2025-03-04 10:00:00+00,,",
        "banned,2025-03-04 10:00:00+00,2126-01-01 00:00:00+00,",
        "forgiven,2025-03-04 10:00:00+00,2020-01-01 00:00:00+00,",
        "deleted,,,2025-03-04 10:00:00.123456+00",
        "unconfirmed,NULL,NULL,NULL",
    ]
    .map(|row| row.replacen(',', &format!("@example.com,{HASH},"), 1));
    let file = format!("email,encrypted_password,email_confirmed_at,banned_until,deleted_at\n{}", rows.join("\n"));
    assert!(import(&app, &file).await.ok().contains("2 as disabled and 2 as unverified"));
    let found = states(&app).await;
    assert_eq!(
        ["zoe", "banned", "forgiven", "deleted", "unconfirmed"].map(|name| found[name]),
        ["in", "disabled", "in", "both", "unverified"]
    );
    app.anon.try_login("banned@example.com", "imported pässword").await.is(401);
    app.anon.try_login("forgiven@example.com", "imported pässword").await.ok();
    assert_eq!(app.audited("user.disabled").await.len(), 2);
}

#[tokio::test]
async fn each_systems_way_of_saying_it_is_understood_and_no_other_lets_anyone_in() {
    let app = TestApp::start().await;
    let cases = [
        (r#""blocked": true"#, "disabled"),
        (r#""blocked": false, "email_verified": true"#, "in"),
        (r#""blocked": true, "blocked": false"#, "disabled"),
        (r#""blocked": "perhaps""#, "refused"),
        (r#""blocked": [true]"#, "refused"),
        (r#""disabled": true, "emailVerified": false"#, "both"),
        (r#""enabled": false"#, "disabled"),
        (r#""enabled": null"#, "refused"),
        (r#""is_active": "f""#, "disabled"),
        (r#""is_active": 1, "is_staff": 0, "LockoutEnabled": 1, "PhoneNumberConfirmed": 0"#, "in"),
        (r#""accountNonLocked": false"#, "disabled"),
        (r#""approved_at": null"#, "disabled"),
        (r#""EmailConfirmed": "False""#, "unverified"),
        (r#""verified": 0"#, "unverified"),
        (r#""emailVerified": null"#, "unverified"),
        (r#""verified": "maybe""#, "refused"),
        (r#""LockoutEnd": "9999-12-31 23:59:59.9999999 +00:00""#, "disabled"),
        (r#""locked_at": "2025-03-04 10:00:00 UTC""#, "disabled"),
        (r#""deleted_at": "0000-00-00 00:00:00""#, "in"),
        (r#""banned": true, "banExpires": null"#, "disabled"),
        (r#""banned": true, "banExpires": {"$date": "2020-01-01T00:00:00.000Z"}"#, "in"),
        (r#""banned": true, "locked_until": "2020-01-01""#, "disabled"),
        (r#""banned_until": 4102444800000"#, "disabled"),
        (r#""banned_until": 1577836800"#, "in"),
        (r#""banned_until": "infinity""#, "disabled"),
        (r#""banned_until": 21260101"#, "refused"),
        (r#""banned_until": "01-02-26""#, "refused"),
        (r#""status": "SUSPENDED""#, "disabled"),
        (r#""UserStatus": "UNCONFIRMED""#, "unverified"),
        (r#""status": "on leave""#, "refused"),
        (r#""state": "active""#, "in"),
        (r#""state": "ldap_blocked""#, "disabled"),
        (r#""status": false"#, "disabled"),
        (r#""status": 0"#, "refused"),
        (r#""status": {"banned": false}"#, "refused"),
        (r#""block": 1"#, "disabled"),
        (r#""block": "C", "can_ban": true, "deleteat": 0, "order_status": "archived""#, "in"),
        (r#""deleteat": 1700000000000"#, "disabled"),
        (r#""prohibit_login": true"#, "disabled"),
        (r#""suspended_till": "2126-01-01 10:00""#, "disabled"),
        (r#""gesperrt": "ja""#, "disabled"),
        (r#""activo": 0"#, "disabled"),
        (r#""app_metadata": {"banned": true}"#, "disabled"),
        (r#""app_metadata": {"status": "trialing"}"#, "in"),
        (r#""emailVerification": false"#, "unverified"),
        (r#""deleted_at": "3/14/2024 10:00:00 AM""#, "disabled"),
        (r#""banned_until": "3/4/2126""#, "refused"),
        (r#""verified_email_addresses": "other@example.com|<email>""#, "in"),
        (r#""verified_email_addresses": ["other.<email>"]"#, "unverified"),
        (r#""unverified_email_addresses": "<email>""#, "unverified"),
        (r#""plan": "free""#, "in"),
    ];
    let line = |(n, (fields, _)): (usize, &(&str, &str))| {
        format!("{{\"email\": \"<email>\", \"password_hash\": \"{HASH}\", {fields}}}\n")
            .replace("<email>", &format!("u{n}@example.com"))
    };
    let finished = import(&app, &cases.iter().enumerate().map(line).collect::<String>()).await;
    let found = states(&app).await;
    for (n, (fields, expected)) in cases.into_iter().enumerate() {
        assert_eq!(found.get(&format!("u{n}")).copied().unwrap_or("refused"), expected, "{fields}");
    }
    finished.fails_naming("refused");
    assert!(finished.out.contains("Row 4: “blocked” is “perhaps”"), "{}", finished.out);
}

#[tokio::test]
async fn a_postal_state_is_no_status_and_a_left_out_confirmation_is_none() {
    let app = TestApp::start().await;
    import(&app, &format!("Email,Password hash,State\ntexan@example.com,{HASH},TX\n")).await.ok();
    let dated = json!({"email": "dated@example.com", "password_hash": HASH, "confirmed_at": "2025-03-04T10:00:00Z"});
    import(&app, &format!("{dated}\n{}", json!({"email": "undated@example.com", "password_hash": HASH}))).await.ok();
    let found = states(&app).await;
    assert_eq!(["texan", "dated", "undated"].map(|name| found[name]), ["in", "in", "unverified"]);
}

#[tokio::test]
async fn the_operator_says_what_a_status_means_and_a_live_row_comes_before_a_barred_one() {
    let app = TestApp::start().await;
    let rows = ["back,Old,0", "back,New,1", "gone,Gone,0", "new,New,Pending"];
    let rows = rows.map(|row| row.replacen(',', &format!("@example.com,{HASH},"), 1)).join("\n");
    let unexplained = import(&app, &format!("email,password,name,status\n{rows}")).await;
    assert!(unexplained.out.contains("--status-map") && states(&app).await.len() == 1, "{}", unexplained.out);

    app.db.run(&["user", "import", "users", "--status-map", "1:yes"]).await.fails_naming("“1:yes”");
    let map = "1:active, 0:disabled,pending:unverified";
    let finished = app.db.run(&["user", "import", "users", "--status-map", map]).await;
    assert!(finished.out.contains("Row 2: back@example.com is in another row too"), "{}", finished.out);
    let found = states(&app).await;
    assert_eq!(["back", "gone", "new"].map(|name| found[name]), ["in", "disabled", "unverified"]);
}
