//! What one user holds on one resource: a share of their own, and the best that went to a group of theirs or to everyone.

use chrono::{DateTime, Utc};
use sea_orm::{ConnectionTrait, DbErr, QueryResult};

use crate::{
    access::{Grant, Level},
    model::{BATCH_MAX_GROUP_SHARES, Error, Expiry, GroupId, MAX_GROUP_SHARES, ResourceId, ResourceKey, Result, lasts},
    store::{Db, dialect::list},
    text::t,
};

pub(super) const HELD_COLUMNS: &str = "mine.level AS my_level, mine.expires_at AS my_expiry, \
    ours.level AS our_level, ours.expires_at AS our_expiry, ours.group_id AS our_group";

#[derive(Clone, Copy, Default)]
pub struct Held {
    pub own: Option<Level>,
    pub through: Option<(GroupId, Level)>,
    /// When the first of the two lapses.
    pub until: Expiry,
}

pub(super) fn unlapsed(share: &str, now: &str) -> String {
    format!("({share}.expires_at IS NULL OR {share}.expires_at > {now})")
}

/// The user's groups in the app. Those of a deleted group may still have their rows.
pub(super) fn groups_of(db: &Db, app: &str, user: &str) -> String {
    let existing = db.looking_up("app_groups", "existing", "existing.id = joined.group_id");
    format!(
        "SELECT joined.group_id FROM group_members joined {existing} WHERE joined.app_id = {app} AND joined.user_id = {user}"
    )
}

/// Whether the row `given` of `group_shares` went to a group of the user's, or to everyone.
pub(super) fn reaches(db: &Db, user: &str, to_everyone: bool) -> String {
    let groups = groups_of(db, "given.app_id", &db.unseen_by_planner(user));
    format!(
        "(({to_everyone} AND given.group_id = given.app_id)
             OR EXISTS ({groups} AND joined.group_id = given.group_id LIMIT 1 OFFSET 0))"
    )
}

/// What `HELD_COLUMNS` come from, for each row of `line`. Of equal shares to groups, the oldest group's is named.
pub(super) fn held_joins(db: &Db, user: &str, now: &str) -> String {
    let me = db.unseen_by_planner(user);
    let mine = format!("mine.resource_id = line.id AND mine.user_id = {me} AND {}", unlapsed("mine", now));
    let ours = format!(
        "ours.resource_id = line.id AND ours.group_id = (
             SELECT given.group_id FROM group_shares given WHERE given.resource_id = line.id AND {} AND {}
             ORDER BY CASE given.level WHEN 'admin' THEN 0 WHEN 'rw' THEN 1 ELSE 2 END, given.group_id LIMIT 1)",
        unlapsed("given", now),
        reaches(db, user, true)
    );
    format!("{} {}", db.looking_up_if_any("shares", "mine", &mine), db.looking_up_if_any("group_shares", "ours", &ours))
}

/// Before a change looks through the shares to groups on all of these, while it holds its lock.
pub async fn require_few_group_shares(db: &Db, resources: &[ResourceId]) -> Result<()> {
    if resources.len() * MAX_GROUP_SHARES <= BATCH_MAX_GROUP_SHARES {
        return Ok(());
    }
    let among = db.among("resource_id", "$1");
    let one_more = format!("SELECT 1 FROM group_shares WHERE {among} LIMIT 1 OFFSET {BATCH_MAX_GROUP_SHARES}");
    match db.query_one_raw(db.sql(one_more, [list(&resources)])).await? {
        Some(_) => {
            Err(Error::invalid("resources", t!(error_resource_batch_group_shares, max = BATCH_MAX_GROUP_SHARES)))
        }
        None => Ok(()),
    }
}

impl Held {
    pub(super) fn read(row: &QueryResult) -> Result<Self, DbErr> {
        let (own, ours): (Option<Level>, Option<Level>) = (row.try_get_by("my_level")?, row.try_get_by("our_level")?);
        if own.is_none() && ours.is_none() {
            return Ok(Self::default());
        }
        let expiries: [Expiry; 2] = [row.try_get_by("my_expiry")?, row.try_get_by("our_expiry")?];
        let group: Option<GroupId> = row.try_get_by("our_group")?;
        Ok(Self { own, through: group.zip(ours), until: expiries.into_iter().flatten().min() })
    }

    pub fn lasts(&self, now: DateTime<Utc>) -> bool {
        lasts(self.until, now)
    }

    /// With what owning the resource gives.
    pub fn grants(self, key: impl Fn() -> ResourceKey, inherited: bool, owns: bool) -> Vec<Grant> {
        let grant = |level, by_ownership, through| Grant { level, by_ownership, through, on: key(), inherited };
        let all = [
            owns.then(|| grant(Level::OF_OWNER, true, None)),
            self.own.map(|level| grant(level, false, None)),
            self.through.map(|(group, level)| grant(level, false, Some(group))),
        ];
        all.into_iter().flatten().collect()
    }
}
