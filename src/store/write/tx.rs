use std::{collections::HashSet, ops::Deref};

use chrono::{DateTime, Utc};
use sea_orm::ConnectionTrait;
use uuid::Uuid;

use super::{
    locks::{self, Locked, Locks},
    pending::Pending,
    scope::{Hold, Scope},
    shared_commits::{SharedCommits, Turn},
};
use crate::{
    failure::failure,
    model::{Action, AppId, ResourceId, Result},
    store::{
        Db, Event, Topic,
        audit::Subject,
        entity::{chore, logout_notice, outbox},
        insert_all,
    },
};

/// How many rows of unbounded work one transaction takes on. That is some tens of milliseconds.
const SLICE: u64 = 1_000;

pub enum Writer {
    Sqlite(SharedCommits),
    Postgres(Locks),
}

enum Ending {
    Sqlite(Turn),
    Postgres(Locked),
}

/// One change with its audit rows and its mail. Dropping it undoes everything.
///
/// What it reads within its scope stays true until it commits.
pub struct Tx {
    db: Db,
    ending: Ending,
    /// With the apps and users that it has created.
    scope: Scope,
    pending: Pending,
    mail: Vec<outbox::Model>,
    room: u64,
    /// No node remembers anything about these yet.
    new_resources: HashSet<ResourceId>,
    beyond_scope: Option<Action>,
}

impl Writer {
    pub async fn begin(&self, scope: Scope, now: impl FnOnce() -> DateTime<Utc>) -> Result<Tx> {
        let (db, ending) = match self {
            Self::Sqlite(commits) => commits.begin(&scope).await.map(|(db, turn)| (db, Ending::Sqlite(turn)))?,
            Self::Postgres(locks) => locks.begin(scope.clone()).await.map(|(db, held)| (db, Ending::Postgres(held)))?,
        };
        let pending = Pending { at: now(), ..Pending::default() };
        Ok(Tx {
            db,
            ending,
            scope,
            pending,
            mail: Vec::new(),
            room: SLICE,
            new_resources: HashSet::new(),
            beyond_scope: None,
        })
    }
}

impl Tx {
    pub fn now(&self) -> DateTime<Utc> {
        self.pending.at
    }

    /// For what belongs to no app and no user, such as a free address or a count of failures, by their hashes.
    /// Once, after all other locks.
    pub async fn lock_names(&self, hashes: &[&[u8]]) -> Result<()> {
        if self.db.is_postgres() && !self.scope.installation {
            self.db.execute_unprepared(&locks::lock_names(hashes)).await?;
        }
        Ok(())
    }

    pub fn holds(&self, app: AppId) -> bool {
        self.scope.covers_app(app)
    }

    pub fn holds_installation(&self) -> bool {
        self.scope.installation
    }

    /// How many more rows a chore may work on here.
    pub fn room(&self) -> u64 {
        self.room
    }

    pub fn spend(&mut self, rows: usize) {
        self.room = self.room.saturating_sub(rows as u64);
    }

    /// Work that leaves room has run out of rows, and so is done.
    pub fn is_full(&self) -> bool {
        self.room == 0
    }

    /// Marks something as changed beyond what the events already name.
    pub fn touch(&mut self, topic: Topic) {
        if topic.resource().is_none_or(|id| !self.new_resources.contains(&id)) {
            self.pending.topics.insert(topic);
        }
    }

    /// An event about an app or an account outside the scope fails the commit, on either database.
    pub fn record(&mut self, event: Event) {
        self.record_with_id(event);
    }

    /// The same, and gives the id of its row.
    pub fn record_with_id(&mut self, event: Event) -> Uuid {
        let is_covered = match (event.subject(), event.action()) {
            (Subject::App(id), Action::AppCreated) => self.scope.apps.insert(id) || self.scope.covers_app(id),
            (Subject::User(id), Action::UserCreated) => self.scope.users.insert(id, Hold::Alone).is_none(),
            (Subject::Installation, Action::ClientRegistered) => true,
            (Subject::App(id), _) => self.scope.covers_app(id),
            (Subject::User(id), _) => self.scope.covers_user(id),
            (Subject::Installation, _) => self.scope.installation,
        };
        self.beyond_scope = self.beyond_scope.or((!is_covered).then_some(event.action()));
        self.new_resources.extend(event.resource().filter(|_| event.action() == Action::ResourceCreated));
        event.topics().into_iter().for_each(|topic| self.touch(topic));
        self.pending.events.push_mut(event.into_row(self.pending.at)).id
    }

    pub fn queue_mail(&mut self, message: outbox::Model) {
        self.mail.push(message);
    }

    pub async fn queue_chore(&mut self, chore: chore::Model) -> Result<()> {
        self.pending.has_chores = true;
        Ok(insert_all(&self.db, [chore]).await?)
    }

    pub async fn queue_logout_notices(&mut self, notices: Vec<logout_notice::Model>) -> Result<()> {
        self.pending.has_calls |= !notices.is_empty();
        Ok(insert_all(&self.db, notices).await?)
    }

    pub async fn commit_with(mut self, event: Event) -> Result<()> {
        self.record(event);
        self.commit().await
    }

    /// For changes that have recorded their events, and for bookkeeping that has none.
    pub async fn commit(mut self) -> Result<()> {
        if let Some(action) = self.beyond_scope {
            return Err(failure("commit a change outside its scope", action.as_str()));
        }
        self.db.require_intact()?;
        self.pending.has_mail = !self.mail.is_empty();
        insert_all(&self.db, self.mail).await?;
        self.pending.widen_topics();
        match self.ending {
            Ending::Sqlite(turn) => {
                drop(self.db);
                turn.commit(self.pending).await
            }
            Ending::Postgres(locked) => Box::pin(locked.commit(self.db, self.pending)).await,
        }
    }
}

impl Deref for Tx {
    type Target = Db;

    fn deref(&self) -> &Db {
        &self.db
    }
}
