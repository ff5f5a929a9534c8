//! The log of what changed: each transaction adds to it, and each node follows it.
//!
//! A restore or a failover can take revisions back, and their numbers are then used again. So each revision also has a
//! random mark, and each entry of the log names the mark that it follows.

use std::{collections::BTreeSet, time::Duration};

use chrono::{DateTime, Utc};
use sea_orm::{ConnectionTrait, DbErr};
use uuid::Uuid;

use super::{Db, Topic, connect::Watch, dialect::list, error::outage};

/// Further behind than this, it is quicker to forget everything.
const MAX_REPLAY: i64 = 1_000;
const SQLITE_HEAD: &str = "SELECT revision, mark, 0 FROM installation WHERE id = 1";
const POSTGRES_HEAD: &str = "SELECT revision, mark, CAST(tableoid AS BIGINT) FROM installation WHERE id = 1";

fn new_mark() -> i64 {
    // The half that holds no time.
    Uuid::now_v7().as_u64_pair().1.cast_signed()
}

fn appending(topics: &str, at: &str, lock: &str, mark: &str) -> String {
    format!(
        "INSERT INTO changes (revision, follows, topics, at) SELECT revision + 1, mark, {topics}, {at} FROM installation {lock}; \
         UPDATE installation SET revision = revision + 1, mark = {mark};"
    )
}

/// On SQLite.
pub async fn append(db: &Db, topics: &BTreeSet<Topic>, now: DateTime<Utc>) -> Result<(), DbErr> {
    if !topics.is_empty() {
        let values = [list(topics), now.into(), new_mark().into()];
        db.execute_raw(db.sql(appending("$1", "$2", "", "$3"), values)).await?;
    }
    Ok(())
}

/// On Postgres. The row's lock puts revisions in the order of their commits, so a reader never misses one. This travels
/// with the commit, after the deferred checks, so that the lock is held for the flush and for no round trip.
pub fn append_as_script(topics: &BTreeSet<Topic>, now: DateTime<Utc>) -> String {
    if topics.is_empty() {
        return String::new();
    }
    // Topics hold only ids.
    let topics = format!("'{}'", serde_json::to_string(topics).unwrap_or_default());
    let appending = appending(&topics, &format!("'{}'", now.to_rfc3339()), "FOR UPDATE", &new_mark().to_string());
    format!("SET CONSTRAINTS ALL IMMEDIATE; {appending}")
}

/// A revision that the log does not hold, so that every running node forgets everything.
pub async fn append_gap(db: &Db) -> Result<(), DbErr> {
    db.execute_unprepared("UPDATE installation SET revision = revision + 1").await.map(drop)
}

#[derive(Clone, Copy, PartialEq)]
struct Head {
    revision: i64,
    mark: i64,
    /// The connection and the table that were read. A failover replaces the one and a restore the other, and either may
    /// lose what makes no revision, such as a new session.
    origin: (u64, i64),
}

pub struct Follower {
    watch: Watch,
    seen: Option<Head>,
}

impl Follower {
    pub fn new(watch: Watch) -> Self {
        Self { watch, seen: None }
    }

    pub fn patience(&self) -> Duration {
        self.watch.patience()
    }

    /// The topics of the revisions since the last call, or `None` if anything may have changed.
    pub async fn news(&mut self) -> Result<Option<Vec<Topic>>, DbErr> {
        let head = self.head().await?;
        let news = match self.seen {
            Some(seen) if seen == head => Some(Vec::new()),
            Some(seen) if seen.origin == head.origin && (1..=MAX_REPLAY).contains(&(head.revision - seen.revision)) => {
                self.between(seen, head).await?
            }
            _ => None,
        };
        self.seen = Some(head);
        Ok(news)
    }

    pub async fn close(self) {
        self.watch.close().await;
    }

    async fn head(&mut self) -> Result<Head, DbErr> {
        let select = if matches!(self.watch, Watch::Sqlite(_)) { SQLITE_HEAD } else { POSTGRES_HEAD };
        let row = self.watch.read(select, true).await?.pop().ok_or_else(|| outage("it holds no installation"))?;
        let origin = (self.watch.connection(), row.try_get_by_index(2)?);
        Ok(Head { revision: row.try_get_by_index(0)?, mark: row.try_get_by_index(1)?, origin })
    }

    async fn between(&mut self, seen: Head, head: Head) -> Result<Option<Vec<Topic>>, DbErr> {
        let (first, last) = (seen.revision + 1, head.revision);
        let select = format!("SELECT revision, follows, topics FROM changes WHERE revision BETWEEN {first} AND {last}");
        let mut entries: Vec<(i64, Option<i64>, String)> = Vec::new();
        for row in self.watch.read(&select, false).await? {
            entries.push((row.try_get_by_index(0)?, row.try_get_by_index(1)?, row.try_get_by_index(2)?));
        }
        entries.sort();
        // A node of release 0.1.0 names no mark, and leaves the one that it finds.
        let follows = entries.iter().find_map(|(_, follows, _)| *follows).unwrap_or(head.mark);
        let is_whole = entries.len() as i64 == head.revision - seen.revision;
        if !is_whole || follows != seen.mark || self.watch.connection() != head.origin.0 {
            return Ok(None);
        }
        // A node of a later release may name a topic that this one cannot read.
        let lists: Option<Vec<Vec<Topic>>> =
            entries.iter().map(|(_, _, topics)| serde_json::from_str(topics).ok()).collect();
        Ok(lists.map(|lists| lists.concat()))
    }
}
