//! An OAuth client, and a browser's way through the provider.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use jsonwebtoken::{DecodingKey, Validation, jwk::JwkSet};
use serde::{Deserialize, Serialize};

use super::*;

/// Browsers are sent here, and nothing follows them.
pub const CALLBACK: &str = "https://rp.example/callback";
pub const AFTER_LOGOUT: &str = "https://rp.example/bye";
pub const API: &str = "https://api.example/v1";
pub const DEVICE_GRANT: &str = "urn:ietf:params:oauth:grant-type:device_code";
pub const VERIFIER: &str = "a-verifier-of-at-least-forty-three-characters";

pub type Form<'a> = &'a [(&'a str, &'a str)];

pub fn challenge_of(verifier: &str) -> String {
    URL_SAFE_NO_PAD.encode(aws_lc_rs::digest::digest(&aws_lc_rs::digest::SHA256, verifier.as_bytes()))
}

/// `changes` replace the defaults, and an empty value removes one.
fn merged<'a>(defaults: Form<'a>, changes: Form<'a>) -> Vec<(&'a str, &'a str)> {
    let kept = defaults.iter().filter(|(name, _)| !changes.iter().any(|(changed, _)| changed == name));
    kept.chain(changes).copied().filter(|(_, value)| !value.is_empty()).collect()
}

pub fn with_query(path: &str, query: Form) -> String {
    format!("{path}?{}", serde_urlencoded::to_string(query).unwrap())
}

/// Where a browser ends up: at a client, or at one of the pages.
#[derive(Debug)]
pub struct Landing(pub String);

impl Landing {
    pub fn find(&self, name: &str) -> Option<String> {
        let query = self.0.split_once(['?', '#']).unwrap_or_default().1;
        url::form_urlencoded::parse(query.as_bytes()).find(|(own, _)| own == name).map(|(_, value)| value.into())
    }

    #[track_caller]
    pub fn get(&self, name: &str) -> String {
        self.find(name).unwrap_or_else(|| panic!("no {name} in {}", self.0))
    }

    #[track_caller]
    pub fn at(self, place: &str) -> Self {
        assert_eq!(self.0.split(['?', '#']).next(), Some(place), "{}", self.0);
        self
    }

    #[track_caller]
    pub fn error(self) -> String {
        assert_eq!((self.find("code"), self.get("iss")), (None, PUBLIC_URL.into()));
        self.get("error")
    }
}

impl Reply {
    /// An error of the protocol.
    #[track_caller]
    pub fn refuses(&self, status: u16, error: &str) {
        assert_eq!((self.status, self.body["error"].as_str()), (status, Some(error)), "{}", self.text);
        let is_allowed = |letter| matches!(letter, ' '..='~') && !matches!(letter, '"' | '\\');
        assert!(self.body["error_description"].text().chars().all(is_allowed), "{}", self.text);
    }

    #[track_caller]
    pub fn json(self) -> Value {
        self.status(200).body
    }
}

impl Client {
    /// `list` is an app's clients, or the installation's.
    pub async fn add_client(&self, list: &str, settings: Value) -> Rp {
        let mut all = json!({
            "name": "Wiki",
            "redirect_uris": [CALLBACK],
            "post_logout_redirect_uris": [AFTER_LOGOUT],
            "grant_types": ["authorization_code", "refresh_token", DEVICE_GRANT],
        });
        all.as_object_mut().unwrap().extend(settings.as_object().unwrap().clone());
        let made = self.post(list, all).await.created();
        let (id, secret) = (made["id"].text(), made["secret"].as_str().unwrap_or_default().into());
        Rp { path: format!("{list}/{id}"), id, secret, http: None }.on(self)
    }

    pub async fn register_client(&self, metadata: Value) -> Rp {
        let made = self.post("/oauth/register", metadata).await.status(201).body;
        let (id, secret) = (made["client_id"].text(), made["client_secret"].as_str().unwrap_or_default().into());
        Rp { path: format!("/api/clients/{id}"), id, secret, http: None }.on(self)
    }

    pub async fn form(&self, path: &str, form: Form<'_>) -> Reply {
        Reply::of(self.request("POST", path).form(form)).await
    }

    /// Follows the redirects within the provider.
    pub async fn browse(&self, path: &str) -> Landing {
        let mut place = path.to_owned();
        while place.starts_with("/oauth/") {
            place = self.get(&place).await.status(303).header("location");
        }
        Landing(place)
    }

    pub async fn answer_consent(&self, asked: Landing, allow: bool) -> Landing {
        let (request, allow) = (asked.at("/consent").get("request"), allow.to_string());
        let form = [("request", &*request), ("user", &self.id), ("allow", &allow)];
        self.browse(&self.call("user/consent", &form).await.json()["redirect"].text()).await
    }

    pub async fn answer_device(&self, user_code: &str, allow: bool) -> Reply {
        self.call("user/device", &[("user_code", user_code), ("user", &self.id), ("allow", &allow.to_string())]).await
    }

    /// Signs in where the provider has sent this browser, in place of any session that it has.
    pub async fn sign_in_at(&self, asked: Landing) -> (Self, Landing) {
        let next = asked.at("/login").get("next");
        let reply = self.call("public/login", &[("email", &self.email), ("password", PASSWORD), ("next", &next)]).await;
        let browser = self.with_header("cookie", &reply.cookies());
        let landing = browser.browse(&reply.json()["redirect"].text()).await;
        (browser, landing)
    }

