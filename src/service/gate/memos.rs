//! All that is remembered between requests, and how much of each.

use std::sync::Arc;

use super::credential::Pointer;
use crate::{
    access::{Grant, Rules},
    crypto::{Digest, JwtKeys},
    model::{AppId, Member, Page, PolicyId, ResourceKey, SessionId, TokenId, UserId},
    store::{
        Memo, Store,
        entity::{app, session, token, user},
        rows::{self, members::Seat, policies::Rulebook},
        tree::{Reached, Roots},
    },
};

const ENTRIES: usize = 50_000;
/// For each memo whose values users can make large. Those are weighed in bytes.
const BYTES: usize = 64 << 20;
/// An entry with the longest key, which the weighing does not see.
const ENTRY_BYTES: usize = 1_200;

type ReachKey = (AppId, Roots, Option<String>);
type GrantKey = (AppId, UserId, ResourceKey);
type SliceKey = (AppId, Option<[PolicyId; 2]>);

pub struct Memos {
    pub pointers: Memo<Digest, Pointer>,
    pub sessions: Memo<SessionId, Arc<session::Model>>,
    pub tokens: Memo<TokenId, Arc<token::Model>>,
    pub member_pages: Memo<rows::member_list::Key, Arc<Page<Member>>>,
    pub reachable: Memo<ReachKey, Arc<[Reached]>>,
    pub grants: Memo<GrantKey, Option<Arc<[Grant]>>>,
    pub users: Memo<UserId, Option<Arc<user::Model>>>,
    pub apps: Memo<AppId, Arc<app::Model>>,
    pub seats: Memo<(AppId, UserId), Option<Arc<Seat>>>,
    pub policies: Memo<AppId, Arc<Rulebook>>,
    /// Apart, so that an app that is over its limit does not push out the others.
    pub policy_slices: Memo<SliceKey, Arc<Rules>>,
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
            reachable: store
                .weighted_memo(8, BYTES, |list| ENTRY_BYTES + list.iter().map(Reached::bytes).sum::<usize>()),
            grants: store
                .weighted_memo(ENTRIES, BYTES, |grants| ENTRY_BYTES + grants.as_deref().map_or(0, grant_bytes)),
            users: store.memo(ENTRIES),
            apps: store.memo(ENTRIES),
            seats: store.memo(ENTRIES),
            // So few typical entries make one shard, in which the largest value fits.
            policies: store.weighted_memo(32, BYTES, |rulebook| rulebook.bytes()),
            policy_slices: store.weighted_memo(32, BYTES, |rules| rules.bytes()),
            jwt_keys: store.memo(8),
        }
    }
}

fn grant_bytes(grants: &[Grant]) -> usize {
    grants.iter().map(|grant| 2 * size_of::<Grant>() + grant.on.kind.len() + grant.on.uid.len()).sum()
}
