//! One attempt to find what a user reaches, in one snapshot and within a budget of rows.

use std::collections::HashSet;

use chrono::{DateTime, Utc};
use sea_orm::{ConnectionTrait, DbErr, QueryResult, Statement, Value};

use super::{
    forest::{Forest, Mark},
    held::{groups_of, reaches, unlapsed},
    shape::TOMBSTONE,
};
use crate::{
    access::Level,
    model::{AppId, Expiry, ResourceId, UserId},
    store::{Db, dialect::list},
};

const IDS_PER_QUERY: usize = 2_000;
/// A walk with its ancestors may come to this many times its budget.
const WITH_ANCESTORS: usize = 2;

/// Which resources a list starts from. Their subtrees come with them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Roots {
    All,
    /// What the user owns, or has a share on, at this level or above.
    Granted(UserId, Level),
    /// What the user owns, or has an admin share on.
    Managed(UserId),
    /// With the user or a group of theirs, but not with everyone.
    SharedWith(UserId),
}

impl Roots {
    fn counts_everyone(self) -> bool {
        !matches!(self, Self::SharedWith(_))
    }

    /// The user, whether what they own counts, and the levels of shares that do.
    fn grants(self) -> Option<(UserId, bool, String)> {
        let (user, owned, min) = match self {
            Self::All => return None,
            Self::Granted(user, min) => (user, min <= Level::OF_OWNER, min),
            Self::Managed(user) => (user, true, Level::Admin),
            Self::SharedWith(user) => (user, false, Level::Ro),
        };
        let levels =
            Level::SHAREABLE.iter().filter(|level| **level >= min).map(|level| format!("'{}'", level.as_str()));
        Some((user, owned, Vec::from_iter(levels).join(", ")))
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Wanted {
    pub app: AppId,
    pub roots: Roots,
    /// `None` for every type.
    pub kind: Option<String>,
    /// Leaves out each resource whose parent is reached, and has one of these types.
    pub except_below: Vec<String>,
}

pub(super) struct Walk<'a> {
    pub db: &'a Db,
    pub wanted: &'a Wanted,
    pub with_uids: bool,
    pub budget: usize,
    pub now: DateTime<Utc>,
}

/// How a statement's rows count.
#[derive(Clone, Copy, PartialEq)]
enum Rows {
    Granted,
    /// Each is asked whether the user has a grant on it.
    Unknown,
}

impl Walk<'_> {
    /// `None` if the budget is not enough for either direction.
    pub async fn run(&self) -> Result<Option<Forest>, DbErr> {
        let Wanted { app, roots, kind, .. } = self.wanted;
        let of_type = if kind.is_some() { "app_id = $1 AND kind = $2" } else { "app_id = $1" };
        let survey = format!(
            "SELECT (SELECT COUNT(*) FROM (SELECT 1 FROM resources WHERE {of_type} LIMIT $3) AS counted),
                 EXISTS (SELECT 1 FROM resources WHERE app_id = $1 AND kind = '{TOMBSTONE}'),
                 (SELECT MIN(expires_at) FROM shares WHERE app_id = $1 AND user_id = $4 AND expires_at > $5),
                 (SELECT MIN(expires_at) FROM group_shares WHERE app_id = $1 AND expires_at > $5)"
        );
        let user = roots.grants().map(|(user, ..)| user);
        let may_go_up = kind.is_some() || *roots == Roots::All;
        let limit = if may_go_up { self.budget as i64 } else { 0 };
        let values = [(*app).into(), kind.clone().into(), limit.into(), user.into(), self.now.into()];
        let survey = self.db.query_one_raw(self.db.sql(survey, values));
        let survey = survey.await?.ok_or_else(|| DbErr::Custom("a count gave no row".into()))?;
        let (count, has_tombstones): (i64, bool) = (survey.try_get_by_index(0)?, survey.try_get_by_index(1)?);

        let (mut forest, lapses): (_, [Expiry; 2]) =
            (Forest::default(), [survey.try_get_by_index(2)?, survey.try_get_by_index(3)?]);
        forest.until = user.and(lapses.into_iter().flatten().min());
        if count < limit {
            self.read(&mut forest, &format!("resources found WHERE {of_type}"), (*app).into(), Rows::Unknown, None)
                .await?;
            let needs_ancestors = kind.is_some() && (has_tombstones || *roots != Roots::All);
            return Ok((!needs_ancestors || self.add_ancestors(&mut forest).await?).then_some(forest));
        }
        if *roots == Roots::All || !self.descend(&mut forest).await? {
            return Ok(None);
        }
        Ok((!has_tombstones || self.add_ancestors(&mut forest).await?).then_some(forest))
    }

