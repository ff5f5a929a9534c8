//! All that is remembered between requests, and how much of each.

use std::sync::Arc;

use chrono::{DateTime, Utc};

use super::{client_token::AccessClaims, credential::Pointer, trees::Trees};
use crate::{
    access::Rules,
    crypto::{Digest, JwtKeys, ProviderKeys},
    model::{AppId, ClientId, ClientSessionId, Member, Page, PolicyId, ResourceId, SessionId, TokenId, UserId},
    store::{
        Memo, Store,
        entity::{app, client, client_session, session, token, user},
        rows::{self, clients::Floors, members::Seat, policies::Rulebook},
        tree::{Uids, Wanted},
    },
};

const ENTRIES: usize = 50_000;
/// For each memo whose values users can make large. Those are weighed in bytes.
const BYTES: usize = 64 << 20;
/// For each form of what users reach. A million resources fit.
const LIST_BYTES: usize = 40 << 20;
/// For each memo of what clients hold. `ENTRIES` of the usual size fit.
const CLIENT_BYTES: usize = 24 << 20;
/// An entry with its key.
const ENTRY_BYTES: usize = 400;

type SliceKey = (AppId, Option<[PolicyId; 2]>);

pub struct Memos {
    pub pointers: Memo<Digest, Pointer>,
    pub sessions: Memo<SessionId, Arc<session::Model>>,
    pub tokens: Memo<TokenId, Arc<token::Model>>,
    pub member_pages: Memo<rows::member_list::Key, Arc<Page<Member>>>,
    pub reached_ids: Memo<Wanted, Arc<Vec<ResourceId>>>,
    pub reached_uids: Memo<Wanted, Arc<Uids>>,
    pub outlines: Memo<Wanted, Arc<Vec<(u8, ResourceId)>>>,
    pub trees: Trees,
    pub users: Memo<UserId, Option<Arc<user::Model>>>,
    pub apps: Memo<AppId, Arc<app::Model>>,
    pub seats: Memo<(AppId, UserId), Option<Arc<Seat>>>,
    pub policies: Memo<AppId, Arc<Rulebook>>,
    /// Apart, so that an app that is over its limit does not push out the others.
    pub policy_slices: Memo<SliceKey, Arc<Rules>>,
    pub jwt_keys: Memo<(), Arc<JwtKeys>>,
    pub provider_keys: Memo<(), Arc<ProviderKeys>>,
    pub clients: Memo<ClientId, Arc<client::Model>>,
    pub audience_floors: Memo<(AppId, Digest), Floors>,
    pub client_sessions: Memo<ClientSessionId, Arc<client_session::Model>>,
    pub access_claims: Memo<Digest, Arc<AccessClaims>>,
    pub revoked_tokens: Memo<TokenId, bool>,
    /// When each waiting device last asked this node.
    pub device_polls: Memo<Digest, DateTime<Utc>>,
}

impl Memos {
    pub fn new(store: &Store) -> Self {
        Self {
            pointers: store.memo(ENTRIES),
            sessions: store.memo(ENTRIES),
            tokens: store.memo(ENTRIES),
            member_pages: store.weighted_memo(2_000, ENTRIES, |_, page| {
                page.data.iter().map(|member| 1 + member.custom_roles.len() / 4).sum::<usize>() + 1
            }),
            reached_ids: store.weighted_memo(8, LIST_BYTES, |_, ids| ENTRY_BYTES + size_of_val(ids.as_slice())),
            reached_uids: store.weighted_memo(8, LIST_BYTES, |wanted, uids| {
                ENTRY_BYTES * (1 + wanted.except_below.len()) + uids.bytes()
            }),
            outlines: store.weighted_memo(8, LIST_BYTES, |_, rows| ENTRY_BYTES + size_of_val(rows.as_slice())),
            trees: Trees::new(store),
            users: store.memo(ENTRIES),
            apps: store.memo(ENTRIES),
            seats: store.memo(ENTRIES),
            // So few typical entries make one shard, in which the largest value fits.
            policies: store.weighted_memo(32, BYTES, |_, rulebook| rulebook.bytes()),
            policy_slices: store.weighted_memo(32, BYTES, |_, rules| rules.bytes()),
            jwt_keys: store.memo(8),
            provider_keys: store.memo(8),
            clients: store.weighted_memo(1_000, CLIENT_BYTES, |_, client| ENTRY_BYTES + client.bytes()),
            audience_floors: store.memo(ENTRIES),
            client_sessions: store.weighted_memo(ENTRIES, CLIENT_BYTES, |_, session| ENTRY_BYTES + session.bytes()),
            access_claims: store
                .weighted_memo(ENTRIES, CLIENT_BYTES, |_, claims| ENTRY_BYTES + claims.aud.asked().len()),
            revoked_tokens: store.memo(ENTRIES),
            device_polls: store.memo(ENTRIES),
        }
    }
}
