//! What authenticator apps and passkey managers are told, and what they may say.

use crate::support::*;

#[tokio::test]
async fn a_passkey_signs_in_when_its_backup_flags_change() {
    let app = TestApp::start().await;
    let mut key = Passkey::enrol(&app.root).await;
    for (eligible, backed_up, status) in
        [(true, true, 200), (true, false, 200), (false, false, 200), (false, true, 401), (true, false, 200)]
    {
        (key.backup_eligible, key.backed_up) = (eligible, backed_up);
        key.sign_in(&app.anon).await.is(status);
    }
    key.verifies_user = false;
    key.sign_in(&app.anon).await.is(401);
}

#[tokio::test]
async fn a_counter_must_grow_unless_the_passkey_is_meant_to_have_copies() {
    let app = TestApp::start().await;
    let mut key = Passkey::enrol(&app.root).await;
    for (eligible, counter, status) in
        [(false, 5, 200), (false, 5, 401), (false, 0, 401), (true, 6, 200), (true, 3, 200), (true, 0, 200)]
    {
        (key.backup_eligible, key.counter) = (eligible, counter);
        key.sign_in(&app.anon).await.is(status);
    }
}

#[tokio::test]
async fn an_authenticator_entry_names_its_installation() {
    let app = TestApp::start().await;
    for (public_url, name, has_passkeys) in [
        ("https://auth.example.com", "Rolecall (auth.example.com)", true),
        ("https://auth.example.com:8443", "Rolecall (auth.example.com 8443)", true),
        ("http://[2001:db8::1]:3000", "Rolecall ([2001-db8--1] 3000)", false),
    ] {
        let mut settings = app.settings.clone();
        settings.public_url = Some(public_url.into());
        let node = Node::start(&settings, &app.clock).await;
        let root = app.root.on(&node.anon);
        let uri = root.post("/api/me/totp", json!({"password": PASSWORD})).await.ok()["uri"].text();
        let entry = totp_rs::Totp::from_url(&uri).unwrap();
        assert_eq!(entry.issuer(), Some(name), "{uri}");
        assert!(uri.contains(":root%40example.com?"), "{uri}");
        if has_passkeys {
            let ceremony = root.call("user/passkeys/begin", &[("name", "Laptop"), ("password", PASSWORD)]).await;
            let options: Value = serde_json::from_str(&ceremony.carried()["options"].text()).unwrap();
            assert_eq!(options["rp"]["name"], name);
        }
    }
}
