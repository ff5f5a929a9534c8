//! A client's back-channel logout endpoint, on loopback.

use std::sync::{Arc, Mutex};

use axum::{Form, Router, http::StatusCode, routing::post};
use tokio::{net::TcpListener, task::JoinHandle};

use super::eventually;

#[derive(Clone, Copy)]
pub enum Manner {
    Status(u16),
    /// To another path of its own.
    Redirect,
    Silent,
}

#[derive(serde::Deserialize)]
struct Notice {
    logout_token: String,
}

pub struct Listener {
    pub url: String,
    received: Arc<Mutex<Vec<String>>>,
    manner: Arc<Mutex<Manner>>,
    task: JoinHandle<()>,
}

impl Listener {
    pub async fn start(manner: Manner) -> Self {
        let socket = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let (received, manner) = (Arc::new(Mutex::new(Vec::new())), Arc::new(Mutex::new(manner)));
        let shared = (Arc::clone(&received), Arc::clone(&manner));
        let answer = post(move |Form(notice): Form<Notice>| async move {
            shared.0.lock().unwrap().push(notice.logout_token);
            let manner = *shared.1.lock().unwrap();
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

    /// The oldest logout token that has not been taken.
    pub async fn take(&self) -> String {
        let next =
            async || Some(self.received.lock().unwrap()).filter(|all| !all.is_empty()).map(|mut all| all.remove(0));
        eventually("a logout notice", next).await
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.task.abort();
    }
}
