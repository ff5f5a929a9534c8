use tokio_util::sync::CancellationToken;

use super::memos::Memos;
use crate::{
    clock::Clock,
    config::Config,
    crypto::{Hasher, Keyring},
    mail::{Smtp, Worker},
    model::Result,
    store::{Store, Tx},
};

/// What every use case works with.
pub struct Context {
    pub config: Config,
    pub clock: Clock,
    pub keyring: Keyring,
    /// Cancelled when the server begins to shut down.
    pub stopping: CancellationToken,
    pub(in crate::service) store: Store,
    pub(in crate::service) hasher: Hasher,
    pub(super) memos: Memos,
    /// Held by the one request that is writing a last-used time.
    pub(super) noting_use: tokio::sync::Mutex<()>,
}

impl Context {
    pub(in crate::service) fn new(
        config: Config,
        clock: Clock,
        keyring: Keyring,
        store: Store,
        hasher: Hasher,
    ) -> Self {
        let (memos, stopping) = (Memos::new(&store), CancellationToken::new());
        Self { config, clock, keyring, stopping, store, hasher, memos, noting_use: tokio::sync::Mutex::default() }
    }

    pub(in crate::service) async fn write(&self) -> Result<Tx> {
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
