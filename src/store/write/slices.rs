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

pub async fn delete_some<E: EntityTrait>(tx: &mut Tx, rows: Select<E>) -> Result<()> {
    if !tx.is_full() {
        let deleted = E::delete_many().filter(some_of(tx, rows)).exec(&**tx).await?;
        tx.spend(deleted.rows_affected as usize);
    }
    Ok(())
}

/// The change must take a row out of `rows`.
pub async fn update_some<A: ActiveModelTrait>(tx: &mut Tx, rows: Select<A::Entity>, change: A) -> Result<()> {
    if !tx.is_full() {
        let updated = A::Entity::update_many().set(change).filter(some_of(tx, rows)).exec(&**tx).await?;
        tx.spend(updated.rows_affected as usize);
    }
    Ok(())
}
