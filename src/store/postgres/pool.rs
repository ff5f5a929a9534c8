//! Lends connections out. The driver's own pool is not used: it waits on a silent connection without a time-out, cannot
//! drop those to a former primary, and hides why connecting fails.

use std::{
    sync::{
        Arc, Weak,
        atomic::{AtomicBool, Ordering},
    },
    time::{Duration, Instant},
};

use parking_lot::Mutex;
use sea_orm::{ConnAcquireErr, DbErr, ExecResult, sqlx::postgres::PgQueryResult};
use tokio::{
    runtime::Handle,
    sync::{OwnedSemaphorePermit, Semaphore},
};

use super::{
    connection::Connection,
    primary::Primary,
    trouble::{is_broken, may_pass},
};
use crate::store::{
    error::{explain, is_lock_timeout},
    patience::within,
    purpose::{Purpose, Sink, Sql},
};

/// A connection that has been idle for this long must answer before it is used.
const CHECK_AFTER: Duration = Duration::from_millis(500);
const CHECK_WAIT: Duration = Duration::from_secs(1);
const ROLLBACK_WAIT: Duration = Duration::from_secs(3);
const PAUSE_AFTER_REFUSAL: Duration = Duration::from_millis(250);
const TIDY_INTERVAL: Duration = Duration::from_secs(1);
const LONGEST_IDLE: Duration = Duration::from_secs(10 * 60);
const CLOSED: DbErr = DbErr::ConnectionAcquire(ConnAcquireErr::ConnectionClosed);

#[derive(Clone)]
pub struct Pool(Arc<Shared>);

struct Shared {
    primary: Arc<Primary>,
    slots: Arc<Semaphore>,
    /// Each with the time of its return, the latest last.
    idle: Mutex<Vec<(Connection, Instant)>>,
    wait: Duration,
    /// Connecting or beginning has failed, and no transaction has begun since.
    failing: AtomicBool,
}

impl Shared {
    fn drop_outdated(&self) {
        self.idle
            .lock()
            .retain(|(connection, since)| since.elapsed() < LONGEST_IDLE && self.primary.trusts(connection));
    }
}

async fn keep_tidy(pool: Weak<Shared>) {
    while pool.upgrade().inspect(|pool| pool.drop_outdated()).is_some() {
        tokio::time::sleep(TIDY_INTERVAL).await;
    }
}

impl Pool {
    /// Connects as it is used. `wait` is for a free connection, and for a database that is starting or full.
    pub fn new(primary: Arc<Primary>, size: usize, wait: Duration) -> Self {
        let slots = Arc::new(Semaphore::new(size));
        let shared = Arc::new(Shared { primary, slots, idle: Mutex::default(), wait, failing: AtomicBool::new(false) });
        tokio::spawn(keep_tidy(Arc::downgrade(&shared)));
        Self(shared)
    }

    /// For statements that change nothing, since one whose connection was lost while idle is sent again.
    pub async fn read(&self, sql: Sql<'_>, sink: Sink<'_>) -> Result<ExecResult, DbErr> {
        loop {
            let mut lease = self.lease(false).await?;
            match lease.connection()?.read(sql).await {
                Err(error) if lease.was_idle && is_broken(&error) => {}
                outcome => return outcome?.into_iter().try_for_each(sink).map(|()| PgQueryResult::default().into()),
            }
        }
    }

    /// `script` travels with the beginning.
    pub async fn begin(&self, purpose: Purpose, script: &str) -> Result<Transaction, DbErr> {
        loop {
            let mut lease = self.lease(true).await?;
            match lease.connection()?.begin(purpose, script).await {
                Err(error) if lease.was_idle && is_broken(&error) => {}
                outcome => {
                    self.0
                        .failing
                        .store(outcome.as_ref().is_err_and(|error| !is_lock_timeout(error)), Ordering::Relaxed);
                    return outcome.map(|()| Transaction(lease.into()));
                }
            }
        }
    }

