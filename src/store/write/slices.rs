//! Changing as many of some rows as a transaction has room for.

use sea_orm::{
    ActiveModelTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait, Select, sea_query::Expr,
};

use super::tx::Tx;
use crate::model::Result;

fn some_of<E: EntityTrait>(tx: &Tx, rows: Select<E>) -> Expr {
    let address = Expr::cust(tx.row_address());
    address.clone().in_subquery(rows.select_only().expr(address).limit(tx.room()).into_query())
}

/// Whether to go again. On Postgres a row that the mail worker changes meanwhile has moved, and is passed over.
async fn has_missed_any<E: EntityTrait>(tx: &Tx, rows: &Select<E>) -> Result<bool> {
    let any = rows.clone().select_only().expr(Expr::cust("TRUE")).into_tuple::<bool>();
    Ok(tx.is_postgres() && !tx.is_full() && any.one(&**tx).await?.is_some())
}

pub async fn delete_some<E: EntityTrait>(tx: &mut Tx, rows: Select<E>) -> Result<()> {
    let mut has_more = !tx.is_full();
    while has_more {
        let deleted = E::delete_many().filter(some_of(tx, rows.clone())).exec(&**tx).await?;
        tx.spend(deleted.rows_affected as usize);
        has_more = has_missed_any(tx, &rows).await?;
    }
    Ok(())
}

/// The change must take a row out of `rows`.
pub async fn update_some<A: ActiveModelTrait>(tx: &mut Tx, rows: Select<A::Entity>, change: A) -> Result<()> {
    let mut has_more = !tx.is_full();
    while has_more {
        let update = A::Entity::update_many().set(change.clone()).filter(some_of(tx, rows.clone()));
        let updated = update.exec(&**tx).await?;
        tx.spend(updated.rows_affected as usize);
        has_more = has_missed_any(tx, &rows).await?;
    }
    Ok(())
}
