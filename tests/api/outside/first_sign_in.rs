//! Who gets an account, and where a sign-in leads.

use super::*;

#[tokio::test]
async fn a_new_user_needs_an_invite_open_sign_up_or_create_users() {
    let (app, _mailbox) = TestApp::with_sign_up("open.example").await;
    let idp = app.idp(json!({})).await;
    app.try_through(&idp, vouched("ada")).await.explains(403, "ada@example.com has no account here");
    app.through(&idp, patched(vouched("bo"), &json!({"email": "bo@open.example"}))).await;

    app.root.patch(&idp.path(), json!({"create_users": true})).await.ok();
    let ada = app.through(&idp, patched(vouched("ada"), &json!({"name": "\u{7}"}))).await;
    let me = ada.get("/api/me").await.ok();
    assert_eq!(
        json!([me["name"], me["status"], me["email_verified"], me["is_superadmin"]]),
        json!(["ada", "active", true, false])
    );
    for action in ["user.created", "user.identity.linked", "session.started"] {
        let row = &app.audited(action).await[0];
        assert_eq!(
            (row["target"]["id"].text(), row["changes"]["provider"]["to"].text()),
            (ada.id.clone(), "Corp".into())
        );
    }
    app.anon.try_login(&ada.email, "!").await.fails(401, "invalid_credentials");
    app.root.administer(&ada, "disable").await.ok();
    app.try_through(&idp, vouched("ada")).await.explains(403, "is disabled");
}

#[tokio::test]
async fn an_identity_joins_the_providers_app_once() {
    let app = TestApp::start().await;
    let team = app.team().await;
    let idp = app.idp(json!({"create_users": true, "join": {"app_id": team.id, "role": "reviewer"}})).await;
    let roles = async |name: &str| {
        app.through(&idp, vouched(name)).await.get("/api/me").await.ok()["memberships"].column("role")
    };
    assert_eq!(roles("ada").await, ["reviewer"]);
    assert_eq!(app.audited("member.added").await[0]["actor"]["type"], "provider");
    team.owner.delete(&team.member_path(&app.through(&idp, vouched("ada")).await)).await.ok();
    assert!(roles("ada").await.is_empty());
    app.through(&idp, vouched("ada")).await.delete("/api/me").await.ok();
    assert!(roles("ada").await.is_empty());

    let (_, token) = team.invite(&team.owner, "bo@example.com", "viewer").await;
    app.anon.browser().through(&idp, &[("invite", &token)], vouched("bo")).await.is(303);
    assert_eq!(roles("bo").await, ["viewer"]);
    let (_, token) = team.invite(&team.owner, "eve@example.com", "viewer").await;
    assert!(roles("eve").await.is_empty());
    app.anon.browser().through(&idp, &[("invite", &token)], vouched("eve")).await.is(303);
    assert_eq!(roles("eve").await, ["viewer"]);
    team.owner.act(&team.at("/archive")).await.ok();
    assert!(roles("cy").await.is_empty());
    team.owner.delete(&team.path).await.ok();
    assert!(roles("di").await.is_empty());
}

