//! Registering and changing resources. All that they involve is read at once, changed in memory, and written at once,
//! so a thousand take as few statements as one.

use std::collections::{BTreeSet, HashSet};

use super::{
    asked::sees_everything,
    opened::{require, require_management, view_of},
    reach::Holder,
};
use crate::{
    access::{Capability, Level},
    model::{
        Action, Attributes, Error, InField, ResourceChanges, ResourceId, ResourceKey, Result, UserId, check_identifier,
        parse_name,
    },
    service::gate::proofs::InApp,
    store::{
        Tx,
        entity::{resource, resource_attributes},
        insert_all, new_id, rows,
        tree::{self, Lineages},
        upsert_all,
    },
    text::t,
};

pub const UID_MAX_LENGTH: usize = 200;
const MAX_DEPTH: i64 = 32;

/// One resource's key and changes, checked as far as that takes no database.
pub struct Entry {
    pub key: ResourceKey,
    changes: ResourceChanges,
}

impl Entry {
    pub fn parse(key: ResourceKey, mut changes: ResourceChanges) -> Result<Self> {
        check_identifier(&key.kind).in_field("type")?;
        if key.uid.trim().is_empty() || key.uid.chars().count() > UID_MAX_LENGTH || key.uid.contains(char::is_control) {
            return Err(Error::invalid("uid", t!(error_resource_uid, max = UID_MAX_LENGTH)));
        }
        changes.name = changes.name.as_deref().map(parse_name).transpose().in_field("name")?;
        Ok(Self { key, changes })
    }

    fn keys(&self) -> impl Iterator<Item = &ResourceKey> {
        [Some(&self.key), self.changes.parent.as_ref().and_then(Option::as_ref)].into_iter().flatten()
    }
}

pub struct Registry<'a> {
    by: &'a InApp,
    pub lineages: Lineages,
    /// Of the owners that the entries name.
    members: HashSet<UserId>,
    default_owner: UserId,
    created: BTreeSet<ResourceId>,
    changed: BTreeSet<ResourceId>,
    /// Those whose attributes have changed.
    described: BTreeSet<ResourceId>,
    /// Those whose height has grown.
    raised: BTreeSet<ResourceId>,
    /// Rows of deleted trees, whose keys are taken again.
    displaced: Vec<ResourceId>,
    /// Those that have lost a child. Until the end, their heights may be too great.
    left: Vec<ResourceId>,
}

fn cycle() -> Error {
    Error::invalid("parent", t!(error_resource_cycle))
}

impl<'a> Registry<'a> {
    pub async fn load(tx: &Tx, by: &'a InApp, entries: &[Entry]) -> Result<Self> {
        let keys = Vec::from_iter(entries.iter().flat_map(Entry::keys));
        let owners = entries.iter().filter_map(|entry| entry.changes.owner_id).collect();
        let lineages = Lineages::of_keys(tx, by.app_id(), keys, Holder::of(by).viewer_unless_admin(tx.now())).await?;
        let existing = Vec::from_iter(entries.iter().filter_map(|entry| lineages.holder_of(&entry.key)));
        Ok(Self {
            by,
            lineages: lineages.with_attributes(tx, &existing).await?,
            members: rows::members::seated(tx, by.app_id(), owners, tx.now()).await?,
            described: BTreeSet::new(),
            default_owner: by.user_id().filter(|_| by.seat().is_some()).map_or_else(|| by.owner(), Ok)?,
            created: BTreeSet::new(),
            changed: BTreeSet::new(),
            raised: BTreeSet::new(),
            displaced: Vec::new(),
            left: Vec::new(),
        })
    }

    /// Registers the resource, or changes it if it exists. The entry must be one of those that were loaded.
    pub fn put(&mut self, tx: &mut Tx, Entry { key, changes }: Entry) -> Result<ResourceId> {
        match self.lineages.find(&key).cloned() {
            Some(row) => self.update(tx, row, changes),
            None => self.create(tx, key, changes),
        }
    }

    fn create(&mut self, tx: &mut Tx, key: ResourceKey, changes: ResourceChanges) -> Result<ResourceId> {
        if !Holder::of(self.by).standing.holds(Capability::WriteApp) {
            return Err(Error::lacking(Capability::WriteApp));
        }
        if !self.by.may_register() {
            return Err(Error::forbidden(t!(error_resource_keys_only)));
        }
        let (id, parent) = (new_id(), changes.parent.flatten());
        if parent.as_ref() == Some(&key) {
            return Err(cycle());
        }
        let parent_id = parent.as_ref().map(|parent| self.place_under(parent, id, 1)).transpose()?;
        let owner_id = changes.owner_id.map_or(Ok(self.default_owner), |owner| self.eligible_owner(owner))?;
        self.displaced.extend(self.lineages.holder_of(&key));
        let row = resource::Model {
            id,
            app_id: self.by.app_id(),
            name: changes.name.unwrap_or_else(|| key.uid.clone()),
            kind: key.kind,
            uid: key.uid,
            owner_id,
            parent_id,
            height: 1,
            created_at: tx.now(),
        };
        let event =
            self.by.event(Action::ResourceCreated, row.party()).set("resource", row.key()).set("parent", parent);
        tx.record(event.set("attributes", self.describe(id, changes.attributes)?.map(|(_, attributes)| attributes)));
        self.created.insert(id);
        self.lineages.put(row);
        Ok(id)
    }