    pub async fn sign_out(&self) {
        self.call("user/sign-out", &[]).await.is(200);
    }
}

impl Team {
    pub async fn client(&self, settings: Value) -> Rp {
        self.owner.add_client(&self.at("/clients"), settings).await
    }
}

/// A relying party.
#[derive(Clone, Serialize, Deserialize)]
pub struct Rp {
    pub id: String,
    /// Empty for a public client.
    pub secret: String,
    /// Where it is managed.
    pub path: String,
    #[serde(skip)]
    http: Option<Client>,
}

impl Rp {
    pub fn on(&self, node: &Client) -> Self {
        Self { http: Some(Client::anonymous(node.base.clone())), ..self.clone() }
    }

    fn http(&self) -> &Client {
        self.http.as_ref().unwrap()
    }

    pub fn authorize_path(&self, changes: Form) -> String {
        let challenge = challenge_of(VERIFIER);
        let defaults = [
            ("client_id", &*self.id),
            ("redirect_uri", CALLBACK),
            ("response_type", "code"),
            ("scope", "openid profile email"),
            ("state", "the state"),
            ("nonce", "the nonce"),
            ("code_challenge", &challenge),
            ("code_challenge_method", "S256"),
        ];
        with_query("/oauth/authorize", &merged(&defaults, changes))
    }

    pub async fn authorize(&self, browser: &Client, changes: Form<'_>) -> Landing {
        browser.browse(&self.authorize_path(changes)).await
    }

    /// The user allows it, if they are asked.
    pub async fn code(&self, browser: &Client, changes: Form<'_>) -> String {
        let landing = self.authorize(browser, changes).await;
        let is_asked = landing.0.starts_with("/consent");
        if is_asked { browser.answer_consent(landing, true).await } else { landing }.get("code")
    }

    pub async fn send(&self, path: &str, form: Form<'_>) -> Reply {
        let request = self.http().request("POST", path);
        Reply::of(match &*self.secret {
            "" => request.form(&merged(&[("client_id", &self.id)], form)),
            secret => request.basic_auth(&self.id, Some(secret)).form(&merged(&[], form)),
        })
        .await
    }

    pub async fn redeem(&self, code: &str, changes: Form<'_>) -> Reply {
        let defaults = [
            ("grant_type", "authorization_code"),
            ("code", code),
            ("redirect_uri", CALLBACK),
            ("code_verifier", VERIFIER),
        ];
        self.send("/oauth/token", &merged(&defaults, changes)).await
    }

    pub async fn sign_in(&self, browser: &Client, changes: Form<'_>) -> Tokens {
        self.redeem(&self.code(browser, changes).await, &[]).await.into()
    }

    pub async fn refresh(&self, token: &str) -> Reply {
        self.send("/oauth/token", &[("grant_type", "refresh_token"), ("refresh_token", token)]).await
    }

    pub async fn for_itself(&self, resource: &str) -> Reply {
        self.send("/oauth/token", &[("grant_type", "client_credentials"), ("resource", resource)]).await
    }

    pub async fn start_device(&self, scope: &str) -> (String, String) {
        let started = self.send("/oauth/device", &[("scope", scope)]).await.json();
        (started["device_code"].text(), started["user_code"].text())
    }

    pub async fn poll(&self, device_code: &str) -> Reply {
        self.send("/oauth/token", &[("grant_type", DEVICE_GRANT), ("device_code", device_code)]).await
    }

    pub async fn introspect(&self, token: &str) -> Value {
        self.send("/oauth/introspect", &[("token", token)]).await.json()
    }

    pub async fn is_active(&self, token: &str) -> bool {
        let answer = self.introspect(token).await;
        assert!(answer["active"] == true || answer == json!({"active": false}), "{answer}");
        answer["active"] == true
    }

    pub async fn revoke(&self, token: &str) -> Reply {
        self.send("/oauth/revoke", &[("token", token)]).await
    }

    pub async fn userinfo(&self, token: &str) -> Reply {
        self.http().with_token(token).get("/oauth/userinfo").await
    }

    /// The claims of a token that the published keys verify. `typ` and `alg` of its header are among them.
    pub async fn verified(&self, token: &str) -> Value {
        let keys: JwkSet = serde_json::from_value(self.http().get("/oauth/jwks").await.json()).unwrap();
        let header = jsonwebtoken::decode_header(token).unwrap();
        let key = DecodingKey::from_jwk(keys.find(header.kid.as_deref().unwrap()).unwrap()).unwrap();
        let mut validation = Validation::new(header.alg);
        (validation.validate_aud, validation.validate_exp) = (false, false);
        validation.set_issuer(&[PUBLIC_URL]);
        let mut claims = jsonwebtoken::decode::<Value>(token, &key, &validation).unwrap().claims;
        (claims["typ"], claims["alg"], claims["kid"]) = (json!(header.typ), json!(header.alg), json!(header.kid));
        claims
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Tokens {
    pub access_token: String,
    pub scope: String,
    #[serde(default)]
    pub refresh_token: String,
    #[serde(default)]
    pub id_token: String,
}

impl From<Reply> for Tokens {
    #[track_caller]
    fn from(reply: Reply) -> Self {
        assert_eq!(reply.header("cache-control"), "no-store");
        let body = reply.json();
        assert!(body["token_type"] == "Bearer" && body["expires_in"].as_i64() > Some(0), "{body}");
        serde_json::from_value(body).unwrap()
    }
}
