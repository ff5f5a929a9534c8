//! Which language a page, a form's error and a mail are in. Programs get English.

use crate::support::*;

fn reading(client: &Client, languages: &str) -> Client {
    client.with_header("accept-language", languages)
}

/// What its root says, which must also be the one language that it loads.
#[track_caller]
fn language_of(page: &Reply) -> String {
    let tag = page.text.split_once("<html lang=\"").unwrap().1.split('"').next().unwrap();
    assert!(page.text.matches("/text/").count() == page.text.matches(&format!("/text/{tag}.js")).count());
    tag.into()
}

#[tokio::test]
async fn the_users_setting_comes_before_the_applications_wish_and_that_before_the_browsers() {
    let app = TestApp::start().await;
    assert_eq!(language_of(&app.anon.get("/login").await), "en");
    assert_eq!(language_of(&reading(&app.anon, "ja").get("/login").await), "en");
    let german = reading(&app.anon, "ja, de-CH;q=0.8, en;q=0.5").get("/login").await;
    assert!(language_of(&german) == "de" && german.text.contains("Passwort"));
    assert_eq!(language_of(&reading(&app.anon, "de").get("/login?ui_locales=pl+fr-CA").await), "fr");
    assert_eq!(language_of(&reading(&app.anon, "de").get("/login?ui_locales=pl").await), "de");

    let ada = app.user("ada").await;
    let browser = reading(&ada.in_browser().await, "de");
    assert_eq!(ada.get("/api/me").await.ok()["locale"], Value::Null);
    assert_eq!(ada.patch("/api/me", json!({"locale": "es_MX"})).await.ok()["locale"], "es");
    for page in ["/?ui_locales=fr", "/settings/users", "/no-such-page", "/oauth/authorize?client_id=none"] {
        assert_eq!(language_of(&browser.get(page).await), "es", "{page}");
    }
    let mut me = ada.get("/api/me").await.ok();
    me["name"] = json!("Ada L.");
    assert_eq!(ada.patch("/api/me", me).await.ok()["locale"], "es");
    for unknown in ["tlh", "", "en-XA"] {
        let refused = ada.patch("/api/me", json!({"name": "Other", "locale": unknown})).await;
        assert!(refused.invalid("locale").contains("en, de, es, fr"));
    }
    assert_eq!(ada.patch("/api/me", json!({"locale": null})).await.ok()["name"], "Ada L.");
    assert_eq!(language_of(&browser.get("/").await), "de");
    assert_eq!(app.audited("user.updated").await[0]["changes"]["locale"], json!({"from": "es", "to": null}));
}

#[tokio::test]
async fn forms_are_refused_in_the_readers_language_and_programs_in_english() {
    let app = TestApp::start().await;
    let team = app.team().await;
    team.owner.patch("/api/me", json!({"locale": "de"})).await.ok();
    let (program, browser) = (reading(&team.owner, "de"), team.owner.in_browser().await);
    let by_api = program.post(&team.at("/invites"), json!({"email": "nobody", "role": "user"})).await;
    assert!(by_api.invalid("email").starts_with("An email address needs an @"));
    let denial = team.check(&program, json!({"capability": "read_app"})).await;
    assert_eq!(denial["reason"]["message"], "The owner role has read_app.");

    let form = [("app", &*team.id), ("email", "nobody"), ("role", "user")];
    assert!(browser.call("user/invites/create", &form).await.invalid("email").contains("E-Mail-Adresse"));
    // A loader runs as a task of its own.
    assert!(browser.get(&format!("/apps/{}", team.id)).await.text.contains("Laden Sie Ihr Team ein"));
    let wrong = [("email", &*team.owner.email), ("password", OTHER_PASSWORD)];
    assert!(reading(&app.anon, "fr").call("public/login", &wrong).await.text.contains("mot de passe"));
}

#[tokio::test]
async fn requests_in_different_languages_do_not_mix() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (browser, page) = (team.owner.in_browser().await, format!("/apps/{}/audit", team.id));
    let text_in = async |tag: &str| {
        let html = reading(&browser, tag).get(&page).await.text;
        Vec::from_iter(
            html.split("class=\"sentence\"").skip(1).map(|rest| rest.split("</span>").next().unwrap().to_owned()),
        )
    };
    let tags = ["en", "de", "fr", "es"];
    let mut alone = Vec::new();
    for tag in tags {
        let sentences = text_in(tag).await;
        assert!(!sentences.is_empty() && !alone.contains(&sentences));
        alone.push(sentences);
    }
    let together = futures::future::join_all((0..16).map(|turn| text_in(tags[turn % 4]))).await;
    assert!(together.chunks(4).all(|round| round == alone));
}