    fn update(&mut self, tx: &mut Tx, before: resource::Model, changes: ResourceChanges) -> Result<ResourceId> {
        let (id, view) = (before.id, view_of(&self.lineages, self.by, before.id)?);
        require(&view, Level::Rw)?;
        let mut row = before.clone();
        row.name = changes.name.unwrap_or(row.name);
        if let Some(owner) = changes.owner_id.filter(|owner| *owner != row.owner_id) {
            require_management(&view)?;
            row.owner_id = self.eligible_owner(owner)?;
        }
        let parent = changes.parent.unwrap_or_else(|| view.parent.clone());
        if parent != view.parent {
            require_management(&view)?;
            row.parent_id = parent.as_ref().map(|parent| self.place_under(parent, id, before.height)).transpose()?;
            self.left.extend(before.parent_id);
        }
        let (former, attributes) = self.describe(id, changes.attributes)?.unzip();
        if row != before || attributes.is_some() {
            let event = self.by.event(Action::ResourceUpdated, row.party()).changed("name", &before.name, &row.name);
            let event = event.changed("owner_id", before.owner_id, row.owner_id).changed("parent", view.parent, parent);
            tx.record(event.changed("attributes", former, attributes));
        }
        if row != before {
            self.changed.insert(id);
            self.lineages.put(row);
        }
        Ok(id)
    }

    /// Gives the attributes before and after, if they change. What was read can be sent back by anyone.
    fn describe(&mut self, id: ResourceId, given: Option<Attributes>) -> Result<Option<(Attributes, Attributes)>> {
        let before = self.lineages.attributes(id);
        let Some(after) = given.filter(|given| *given != before) else { return Ok(None) };
        if !sees_everything(self.by) {
            return Err(Error::forbidden(t!(error_resource_attributes)).at("attributes"));
        }
        self.described.insert(id);
        self.lineages.put_attributes(id, after.clone());
        Ok(Some((before, after)))
    }

    /// Checks that the caller may put a subtree of this height under `parent`, and raises the heights above it.
    fn place_under(&mut self, parent: &ResourceKey, child: ResourceId, height: i64) -> Result<ResourceId> {
        let missing = || Error::not_found(t!(no_such_parent_resource)).at("parent");
        let id = self.lineages.find(parent).ok_or_else(missing)?.id;
        require(&view_of(&self.lineages, self.by, id)?, Level::Rw)?;
        let mut raised = Vec::new();
        if self.lineages.upward(id).any(|ancestor| ancestor.id == child) {
            return Err(cycle());
        }
        for (ancestor, height) in self.lineages.upward(id).zip(height + 1..) {
            if height > MAX_DEPTH {
                return Err(Error::invalid("parent", t!(error_resource_depth, max = MAX_DEPTH)));
            }
            raised.extend((ancestor.height < height).then(|| resource::Model { height, ..ancestor.clone() }));
        }
        for row in raised {
            self.raised.insert(row.id);
            self.lineages.put(row);
        }
        Ok(id)
    }

    fn eligible_owner(&self, user: UserId) -> Result<UserId> {
        let refused = || Error::invalid("owner_id", t!(error_resource_owner_not_member));
        self.members.contains(&user).then_some(user).ok_or_else(refused)
    }

    pub async fn write(self, tx: &Tx) -> Result<Lineages> {
        use resource::Column;
        let rows =
            |ids: Vec<&ResourceId>| Vec::from_iter(ids.into_iter().filter_map(|id| self.lineages.get(*id).cloned()));
        let (created, changed) =
            (rows(self.created.iter().collect()), rows(self.changed.difference(&self.created).collect()));
        tree::free_keys(tx, &self.displaced).await?;
        insert_all(tx, created).await?;
        upsert_all(tx, changed, &[Column::Name, Column::OwnerId, Column::ParentId, Column::Height]).await?;
        let described = self.described.iter().copied();
        let row =
            |resource_id| resource_attributes::Model { resource_id, attributes: self.lineages.attributes(resource_id) };
        upsert_all(tx, described.map(row).collect(), &[resource_attributes::Column::Attributes]).await?;
        let only_raised = self.raised.difference(&self.created).filter(|id| !self.changed.contains(id));
        tree::set_heights(tx, only_raised.filter_map(|id| self.lineages.get(*id)).collect()).await?;
        tree::lower_heights(tx, self.left).await?;
        Ok(self.lineages)
    }
}