#[tokio::test]
async fn an_invite_is_accepted_in_one_step_by_its_own_address_alone() {
    let app = TestApp::start().await;
    let (team, other, idp) = (app.team().await, app.team().await, app.idp(json!({})).await);
    let (_, token) = team.invite(&team.owner, "ada@example.com", "reviewer").await;
    let (invite, mut browser) = ([("invite", &*token)], app.anon.browser());
    let refusal = browser.through(&idp, &invite, vouched("bo")).await;
    refusal.explains(403, "This link is for ada@example.com, and Corp signed you in as bo@example.com");
    assert!(refusal.text.contains(&format!("/invite?token={token}")));
    browser.through(&idp, &invite, patched(vouched("ada"), &json!({"email_verified": false}))).await.is(403);
    // Another site cannot have a browser accept it.
    let sent = app.anon.with_header("sec-fetch-site", "cross-site").get(&idp.sign_in_path(&invite)).await;
    assert_eq!(sent.leads_to().at("/invite").get("token"), token);

    let asked = browser.set_out(&idp, &invite).await;
    assert!(asked.get("login_hint") == "ada@example.com" && !asked.0.contains(&token) && !app.db.holds(&token).await);
    browser.get(&idp.answer(&asked, vouched("ada"))).await.leads_to().at(&format!("/apps/{}", team.id));
    let ada = browser.user().await;
    assert!(may_review(&team, &ada).await && app.is_verified(&ada).await);
    app.anon.get(&idp.sign_in_path(&invite)).await.explains(400, "accepted");

    // Her linked account accepts another, unless that is revoked on the way.
    let (id, token) = other.invite(&other.owner, &ada.email, "reviewer").await;
    let asked = browser.set_out(&idp, &[("invite", &token)]).await;
    other.owner.delete(&other.at(&format!("/invites/{id}"))).await.ok();
    browser.get(&idp.answer(&asked, vouched("ada"))).await.explains(400, "revoked");
    let (_, token) = other.invite(&other.owner, &ada.email, "reviewer").await;
    app.anon.browser().through(&idp, &[("invite", &token)], vouched("ada")).await.is(303);
    assert!(may_review(&other, &ada).await);
}

#[tokio::test]
async fn an_added_user_is_set_up_only_with_a_link_that_no_one_else_has_seen() {
    let (app, mailbox) = TestApp::with_mail().await;
    let (team, idp, mut browser) = (app.team().await, open_idp(&app).await, app.anon.browser());
    let (ada, setup) = app.root.add_pending_user("ada").await;
    let (_, shown) = team.invite(&team.owner, "ada@example.com", "user").await;
    for query in [&[][..], &[("invite", &*shown)]] {
        let token = browser.through(&idp, query, vouched("ada")).await.open_sign_in();
        browser.finish(&token, &[]).await.invalid("password");
    }
    browser.through(&idp, &[("setup", &setup)], vouched("eve")).await.explains(403, "This link is for ada@example.com");
    browser.through(&idp, &[("setup", &setup)], vouched("ada")).await.leads_to().at("/");
    assert_eq!(browser.user().await.id, ada);
    app.anon.post("/api/auth/setup", json!({"token": setup, "password": PASSWORD})).await.fails(400, "token_invalid");

    let (bo, _) = app.root.add_pending_user("bo").await;
    let mailed = team.mail_invite(&mailbox, "bo@example.com", "reviewer").await;
    browser.through(&idp, &[("invite", &mailed)], vouched("bo")).await.is(303);
    assert!(browser.user().await.id == bo && may_review(&team, &browser.user().await).await);

    let (cy, _) = app.root.add_pending_user("cy").await;
    let token = browser.through(&idp, &[], vouched("cy")).await.open_sign_in();
    let mailed = browser.ask_for_mail(&token, &mailbox, "cy@example.com").await;
    browser.finish(&mailed, &[]).await.is(200);
    assert_eq!(browser.user().await.id, cy);
}

#[tokio::test]
async fn two_tabs_and_two_nodes_each_finish_their_own() {
    let app = TestApp::start().await;
    let (idp, node, mut browser) = (open_idp(&app).await, app.another_node().await, app.anon.browser());
    let first = browser.set_out(&idp, &[("next", "/settings/account?a=1")]).await;
    let second = browser.set_out(&idp, &[("next", "//other.example")]).await;
    assert_eq!(first.get("own"), "1");
    assert!(["state", "nonce", "code_challenge"].iter().all(|name| first.get(name) != second.get(name)));
    let mut browser = browser.on(&node.anon);
    assert_eq!(browser.get(&idp.answer(&first, vouched("ada"))).await.leads_to().0, "/settings/account?a=1");
    assert_eq!(browser.get(&idp.answer(&second, vouched("ada"))).await.leads_to().0, "/");
    assert_eq!(browser.client().get("/api/me/sessions").await.total(), 1);

    let asked = browser.set_out(&idp, &[]).await;
    app.root.delete(&idp.path()).await.ok();
    browser.get(&idp.answer(&asked, vouched("ada"))).await.explains(404, "no such provider");
    assert!(!node.anon.get("/login").await.text.contains("Corp"));
}

