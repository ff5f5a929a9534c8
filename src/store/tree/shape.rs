//! Cutting subtrees off, and keeping each resource's height exact.

use std::collections::BTreeMap;

use sea_orm::{ConnectionTrait, DbErr};

use crate::{
    model::ResourceId,
    store::{Tx, dialect::list, entity::resource},
};

/// As a tombstone's type. No identifier is empty.
pub const TOMBSTONE: &str = "";

/// Deletes the subtree for every answer. Its rows are left to be purged.
pub async fn bury(tx: &Tx, root: &resource::Model) -> Result<(), DbErr> {
    let cut = tx.sql("UPDATE resources SET parent_id = NULL WHERE id = $1", [root.id.into()]);
    tx.execute_raw(cut).await?;
    free_keys(tx, &[root.id]).await?;
    lower_heights(tx, Vec::from_iter(root.parent_id)).await
}

/// Makes tombstones of rows in deleted trees, so that their types and uids can be registered again.
pub async fn free_keys(tx: &Tx, ids: &[ResourceId]) -> Result<(), DbErr> {
    if !ids.is_empty() {
        let (uid, among) = (tx.id_as_text(), tx.among("id", "$1"));
        let text = format!("UPDATE resources SET kind = '{TOMBSTONE}', uid = {uid} WHERE {among}");
        tx.execute_raw(tx.sql(text, [list(&ids)])).await?;
    }
    Ok(())
}

pub async fn set_heights(tx: &Tx, rows: Vec<&resource::Model>) -> Result<(), DbErr> {
    let mut by_height: BTreeMap<i64, Vec<ResourceId>> = BTreeMap::new();
    for row in rows {
        by_height.entry(row.height).or_default().push(row.id);
    }
    let text = format!("UPDATE resources SET height = $2 WHERE {}", tx.among("id", "$1"));
    for (height, ids) in by_height {
        tx.execute_raw(tx.sql(&text, [list(&ids), height.into()])).await?;
    }
    Ok(())
}

/// For resources that have lost a child, and their ancestors as far as it shows.
pub async fn lower_heights(tx: &Tx, mut ids: Vec<ResourceId>) -> Result<(), DbErr> {
    let height =
        "1 + COALESCE((SELECT MAX(child.height) FROM resources child WHERE child.parent_id = resources.id), 0)";
    let among = tx.among("id", "$1");
    let text =
        format!("UPDATE resources SET height = {height} WHERE {among} AND height <> {height} RETURNING parent_id");
    while !ids.is_empty() {
        let changed = tx.query_all_raw(tx.sql(&text, [list(&ids)])).await?;
        let parents = changed.iter().map(|row| row.try_get_by_index::<Option<ResourceId>>(0));
        ids = parents.filter_map(Result::transpose).collect::<Result<_, _>>()?;
    }
    Ok(())
}
