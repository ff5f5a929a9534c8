//! What is written with a commit, and who is told after it.

use std::{collections::BTreeSet, sync::Arc};

use chrono::{DateTime, Utc};
use sea_orm::DbErr;
use tokio::sync::Notify;

use super::deliveries;
use crate::store::{Db, Topic, entity::audit_event, freshness::Nudge, insert_all};

/// More topics about single resources would crowd the log, and what each node tracks.
const MAX_NARROW_TOPICS: usize = 200;

#[derive(Default)]
pub struct Pending {
    pub at: DateTime<Utc>,
    pub topics: BTreeSet<Topic>,
    pub events: Vec<audit_event::Model>,
    pub has_mail: bool,
    pub has_chores: bool,
    pub has_calls: bool,
    pub has_deliveries: bool,
}

impl Pending {
    pub fn add(&mut self, later: Self) {
        self.at = later.at;
        self.topics.extend(later.topics);
        self.events.extend(later.events);
        self.has_mail |= later.has_mail;
        self.has_chores |= later.has_chores;
        self.has_calls |= later.has_calls;
        self.has_deliveries |= later.has_deliveries;
    }

    /// Names whole apps in place of too many of their resources.
    pub fn widen_topics(&mut self) {
        if self.topics.iter().filter_map(|topic| topic.resource()).count() > MAX_NARROW_TOPICS {
            let widened = |topic| if let Topic::Listing(app) = topic { Topic::Resources(app) } else { topic };
            self.topics = self.topics.iter().copied().filter(|topic| topic.resource().is_none()).map(widened).collect();
        }
    }

    /// No change reads the audit log, so those that share a commit share these statements too.
    pub async fn write_events(&mut self, db: &Db) -> Result<(), DbErr> {
        self.has_deliveries |= Box::pin(deliveries::queue(db, &self.events)).await?;
        insert_all(db, std::mem::take(&mut self.events)).await
    }
}

/// Wakes this node's background work.
#[derive(Clone)]
pub struct Signals {
    pub revision: Nudge,
    pub mail: Arc<Notify>,
    pub chores: Arc<Notify>,
    pub calls: Arc<Notify>,
    pub deliveries: Arc<Notify>,
}

impl Signals {
    pub(super) fn announce(&self, committed: &Pending) {
        if !committed.topics.is_empty() {
            self.revision.send();
        }
        if committed.has_mail {
            self.mail.notify_one();
        }
        if committed.has_chores {
            self.chores.notify_one();
        }
        if committed.has_calls {
            self.calls.notify_one();
        }
        if committed.has_deliveries {
            self.deliveries.notify_one();
        }
    }
}