#[tokio::test]
async fn first_sign_ins_that_race_make_one_account() {
    let app = TestApp::start().await;
    let (idp, node) = (open_idp(&app).await, app.another_node().await);
    for round in 0..6 {
        let (mut one, mut other, word) = (app.anon.browser(), node.anon.browser(), vouched(&format!("user{round}")));
        // In every other round it is one identity with two addresses.
        let moved =
            patched(word.clone(), &json!({"email": format!("{}{round}@example.com", ["user", "moved"][round % 2])}));
        let backs =
            [idp.answer(&one.set_out(&idp, &[]).await, word), idp.answer(&other.set_out(&idp, &[]).await, moved)];
        let (first, second) = race_in_round(round, one.get(&backs[0]), other.get(&backs[1])).await;
        assert!(
            matches!((first.status, second.status), (303, 303 | 409) | (409, 303)),
            "{} {}",
            first.text,
            second.text
        );
        assert_eq!((app.db.count("users").await, app.db.count("identities").await), (round + 2, round + 1));
    }
}

#[tokio::test]
async fn a_clients_request_goes_through_the_provider_and_learns_when_the_user_signed_in_there() {
    let app = TestApp::start().await;
    let (idp, client) = (open_idp(&app).await, app.root.add_client("/api/clients", json!({"trusted": true})).await);
    let long_ago = app.clock.now().timestamp() - 86_400;
    let remembered = patched(vouched("ada"), &json!({"auth_time": long_ago, "amr": ["mfa"], "acr": "strong"}));
    let mut browser = app.anon.browser();
    let next = client.authorize(&app.anon, &[]).await.at("/login").get("next");
    let onward = browser.through(&idp, &[("next", &next)], remembered.clone()).await.leads_to();
    let tokens = Tokens::from(client.redeem(&browser.client().browse(&onward.0).await.get("code"), &[]).await);
    let claims = client.verified(&tokens.id_token).await;
    assert_eq!((&claims["auth_time"], &claims["amr"]), (&json!(long_ago), &json!(["fed"])));

    // A client that wants a recent sign-in gets one, also from a browser that has no session here.
    for visitor in [browser.client(), app.anon.clone()] {
        let login = client.authorize(&visitor, &[("max_age", "60")]).await.at("/login");
        assert!(visitor.get(&login.0).await.text.contains("&amp;again=1\""));
    }
    let next = client.authorize(&browser.client(), &[("prompt", "login")]).await.get("next");
    let again = [("next", &*next), ("again", "1")];
    let asked = browser.set_out(&idp, &again).await;
    assert_eq!([asked.get("prompt"), asked.get("max_age")], ["login", "60"]);
    browser.get(&idp.answer(&asked, remembered)).await.explains(403, "sign in again, and did not");
    let anew = patched(vouched("ada"), &json!({"auth_time": app.clock.now().timestamp() - 5}));
    let onward = browser.through(&idp, &again, anew).await.leads_to();
    browser.client().browse(&onward.0).await.at(CALLBACK).get("code");
}

#[tokio::test]
async fn a_long_destination_counts_as_several_starts() {
    let app = TestApp::start().await;
    let (idp, next) = (open_idp(&app).await, format!("/{}", "a".repeat(16_000)));
    let path = idp.sign_in_path(&[("next", &next)]);
    let replies = futures::future::join_all((0..100).map(|_| app.anon.get(&path))).await;
    assert!(replies.iter().all(|reply| matches!(reply.status, 303 | 429)));
    assert!(
        replies.iter().filter(|reply| reply.status == 303).count() >= 62
            && replies.iter().any(|reply| reply.status == 429)
    );
}