#[tokio::test]
async fn an_applications_wish_holds_until_another_asks_and_its_errors_stay_english() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let (rp, mut browser) = (team.client(json!({})).await, reading(&app.anon, "es").browser());
    let sign_in = browser.get(&rp.authorize_path(&[("ui_locales", "pl de")])).await.leads_to().at("/login").0;
    for page in [&sign_in, "/forgot"] {
        assert_eq!(language_of(&browser.get(page).await), "de");
    }
    assert!(
        browser
            .call("public/login", &[("email", "a@example.com"), ("password", PASSWORD)])
            .await
            .text
            .contains("Passwort")
    );
    browser.get(&rp.authorize_path(&[])).await.is(303);
    assert_eq!(language_of(&browser.get("/login").await), "es");

    let posted = rp.authorize_path(&[("ui_locales", "fr")]);
    let form = Vec::from_iter(url::form_urlencoded::parse(posted.split_once('?').unwrap().1.as_bytes()));
    let form = Vec::from_iter(form.iter().map(|(name, value)| (&**name, &**value)));
    browser.get(&app.anon.form("/oauth/authorize", &form).await.leads_to().0).await.is(303);
    assert_eq!(language_of(&browser.get("/login").await), "fr");

    for fault in [("response_type", "token"), ("prompt", "none")] {
        let description = async |tag| {
            let path = rp.authorize_path(&[fault, ("ui_locales", tag)]);
            app.anon.get(&path).await.leads_to().get("error_description")
        };
        assert_eq!(description("fr").await, description("en").await);
    }
    assert_eq!(language_of(&app.anon.get("/oauth/authorize?client_id=none&ui_locales=fr").await), "fr");
    let metadata = app.anon.get("/.well-known/openid-configuration").await.json();
    assert_eq!(metadata["ui_locales_supported"], json!(["en", "de", "es", "fr"]));

    team.owner.patch("/api/me", json!({"locale": "de"})).await.ok();
    let tokens = rp.sign_in(&team.owner.in_browser().await, &[]).await;
    assert_eq!(rp.userinfo(&tokens.access_token).await.json()["locale"], "de");
}

#[tokio::test]
async fn mail_is_in_its_readers_language_and_else_in_that_of_whoever_caused_it() {
    let (app, mailbox) = TestApp::with_sign_up("open").await;
    let team = app.team().await;
    let (chooser, other) = (team.member("viewer").await, team.member("viewer").await);
    team.owner.patch("/api/me", json!({"locale": "de"})).await.ok();
    chooser.patch("/api/me", json!({"locale": "fr"})).await.ok();
    let is_in = async |to: &str, subject: &str, tag: &str| {
        assert!(mailbox.take(to, subject).await.html.contains(&format!("<html lang=\"{tag}\">")));
    };

    let owner = reading(&team.owner, "es");
    owner.post(&team.at("/invites"), json!({"email": "new@example.com", "role": "viewer"})).await.created();
    let invite = mailbox.take("new@example.com", "eingeladen").await.text;
    assert!(invite.contains("Betrachter") && invite.contains("7 Tage"), "{invite}");
    owner.post(&team.at("/invites/bulk"), json!({"emails": ["many@example.com"], "role": "user"})).await.ok();
    is_in("many@example.com", "eingeladen", "de").await;
    let key = reading(&app.service_key().await, "es");
    key.post(&team.at("/invites"), json!({"email": "keyed@example.com", "role": "user"})).await.created();
    is_in("keyed@example.com", "administrador", "es").await;

    for user in [&chooser, &other] {
        team.set_role(&owner, user, "reviewer").await.ok();
        reading(&app.anon, "es").forgot(&user.email).await.ok();
    }
    is_in(&chooser.email, "rôle", "fr").await;
    is_in(&other.email, "Rolle", "de").await;
    let reset = mailbox.take(&chooser.email, "mot de passe").await.text;
    let link = reset.split_whitespace().find_map(|word| word.strip_prefix(PUBLIC_URL)).unwrap();
    assert_eq!(language_of(&app.anon.get(link).await.status(200)), "fr");
    is_in(&other.email, "contraseña", "es").await;
    app.root.administer(&chooser, "reset-second-factor").await.ok();
    is_in(&chooser.email, "facteurs", "fr").await;
    reading(&app.anon, "de").sign_up(&chooser.email).await.ok();
    assert!(mailbox.take(&chooser.email, "inscri").await.text.contains("mot de passe"));
}

#[tokio::test]
async fn a_proxys_refusal_is_a_page_in_the_visitors_language() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let visitor = reading(&team.member("viewer").await.in_browser().await, "de").with_header("accept", "text/html");
    let refused = visitor.get(&format!("/api/auth/verify?app={}&role=reviewer", team.id)).await.status(403);
    assert!(language_of(&refused) == "de" && refused.text.contains("Sie sind als"));
}

#[tokio::test]
async fn a_browser_loads_one_language_without_what_only_the_server_says() {
    let app = TestApp::start().await;
    let page = app.anon.get("/login").await.text;
    let folder = page.split('"').find_map(|part| part.strip_suffix("/rolecall.css")).unwrap();
    let german = app.anon.get(&format!("{folder}/text/de.js")).await.status(200).text;
    assert!(german.contains("Mitglieder") && !german.contains("Members"));
    assert!(!german.contains("ignorieren Sie diese"), "it holds the mail");
}
