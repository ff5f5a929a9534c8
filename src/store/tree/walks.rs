//! Finding what a user reaches: up from the rows of the type, or down from the user's grants.
//!
//! Either may be a million rows where the other is two, so both are tried with a growing budget. The larger a walk
//! turns out to be, the fewer others may run beside it.

use std::sync::Arc;

use chrono::{DateTime, Utc};
use tokio::sync::Semaphore;

use super::{
    forest::Forest,
    walk::{Walk, Wanted},
};
use crate::{
    heavy,
    model::{AppId, Result},
    store::{
        Db, Lasting,
        connect::Pool,
        keyed::{Held, KeyedLock},
        purpose::Purpose,
    },
};

/// Some milliseconds. Beyond it, an app's walks take turns.
const SMALL: usize = 2_500;
/// Some tens. Beyond it, all apps' do.
const MEDIUM: usize = 20_000;
const GROWTH: usize = 8;
const LARGE_AT_ONCE: usize = 2;

pub struct Walks {
    readers: Pool,
    apps: KeyedLock<AppId>,
    rules: KeyedLock<AppId>,
    dry_runs: KeyedLock<AppId>,
    large: Semaphore,
}

impl Walks {
    pub fn new(readers: Pool) -> Self {
        Self {
            readers,
            apps: KeyedLock::default(),
            rules: KeyedLock::default(),
            dry_runs: KeyedLock::default(),
            large: Semaphore::new(LARGE_AT_ONCE),
        }
    }

    /// For other costly work on what a walk has found.
    pub async fn turn_of(&self, app: AppId) -> Held<AppId> {
        self.apps.lock(app).await
    }

    /// For going through costly rules. The holder of `turn_of` may take it, never the reverse.
    pub async fn turn_at_rules(&self, app: AppId) -> Held<AppId> {
        self.rules.lock(app).await
    }

    /// Apart, so that the app's checks do not queue behind its dry runs.
    pub async fn turn_for_a_dry_run(&self, app: AppId) -> Held<AppId> {
        self.dry_runs.lock(app).await
    }

    /// `finish` makes the list of what was found.
    pub async fn reach<T: Send + Sync + 'static>(
        &self,
        lists: &Db,
        wanted: &Wanted,
        with_uids: bool,
        now: DateTime<Utc>,
        finish: fn(Forest) -> T,
    ) -> Result<Lasting<T>> {
        let (mut budget, mut turn, mut large) = (SMALL, None, None);
        loop {
            if let Some(forest) = self.attempt(lists, wanted, with_uids, budget, now).await? {
                let (bytes, until) = (forest.bytes(), forest.until);
                return heavy::run_on(bytes, move || Lasting { value: Arc::new(finish(forest)), until }).await;
            }
            budget *= GROWTH;
            if turn.is_none() {
                turn = Some(self.turn_of(wanted.app).await);
            }
            if budget > MEDIUM && large.is_none() {
                large = self.large.acquire().await.ok();
            }
        }
    }

    async fn attempt(
        &self,
        lists: &Db,
        wanted: &Wanted,
        with_uids: bool,
        budget: usize,
        now: DateTime<Utc>,
    ) -> Result<Option<Forest>> {
        let _turn = lists.turn_for_a_list().await;
        let db = Db::begin(&self.readers, Purpose::Walk).await?;
        Ok(Walk { db: &db, wanted, with_uids, budget, now }.run().await?)
    }
}
