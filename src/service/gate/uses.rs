//! When sessions and tokens were last used. A request only leaves a note here, which is written in the background.

use std::{collections::HashMap, hash::Hash};

use chrono::{DateTime, Utc};
use parking_lot::Mutex;
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, Set};
use tokio::sync::Notify;

use super::memos::Memos;
use crate::{
    clock::Clock,
    model::{Result, SessionId, Token, TokenId},
    store::{
        Scope, Store,
        entity::{service_key, session, token},
        unless_held,
    },
};

/// Of each kind, in one transaction.
const NOTES_AT_A_TIME: usize = 25;

#[derive(Clone, Copy, PartialEq)]
struct SessionUse {
    at: DateTime<Utc>,
    expires_at: DateTime<Utc>,
}

/// The notes that the database does not have yet. Take them before reading the rows that they complete.
#[derive(Clone, Default)]
pub struct Unwritten {
    sessions: HashMap<SessionId, SessionUse>,
    tokens: HashMap<TokenId, DateTime<Utc>>,
}

impl Unwritten {
    pub fn complete_session(&self, row: session::Model) -> session::Model {
        match self.sessions.get(&row.id).filter(|used| used.at > row.last_seen_at) {
            Some(used) => session::Model { last_seen_at: used.at, expires_at: used.expires_at, ..row },
            None => row,
        }
    }

    pub fn complete_token(&self, token: Token) -> Token {
        Token { last_used_at: Ord::max(token.last_used_at, self.tokens.get(&token.id).copied()), ..token }
    }
}

#[derive(Default)]
pub struct Uses {
    notes: Mutex<Unwritten>,
    noted: Notify,
}

fn some<K: Copy, V: Copy>(notes: &HashMap<K, V>) -> Vec<(K, V)> {
    notes.iter().take(NOTES_AT_A_TIME).map(|(id, note)| (*id, *note)).collect()
}

fn strike_off<K: Eq + Hash, V: PartialEq>(notes: &mut HashMap<K, V>, id: &K, written: &V) {
    if notes.get(id) == Some(written) {
        notes.remove(id);
    }
}

impl Uses {
    pub(super) fn note_session(&self, id: SessionId, at: DateTime<Utc>, expires_at: DateTime<Utc>) {
        self.notes.lock().sessions.insert(id, SessionUse { at, expires_at });
        self.noted.notify_one();
    }

    pub(super) fn note_token(&self, id: TokenId, at: DateTime<Utc>) {
        self.notes.lock().tokens.insert(id, at);
        self.noted.notify_one();
    }

    pub fn unwritten(&self) -> Unwritten {
        self.notes.lock().clone()
    }

    pub fn unwritten_of(&self, session: SessionId) -> Unwritten {
        let note = self.notes.lock().sessions.get(&session).map(|used| (session, *used));
        Unwritten { sessions: note.into_iter().collect(), tokens: HashMap::new() }
    }

    pub(super) async fn noted(&self) {
        self.noted.notified().await;
    }

    pub(super) async fn write(&self, store: &Store, clock: &Clock, memos: &Memos) -> Result<()> {
        loop {
            let (sessions, tokens) = {
                let notes = self.notes.lock();
                (some(&notes.sessions), some(&notes.tokens))
            };
            if sessions.is_empty() && tokens.is_empty() {
                return Ok(());
            }
            let tx = store.write(Scope::bookkeeping(), || clock.now()).await?;
            for (id, used) in &sessions {
                use session::Column::{Id, LastSeenAt};
                let (last_seen_at, expires_at) = (Set(used.at), Set(used.expires_at));
                let seen = session::ActiveModel { last_seen_at, expires_at, ..Default::default() };
                let row = unless_held::<session::Entity>(Id, Id.eq(*id).and(LastSeenAt.lt(used.at)));
                session::Entity::update_many().set(seen).filter(row).exec(&*tx).await?;
            }
            for (id, at) in &tokens {
                let used = token::ActiveModel { last_used_at: Set(Some(*at)), ..Default::default() };
                let row = unless_held::<token::Entity>(token::Column::Id, token::Column::Id.eq(*id));
                if token::Entity::update_many().set(used).filter(row).exec(&*tx).await?.rows_affected == 0 {
                    use service_key::{ActiveModel, Column::Id, Entity};
                    let used = ActiveModel { last_used_at: Set(Some(*at)), ..Default::default() };
                    Entity::update_many().set(used).filter(unless_held::<Entity>(Id, Id.eq(*id))).exec(&*tx).await?;
                }
            }
            tx.commit().await?;
            let mut notes = self.notes.lock();
            for (id, used) in &sessions {
                memos.sessions.forget(id);
                strike_off(&mut notes.sessions, id, used);
            }
            for (id, at) in &tokens {
                memos.tokens.forget(id);
                memos.service_keys.forget(id);
                strike_off(&mut notes.tokens, id, at);
            }
        }
    }
}
