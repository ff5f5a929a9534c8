//! Clients, as several rooms need them.

use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait, sea_query::Expr};

use crate::{
    model::{ClientId, Result},
    store::{Topic, Tx, entity::client},
};

/// Whether the client that a row names is still there. One that is deleted leaves its rows to the sweep.
pub fn exists(named_by: impl ColumnTrait) -> Expr {
    let named = client::Entity::find().filter(client::Column::Id.into_expr().equals(named_by.as_column_ref()));
    Expr::exists(named.select_only().column(client::Column::Id).into_query())
}

/// For deletions that have no audit row of their own.
pub async fn delete(tx: &mut Tx, which: Expr) -> Result<()> {
    let found = client::Entity::find().filter(which).select_only().column(client::Column::Id);
    let ids: Vec<ClientId> = found.into_tuple().all(&**tx).await?;
    if !ids.is_empty() {
        ids.iter().for_each(|id| tx.touch(Topic::Client(*id)));
        client::Entity::delete_many().filter(client::Column::Id.is_in(ids)).exec(&**tx).await?;
    }
    Ok(())
}
