use std::{collections::BTreeSet, ops::Deref, sync::Arc, time::Duration};

use chrono::{DateTime, Utc};
use sea_orm::{ConnectionTrait, DbErr, EntityTrait};
use tokio::sync::Notify;
use uuid::Uuid;

use super::{
    Db, Event, Topic,
    connect::Pool,
    db::in_time,
    entity::{audit_event, outbox},
    error::{explain, is_outage, outage},
    freshness::Nudge,
    insert_all,
    patience::within,
    purpose::Purpose,
    revisions,
};
use crate::{
    failure::failure,
    model::{Error, Result},
    text::t,
};

/// Longer than Postgres keeps the lock of a transaction whose connection is lost.
const VERDICT_WAIT: Duration = Duration::from_secs(20);

/// One change with its audit rows and its mail. Dropping it undoes everything.
///
/// Only one is open at a time in the whole installation, on both databases, so what it reads stays true until it commits.
pub struct Tx {
    db: Db,
    now: DateTime<Utc>,
    topics: BTreeSet<Topic>,
    events: Vec<audit_event::Model>,
    mail: Vec<outbox::Model>,
    writers: Pool,
    nudge: Nudge,
    mail_queued: Arc<Notify>,
}

async fn begin_locked(writers: Pool) -> Result<Db, DbErr> {
    let db = Db::begin(&writers, Purpose::Change).await?;
    if db.is_postgres() && db.execute_unprepared("SELECT 1 FROM installation FOR UPDATE").await?.rows_affected() != 1 {
        return Err(outage("it holds no installation"));
    }
    Ok(db)
}

/// A commit whose connection is lost may have happened or not. Once its lock is free, one of its audit rows tells which.
async fn verdict(writers: Pool, audit_row: Option<Uuid>, lost: DbErr) -> Result<()> {
    let was_saved = async {
        let (id, db) = (audit_row?, begin_locked(writers).await.ok()?);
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

impl Tx {
    pub(super) async fn begin(
        writers: Pool,
        nudge: Nudge,
        mail_queued: Arc<Notify>,
        now: impl FnOnce() -> DateTime<Utc>,
    ) -> Result<Self> {
        // In its own task, so that a dropped request cannot leave the only writer half inside a transaction.
        let locked = tokio::spawn(begin_locked(writers.clone()));
        Ok(Self {
            db: locked.await.map_err(|cause| failure("begin a transaction", cause))??,
            now: now(),
            topics: BTreeSet::new(),
            events: Vec::new(),
            mail: Vec::new(),
            writers,
            nudge,
            mail_queued,
        })
    }

    pub fn now(&self) -> DateTime<Utc> {
        self.now
    }

    /// Marks something as changed beyond what the events already name.
    pub fn touch(&mut self, topic: Topic) {
        self.topics.insert(topic);
    }

    pub fn record(&mut self, event: Event) {
        self.topics.extend(event.topics());
        self.events.push(event.into_row(self.now));
    }

    /// Writes the audit rows so far, so that a large change need not hold them all until it commits.
    pub async fn write_events(&mut self) -> Result<()> {
        Ok(insert_all(&self.db, std::mem::take(&mut self.events)).await?)
    }

    pub fn queue_mail(&mut self, message: outbox::Model) {
        self.mail.push(message);
    }

    pub async fn commit_with(mut self, event: Event) -> Result<()> {
        self.record(event);
        self.commit().await
    }

    /// For changes that have recorded their events, and for bookkeeping that has none.
    pub async fn commit(self) -> Result<()> {
        let (has_mail, has_topics) = (!self.mail.is_empty(), !self.topics.is_empty());
        let (audit_row, is_remote) = (self.events.first().map(|event| event.id), self.db.is_postgres());
        insert_all(&self.db, self.events).await?;
        insert_all(&self.db, self.mail).await?;
        if has_topics {
            revisions::append(&self.db, Vec::from_iter(self.topics), self.now).await?;
        }
        match in_time(self.db.commit()).await {
            Err(lost) if is_remote && is_outage(&lost) => Box::pin(verdict(self.writers, audit_row, lost)).await?,
            outcome => outcome?,
        }
        if has_topics {
            self.nudge.send();
        }
        if has_mail {
            self.mail_queued.notify_one();
        }
        Ok(())
    }
}

impl Deref for Tx {
    type Target = Db;

    fn deref(&self) -> &Db {
        &self.db
    }
}
