//! A server on loopback that Rolecall calls: a client's back-channel logout endpoint, or a webhook's.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use aws_lc_rs::hmac;
use axum::{
    Router,
    http::{HeaderMap, StatusCode},
    routing::post,
};
use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::Value;
use tokio::{net::TcpListener, task::JoinHandle};

use super::eventually;

#[derive(Clone, Copy)]
pub enum Manner {
    Status(u16),
    /// To another path of its own.
    Redirect,
    Silent,
}

#[derive(Clone)]
pub struct Heard {
    pub headers: HeaderMap,
    pub body: String,
}

impl Heard {
    pub fn header(&self, name: &str) -> &str {
        self.headers[name].to_str().unwrap()
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }

    /// By Standard Webhooks. The browser tests have its own library judge.
    pub fn is_signed_with(&self, secret: &str) -> bool {
        let key = hmac::Key::new(hmac::HMAC_SHA256, &STANDARD.decode(secret.strip_prefix("whsec_").unwrap()).unwrap());
        let content = format!("{}.{}.{}", self.header("webhook-id"), self.header("webhook-timestamp"), self.body);
        let expected = format!("v1,{}", STANDARD.encode(hmac::sign(&key, content.as_bytes())));
        self.header("webhook-signature").split(' ').any(|signature| signature == expected)
    }
}

pub struct Listener {
    pub url: String,
    received: Arc<Mutex<Vec<Heard>>>,
    manner: Arc<Mutex<Manner>>,
    task: JoinHandle<()>,
}

impl Listener {
    pub async fn start(manner: Manner) -> Self {
        let socket = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let (received, manner) = (Arc::new(Mutex::new(Vec::new())), Arc::new(Mutex::new(manner)));
        let shared = (Arc::clone(&received), Arc::clone(&manner));
        let answer = post(move |headers: HeaderMap, body: String| async move {
            let manner = *shared.1.lock().unwrap();
            shared.0.lock().unwrap().push(Heard { headers, body });
            let status = match manner {
                Manner::Status(status) => status,
                Manner::Redirect => 307,
                Manner::Silent => std::future::pending().await,
            };
            (StatusCode::from_u16(status).unwrap(), [("location", "/elsewhere")])
        });
        let url = format!("http://{}/logout?tenant=1", socket.local_addr().unwrap());
        let task = tokio::spawn(async { axum::serve(socket, Router::new().fallback_service(answer)).await.unwrap() });
        Self { url, received, manner, task }
    }

    pub fn behave(&self, manner: Manner) {
        *self.manner.lock().unwrap() = manner;
    }

    pub fn count(&self) -> usize {
        self.received.lock().unwrap().len()
    }

    pub fn drain(&self) -> Vec<Heard> {
        std::mem::take(&mut self.received.lock().unwrap())
    }

    /// The oldest call that has not been taken.
    pub async fn next(&self) -> Heard {
        let next =
            async || Some(self.received.lock().unwrap()).filter(|all| !all.is_empty()).map(|mut all| all.remove(0));
        eventually("a call", next).await
    }

    /// Its logout token.
    pub async fn take(&self) -> String {
        let call = self.next().await;
        assert_eq!(call.header("content-type"), "application/x-www-form-urlencoded");
        serde_urlencoded::from_str::<HashMap<String, String>>(&call.body).unwrap().remove("logout_token").unwrap()
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.task.abort();
    }
}
