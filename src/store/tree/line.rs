//! What a check needs of one resource and its ancestors, in one statement and so of one moment.

use sea_orm::{ConnectionTrait, DbErr, QueryResult};

use super::shape::TOMBSTONE;
use crate::{
    access::Level,
    model::{AppId, ResourceId, ResourceKey, UserId},
    store::Db,
};

/// The same for every user.
#[derive(Clone, Copy)]
pub struct Node {
    pub id: ResourceId,
    pub parent: Option<ResourceId>,
    pub owner: UserId,
    /// Whether anyone has a share on it.
    pub is_shared: bool,
}

pub struct Step {
    pub node: Node,
    pub key: ResourceKey,
    /// The user's share on it.
    pub share: Level,
}

/// Postgres refuses NUL, and no stored key has one. Nor may a tombstone be found by its key.
pub(super) fn may_exist(key: &ResourceKey) -> bool {
    key.kind != TOMBSTONE && !key.kind.contains('\0') && !key.uid.contains('\0')
}

/// The resource, then its parent, and so on up. Empty if it is not registered.
pub async fn line(db: &Db, app: AppId, key: &ResourceKey, user: UserId) -> Result<Vec<Step>, DbErr> {
    if !may_exist(key) {
        return Ok(Vec::new());
    }
    let text = format!(
        "WITH RECURSIVE line AS (
             SELECT id, parent_id, owner_id, kind, uid, 0 AS distance FROM resources
             WHERE app_id = $1 AND kind = $2 AND uid = $3
             UNION ALL SELECT up.id, up.parent_id, up.owner_id, up.kind, up.uid, distance + 1 FROM line {}
         ) SELECT line.*, CASE WHEN EXISTS (SELECT 1 FROM shares WHERE resource_id = line.id LIMIT 1 OFFSET 0)
             THEN COALESCE((SELECT level FROM shares WHERE resource_id = line.id AND user_id = $4), 'none') END FROM line",
        db.looking_up("resources", "up", "up.id = line.parent_id")
    );
    let values = [app.into(), key.kind.as_str().into(), key.uid.as_str().into(), user.into()];
    let mut steps = db.query_all_raw(db.sql(text, values)).await?.iter().map(read).collect::<Result<Vec<_>, _>>()?;
    steps.sort_unstable_by_key(|(distance, _)| *distance);
    let is_deleted = steps.iter().any(|(_, step)| step.key.kind == TOMBSTONE);
    Ok(if is_deleted { Vec::new() } else { steps.into_iter().map(|(_, step)| step).collect() })
}

fn read(row: &QueryResult) -> Result<(i32, Step), DbErr> {
    let share: Option<Level> = row.try_get_by_index(6)?;
    let node = Node {
        id: row.try_get_by_index(0)?,
        parent: row.try_get_by_index(1)?,
        owner: row.try_get_by_index(2)?,
        is_shared: share.is_some(),
    };
    let key = ResourceKey { kind: row.try_get_by_index(3)?, uid: row.try_get_by_index(4)? };
    Ok((row.try_get_by_index(5)?, Step { node, key, share: share.unwrap_or(Level::None) }))
}
