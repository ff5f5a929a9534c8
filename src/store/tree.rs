//! Recursive queries over the resource trees.

use sea_orm::{ConnectionTrait, DbErr, EntityTrait, Value};

use super::{Db, entity::resource};
use crate::{
    access::Level,
    model::{AppId, ResourceId, UserId},
};

/// The resources and all their ancestors, in no order.
pub async fn with_ancestors(db: &Db, ids: &[ResourceId]) -> Result<Vec<resource::Model>, DbErr> {
    if ids.is_empty() {
        return Ok(Vec::new());
    }
    let placeholders: Vec<String> = (1..=ids.len()).map(|number| format!("${number}")).collect();
    let text = format!(
        "WITH RECURSIVE line AS (
             SELECT * FROM resources WHERE id IN ({})
             UNION SELECT parent.* FROM line JOIN resources parent ON parent.id = line.parent_id
         ) SELECT * FROM line",
        placeholders.join(", ")
    );
    resource::Entity::find().from_raw_sql(db.sql(text, ids.iter().map(|id| (*id).into()))).all(db).await
}

/// The number of levels in the subtree: 1 for a leaf.
pub async fn height(db: &Db, root: ResourceId) -> Result<usize, DbErr> {
    let text = "WITH RECURSIVE subtree (id, depth) AS (
                    SELECT id, CAST(1 AS BIGINT) FROM resources WHERE id = $1
                    UNION ALL SELECT child.id, depth + 1 FROM subtree JOIN resources child ON child.parent_id = subtree.id
                ) SELECT MAX(depth) FROM subtree";
    let row = db.query_one_raw(db.sql(text, [root.into()])).await?;
    let depth: Option<i64> = row.map(|row| row.try_get_by_index(0)).transpose()?.flatten();
    Ok(depth.unwrap_or_default() as usize)
}

/// Which resources a list starts from. Their subtrees come with them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Roots {
    All,
    /// What the user owns, or has a share on, at this level or above.
    Granted(UserId, Level),
    /// What the user owns, or has an admin share on.
    Managed(UserId),
    SharedWith(UserId),
}

#[derive(Clone)]
pub struct Reached {
    pub id: ResourceId,
    pub parent_id: Option<ResourceId>,
    pub uid: Box<str>,
}

impl Reached {
    /// About what it takes in memory.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.uid.len().next_multiple_of(16) + 16
    }
}

/// Complete, and in the order of registration.
pub async fn reachable(db: &Db, app: AppId, roots: Roots, kind: Option<&str>) -> Result<Vec<Reached>, DbErr> {
    const COLUMNS: &str = "id, parent_id, kind, uid";
    let shared = |min: Level| {
        let levels =
            Level::SHAREABLE.iter().filter(|level| **level >= min).map(|level| format!("'{}'", level.as_str()));
        let levels = levels.collect::<Vec<_>>().join(", ");
        format!(
            "SELECT {COLUMNS} FROM shares JOIN resources ON id = resource_id WHERE shares.app_id = $1 AND user_id = $2 AND level IN ({levels})"
        )
    };
    let subtrees = |seeds: String| {
        format!(
            "{seeds} UNION SELECT child.id, child.parent_id, child.kind, child.uid FROM reach JOIN resources child ON child.parent_id = reach.id"
        )
    };
    let owned_or_shared = |min: Level| {
        format!("SELECT {COLUMNS} FROM resources WHERE app_id = $1 AND owner_id = $2 UNION {}", shared(min))
    };
    let (reach, user) = match roots {
        Roots::All => (format!("SELECT {COLUMNS} FROM resources WHERE app_id = $1"), None),
        Roots::Managed(user) => (subtrees(owned_or_shared(Level::Admin)), Some(user)),
        Roots::Granted(user, min) if min <= Level::OF_OWNER => (subtrees(owned_or_shared(min)), Some(user)),
        Roots::Granted(user, min) => (subtrees(shared(min)), Some(user)),
        Roots::SharedWith(user) => (subtrees(shared(Level::Ro)), Some(user)),
    };
    let mut values: Vec<Value> = [app.into()].into_iter().chain(user.map(Into::into)).collect();
    let mut text = format!("WITH RECURSIVE reach ({COLUMNS}) AS ({reach}) SELECT id, parent_id, uid FROM reach");
    if let Some(kind) = kind {
        values.push(kind.into());
        text += &format!(" WHERE kind = ${}", values.len());
    }
    let rows = db.query_all_raw(db.sql(text + " ORDER BY id", values)).await?;
    let read = |row: sea_orm::QueryResult| {
        Ok(Reached {
            id: row.try_get_by_index(0)?,
            parent_id: row.try_get_by_index(1)?,
            uid: row.try_get_by_index::<String>(2)?.into(),
        })
    };
    rows.into_iter().map(read).collect()
}
