use std::net::IpAddr;

use tokio_util::sync::CancellationToken;
use uuid::Uuid;

use super::lookup::Memos;
use crate::{
    clock::Clock,
    config::Config,
    crypto::{Hasher, Keyring},
    mail::{Smtp, Worker},
    model::{Action, Party, Result},
    store::{Event, Store, Tx},
};

/// What every use case works with.
pub struct Context {
    pub config: Config,
    pub clock: Clock,
    pub keyring: Keyring,
    /// Cancelled when the server begins to shut down.
    pub stopping: CancellationToken,
    pub(super) store: Store,
    pub(super) hasher: Hasher,
    pub(super) memos: Memos,
    /// Held by the one request that is writing a last-used time.
    pub(super) noting_use: tokio::sync::Mutex<()>,
}

impl Context {
    pub(super) async fn write(&self) -> Result<Tx> {
        self.store.write(|| self.clock.now()).await
    }

    /// After this, no answer predates a change that was committed before the call. Fails when the database is down.
    pub async fn catch_up(&self) -> Result<()> {
        self.store.catch_up().await
    }

    /// Runs until `stopping`. Returns at once where no mail server is configured.
    pub async fn deliver_mail(&self) {
        if let Some(smtp) = Smtp::from_config(&self.config) {
            Worker { store: &self.store, keyring: &self.keyring, clock: &self.clock, smtp }.run(&self.stopping).await;
        }
    }

    pub async fn close(&self) {
        self.store.close().await;
    }
}

/// Where a request came from. Empty for the command line.
#[derive(Clone, Default)]
pub struct RequestInfo {
    pub id: Option<Uuid>,
    pub ip: Option<IpAddr>,
    pub user_agent: Option<String>,
    /// The cookie that shows which accounts have signed in from this browser.
    pub device: Option<String>,
}

impl RequestInfo {
    pub(super) fn event(&self, action: Action, actor: Party, target: Party) -> Event {
        Event::new(action, actor, target).during(self.id, self.ip)
    }
}
