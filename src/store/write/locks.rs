//! Writing on Postgres. Locks last until the transaction ends, and are taken in one order: the installation, users,
//! apps, names, and with the commit the revision. Within each kind they go by id.

use std::time::Duration;

use sea_orm::{ConnAcquireErr, DbErr, EntityTrait};
use uuid::Uuid;

use super::{
    pending::{Pending, Signals},
    scope::{Hold, Line, Scope},
};
use crate::{
    failure::failure,
    model::{AppId, Error, Result},
    store::{
        Db,
        connect::WRITE_WAIT,
        db::in_time,
        entity::audit_event,
        error::{explain, is_outage},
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

fn lock(hold: Hold, key: impl std::fmt::Display) -> String {
    format!("pg_advisory_xact_lock{}({key})", if hold == Hold::Shared { "_shared" } else { "" })
}

/// The half of an id that holds no time.
fn key_of(id: Uuid) -> i64 {
    id.as_u64_pair().1.cast_signed()
}

fn lock_app(id: &AppId) -> String {
    lock(Hold::Alone, key_of(id.0))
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
    select([lock(Hold::Shared, INSTALLATION)].into_iter().chain(users).chain(scope.apps.iter().map(lock_app)))
}

pub(super) fn lock_apps(scope: &Scope) -> String {
    select(scope.apps.iter().map(lock_app))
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
    _place: Option<Held<Line>>,
}

async fn begin(pool: &postgres::Pool, locks: &str) -> Result<Db, DbErr> {
    in_time(pool.begin(Purpose::Change, locks)).await.map(Db::on_postgres)
}

impl Locks {
    pub fn new(pool: postgres::Pool, signals: Signals) -> Self {
        Self { pool, lines: KeyedLock::default(), signals }
    }

    pub(super) async fn begin(&self, scope: &Scope) -> Result<(Db, Locked)> {
        let too_long = DbErr::ConnectionAcquire(ConnAcquireErr::Timeout);
        let place = match scope.line() {
            Some(line) => Some(within(WRITE_WAIT, self.lines.lock(line)).await.ok_or(too_long)?),
            None => None,
        };
        let locked = Locked { pool: self.pool.clone(), signals: self.signals.clone(), _place: place };
        let locks = lock_scope(scope);
        // In its own task, so that a request which is dropped keeps its place for as long as its connection waits.
        let begun = tokio::spawn(async move { begin(&locked.pool, &locks).await.map(|db| (db, locked)) });
        Ok(begun.await.map_err(|cause| failure("begin a transaction", cause))??)
    }
}

impl Locked {
    pub(super) async fn commit(self, db: Db, scope: &Scope, mut pending: Pending) -> Result<()> {
        let audit_row = pending.events.first().map(|event| event.id);
        pending.write_rows(&db).await?;
        match in_time(db.commit_after(&revisions::append_as_script(&pending.topics, pending.at))).await {
            Err(lost) if is_outage(&lost) => Box::pin(self.verdict(scope, audit_row, lost)).await?,
            outcome => outcome?,
        }
        self.signals.announce(&pending);
        Ok(())
    }

    /// A commit whose connection is lost may have happened or not. Once its locks are free, one of its audit rows tells which.
    async fn verdict(&self, scope: &Scope, audit_row: Option<Uuid>, lost: DbErr) -> Result<()> {
        let locks = if scope.line().is_some() { lock_scope(scope) } else { lock_installation() };
        let was_saved = async {
            let (id, db) = (audit_row?, begin(&self.pool, &locks).await.ok()?);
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
