//! All that is remembered between requests, and how much of each.

use std::sync::Arc;

use chrono::{DateTime, Utc};

use super::{client_token::AccessClaims, credential::Pointer, trees::Trees};
use crate::{
    access::Rules,
    crypto::{Digest, JwtKeys, ProviderKeys},
    model::{
        AppId, ClientId, ClientSessionId, Expiry, Member, Page, PolicyId, ProviderId, ResourceId, SessionId, TokenId,
        UserId,
    },
    store::{
        Lasting, Memo, Store,
        entity::{app, client, client_session, provider, service_key, session, token, user},
        rows::{
            self,
            clients::Floors,
            policies::{Rulebook, SharedRules},
            seats::{Roster, Seat},
        },
        tree::{Uids, Wanted},
    },
    upstream::{Fault, Keys},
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
pub type FetchedKeys = (DateTime<Utc>, Result<Arc<Keys>, Fault>);
type Namesakes = Arc<[(UserId, Expiry)]>;

pub struct Memos {
    pub pointers: Memo<Digest, Pointer>,
    pub sessions: Memo<SessionId, Arc<session::Model>>,
    pub tokens: Memo<TokenId, Arc<token::Model>>,
    pub service_keys: Memo<TokenId, Arc<service_key::Model>>,
    pub member_pages: Memo<rows::member_list::Key, Lasting<Page<Member>>>,
    /// By the address that each follows.
    pub rosters: Memo<(AppId, Option<String>), Arc<Roster>>,
    /// By an external id or an address.
    pub member_names: Memo<(AppId, String), Namesakes>,
    pub reached_ids: Memo<Wanted, Lasting<Vec<ResourceId>>>,
    pub reached_uids: Memo<Wanted, Lasting<Uids>>,
    pub outlines: Memo<Wanted, Lasting<Vec<(u8, ResourceId)>>>,
    /// Whether an app has any resource of a type.
    pub resource_types: Memo<(AppId, String), bool>,
    pub trees: Trees,
    pub users: Memo<UserId, Option<Arc<user::Model>>>,
    pub apps: Memo<AppId, Arc<app::Model>>,
    pub seats: Memo<(AppId, UserId), Option<Arc<Seat>>>,
    pub policies: Memo<AppId, Arc<Rulebook>>,
    pub shared_rules: Memo<(), Arc<SharedRules>>,
    /// Apart, so that an app that is over its limit does not push out the others.
    pub policy_slices: Memo<SliceKey, Arc<Rules>>,
    pub jwt_keys: Memo<(), Arc<JwtKeys>>,
    pub provider_keys: Memo<(), Arc<ProviderKeys>>,
    pub clients: Memo<ClientId, Arc<client::Model>>,
    pub audience_floors: Memo<(AppId, Digest), Floors>,
    pub client_sessions: Memo<ClientSessionId, Arc<client_session::Model>>,
    pub access_claims: Memo<Digest, Arc<AccessClaims>>,
    pub revoked_tokens: Memo<TokenId, bool>,
    pub providers: Memo<(), Arc<[provider::Model]>>,
    /// With `true`, those that were fetched because the others did not fit a token.
    pub upstream_keys: Memo<(ProviderId, bool), FetchedKeys>,
    /// When each waiting device last asked this node.
    pub device_polls: Memo<Digest, DateTime<Utc>>,
}

/// In plain members.
fn weight(member: &Member) -> usize {
    let attributes = member.attributes.as_ref().map_or(0, |attributes| attributes.json().len());
    1 + member.custom_roles.len() / 4 + member.groups.len() / 16 + attributes / ENTRY_BYTES
}

impl Memos {
    pub fn new(store: &Store) -> Self {
        Self {
            pointers: store.memo(ENTRIES),
            sessions: store.memo(ENTRIES),
            tokens: store.memo(ENTRIES),
            service_keys: store.memo(1_000),
            member_pages: store
                .weighted_memo(2_000, ENTRIES, |_, page| page.value.data.iter().map(weight).sum::<usize>() + 1),
            rosters: store.weighted_memo(8, BYTES, |_, roster| ENTRY_BYTES + roster.bytes()),
            member_names: store.weighted_memo(ENTRIES, CLIENT_BYTES, |(_, name), _| ENTRY_BYTES + name.len()),
            reached_ids: store.weighted_memo(8, LIST_BYTES, |_, ids| ENTRY_BYTES + size_of_val(ids.value.as_slice())),
            reached_uids: store.weighted_memo(8, LIST_BYTES, |wanted, uids| {
                ENTRY_BYTES * (1 + wanted.except_below.len()) + uids.value.bytes()
            }),
            outlines: store.weighted_memo(8, LIST_BYTES, |_, rows| ENTRY_BYTES + size_of_val(rows.value.as_slice())),
            resource_types: store.memo(ENTRIES),
            trees: Trees::new(store),
            users: store.memo(ENTRIES),
            apps: store.weighted_memo(ENTRIES, BYTES, |_, app| {
                ENTRY_BYTES + app.attributes.bytes() + app.url.as_ref().map_or(0, String::len)
            }),
            seats: store.weighted_memo(ENTRIES, BYTES, |_, seat| {
                ENTRY_BYTES + seat.as_ref().map_or(0, |seat| seat.traits.bytes())
            }),
            shared_rules: store.memo(8),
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
            providers: store.memo(8),
            upstream_keys: store.memo(400),
            device_polls: store.memo(ENTRIES),
        }
    }
}
