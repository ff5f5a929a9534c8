//! When each part of the data last changed.

use std::{
    collections::HashMap,
    sync::atomic::{AtomicU64, Ordering},
    time::{Duration, Instant},
};

use parking_lot::{RwLock, RwLockReadGuard};
use serde::{Deserialize, Serialize};

use crate::model::{AppId, ClientId, ResourceId, TokenId, UserId};

/// Beyond this the oldest changes are forgotten, and with them all values that are older still.
pub(super) const TRACKED_TOPICS: usize = 100_000;

/// A part of the data that changes as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Topic {
    /// The account, with its sessions, tokens, grants and memberships.
    User(UserId),
    /// Which groups the user is in, in any app.
    Groups(UserId),
    /// The app's settings, attributes, custom roles and groups.
    App(AppId),
    Members(AppId),
    Invites(AppId),
    Policies(AppId),
    SharedRules,
    /// One has been removed, and so gives nothing in any app.
    SharedRoles,
    /// Its keys, and which clients and webhooks it has.
    Keys(AppId),
    Client(ClientId),
    /// One from client credentials, or a service key.
    Token(TokenId),
    /// Every resource and share of the app. The next four are narrower.
    Resources(AppId),
    /// Which resources there are, and who reaches which. Any change to one names this too.
    Listing(AppId),
    /// Its parent, its owner, its attributes, and whether it has shares.
    Resource(ResourceId),
    Share(ResourceId, UserId),
    /// Those to groups and to everyone.
    GroupShares(ResourceId),
    /// Any of the app's. Nothing is cached under it: it tells the members' pages.
    AnyGroupShare(AppId),
    SigningKeys,
    /// Those that users sign in through.
    Providers,
}

impl Topic {
    /// The one resource that it is about.
    pub fn resource(self) -> Option<ResourceId> {
        match self {
            Self::Resource(id) | Self::Share(id, _) | Self::GroupShares(id) => Some(id),
            _ => None,
        }
    }
}

/// When a load began.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub(super) read: u64,
    at: Instant,
}

#[derive(Default)]
struct Changes {
    applied: u64,
    /// Anything may have changed up to this read.
    floor: u64,
    /// The read that last named each topic.
    latest: HashMap<Topic, u64>,
}

pub struct Topics {
    changes: RwLock<Changes>,
    reads_begun: AtomicU64,
    ttl: Duration,
}

impl Topics {
    pub fn new(ttl: Duration) -> Self {
        Self { changes: RwLock::default(), reads_begun: AtomicU64::new(0), ttl }
    }

    /// Called before a read of the log. Gives its number.
    pub fn begin_read(&self) -> u64 {
        self.reads_begun.fetch_add(1, Ordering::SeqCst) + 1
    }

    pub(super) fn reads_begun(&self) -> u64 {
        self.reads_begun.load(Ordering::SeqCst)
    }

    /// `None` if anything may have changed.
    pub fn apply(&self, read: u64, changed: Option<&[Topic]>) {
        let mut changes = self.changes.write();
        let Some(changed) = changed else {
            *changes = Changes { applied: read, floor: read, latest: HashMap::new() };
            return;
        };
        changes.applied = read;
        changes.latest.extend(changed.iter().map(|topic| (*topic, read)));
        if changes.latest.len() > TRACKED_TOPICS {
            let mut reads: Vec<u64> = changes.latest.values().copied().collect();
            let floor = *reads.select_nth_unstable(changes.latest.len() / 2).1;
            changes.latest.retain(|_, named| *named > floor);
            changes.floor = floor;
        }
    }

    /// No change is applied while this is held, so it is never held across an `await`.
    pub fn moment(&self) -> Moment<'_> {
        Moment { changes: self.changes.read(), now: Instant::now(), ttl: self.ttl }
    }
}

/// What this node knows of the data at one point.
pub struct Moment<'a> {
    changes: RwLockReadGuard<'a, Changes>,
    now: Instant,
    ttl: Duration,
}

impl Moment<'_> {
    pub(super) fn stamp(&self) -> Stamp {
        Stamp { read: self.changes.applied, at: self.now }
    }

    pub(super) fn is_current(&self, stamp: Stamp, topics: &[Topic]) -> bool {
        self.now.duration_since(stamp.at) < self.ttl
            && stamp.read >= self.changes.floor
            && topics.iter().all(|topic| self.changes.latest.get(topic).is_none_or(|named| *named <= stamp.read))
    }

    pub(super) fn is_after(&self, read: u64) -> bool {
        self.changes.applied > read
    }
}