    /// From the user's grants down, a level at a time. Whether the budget was enough.
    async fn descend(&self, forest: &mut Forest) -> Result<bool, DbErr> {
        let Some((_, owned, levels)) = self.wanted.roots.grants() else { return Ok(false) };
        let (app, mut seeds) = (Value::from(self.wanted.app), HashSet::new());
        let (found, counts) = (
            self.db.looking_up("resources", "found", "found.id = given.resource_id"),
            format!("level IN ({levels}) AND {}", unlapsed("given", "$5")),
        );
        let everyone = if self.wanted.roots.counts_everyone() { " UNION ALL SELECT $1" } else { "" };
        let to_groups = self.db.looking_up("group_shares", "given", "given.group_id = theirs.group_id");
        let sources = [
            Some(format!("shares given {found} WHERE given.app_id = $1 AND user_id = $3 AND {counts}")),
            Some(format!("({}{everyone}) theirs {to_groups} {found} WHERE {counts}", groups_of(self.db, "$1", "$3"))),
            owned.then(|| "resources found WHERE app_id = $1 AND owner_id = $3".into()),
        ];
        for from in &sources {
            let Some(from) = from else { continue };
            if !self.read(forest, from, app.clone(), Rows::Granted, Some(&seeds)).await? {
                return Ok(false);
            }
            seeds.extend(forest.rows.iter().map(|row| row.id));
        }
        // Several groups may have a share on one resource.
        if seeds.len() < forest.rows.len() {
            forest.drop_repeats();
        }
        let (children, mut next) = (format!("resources found WHERE {}", self.db.among("parent_id", "$1")), 0);
        // Where the children are left out, only those with children of their own lead to anything.
        let branches = format!("{children} AND height > 1");
        while next < forest.rows.len() {
            let parents = forest.rows[next..].iter().take(IDS_PER_QUERY);
            next += parents.len();
            let ids = |hides: bool| {
                Vec::from_iter(parents.clone().filter(|row| row.hides_children == hides).map(|row| row.id))
            };
            for (from, parents) in [(&children, ids(false)), (&branches, ids(true))] {
                let is_whole =
                    parents.is_empty() || self.read(forest, from, list(&parents), Rows::Granted, Some(&seeds)).await?;
                if !is_whole || forest.rows.len() >= self.budget {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// Whether the budget was enough.
    async fn add_ancestors(&self, forest: &mut Forest) -> Result<bool, DbErr> {
        let by_id = format!("resources found WHERE {}", self.db.among("id", "$1"));
        let (mut asked, mut next) = (HashSet::new(), 0);
        while next < forest.rows.len() {
            let rows = forest.rows[next..].iter().take(IDS_PER_QUERY);
            next += rows.len();
            let parents = Vec::from_iter(rows.filter_map(|row| row.parent).filter(|parent| asked.insert(*parent)));
            if parents.is_empty() {
                tokio::task::yield_now().await;
            } else {
                self.read(forest, &by_id, list(&parents), Rows::Unknown, None).await?;
            }
            if forest.rows.len() > WITH_ANCESTORS * self.budget {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// In `from`, the resources are `found`, `$1` is `first`, `$2` the type, `$3` the user and `$5` the time.
    fn select(&self, from: &str, first: Value, rows: Rows) -> Statement {
        let grants = self.wanted.roots.grants();
        let granted = match &grants {
            Some((_, owned, levels)) if rows == Rows::Unknown => format!(
                "(({owned} AND found.owner_id = $3)
                     OR EXISTS (SELECT 1 FROM shares given WHERE resource_id = found.id AND user_id = $3
                         AND level IN ({levels}) AND {live} LIMIT 1 OFFSET 0)
                     OR EXISTS (SELECT 1 FROM group_shares given WHERE resource_id = found.id
                         AND level IN ({levels}) AND {live} AND {} LIMIT 1 OFFSET 0))",
                reaches(self.db, "$3", self.wanted.roots.counts_everyone()),
                live = unlapsed("given", "$5")
            ),
            _ => "TRUE".to_owned(),
        };
        let text = format!(
            "SELECT found.id, found.parent_id,
                 CASE WHEN found.kind = '{TOMBSTONE}' THEN 2 WHEN {granted} THEN 1 ELSE 0 END,
                 CASE WHEN found.kind = COALESCE($2, found.kind) THEN {} END{}
             FROM {from} LIMIT $4",
            if self.with_uids { "found.uid" } else { "''" },
            if self.wanted.except_below.is_empty() { "" } else { ", found.kind" }
        );
        let user = grants.map(|(user, ..)| user);
        let (kind, budget) = (self.wanted.kind.clone(), self.budget as i64);
        self.db.sql(text, [first, kind.into(), user.into(), budget.into(), self.now.into()])
    }

    /// Adds the rows, but for those in `except`. Whether that was all of them.
    async fn read(
        &self,
        forest: &mut Forest,
        from: &str,
        first: Value,
        rows: Rows,
        except: Option<&HashSet<ResourceId>>,
    ) -> Result<bool, DbErr> {
        let mut count = 0;
        let mut keep = |row: QueryResult| {
            let id = row.try_get_by_index(0)?;
            count += 1;
            if except.is_none_or(|except| !except.contains(&id)) {
                let mark = match row.try_get_by_index::<i32>(2)? {
                    0 => Mark::Plain,
                    1 => Mark::Granted,
                    _ => Mark::Deleted,
                };
                let (uid, hiding): (Option<String>, _) = (row.try_get_by_index(3)?, &self.wanted.except_below);
                let hides_children = !hiding.is_empty() && hiding.contains(&row.try_get_by_index(4)?);
                forest.push(id, row.try_get_by_index(1)?, mark, uid.as_deref(), hides_children);
            }
            Ok(())
        };
        self.db.each_row(&self.select(from, first, rows), &mut keep).await?;
        Ok(count < self.budget)
    }
}
