//! An installation under its product's name, logo and colour.

use std::fs;

use rolecall::internal::Settings;

use crate::support::*;

const NAME: &str = r#"Ada & "Bo": <Co>"#;
const IN_HTML: &str = "Ada &amp; ";
const LOGO: &str =
    r#"<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle r="4"/></svg>"#;

async fn branded() -> (TestApp, Mailbox) {
    let (db, mailbox) = (TestDb::new().await, Mailbox::start().await);
    let logo = db.folder().join("logo");
    fs::write(&logo, LOGO).unwrap();
    let configure = |settings: &mut Settings| {
        (settings.smtp_url, settings.brand_name) = (Some(mailbox.url()), Some(NAME.into()));
        (settings.brand_logo, settings.brand_color) = (Some(logo.display().to_string()), Some("FFE066".into()));
    };
    (TestApp::on(db, configure).await, mailbox)
}

fn linked<'a>(html: &'a str, file: &str) -> &'a str {
    let url = html.split('"').find(|part| part.contains(file)).unwrap();
    &url[url.find("/assets/").unwrap()..]
}

#[tokio::test]
async fn pages_carry_the_brand_as_text() {
    let (app, _) = branded().await;
    for path in ["/login", "/oauth/authorize?client_id=none"] {
        let html = app.anon.get(path).await.text;
        let title = html.split_once("<title>").unwrap().1.split("</title>").next().unwrap();
        assert!(title.contains(IN_HTML) && !title.contains("&amp;amp;") && !title.contains('<'), "{title}");
        assert!(!html.contains("<Co>") && !html.contains("Rolecall"), "{path}");

        let logo = app.anon.get(linked(&html, "/brand/logo")).await;
        assert_eq!((logo.header("content-type"), &*logo.text), ("image/svg+xml".into(), LOGO));
        assert!(logo.header("content-security-policy").contains("sandbox"));
        let colors = app.anon.get(linked(&html, "/brand/colors.css")).await.text;
        assert!(colors.contains("--accent-fill: #ffe066") && colors.contains("--on-accent: #000000"));
    }
    assert!(app.anon.get("/favicon.ico").await.header("location").starts_with("/assets/brand/logo"));

    let plain = TestApp::start().await;
    assert!(!plain.anon.get("/login").await.text.contains("/assets/brand/"));
    plain.anon.get("/assets/brand/logo").await.is(404);
}

#[tokio::test]
async fn mail_passkeys_and_authenticators_carry_it_too() {
    let (app, mailbox) = branded().await;
    let ada = app.user("ada").await;
    let begun = ada.post("/api/me/totp", json!({"password": PASSWORD})).await.text;
    assert!(begun.contains("issuer=Ada%20%26%20%22Bo%22%20%3CCo%3E%20%28localhost"), "{begun}");
    let form = [("name", "Laptop"), ("password", PASSWORD)];
    let options = ada.in_browser().await.call("user/passkeys/begin", &form).await.carried();
    assert!(options.to_string().contains("<Co> (localhost") && !options.to_string().contains("Rolecall"), "{options}");
    let like_the_brand = json!({"current_password": PASSWORD, "new_password": "AdaBoCo-2031!"});
    ada.post("/api/account/password", like_the_brand).await.invalid("new_password");

    ada.send("DELETE", "/api/me", json!({"password": PASSWORD})).await.ok();
    let mail = mailbox.take(&ada.email, "deleted").await;
    assert!(mail.text.contains(&format!("Open {NAME}:")) && mail.html.contains(IN_HTML) && !mail.html.contains("<Co>"));
    assert!(mail.html.contains("background:#ffe066;color:#000000"));
    assert_eq!(app.anon.get(linked(&mail.html, "/brand/logo")).await.text, LOGO);
    assert!(mail.from.0 == NAME && mail.from.1 == "no-reply@localhost");
    assert!(![mail.subject, mail.text, mail.html, mail.message_id].concat().to_lowercase().contains("rolecall"));
}

#[tokio::test]
async fn a_bad_setting_is_refused_with_its_cause() {
    let db = TestDb::sqlite();
    fs::write(db.folder().join("notes.png"), "not an image").unwrap();
    fs::write(db.folder().join("large.svg"), LOGO.repeat(20_000)).unwrap();
    for (flag, value, cause) in [
        ("--brand-color", "teal", "ROLECALL_BRAND_COLOR (--brand-color) must be a colour in hexadecimal"),
        ("--brand-color", "#12345", "hexadecimal"),
        ("--brand-name", "Two\nlines", "must be one line"),
        ("--brand-name", &"n".repeat(61), "at most 60"),
        ("--brand-logo", "missing.png", "must name a file that can be read"),
        ("--brand-logo", "notes.png", "PNG, JPEG, GIF, WebP or SVG"),
        ("--brand-logo", "large.svg", "at most 1 MiB"),
    ] {
        db.run(&["migrate", flag, value]).await.fails_naming(cause);
    }
}
