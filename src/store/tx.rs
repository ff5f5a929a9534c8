use std::{collections::BTreeSet, ops::Deref, sync::Arc};

use chrono::{DateTime, Utc};
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, SqliteTransactionMode,
    TransactionOptions, TransactionTrait,
};
use tokio::sync::Notify;

use super::{
    Db, Event, Json, Topic,
    db::in_time,
    entity::{audit_event, outbox},
    freshness::Nudge,
    insert_all,
};
use crate::{failure::failure, model::Result};

/// The time-out frees the lock of a node that has died or been cut off, which Postgres would otherwise notice after hours.
const TAKE_WRITE_LOCK: &str = "SET LOCAL idle_in_transaction_session_timeout = '15s'; SET LOCAL lock_timeout = '20s'; \
    SELECT 1 FROM installation FOR UPDATE";

/// One change with its audit rows and its mail. Dropping it undoes everything.
///
/// Only one is open at a time in the whole installation, on both databases, so what it reads stays true until it commits.
pub struct Tx {
    db: Db,
    now: DateTime<Utc>,
    topics: BTreeSet<Topic>,
    events: Vec<audit_event::Model>,
    mail: Vec<outbox::Model>,
    nudge: Nudge,
    mail_queued: Arc<Notify>,
}

pub(super) async fn begin_immediate(writer: &DatabaseConnection) -> Result<DatabaseTransaction, DbErr> {
    let options = TransactionOptions {
        sqlite_transaction_mode: Some(SqliteTransactionMode::Immediate),
        ..TransactionOptions::default()
    };
    writer.begin_with_options(options).await
}

impl Tx {
    pub(super) async fn begin(
        writer: DatabaseConnection,
        nudge: Nudge,
        mail_queued: Arc<Notify>,
        now: impl FnOnce() -> DateTime<Utc>,
    ) -> Result<Self> {
        // In its own task, so that a dropped request cannot leave the only writer half inside a transaction.
        let locked = tokio::spawn(in_time(async move {
            let tx = begin_immediate(&writer).await?;
            if tx.get_database_backend() == DbBackend::Postgres {
                tx.execute_unprepared(TAKE_WRITE_LOCK).await?;
            }
            Ok(tx)
        }));
        Ok(Self {
            db: Db::Tx(locked.await.map_err(|cause| failure("begin a transaction", cause))??),
            now: now(),
            topics: BTreeSet::new(),
            events: Vec::new(),
            mail: Vec::new(),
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
        insert_all(&self.db, self.events).await?;
        insert_all(&self.db, self.mail).await?;
        if has_topics {
            let topics = Json(Vec::from_iter(self.topics));
            self.db.execute_raw(self.db.sql("UPDATE installation SET revision = revision + 1", [])).await?;
            let log = "INSERT INTO changes (revision, topics, at) SELECT revision, $1, $2 FROM installation";
            self.db.execute_raw(self.db.sql(log, [topics.into(), self.now.into()])).await?;
        }
        if let Db::Tx(tx) = self.db {
            in_time(tx.commit()).await?;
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
