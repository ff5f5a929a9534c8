//! Never a stale answer: a request waits for a read of the revision that began after it arrived.
//! All the requests that are waiting share that one read, and what changed is evicted first.

use std::{sync::Arc, time::Duration};

use parking_lot::Mutex;
use sea_orm::{
    ColumnTrait, DatabaseConnection, DbBackend, EntityTrait, QueryFilter, QueryOrder,
    sqlx::{self, Postgres, Sqlite, pool::PoolConnection},
};
use tokio::{
    sync::{broadcast, mpsc, oneshot},
    task::JoinHandle,
};

use super::{Db, Topic, cache::Topics, entity::change, error::unreachable_database, patience::within};
use crate::model::Result;

/// Silence for this long is an outage.
const POSTGRES_PATIENCE: Duration = Duration::from_millis(1500);
/// A local file is seldom gone, and sometimes slow.
const SQLITE_PATIENCE: Duration = Duration::from_secs(10);
/// How soon an open event stream hears of a change on another node, when no request comes.
const POLL_INTERVAL: Duration = Duration::from_millis(400);
const RETRY_INTERVAL: Duration = Duration::from_millis(100);
/// Further behind than this, it is quicker to forget everything.
const MAX_REPLAY: i64 = 1_000;
const REVISION: &str = "SELECT revision FROM installation";

/// A committed change.
#[derive(Clone)]
pub enum Notice {
    Changed(Arc<[Topic]>),
    /// The log has a gap, so anything may have changed.
    Everything,
}

type Waiter = Option<oneshot::Sender<bool>>;
type Failure = Box<dyn std::error::Error + Send + Sync>;

pub struct Freshness {
    waiters: mpsc::UnboundedSender<Waiter>,
    notices: broadcast::Sender<Notice>,
    task: Mutex<Option<JoinHandle<()>>>,
    pool: DatabaseConnection,
}

/// Asks for a read without waiting for it.
pub struct Nudge(mpsc::UnboundedSender<Waiter>);

impl Nudge {
    pub fn send(&self) {
        _ = self.0.send(None);
    }
}

impl Freshness {
    pub(super) fn start(pool: DatabaseConnection, topics: Arc<Topics>) -> Self {
        let (waiters, queue) = mpsc::unbounded_channel();
        let (notices, _) = broadcast::channel(256);
        let watcher = Watcher { pool: pool.clone(), held: None, applied: None, topics, notices: notices.clone() };
        Self { waiters, notices, task: Mutex::new(Some(tokio::spawn(watcher.run(queue)))), pool }
    }

    pub async fn catch_up(&self) -> Result<()> {
        let (waiter, done) = oneshot::channel();
        _ = self.waiters.send(Some(waiter));
        if done.await == Ok(true) { Ok(()) } else { Err(unreachable_database()) }
    }

    pub fn nudge(&self) -> Nudge {
        Nudge(self.waiters.clone())
    }

    pub fn subscribe(&self) -> broadcast::Receiver<Notice> {
        self.notices.subscribe()
    }

    pub async fn stop(&self) {
        let task = self.task.lock().take();
        if let Some(task) = task {
            task.abort();
            _ = task.await;
        }
        _ = self.pool.close_by_ref().await;
    }
}

/// Kept out of the pool, which would spend a second round trip on each release.
enum Held {
    Postgres(PoolConnection<Postgres>),
    Sqlite(PoolConnection<Sqlite>),
}

struct Watcher {
    pool: DatabaseConnection,
    held: Option<Held>,
    applied: Option<i64>,
    topics: Arc<Topics>,
    notices: broadcast::Sender<Notice>,
}

impl Watcher {
    async fn run(mut self, mut queue: mpsc::UnboundedReceiver<Waiter>) {
        let mut batch = Vec::new();
        let mut poll = tokio::time::interval(POLL_INTERVAL);
        poll.set_missed_tick_behavior(tokio::time::MissedTickBehavior::Delay);
        loop {
            tokio::select! {
                biased;
                received = queue.recv_many(&mut batch, usize::MAX) => if received == 0 { return },
                _ = poll.tick() => if self.notices.receiver_count() == 0 { continue },
            }
            let outcome = self.apply_changes_in_time().await;
            for waiter in batch.drain(..).flatten() {
                _ = waiter.send(outcome.is_ok());
            }
            if let Err(cause) = outcome {
                tracing::error!(%cause, "the database is unreachable; answering 503 until it is back");
                // Meanwhile each waiter is dropped as it arrives, which refuses its request at once.
                tokio::select! {
                    () = async { while queue.recv().await.is_some() {} } => return,
                    () = self.reconnect() => tracing::info!("the database is back"),
                }
            }
        }
    }

    async fn reconnect(&mut self) {
        while self.apply_changes_in_time().await.is_err() {
            tokio::time::sleep(RETRY_INTERVAL).await;
        }
    }

    async fn apply_changes_in_time(&mut self) -> Result<(), Failure> {
        let is_local = self.pool.get_database_backend() == DbBackend::Sqlite;
        let patience = if is_local { SQLITE_PATIENCE } else { POSTGRES_PATIENCE };
        let outcome = within(patience, self.apply_changes()).await.unwrap_or_else(|| Err("it does not answer".into()));
        outcome.inspect_err(|_| self.discard_connection())
    }

    fn discard_connection(&mut self) {
        if let Some(Held::Postgres(connection)) = self.held.take() {
            drop(connection.detach());
        }
    }

    async fn read_revision(&mut self) -> Result<i64, sqlx::Error> {
        let held = match &mut self.held {
            Some(held) => held,
            empty if self.pool.get_database_backend() == DbBackend::Postgres => {
                empty.insert(Held::Postgres(self.pool.get_postgres_connection_pool().acquire().await?))
            }
            empty => empty.insert(Held::Sqlite(self.pool.get_sqlite_connection_pool().acquire().await?)),
        };
        match held {
            Held::Postgres(connection) => sqlx::query_scalar(REVISION).fetch_one(&mut **connection).await,
            Held::Sqlite(connection) => sqlx::query_scalar(REVISION).fetch_one(&mut **connection).await,
        }
    }

    async fn apply_changes(&mut self) -> Result<(), Failure> {
        let reused = self.held.is_some();
        let latest = match self.read_revision().await {
            // The server may have restarted while this connection was idle.
            Err(_) if reused => {
                self.discard_connection();
                self.read_revision().await?
            }
            outcome => outcome?,
        };
        match self.applied {
            Some(applied) if applied == latest => return Ok(()),
            Some(applied) if (1..=MAX_REPLAY).contains(&(latest - applied)) => self.replay(applied, latest).await?,
            _ => self.forget_everything(),
        }
        self.applied = Some(latest);
        Ok(())
    }

    async fn replay(&mut self, applied: i64, latest: i64) -> Result<(), Failure> {
        self.held = None;
        let query = change::Entity::find().filter(change::Column::Revision.between(applied + 1, latest));
        let changes = query.order_by_asc(change::Column::Revision).all(&Db::Pool(self.pool.clone())).await?;
        if changes.len() as i64 != latest - applied {
            self.forget_everything();
            return Ok(());
        }
        for change in changes {
            change.topics.0.iter().for_each(|topic| self.topics.end(*topic));
            _ = self.notices.send(Notice::Changed(change.topics.0.into()));
        }
        Ok(())
    }

    fn forget_everything(&self) {
        self.topics.end_all();
        _ = self.notices.send(Notice::Everything);
    }
}
