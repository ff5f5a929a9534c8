//! Writing on Postgres. Locks last until the transaction ends, and are taken in one order: the installation, users,
//! apps, names, and with the commit the revision. Within each kind they go by id.

use std::time::{Duration, Instant};

use sea_orm::{ConnAcquireErr, DbErr, EntityTrait};
use tokio::time::sleep;
use uuid::Uuid;

use super::{
    pending::{Pending, Signals},
    scope::{Hold, Line, Scope},
};
use crate::{
    model::{Error, Result},
    store::{
        Db,
        connect::WRITE_WAIT,
        db::in_time,
        entity::audit_event,
        error::{explain, is_lock_timeout, is_outage},
        keyed::{Held, KeyedLock},
        patience::within,
        postgres,
        purpose::Purpose,
        revisions,
    },
    text::t,
};

/// By its table, since one database can hold several installations.
const INSTALLATION: &str = "CAST(CAST(CAST('installation' AS regclass) AS oid) AS int), 0";
/// Longer than Postgres keeps the locks of a transaction whose connection is lost.
const VERDICT_WAIT: Duration = Duration::from_secs(20);
const WAIT_AT_A_TIME: Duration = Duration::from_millis(200);
const LONGEST_WAIT_AT_A_TIME: Duration = Duration::from_millis(3_200);
const PAUSE_BETWEEN_TRIES: Duration = Duration::from_millis(50);

fn lock(hold: Hold, key: impl std::fmt::Display) -> String {
    format!("pg_advisory_xact_lock{}({key})", if hold == Hold::Shared { "_shared" } else { "" })
}

/// The half of an id that holds no time.
fn key_of(id: Uuid) -> i64 {
    id.as_u64_pair().1.cast_signed()
}

fn select(locks: impl IntoIterator<Item = String>) -> String {
    format!("SELECT {}", Vec::from_iter(locks).join(", "))
}

pub fn lock_installation() -> String {
    select([lock(Hold::Alone, INSTALLATION)])
}

fn lock_scope(scope: &Scope) -> String {
    if scope.installation {
        return lock_installation();
    }
    // Inverted, since a personal space has the id of its user.
    let users = scope.users.iter().map(|(id, hold)| lock(*hold, !key_of(id.0)));
    let apps = scope.apps.iter().map(|id| lock(Hold::Alone, key_of(id.0)));
    select([lock(Hold::Shared, INSTALLATION)].into_iter().chain(users).chain(apps))
}

pub(super) fn lock_names(hashes: &[&[u8]]) -> String {
    let key = |hash: &&[u8]| hash.first_chunk().copied().map_or(0, i64::from_be_bytes);
    let mut keys = Vec::from_iter(hashes.iter().map(key));
    keys.sort_unstable();
    select(keys.into_iter().map(|key| lock(Hold::Alone, key)))
}

pub struct Locks {
    pub pool: postgres::Pool,
    /// So that only one connection of this node waits for a busy app or user.
    lines: KeyedLock<Line>,
    signals: Signals,
}

/// What a transaction needs to end.
pub struct Locked {
    pool: postgres::Pool,
    signals: Signals,
    scope: Scope,
    _place: Option<Held<Line>>,
}

/// Postgres queues all who come later behind a change that waits, and that keeps the locks that it has got. So a change
/// never waits for long at a time: it lets go of everything, and tries again. One that wants the installation waits longer
/// each time, since among busy apps there may be no moment in which all their changes end.
async fn begin(pool: &postgres::Pool, scope: &Scope) -> Result<Db, DbErr> {
    let (began, mut wait, locks) = (Instant::now(), WAIT_AT_A_TIME, lock_scope(scope));
    loop {
        let locks = format!("SET LOCAL lock_timeout = {}; {locks}; SET LOCAL lock_timeout = '20s'", wait.as_millis());
        match in_time(pool.begin(Purpose::Change, &locks)).await {
            Err(error) if is_lock_timeout(&error) && began.elapsed() < WRITE_WAIT => {}
            outcome => return outcome.map(Db::on_postgres),
        }
        if scope.installation {
            // All other changes have waited meanwhile, and now get as long.
            sleep(wait).await;
            wait = LONGEST_WAIT_AT_A_TIME.min(2 * wait);
        } else {
            sleep(PAUSE_BETWEEN_TRIES).await;
        }
    }
}

impl Locks {
    pub fn new(pool: postgres::Pool, signals: Signals) -> Self {
        Self { pool, lines: KeyedLock::default(), signals }
    }

    pub(super) async fn begin(&self, scope: Scope) -> Result<(Db, Locked), DbErr> {
        let too_long = DbErr::ConnectionAcquire(ConnAcquireErr::Timeout);
        let place = match scope.line() {
            Some(line) => Some(within(WRITE_WAIT, self.lines.lock(line)).await.ok_or(too_long)?),
            None => None,
        };
        let db = Box::pin(begin(&self.pool, &scope)).await?;
        Ok((db, Locked { pool: self.pool.clone(), signals: self.signals.clone(), scope, _place: place }))
    }
}

impl Locked {
    pub(super) async fn commit(self, db: Db, mut pending: Pending) -> Result<()> {
        let audit_row = pending.events.first().map(|event| event.id);
        pending.write_events(&db).await?;
        match in_time(db.commit_after(&revisions::append_as_script(&pending.topics, pending.at))).await {
            Err(lost) if is_outage(&lost) => Box::pin(self.verdict(audit_row, lost)).await?,
            outcome => outcome?,
        }
        self.signals.announce(&pending);
        Ok(())
    }

    /// A commit whose connection is lost may have happened or not. Once its locks are free, one of its audit rows tells which.
    async fn verdict(&self, audit_row: Option<Uuid>, lost: DbErr) -> Result<()> {
        let held_alone = if self.scope.line().is_some() { self.scope.clone() } else { Scope::installation() };
        let was_saved = async {
            let (id, db) = (audit_row?, begin(&self.pool, &held_alone).await.ok()?);
            Some(audit_event::Entity::find_by_id(id).one(&db).await.ok()?.is_some())
        };
        match within(VERDICT_WAIT, was_saved).await.flatten() {
            Some(true) => Ok(()),
            Some(false) => Err(lost.into()),
            None => {
                tracing::warn!(cause = explain(&lost), "a commit was not confirmed");
                Err(Error::unavailable(t!(error_database_unconfirmed)))
            }
        }
    }
}
