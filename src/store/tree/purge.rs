//! Deleting rows from the leaves up. From the root down, the database would delete a whole subtree in one statement.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, Value};

use crate::{
    model::{AppId, ResourceId, Result},
    store::{
        Tx, delete_some,
        dialect::list,
        entity::{group_share, share},
    },
};

#[derive(Clone, Copy)]
pub enum Purge {
    Tree(ResourceId),
    App(AppId),
}

async fn ids(tx: &Tx, condition: &str, value: Value) -> Result<Vec<ResourceId>> {
    let text = format!("SELECT id FROM resources WHERE {condition} LIMIT $2");
    let rows = tx.query_all_raw(tx.sql(text, [value, tx.room().cast_signed().into()])).await?;
    Ok(rows.iter().map(|row| row.try_get_by_index(0)).collect::<Result<_, _>>()?)
}

/// Deletes resources with their shares, for as long as the transaction has room.
pub async fn purge_some(tx: &mut Tx, what: Purge) -> Result<()> {
    let (start, id) = match what {
        Purge::Tree(root) => ("id = $1", root.0),
        Purge::App(app) => ("app_id = $1", app.0),
    };
    // The limit and offset keep Postgres from making a join of it.
    let has_children = "EXISTS (SELECT 1 FROM resources child WHERE child.parent_id = resources.id LIMIT 1 OFFSET 0)";
    let delete = format!("DELETE FROM resources WHERE {} AND NOT {has_children}", tx.among("id", "$1"));
    while !tx.is_full() {
        let (mut levels, mut level) = (Vec::new(), ids(tx, start, id.into()).await?);
        while !level.is_empty() {
            let below = ids(tx, &tx.among("parent_id", "$1"), list(&level)).await?;
            levels.push(std::mem::replace(&mut level, below));
        }
        if levels.is_empty() {
            break;
        }
        for level in levels.iter().rev() {
            delete_some(tx, share::Entity::find().filter(share::Column::ResourceId.is_in(level.clone()))).await?;
            let to_groups = group_share::Column::ResourceId.is_in(level.clone());
            delete_some(tx, group_share::Entity::find().filter(to_groups)).await?;
            if tx.is_full() {
                break;
            }
            let deleted = tx.execute_raw(tx.sql(&delete, [list(level)])).await?;
            tx.spend(deleted.rows_affected() as usize);
        }
    }
    Ok(())
}
