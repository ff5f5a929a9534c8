use std::time::Duration;

use reqwest::{Method, RequestBuilder, header::HeaderMap};

use super::{PASSWORD, Text, Value, json};

#[derive(Clone)]
pub struct Client {
    http: reqwest::Client,
    pub base: String,
    headers: Vec<(&'static str, String)>,
    pub id: String,
    pub email: String,
    pub token: String,
    pub refresh_token: String,
}

#[must_use = "assert on the reply"]
pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
    pub body: Value,
}

impl Client {
    pub fn anonymous(base: String) -> Self {
        let http = reqwest::Client::builder().no_proxy().redirect(reqwest::redirect::Policy::none()).build().unwrap();
        Self {
            http,
            base,
            headers: Vec::new(),
            id: String::new(),
            email: String::new(),
            token: String::new(),
            refresh_token: String::new(),
        }
    }

    pub fn with_header(&self, name: &'static str, value: &str) -> Self {
        let others = self.headers.iter().filter(|(other, _)| *other != name).cloned();
        Self { headers: others.chain([(name, value.into())]).collect(), ..self.clone() }
    }

    pub fn with_token(&self, token: &str) -> Self {
        Self { token: token.into(), ..self.clone() }
    }

    /// The same credential, sent to another node.
    pub fn on(&self, node: &Self) -> Self {
        Self { base: node.base.clone(), ..self.clone() }
    }

    pub fn as_signed_in(&self, sign_in: &Value) -> Self {
        let (id, email) = (sign_in["user"]["id"].text(), sign_in["user"]["email"].text());
        Self { id, email, refresh_token: sign_in["refresh_token"].text(), ..self.with_token(&sign_in["token"].text()) }
    }

    pub async fn try_login(&self, email: &str, password: &str) -> Reply {
        self.with_token("").post("/api/auth/login", json!({"email": email, "password": password})).await
    }

    /// Another session of the same user.
    pub async fn again(&self) -> Self {
        self.as_signed_in(&self.try_login(&self.email, PASSWORD).await.ok())
    }

    /// The same user, with a browser's cookies in place of a token.
    pub async fn in_browser(&self) -> Self {
        let signed_out = self.with_token("");
        let reply =
            signed_out.call("public/login", &[("email", &self.email), ("password", PASSWORD)]).await.status(200);
        signed_out.with_header("cookie", &reply.cookies())
    }

    pub async fn personal_token(&self, max_role: Option<&str>) -> Self {
        self.with_token(
            &self.post("/api/me/tokens", json!({"name": "Script", "max_role": max_role})).await.created()["token"]
                .text(),
        )
    }

    pub fn request(&self, method: &str, path: &str) -> RequestBuilder {
        let request = self.http.request(Method::from_bytes(method.as_bytes()).unwrap(), format!("{}{path}", self.base));
        let request = if self.token.is_empty() { request } else { request.bearer_auth(&self.token) };
        self.headers.iter().fold(request, |request, (name, value)| request.header(*name, value))
    }

    pub async fn get(&self, path: &str) -> Reply {
        Reply::of(self.request("GET", path)).await
    }

    pub async fn delete(&self, path: &str) -> Reply {
        Reply::of(self.request("DELETE", path)).await
    }

    pub async fn send(&self, method: &str, path: &str, body: Value) -> Reply {
        Reply::of(self.request(method, path).json(&body)).await
    }

    pub async fn post(&self, path: &str, body: Value) -> Reply {
        self.send("POST", path, body).await
    }

    /// A POST with no body.
    pub async fn act(&self, path: &str) -> Reply {
        Reply::of(self.request("POST", path)).await
    }

    pub async fn put(&self, path: &str, body: Value) -> Reply {
        self.send("PUT", path, body).await
    }

    pub async fn patch(&self, path: &str, body: Value) -> Reply {
        self.send("PATCH", path, body).await
    }

    pub async fn upload(&self, path: &str, bytes: impl Into<Vec<u8>>) -> Reply {
        Reply::of(self.request("POST", path).body(bytes.into())).await
    }

    /// A server function.
    pub async fn call(&self, function: &str, form: &[(&str, &str)]) -> Reply {
        Reply::of(self.request("POST", &format!("/fn/{function}")).form(form)).await
    }

