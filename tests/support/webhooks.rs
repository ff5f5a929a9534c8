//! A webhook together with its endpoint.

use super::*;

pub struct Hook {
    pub path: String,
    pub secret: String,
    pub endpoint: Listener,
    keeper: Client,
}

impl TestApp {
    /// With mail, and with apps' webhooks allowed to call loopback.
    pub async fn with_webhooks() -> (Self, Mailbox) {
        let mailbox = Mailbox::start().await;
        let app = Self::with(|settings| {
            (settings.smtp_url, settings.sign_up) = (Some(mailbox.url()), Some("open".into()));
            settings.outbound_allow = Some("127.0.0.1".into());
        });
        (app.await, mailbox)
    }
}

impl Client {
    /// Without `events`, for all.
    pub async fn add_hook(&self, path: &str, events: &[&str], manner: Manner) -> Hook {
        let endpoint = Listener::start(manner).await;
        let events = Some(events).filter(|events| !events.is_empty());
        let made = self.post(path, json!({"url": endpoint.url, "events": events})).await.created();
        Hook {
            path: format!("{path}/{}", made["id"].text()),
            secret: made["secret"].text(),
            endpoint,
            keeper: self.clone(),
        }
    }
}

impl Hook {
    pub fn at(&self, rest: &str) -> String {
        format!("{}{rest}", self.path)
    }

    /// Waits until the newest delivery has been tried so often.
    pub async fn tried(&self, attempts: u64) -> Value {
        let newest = async || self.keeper.get(&self.at("/deliveries")).await.ok()[0].clone();
        eventually("an attempt", async || Some(newest().await).filter(|one| one["attempts"].as_u64() >= Some(attempts)))
            .await
    }

    /// Waits until nothing is pending, and gives the bodies that have come since last time, in the log's order.
    pub async fn events(&self) -> Vec<Value> {
        let pending = async || self.keeper.get(&self.at("/deliveries?status=pending")).await.total();
        eventually("the deliveries", async || (pending().await == 0).then_some(())).await;
        let heard = self.endpoint.drain();
        assert!(heard.iter().all(|call| call.is_signed_with(&self.secret)));
        let mut events = Vec::from_iter(heard.iter().map(Heard::json));
        events.sort_by_key(|event| event["data"]["id"].text());
        events
    }

    pub async fn types(&self) -> Vec<String> {
        Value::from(self.events().await).column("type")
    }
}