    /// Tries it, unless all connections are at work: then the latest attempt counts.
    pub async fn takes_changes(&self) -> bool {
        if self.0.slots.available_permits() > 0 {
            let pool = self.clone();
            // In its own task, so that a slow connection is there for the next caller.
            let attempt = tokio::spawn(async move { pool.begin(Purpose::Change, "").await?.commit_after("").await });
            _ = within(self.0.primary.patience(), attempt).await;
        }
        !self.0.failing.load(Ordering::Relaxed)
    }

    pub async fn close(&self) {
        self.0.slots.close();
        let idle = std::mem::take(&mut *self.0.idle.lock());
        futures::future::join_all(idle.into_iter().map(|(connection, _)| connection.close())).await;
    }

    async fn lease(&self, is_vital: bool) -> Result<Lease, DbErr> {
        let mut last_refusal = DbErr::ConnectionAcquire(ConnAcquireErr::Timeout);
        let outcome = within(self.0.wait, self.keep_trying(is_vital, &mut last_refusal)).await;
        outcome.unwrap_or(Err(last_refusal))
    }

    async fn keep_trying(&self, is_vital: bool, last_refusal: &mut DbErr) -> Result<Lease, DbErr> {
        loop {
            let slot = Arc::clone(&self.0.slots).acquire_owned().await.map_err(|_| CLOSED)?;
            if let Some(connection) = self.take_idle().await {
                return Ok(Lease { held: Some((connection, slot)), pool: self.clone(), was_idle: true });
            }
            let refusal = match self.0.primary.connect().await {
                Ok(connection) => {
                    return Ok(Lease { held: Some((connection, slot)), pool: self.clone(), was_idle: false });
                }
                Err(refusal) => refusal,
            };
            self.0.failing.store(true, Ordering::Relaxed);
            if !may_pass(&refusal) {
                return Err(refusal);
            }
            if is_vital {
                self.0.primary.make_room_after(&refusal);
            }
            if refusal != *last_refusal {
                tracing::warn!(cause = explain(&refusal), "waiting for the database");
            }
            *last_refusal = refusal;
            // The slot rests, and the caller queues for another: when the server is full, those that work are shared.
            tokio::spawn(async move {
                tokio::time::sleep(PAUSE_AFTER_REFUSAL).await;
                drop(slot);
            });
        }
    }

    async fn take_idle(&self) -> Option<Connection> {
        self.0.drop_outdated();
        let (mut connection, returned) = self.0.idle.lock().pop()?;
        if returned.elapsed() < CHECK_AFTER || connection.comes_to_rest(CHECK_WAIT).await {
            return Some(connection);
        }
        self.0.primary.note_loss();
        None
    }

    fn put_back(&self, connection: Connection) {
        self.0.idle.lock().push((connection, Instant::now()));
    }
}

/// Goes back to its pool when dropped, once what it left open is undone.
struct Lease {
    held: Option<(Connection, OwnedSemaphorePermit)>,
    pool: Pool,
    was_idle: bool,
}

impl Lease {
    fn connection(&mut self) -> Result<&mut Connection, DbErr> {
        self.held.as_mut().map(|(connection, _)| connection).ok_or(CLOSED)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        let Some((mut connection, slot)) = self.held.take().filter(|(connection, _)| connection.is_usable()) else {
            return;
        };
        if connection.is_at_rest() {
            self.pool.put_back(connection);
        } else if let Ok(runtime) = Handle::try_current() {
            let pool = self.pool.clone();
            runtime.spawn(async move {
                if connection.comes_to_rest(ROLLBACK_WAIT).await {
                    pool.put_back(connection);
                }
                drop(slot);
            });
        }
    }
}

/// Dropping it undoes everything.
pub struct Transaction(tokio::sync::Mutex<Lease>);

impl Transaction {
    pub async fn run(&self, sql: Sql<'_>, sink: Sink<'_>) -> Result<ExecResult, DbErr> {
        self.0.lock().await.connection()?.run(sql, sink).await
    }

    pub async fn commit_after(self, script: &str) -> Result<(), DbErr> {
        self.0.into_inner().connection()?.commit_after(script).await
    }
}