    /// Every page of a list.
    pub async fn all(&self, path: &str) -> Value {
        let mut items = Vec::new();
        for page in 1.. {
            let reply =
                self.get(&format!("{path}{}limit=100&page={page}", if path.contains('?') { '&' } else { '?' })).await;
            items.extend(reply.ok().as_array().unwrap().iter().cloned());
            if page * 100 >= reply.total() {
                assert_eq!(items.len(), reply.total());
                break;
            }
        }
        items.into()
    }

    pub async fn is_signed_in(&self) -> bool {
        let status = self.get("/api/me").await.status;
        assert!(matches!(status, 200 | 401), "{status}");
        status == 200
    }
}

impl Reply {
    pub async fn of(request: RequestBuilder) -> Self {
        Self::try_of(request).await.unwrap()
    }

    pub async fn try_of(request: RequestBuilder) -> reqwest::Result<Self> {
        let response = request.send().await?;
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        let is_endless = headers.get("content-type").is_some_and(|value| value == "text/event-stream");
        let text =
            if is_endless { String::new() } else { String::from_utf8_lossy(&response.bytes().await?).into_owned() };
        assert!(headers.contains_key("x-request-id"));
        Ok(Self { status, headers, body: serde_json::from_str(&text).unwrap_or_default(), text })
    }

    #[track_caller]
    pub fn status(self, expected: u16) -> Self {
        self.is(expected);
        self
    }

    #[track_caller]
    pub fn is(&self, expected: u16) {
        assert_eq!(self.status, expected, "{}", self.text.chars().take(600).collect::<String>());
    }

    #[track_caller]
    pub fn ok(&self) -> Value {
        self.is(200);
        self.body["data"].clone()
    }

    #[track_caller]
    pub fn created(&self) -> Value {
        self.is(201);
        self.body["data"].clone()
    }

    /// Checks the envelope too, and gives the error.
    #[track_caller]
    pub fn fails(&self, status: u16, code: &str) -> Value {
        self.is(status);
        let error = &self.body["error"];
        assert_eq!(
            (error["code"].as_str(), error["request_id"].text()),
            (Some(code), self.header("x-request-id")),
            "{error}"
        );
        assert!(!error["message"].text().is_empty());
        error.clone()
    }

    /// A 400 that names the field. Gives its message.
    #[track_caller]
    pub fn invalid(&self, field: &str) -> String {
        let error = self.fails(400, "validation_error");
        error["details"]["fields"][field].as_str().unwrap_or_else(|| panic!("{field} is not named in {error}")).into()
    }

    #[track_caller]
    pub fn header(&self, name: &str) -> String {
        self.headers.get(name).unwrap_or_else(|| panic!("no {name} header")).to_str().unwrap().into()
    }

    pub fn set_cookies(&self) -> Vec<&str> {
        self.headers.get_all("set-cookie").iter().map(|value| value.to_str().unwrap()).collect()
    }

    /// As the next request would send them.
    pub fn cookies(&self) -> String {
        self.set_cookies().iter().map(|cookie| cookie.split(';').next().unwrap()).collect::<Vec<_>>().join("; ")
    }

    pub fn total(&self) -> usize {
        self.body["pagination"]["total"].as_u64().unwrap() as usize
    }

    /// What a server function passed to its form's `on_done`.
    pub fn carried(&self) -> Value {
        serde_json::from_str(&self.ok().text()).unwrap()
    }
}

/// The statuses of two racing requests, lowest first.
pub async fn race(first: impl Future<Output = Reply>, second: impl Future<Output = Reply>) -> [u16; 2] {
    let (first, second) = tokio::join!(first, second);
    [first.status.min(second.status), first.status.max(second.status)]
}

/// The replies to two racing requests. They start further apart with each round, and take turns at being the earlier.
pub async fn race_in_round(
    round: usize,
    first: impl Future<Output = Reply>,
    second: impl Future<Output = Reply>,
) -> (Reply, Reply) {
    let lag = |side: usize| Duration::from_millis(if round % 2 == side { 2 * round as u64 } else { 0 });
    let first = async {
        tokio::time::sleep(lag(0)).await;
        first.await
    };
    let second = async {
        tokio::time::sleep(lag(1)).await;
        second.await
    };
    tokio::join!(first, second)
}
