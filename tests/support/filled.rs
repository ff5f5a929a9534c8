//! An installation with a row in every table, and the proof that a copy of it still works.

use chrono::{DateTime, Utc};
use rolecall::internal::{Clock, Settings};
use serde::{Deserialize, Serialize};

use super::*;

/// What the users of a filled installation hold. Each release's fixture keeps one, so a new field is an `Option`.
#[derive(Serialize, Deserialize)]
pub struct Filled {
    at: DateTime<Utc>,
    app: String,
    access_token: String,
    refresh_token: String,
    cookies: String,
    personal_token: String,
    app_key: String,
    invite_token: String,
    setup_token: String,
    totp: Totp,
    passkey: Passkey,
    members: Value,
    audit: Value,
    provider: Option<Provider>,
    service_key: Option<String>,
    locale: Option<String>,
    identities: Option<Value>,
    /// Its path and its secret.
    webhook: Option<(String, String)>,
}

/// What a client holds.
#[derive(Serialize, Deserialize)]
struct Provider {
    client: Rp,
    tokens: Tokens,
    revoked: String,
    device: (String, String),
}

impl Provider {
    /// The logout URI is on loopback, so it is never called, and its notice stays queued.
    async fn fill(team: &Team, user: &Client) -> Self {
        let grants = json!(["authorization_code", "refresh_token", "client_credentials", DEVICE_GRANT]);
        let settings = json!({"grant_types": grants, "audiences": [API], "backchannel_logout_uri": user.base});
        let (client, browser) = (team.client(settings).await, user.in_browser().await);
        let tokens = client.sign_in(&browser, &[("scope", "openid offline_access")]).await;
        browser.sign_out().await;
        let revoked = Tokens::from(client.for_itself(API).await).access_token;
        client.revoke(&revoked).await.is(200);
        let tokens = client.refresh(&tokens.refresh_token).await.into();
        Self { device: client.start_device("").await, client, tokens, revoked }
    }

    async fn verify(&self, user: &Client) {
        let client = self.client.on(user);
        assert!(client.is_active(&self.tokens.access_token).await && !client.is_active(&self.revoked).await);
        assert_eq!(client.verified(&self.tokens.id_token).await["role"], "reviewer");
        client.refresh(&self.tokens.refresh_token).await.is(200);
        assert_eq!(user.get("/api/me/grants").await.total(), 1);
        user.answer_device(&self.device.1, true).await.is(200);
        client.poll(&self.device.0).await.is(200);
    }
}

/// Ada may read and export `task/2` only if every one of these is kept. Gives a service key.
async fn add_rules(app: &TestApp, team: &Team, ada: &Client) -> String {
    let export = policy("task", "export", "analyst", &[when("region", "in", json!({"user": "regions"}))]);
    let policies = [export, policy("task", "print", "analyst", &[])];
    let requirements = [requirement("task", "*", &[when("app.plan", "eq", json!("pro"))])];
    app.share_rules(json!({"roles": ["analyst"], "policies": policies, "requirements": requirements})).await;
    let mut own = team.owner.get(&team.at("/policy-set")).await.ok();
    own["requirements"] = json!([requirement("task", "print", &[when("region", "is_null", Value::Null)])]);
    team.set_rules(own).await.ok();
    app.root.patch(&team.path, json!({"attributes": {"plan": "pro"}})).await.ok();
    team.change(
        ada,
        json!({"attributes": {"regions": ["emea"]}, "external_id": "ada", "expires_at": app.in_hours(24)}),
    )
    .await
    .ok();
    team.owner.put(&team.resource_path("task/2"), json!({"attributes": {"region": "emea"}})).await.ok();
    let group = team.group("Analysts", &["analyst"], &[ada]).await;
    team.share_with("task/2", &format!("group:{group}"), json!({"level": "ro", "expires_at": app.in_hours(24)}))
        .await
        .ok();
    app.service_key().await.token
}

