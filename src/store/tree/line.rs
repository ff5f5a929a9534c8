//! What a check needs of one resource and its ancestors, in one statement and so of one moment.

use chrono::{DateTime, Utc};
use sea_orm::{ConnectionTrait, DbErr, QueryResult};

use super::{
    held::{HELD_COLUMNS, Held, held_joins},
    shape::TOMBSTONE,
};
use crate::{
    access::Attributes,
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
    pub held: Held,
    /// Only of the first step.
    pub attributes: Attributes,
}

/// Postgres refuses NUL, and no stored key has one. Nor may a tombstone be found by its key.
pub(super) fn may_exist(key: &ResourceKey) -> bool {
    key.kind != TOMBSTONE && !key.kind.contains('\0') && !key.uid.contains('\0')
}

/// The resource, then its parent, and so on up. Empty if it is not registered.
pub async fn line(
    db: &Db,
    app: AppId,
    key: &ResourceKey,
    user: UserId,
    now: DateTime<Utc>,
) -> Result<Vec<Step>, DbErr> {
    if !may_exist(key) {
        return Ok(Vec::new());
    }
    let text = format!(
        "WITH RECURSIVE line AS (
             SELECT id, parent_id, owner_id, kind, uid, 0 AS distance FROM resources
             WHERE app_id = $1 AND kind = $2 AND uid = $3
             UNION ALL SELECT up.id, up.parent_id, up.owner_id, up.kind, up.uid, distance + 1 FROM line {}
         ) SELECT line.*,
             EXISTS (SELECT 1 FROM shares WHERE resource_id = line.id LIMIT 1 OFFSET 0)
                 OR EXISTS (SELECT 1 FROM group_shares WHERE resource_id = line.id LIMIT 1 OFFSET 0),
             CASE WHEN distance = 0 THEN (SELECT attributes FROM resource_attributes WHERE resource_id = line.id) END,
             {HELD_COLUMNS}
         FROM line {}",
        db.looking_up("resources", "up", "up.id = line.parent_id"),
        held_joins(db, "$4", "$5")
    );
    let values = [app.into(), key.kind.as_str().into(), key.uid.as_str().into(), user.into(), now.into()];
    let mut steps = db.query_all_raw(db.sql(text, values)).await?.iter().map(read).collect::<Result<Vec<_>, _>>()?;
    steps.sort_unstable_by_key(|(distance, _)| *distance);
    let is_deleted = steps.iter().any(|(_, step)| step.key.kind == TOMBSTONE);
    Ok(if is_deleted { Vec::new() } else { steps.into_iter().map(|(_, step)| step).collect() })
}

/// Whether the app has a resource of this type, which is an identifier. One in a deleted tree may count.
pub async fn has_any(db: &Db, app: AppId, kind: &str) -> Result<bool, DbErr> {
    let any = db.sql("SELECT 1 FROM resources WHERE app_id = $1 AND kind = $2 LIMIT 1", [app.into(), kind.into()]);
    Ok(db.query_one_raw(any).await?.is_some())
}

fn read(row: &QueryResult) -> Result<(i32, Step), DbErr> {
    let node = Node {
        id: row.try_get_by_index(0)?,
        parent: row.try_get_by_index(1)?,
        owner: row.try_get_by_index(2)?,
        is_shared: row.try_get_by_index(6)?,
    };
    let key = ResourceKey { kind: row.try_get_by_index(3)?, uid: row.try_get_by_index(4)? };
    let attributes = row.try_get_by_index::<Option<Attributes>>(7)?.unwrap_or_default();
    Ok((row.try_get_by_index(5)?, Step { node, key, held: Held::read(row)?, attributes }))
}
