//! Giving shares. All that they involve is read at once, changed in memory, and written at once.

use std::collections::{BTreeSet, HashMap};

use super::grantees::Grantee;
use crate::{
    access::Level,
    model::{Action, Error, Expiry, GroupId, MAX_GROUP_SHARES, NewShare, ResourceId, Result, check_expiry, lasts},
    service::gate::proofs::InApp,
    store::{
        Tx,
        entity::{group_share, resource, share},
        rows::{self, shares::Key},
        tree,
    },
    text::t,
};

pub fn check_level(level: Level) -> Result<()> {
    if level == Level::None { Err(Error::invalid("level", t!(error_share_level))) } else { Ok(()) }
}

/// Lapsed shares are left out, and so are written over.
pub struct Sharing {
    pub of_users: HashMap<Key, share::Model>,
    pub of_groups: HashMap<ResourceId, HashMap<GroupId, group_share::Model>>,
    changed_for_users: BTreeSet<Key>,
    changed_for_groups: BTreeSet<(ResourceId, GroupId)>,
}

impl Sharing {
    /// For all that may be given on resources that exist.
    pub async fn load(tx: &Tx, wanted: Vec<(ResourceId, Grantee<'_>)>) -> Result<Self> {
        let (mut keys, mut resources) = (Vec::new(), BTreeSet::new());
        for (id, grantee) in wanted {
            match grantee {
                Grantee::User(user) => keys.push((id, user.id)),
                Grantee::Group(..) => _ = resources.insert(id),
            }
        }
        let (mut of_users, mut of_groups) =
            (rows::shares::by_keys(tx, &keys).await?, HashMap::<_, HashMap<_, _>>::new());
        of_users.retain(|_, share| lasts(share.expires_at, tx.now()));
        let resources = Vec::from_iter(resources);
        tree::require_few_group_shares(tx, &resources).await?;
        for share in rows::shares::to_groups(tx, &resources, tx.now()).await? {
            of_groups.entry(share.resource_id).or_default().insert(share.group_id, share);
        }
        Ok(Self { of_users, of_groups, changed_for_users: BTreeSet::new(), changed_for_groups: BTreeSet::new() })
    }

    pub fn terms(&self, on: ResourceId, of: Grantee<'_>) -> Option<(Level, Expiry)> {
        match of {
            Grantee::User(user) => self.of_users.get(&(on, user.id)).map(|share| (share.level, share.expires_at)),
            Grantee::Group(group, _) => {
                self.of_groups.get(&on)?.get(&group).map(|share| (share.level, share.expires_at))
            }
        }
    }

    /// Whether it is new or differs, and so is audited and will be written.
    pub fn give(
        &mut self,
        tx: &mut Tx,
        by: &InApp,
        on: &resource::Model,
        to: Grantee<'_>,
        terms: NewShare,
    ) -> Result<bool> {
        let (level, expires_at) = (terms.level, check_expiry(terms.expires_at, tx.now())?);
        let (resource_id, app_id, granted_by, created_at) = (on.id, on.app_id, by.user_id(), tx.now());
        let before = self.terms(on.id, to);
        if before == Some((level, expires_at)) {
            return Ok(false);
        }
        match to {
            Grantee::User(user) => {
                let row =
                    share::Model { resource_id, user_id: user.id, app_id, level, granted_by, created_at, expires_at };
                self.of_users.insert((on.id, user.id), row);
                self.changed_for_users.insert((on.id, user.id));
            }
            Grantee::Group(group_id, _) => {
                let all = self.of_groups.entry(on.id).or_default();
                if before.is_none() && all.len() >= MAX_GROUP_SHARES {
                    return Err(Error::invalid("user", t!(error_group_share_limit, max = MAX_GROUP_SHARES)));
                }
                all.insert(
                    group_id,
                    group_share::Model { resource_id, group_id, app_id, level, granted_by, expires_at, created_at },
                );
                self.changed_for_groups.insert((on.id, group_id));
            }
        }
        let ((event, field, name), (former_level, former_expiry)) =
            (to.of(by.event(Action::ShareGranted, on.party())), before.unzip());
        tx.record(event.set(field, name).changed("level", former_level, level).changed(
            "expires_at",
            former_expiry,
            expires_at,
        ));
        Ok(true)
    }

    pub fn has_given_to_groups(&self) -> bool {
        !self.changed_for_groups.is_empty()
    }

    pub async fn write(&self, tx: &Tx) -> Result<()> {
        let of_users = self.changed_for_users.iter().filter_map(|key| self.of_users.get(key));
        rows::shares::save(tx, of_users.cloned().collect()).await?;
        let of_groups = self.changed_for_groups.iter().filter_map(|(on, group)| self.of_groups.get(on)?.get(group));
        rows::shares::save_for_groups(tx, of_groups.cloned().collect()).await
    }
}
