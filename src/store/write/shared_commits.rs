//! Writing on SQLite, which has one writer. The changes that are waiting run one after another in one transaction, each
//! behind a savepoint, and share its flush.

use std::{
    cell::Cell,
    sync::Arc,
    time::{Duration, Instant},
};

use parking_lot::Mutex;
use sea_orm::{ConnAcquireErr, ConnectionTrait, DbErr, sqlx::SqliteConnection};
use tokio::{
    sync::{mpsc, oneshot, watch},
    task::JoinHandle,
};
use tokio_util::sync::CancellationToken;

use super::{
    pending::{Pending, Signals},
    rota::Rota,
    scope::{Line, Scope},
};
use crate::{
    model::{Error, Result},
    store::{
        Db,
        connect::WRITE_WAIT,
        db::in_time,
        error::{outage, unreachable_database},
        patience::within,
        revisions,
        sqlite::{File, Session},
    },
};

/// No further change joins a transaction of this age, since the first is waiting for its reply.
const LONGEST_GATHERING: Duration = Duration::from_millis(8);

type Connection = Arc<tokio::sync::Mutex<SqliteConnection>>;
type Waiter = oneshot::Sender<Result<(Db, Turn), DbErr>>;

#[derive(Clone)]
struct Flush(watch::Receiver<Option<Result<()>>>);

impl Flush {
    async fn outcome(mut self) -> Result<()> {
        let outcome = self.0.wait_for(Option::is_some).await.ok().and_then(|outcome| outcome.clone());
        outcome.unwrap_or_else(|| Err(unreachable_database()))
    }
}

tokio::task_local! {
    static SEEN_EARLY: Cell<Option<Flush>>;
}

/// A change can read what its neighbours have not flushed yet, and answer "that is so already" without committing.
/// That answer waits for the flush too, and fails with it.
pub async fn once_flushed<T>(request: impl Future<Output = T>) -> Result<T> {
    let answered = async {
        let answer = request.await;
        match SEEN_EARLY.with(Cell::take) {
            Some(flush) => flush.outcome().await.map(|()| answer),
            None => Ok(answer),
        }
    };
    SEEN_EARLY.scope(Cell::new(None), answered).await
}

/// One change's time on the connection. Dropping it undoes that change.
pub struct Turn {
    keep: oneshot::Sender<Pending>,
    flush: Flush,
    follows_others: bool,
}

impl Turn {
    pub async fn commit(self, pending: Pending) -> Result<()> {
        _ = SEEN_EARLY.try_with(Cell::take);
        self.keep.send(pending).map_err(|_| unreachable_database())?;
        self.flush.outcome().await
    }
}

pub struct SharedCommits {
    arrivals: mpsc::UnboundedSender<(Option<Line>, Waiter)>,
    stopping: CancellationToken,
    task: Mutex<Option<JoinHandle<()>>>,
}

impl SharedCommits {
    pub fn start(file: Arc<File>, signals: Signals) -> Self {
        let ((arrivals, queue), stopping) = (mpsc::unbounded_channel(), CancellationToken::new());
        let writer = Writer { file, signals, queue, rota: Rota::new(), connection: None };
        Self { arrivals, task: Mutex::new(Some(tokio::spawn(writer.run(stopping.clone())))), stopping }
    }

    pub(super) async fn begin(&self, scope: &Scope) -> Result<(Db, Turn), DbErr> {
        let (waiter, turn) = oneshot::channel();
        _ = self.arrivals.send((scope.line(), waiter));
        let turn = within(WRITE_WAIT, turn).await.ok_or(DbErr::ConnectionAcquire(ConnAcquireErr::Timeout))?;
        let (db, turn) = turn.map_err(|_| DbErr::ConnectionAcquire(ConnAcquireErr::ConnectionClosed))??;
        if turn.follows_others {
            _ = SEEN_EARLY.try_with(|seen| seen.set(Some(turn.flush.clone())));
        }
        Ok((db, turn))
    }

    pub async fn close(&self) {
        self.stopping.cancel();
        let task = self.task.lock().take();
        if let Some(task) = task {
            _ = task.await;
        }
    }
}

struct Writer {
    file: Arc<File>,
    signals: Signals,
    queue: mpsc::UnboundedReceiver<(Option<Line>, Waiter)>,
    rota: Rota<Option<Line>, Waiter>,
    connection: Option<Connection>,
}

fn on(connection: &Connection) -> Db {
    Db::on_sqlite(Session::Shared(Arc::clone(connection)))
}

/// As a statement, which stays prepared.
async fn control(db: &Db, text: &str) -> Result<(), DbErr> {
    db.execute_raw(db.sql(text, [])).await.map(drop)
}

impl Writer {
    async fn run(mut self, stopping: CancellationToken) {
        while let Some(Some(first)) = stopping.run_until_cancelled(self.wait_for_next()).await {
            let connection = match self.begin().await {
                Ok(connection) => connection,
                Err(cause) => {
                    _ = first.send(Err(cause));
                    continue;
                }
            };
            let (flushed, flush) = watch::channel(None);
            let outcome = self.gather(&connection, first, Flush(flush)).await;
            // After a failure the connection is closed, which undoes whatever is left.
            self.connection = outcome.is_ok().then_some(connection);
            flushed.send_replace(Some(outcome.map_err(Error::from)));
        }
        if let Some(connection) = self.connection {
            Session::disconnect(connection).await;
        }
    }

    fn has_next(&mut self) -> bool {
        while let Ok((line, waiter)) = self.queue.try_recv() {
            self.rota.push(line, waiter);
        }
        !self.rota.is_empty()
    }

    async fn wait_for_next(&mut self) -> Option<Waiter> {
        loop {
            if !self.has_next() {
                let (line, waiter) = self.queue.recv().await?;
                self.rota.push(line, waiter);
            }
            if let Some(waiter) = self.rota.pop().filter(|waiter| !waiter.is_closed()) {
                return Some(waiter);
            }
        }
    }

    async fn begin(&mut self) -> Result<Connection, DbErr> {
        self.file.must_be_in_place()?;
        let connection = match self.connection.take() {
            Some(open) => open,
            None => Session::connect(&self.file).await?,
        };
        control(&on(&connection), "BEGIN IMMEDIATE").await.map(|()| connection)
    }

    async fn gather(&mut self, connection: &Connection, first: Waiter, flush: Flush) -> Result<(), DbErr> {
        let (db, began) = (on(connection), Instant::now());
        let lend = async |waiter: Waiter, follows_others| {
            let (keep, kept) = oneshot::channel();
            _ = waiter.send(Ok((on(connection), Turn { keep, flush: flush.clone(), follows_others })));
            kept.await.ok()
        };
        // The first needs no savepoint, which spares a large change on its own a copy of each page.
        let Some(mut pending) = lend(first, false).await else { return control(&db, "ROLLBACK").await };
        let mut mark = "SAVEPOINT change";
        while began.elapsed() < LONGEST_GATHERING
            && self.has_next()
            && let Some(next) = self.rota.pop()
        {
            control(&db, std::mem::replace(&mut mark, "RELEASE change; SAVEPOINT change")).await?;
            match lend(next, true).await {
                Some(more) => pending.add(more),
                // It fails where SQLite has undone the whole transaction, as on a full disk.
                None => {
                    control(&db, "ROLLBACK TO change").await.map_err(|_| outage("a change beside this one failed"))?
                }
            }
        }
        pending.write_events(&db).await?;
        revisions::append(&db, &pending.topics, pending.at).await?;
        in_time(db.commit()).await?;
        self.signals.announce(&pending);
        Ok(())
    }
}
