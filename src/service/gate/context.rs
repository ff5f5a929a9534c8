use std::time::Duration;

use tokio_util::sync::CancellationToken;

use super::{memos::Memos, uses::Uses};
use crate::{
    clock::Clock,
    config::Config,
    crypto::{Hasher, Keyring},
    mail::{Smtp, Worker},
    model::Result,
    store::{Scope, Store, Tx},
};

const PAUSE_AFTER_FAILURE: Duration = Duration::from_secs(5);
const LAST_NOTES_WAIT: Duration = Duration::from_secs(2);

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
    pub(in crate::service) uses: Uses,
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
        Self { config, clock, keyring, stopping, store, hasher, memos, uses: Uses::default() }
    }

    pub(in crate::service) async fn write(&self, scope: Scope) -> Result<Tx> {
        self.store.write(scope, || self.clock.now()).await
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

    /// Writes when sessions and tokens were last used. Runs until `stopping`.
    pub async fn note_uses(&self) {
        let work = async {
            loop {
                self.uses.noted().await;
                // A failure has been logged where it arose.
                while self.uses.write(&self.store, &self.clock, &self.memos).await.is_err() {
                    tokio::time::sleep(PAUSE_AFTER_FAILURE).await;
                }
            }
        };
        self.stopping.run_until_cancelled(work).await;
    }

    pub async fn close(&self) {
        _ = tokio::time::timeout(LAST_NOTES_WAIT, self.uses.write(&self.store, &self.clock, &self.memos)).await;
        self.store.close().await;
    }
}
