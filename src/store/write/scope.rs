use std::collections::{BTreeMap, BTreeSet};

use crate::model::{AppId, UserId};

/// What a change is about. That stays as the change finds it, until it commits.
#[derive(Clone, Default)]
pub struct Scope {
    pub(super) installation: bool,
    pub(super) users: BTreeMap<UserId, Hold>,
    pub(super) apps: BTreeSet<AppId>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hold {
    Shared,
    Alone,
}

/// Changes in one line wait for each other within the node, where that costs others nothing.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Line {
    Installation,
    App(AppId),
    User(UserId),
}

impl Scope {
    /// Everything. For rare changes that reach from a user into any number of apps, or that count users.
    pub fn installation() -> Self {
        Self { installation: true, ..Self::default() }
    }

    /// The app with its members, invites, policies, keys, resources and shares.
    pub fn app(id: AppId) -> Self {
        Self::default().and_apps([id])
    }

    /// The account with its sessions, tokens, factors and links.
    pub fn user(id: UserId) -> Self {
        Self { users: BTreeMap::from([(id, Hold::Alone)]), ..Self::default() }
    }

    /// No app and no user. Each statement must hold by itself, or under a name that the transaction locks.
    pub fn bookkeeping() -> Self {
        Self::default()
    }

    #[must_use]
    pub fn and_apps(mut self, ids: impl IntoIterator<Item = AppId>) -> Self {
        self.apps.extend(ids);
        self
    }

    /// Keeps the account from changing, though others may rely on it too.
    #[must_use]
    pub fn relying_on(mut self, user: Option<UserId>) -> Self {
        if let Some(id) = user {
            self.users.entry(id).or_insert(Hold::Shared);
        }
        self
    }

    pub(super) fn covers_app(&self, id: AppId) -> bool {
        self.installation || self.apps.contains(&id)
    }

    pub(super) fn covers_user(&self, id: UserId) -> bool {
        self.installation || self.users.get(&id) == Some(&Hold::Alone)
    }

    /// `None` if it holds nothing alone.
    pub(super) fn line(&self) -> Option<Line> {
        let user = || self.users.iter().find(|(_, hold)| **hold == Hold::Alone).map(|(id, _)| Line::User(*id));
        if self.installation {
            Some(Line::Installation)
        } else {
            self.apps.first().copied().map(Line::App).or_else(user)
        }
    }
}
