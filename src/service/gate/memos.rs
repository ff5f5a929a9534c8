//! All that is remembered between requests, and how much of each.

use std::sync::Arc;

use super::credential::Pointer;
use crate::{
    access::{Grant, PolicySet},
    crypto::{Digest, JwtKeys},
    model::{AppId, Member, Page, ResourceKey, SessionId, TokenId, UserId},
    store::{
        Memo, Store,
        entity::{app, session, token, user},
        rows::{self, members::Seat},
        tree::{Reached, Roots},
    },
};

const ENTRIES: usize = 50_000;

type ReachKey = (AppId, Roots, Option<String>);

pub struct Memos {
    pub pointers: Memo<Digest, Pointer>,
    pub sessions: Memo<SessionId, Arc<session::Model>>,
    pub tokens: Memo<TokenId, Arc<token::Model>>,
    pub member_pages: Memo<rows::member_list::Key, Arc<Page<Member>>>,
    pub reachable: Memo<ReachKey, Arc<[Reached]>>,
    pub grants: Memo<(AppId, UserId, ResourceKey), Arc<[Grant]>>,
    pub users: Memo<UserId, Option<Arc<user::Model>>>,
    pub apps: Memo<AppId, Arc<app::Model>>,
    pub seats: Memo<(AppId, UserId), Option<Arc<Seat>>>,
    pub policies: Memo<AppId, Arc<PolicySet>>,
    pub jwt_keys: Memo<(), Arc<JwtKeys>>,
}

impl Memos {
    pub fn new(store: &Store) -> Self {
        Self {
            pointers: store.memo(ENTRIES),
            sessions: store.memo(ENTRIES),
            tokens: store.memo(ENTRIES),
            member_pages: store.weighted_memo(2_000, ENTRIES, |page| {
                page.data.iter().map(|member| 1 + member.custom_roles.len() / 4).sum::<usize>() + 1
            }),
            reachable: store.weighted_memo(8, 500_000, |list| list.len() + 20),
            grants: store.memo(ENTRIES),
            users: store.memo(ENTRIES),
            apps: store.memo(ENTRIES),
            seats: store.memo(ENTRIES),
            policies: store.weighted_memo(64, 100_000, |set| set.policies.len() + 1),
            jwt_keys: store.memo(8),
        }
    }
}
