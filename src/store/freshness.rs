//! Never a stale answer: a request waits for a read of the revision that began after it arrived.
//! All the requests that are waiting share that one read, and what changed is evicted first.

use std::{
    sync::Arc,
    time::{Duration, Instant},
};

use parking_lot::Mutex;
use sea_orm::DbErr;
use tokio::{
    sync::{broadcast, mpsc, oneshot},
    task::JoinHandle,
};
use tokio_util::sync::CancellationToken;

use super::{
    Topic,
    cache::Topics,
    error::{explain, silence, unreachable_database},
    patience::within,
    revisions::Follower,
};
use crate::model::Result;

/// How soon an open event stream hears of a change on another node, when no request comes.
const POLL_INTERVAL: Duration = Duration::from_millis(400);
/// So that the connection is never idle for long enough to be dropped, and no request waits for its replacement.
const HEARTBEAT: Duration = Duration::from_secs(5);
const RETRY_INTERVAL: Duration = Duration::from_millis(100);
/// No request waits for an attempt to recover, so it has time for a slow connection.
const RECOVERY_PATIENCE: Duration = Duration::from_secs(12);

/// Committed changes. Single resources are not named.
#[derive(Clone)]
pub enum Notice {
    Changed(Arc<[Topic]>),
    /// The log has a gap, so anything may have changed.
    Everything,
}

type Waiter = Option<oneshot::Sender<bool>>;

pub struct Freshness {
    waiters: mpsc::UnboundedSender<Waiter>,
    notices: broadcast::Sender<Notice>,
    stopping: CancellationToken,
    task: Mutex<Option<JoinHandle<()>>>,
}

/// Asks for a read without waiting for it, if an event stream would hear the news.
#[derive(Clone)]
pub struct Nudge {
    waiters: mpsc::UnboundedSender<Waiter>,
    notices: broadcast::Sender<Notice>,
}

impl Nudge {
    pub fn send(&self) {
        if self.notices.receiver_count() > 0 {
            _ = self.waiters.send(None);
        }
    }
}

impl Freshness {
    pub(super) fn start(log: Follower, topics: Arc<Topics>) -> Self {
        let (waiters, queue) = mpsc::unbounded_channel();
        let (notices, _) = broadcast::channel(1_024);
        let (mut watcher, stopping) = (Watcher { log, topics, notices: notices.clone() }, CancellationToken::new());
        let stop = stopping.clone();
        let task = tokio::spawn(async move {
            stop.run_until_cancelled(watcher.run(queue)).await;
            watcher.log.close().await;
        });
        Self { waiters, notices, stopping, task: Mutex::new(Some(task)) }
    }

    pub async fn catch_up(&self) -> Result<()> {
        let (waiter, done) = oneshot::channel();
        _ = self.waiters.send(Some(waiter));
        if done.await == Ok(true) { Ok(()) } else { Err(unreachable_database()) }
    }

    pub fn nudge(&self) -> Nudge {
        Nudge { waiters: self.waiters.clone(), notices: self.notices.clone() }
    }

    pub fn subscribe(&self) -> broadcast::Receiver<Notice> {
        self.notices.subscribe()
    }

    pub async fn stop(&self) {
        self.stopping.cancel();
        let task = self.task.lock().take();
        if let Some(task) = task {
            _ = task.await;
        }
    }
}

struct Watcher {
    log: Follower,
    topics: Arc<Topics>,
    notices: broadcast::Sender<Notice>,
}

impl Watcher {
    async fn run(&mut self, mut queue: mpsc::UnboundedReceiver<Waiter>) {
        let (mut batch, mut next_heartbeat) = (Vec::new(), Instant::now());
        let mut poll = tokio::time::interval(POLL_INTERVAL);
        poll.set_missed_tick_behavior(tokio::time::MissedTickBehavior::Delay);
        loop {
            tokio::select! {
                biased;
                received = queue.recv_many(&mut batch, usize::MAX) => if received == 0 { return },
                _ = poll.tick() => if self.notices.receiver_count() == 0 && Instant::now() < next_heartbeat { continue },
            }
            // Requests that have arrived but not yet run then share this read.
            tokio::task::yield_now().await;
            batch.extend(std::iter::from_fn(|| queue.try_recv().ok()));
            let outcome = self.apply_changes(self.log.patience()).await;
            next_heartbeat = Instant::now() + HEARTBEAT;
            for waiter in batch.drain(..).flatten() {
                _ = waiter.send(outcome.is_ok());
            }
            if let Err(cause) = outcome {
                // Meanwhile each waiter is dropped as it arrives, which refuses its request at once.
                tokio::select! {
                    () = async { while queue.recv().await.is_some() {} } => return,
                    () = self.recover(cause) => tracing::info!("the database is back"),
                }
            }
        }
    }

    async fn recover(&mut self, mut cause: DbErr) {
        let mut logged = None;
        loop {
            if logged.as_ref() != Some(&cause) {
                tracing::error!(cause = explain(&cause), "the database is unreachable; answering 503 until it is back");
                logged = Some(cause);
            }
            let Err(next) = self.apply_changes(RECOVERY_PATIENCE).await else { return };
            cause = next;
            tokio::time::sleep(RETRY_INTERVAL).await;
        }
    }

    async fn apply_changes(&mut self, patience: Duration) -> Result<(), DbErr> {
        let read = self.topics.begin_read();
        let changed = within(patience, self.log.news()).await.ok_or_else(silence)??;
        self.topics.apply(read, changed.as_deref());
        let wide = |topics: Vec<Topic>| topics.into_iter().filter(|topic| topic.resource().is_none()).collect();
        if changed.as_ref().is_none_or(|topics| !topics.is_empty()) {
            _ = self.notices.send(changed.map(wide).map_or(Notice::Everything, Notice::Changed));
        }
        Ok(())
    }
}