impl Filled {
    /// `app` must send its mail to a mailbox that is down, so that some stays queued.
    pub async fn fill(app: &TestApp) -> Self {
        let team = app.team().await;
        let (ada, guarded) = (app.user("ada").await, app.user("guarded").await);
        team.add(&ada, "reviewer").await;
        let small = json!({"field": "total", "operator": "lte", "value": 9_007_199_254_740_993_i64});
        team.set_policies(
            &["accountant"],
            json!([{"entity": "invoice", "action": "read", "roles": ["accountant"], "conditions": [small]}]),
        )
        .await;
        team.set_custom_roles(&ada, &["accountant"]).await;
        // The child is older than its parent, so a copy meets it first.
        team.register(&team.owner, "task/1", None).await.ok();
        team.register(&team.owner, "project/1", None).await.ok();
        team.register(&team.owner, "task/1", Some("project/1")).await.ok();
        team.share(&team.owner, "project/1", &ada, "rw").await.ok();
        let service_key = Some(add_rules(app, &team, &ada).await);
        team.owner.post(&team.at("/invites"), json!({"email": "mailed@example.com", "role": "user"})).await.created();
        ada.patch("/api/me", json!({"name": "Åda “Ω” 李"})).await.ok();
        app.anon.try_login("ada@example.com", OTHER_PASSWORD).await.is(401);
        let (passkey, totp) = (Passkey::enrol(&guarded).await, Totp::enrol(&guarded, &app.clock).await);
        passkey.answer(&app.anon).await;
        let join = json!({"app_id": team.id, "role": "viewer"});
        let idp = app.idp(json!({"domains": ["example.com"], "create_users": true, "join": join})).await;
        app.through(&idp, vouched("joined")).await;
        ada.in_browser().await.browser().link(&idp, &[("password", PASSWORD)], vouched("ada")).await.is(303);
        // Off, with a delivery waiting.
        let hook = app.root.add_hook("/api/webhooks", &["app.updated"], Manner::Status(500)).await;
        team.owner.patch(&team.at(""), json!({"url": "https://app.example.com/{id}"})).await.ok();
        hook.tried(1).await;
        app.root.patch(&hook.path, json!({"enabled": false})).await.ok();
        Self {
            webhook: Some((hook.path, hook.secret)),
            identities: Some(ada.all("/api/me/identities").await),
            provider: Some(Provider::fill(&team, &ada).await),
            cookies: app
                .anon
                .call("public/login", &[("email", &ada.email), ("password", PASSWORD)])
                .await
                .status(200)
                .cookies(),
            personal_token: ada.personal_token(Some("viewer")).await.token,
            app_key: team.key().await.token,
            invite_token: team.invite(&team.owner, "new@example.com", "viewer").await.1,
            setup_token: app.root.add_pending_user("pending").await.1,
            locale: Some(ada.patch("/api/me", json!({"locale": "de"})).await.ok()["locale"].text()),
            members: ada.all(&team.at("/members")).await,
            audit: app.root.all(&team.at("/audit")).await,
            at: app.clock.now(),
            app: team.path,
            access_token: ada.token,
            refresh_token: ada.refresh_token,
            totp,
            passkey,
            service_key,
        }
    }

