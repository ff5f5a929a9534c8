use axum::http::StatusCode;
use rolecall::access::{Decision, Filter};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::{Refusal, failed, invoice};

/// Asks with the user's own token, so each question also proves that the session is still good.
#[derive(Clone)]
pub struct Rolecall {
    http: reqwest::Client,
    url: String,
    app: String,
}

impl Rolecall {
    pub fn new(url: &str, app_id: &str) -> Self {
        Self { http: reqwest::Client::new(), url: url.into(), app: format!("/api/apps/{app_id}") }
    }

    pub async fn sign_in(&self, credentials: Value) -> Result<Value, Refusal> {
        self.post("/api/auth/login", "", credentials).await
    }

    pub async fn filter(&self, token: &str, action: &str) -> Result<Filter, Refusal> {
        self.post(&format!("{}/filter", self.app), token, json!({"entity": "invoice", "action": action})).await
    }

    pub async fn check(&self, token: &str, action: &str, row: &invoice::Model) -> Result<Decision, Refusal> {
        self.post(&format!("{}/check", self.app), token, json!({"entity": "invoice", "action": action, "record": row}))
            .await
    }

    /// No answer is never taken for a yes.
    async fn post<T: DeserializeOwned>(&self, path: &str, token: &str, body: Value) -> Result<T, Refusal> {
        let sent = self.http.post(format!("{}{path}", self.url)).bearer_auth(token).json(&body).send().await;
        let reply = sent.map_err(|_| (StatusCode::SERVICE_UNAVAILABLE, "Rolecall cannot be reached.".to_owned()))?;
        let (status, mut body) = (reply.status(), reply.json::<Value>().await.map_err(failed)?);
        if !status.is_success() {
            return Err((status, body["error"]["message"].as_str().unwrap_or_default().into()));
        }
        serde_json::from_value(body["data"].take()).map_err(failed)
    }
}