    /// Serves the copy as of a minute after it was filled, and uses everything in it.
    pub async fn verify(&self, settings: Settings) {
        let (clock, mailbox) = (Clock::default(), Mailbox::start().await);
        clock.advance(self.at + TimeDelta::minutes(1) - clock.now());
        let node = Node::start(&Settings { smtp_url: Some(mailbox.url()), ..settings }, &clock).await;
        let (anon, at) = (&node.anon, |rest: &str| format!("{}{rest}", self.app));
        let root = anon.as_signed_in(&anon.try_login("root@example.com", PASSWORD).await.ok());
        let ada = anon.with_token(&self.access_token);
        assert!(includes(&ada.all(&at("/members")).await, &self.members));
        assert!(includes(&root.all(&at("/audit")).await, &self.audit));
        assert!(anon.with_header("cookie", &self.cookies).is_signed_in().await);
        let refreshed = anon.as_signed_in(&anon.refresh(&self.refresh_token).await.ok());
        let ada_id = &refreshed.id;
        assert_eq!(refreshed.get("/api/me").await.ok()["locale"], json!(self.locale));
        assert_eq!(anon.with_token(&self.personal_token).get(&at("")).await.ok()["role"], "viewer");

        let invoice =
            |total: i64| json!({"user_id": ada_id, "entity": "invoice", "action": "read", "record": {"total": total}});
        let task = json!({"user_id": ada_id, "entity": "task", "action": "update", "uid": "1"});
        let checks = json!({"checks": [invoice(9_007_199_254_740_993), invoice(9_007_199_254_740_994), task]});
        let answers = anon.with_token(&self.app_key).post(&at("/check/batch"), checks).await.ok();
        assert_eq!(
            [0, 1, 2].map(|index| answers[index]["reason"]["kind"].text()),
            ["policy", "condition_failed", "share"]
        );

        if let Some(key) = &self.service_key {
            let question = json!({"user_id": ada_id, "entity": "task", "uid": "2"});
            assert_eq!(anon.with_token(key).post(&at("/actions"), question).await.ok(), json!(["export", "read"]));
        }
        if let Some(identities) = &self.identities {
            assert!(includes(&refreshed.all("/api/me/identities").await, identities));
            let start = format!("/oauth/providers/{}/sign-in", identities[0]["provider_id"].text());
            assert_eq!(anon.get(&start).await.leads_to().get("client_id"), IDP_CLIENT);
        }
        if let Some((path, secret)) = &self.webhook {
            let endpoint = Listener::start(Manner::Status(200)).await;
            root.patch(path, json!({"url": endpoint.url, "enabled": true})).await.ok();
            let call = endpoint.next().await;
            assert!(call.is_signed_with(secret));
            assert_eq!(call.json()["data"]["changes"]["url"]["to"], root.get(&at("")).await.ok()["url"]);
        }
        if let Some(provider) = &self.provider {
            provider.verify(&refreshed).await;
        }
        // A session from before there were clients signs in to one.
        let product = root.add_client("/api/clients", json!({"trusted": true})).await;
        let tokens = product.sign_in(&anon.with_header("cookie", &self.cookies), &[]).await;
        assert_eq!(product.userinfo(&tokens.access_token).await.json()["amr"], json!(["pwd"]));

        let mut guarded = anon.clone();
        guarded.email = "guarded@example.com".into();
        guarded.login_with_code("").await.fails(401, "second_factor_required");
        guarded.login_with_code(&self.totp.code(&clock, 0)).await.ok();
        guarded.login_with_code(&self.totp.recovery_codes[0]).await.ok();
        self.passkey.sign_in(anon).await.is(200);
        anon.accept(&self.invite_token, PASSWORD).await.ok();
        anon.post("/api/auth/setup", json!({"token": self.setup_token, "password": PASSWORD})).await.ok();
        clock.advance(TimeDelta::minutes(3));
        anon.accept(&token_in(&mailbox.take("mailed@example.com", "invited you").await.text), PASSWORD).await.ok();
        node.server.stop().await;
    }
}

/// Equal, but for fields that a later version adds.
fn includes(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            then.iter().all(|(name, value)| now.get(name).is_some_and(|now| includes(now, value)))
        }
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| includes(now, then))
        }
        _ => now == then,
    }
}

/// A filled installation on SQLite.
pub async fn filled_sqlite() -> (TestApp, Filled) {
    filled_on(TestDb::sqlite()).await
}

pub async fn filled_on(db: TestDb) -> (TestApp, Filled) {
    let mailbox = Mailbox::start().await;
    mailbox.set_down(true);
    let app = TestApp::on(db, |settings| settings.smtp_url = Some(mailbox.url())).await;
    let filled = Filled::fill(&app).await;
    // A running node empties `chores`. Its copy is tested by `a_copy_finishes_the_chores_of_its_source`.
    for table in app.db.tables().await.into_iter().filter(|table| table != "chores") {
        assert!(app.db.count(&table).await > 0, "{table} is empty, so no copy would show that it is kept");
    }
    (app, filled)
}
