//! Small pieces that many queries share.

use chrono::{DateTime, Utc};
use sea_orm::{
    ActiveModelTrait, ColumnTrait, Condition, DbErr, EntityTrait, IntoActiveModel, Iterable, Order, PaginatorTrait,
    PrimaryKeyToColumn, QueryFilter, QuerySelect, QueryTrait, Select,
    sea_query::{Expr, LockBehavior, LockType, OnConflict},
};

use super::Db;
use crate::model::{Page, Paging, Sort};

/// Each number of rows is another prepared statement, so long inserts come in these sizes alone.
const ROWS_PER_INSERT: [usize; 3] = [256, 64, 16];

/// Selects the shares or memberships that have not expired.
pub fn unlapsed<C: ColumnTrait>(expires_at: C, now: DateTime<Utc>) -> Condition {
    Condition::any().add(expires_at.is_null()).add(expires_at.gt(now))
}

pub fn ordered(sort: Sort) -> Order {
    if sort.descending { Order::Desc } else { Order::Asc }
}

/// Selects `rows`, but passes over any that another change holds. So it waits for none, and needs no scope.
pub fn unless_held<E: EntityTrait>(id: E::Column, rows: Expr) -> Expr {
    let ids = E::find().select_only().column(id).filter(rows);
    id.in_subquery(ids.lock_with_behavior(LockType::Update, LockBehavior::SkipLocked).into_query())
}

/// Whether the row of `E` that `named_by` names is still there, where no foreign key sees to that.
pub(super) fn still_there<E: EntityTrait>(id: E::Column, named_by: impl ColumnTrait) -> Expr {
    let is_named = sea_orm::ExprTrait::equals(id.into_expr(), named_by.as_column_ref());
    Expr::exists(E::find().select_only().column(id).filter(is_named).into_query())
}

/// `query` must have a total order.
pub async fn page_of<E: EntityTrait<Model: Sync>>(
    db: &Db,
    query: Select<E>,
    paging: Paging,
) -> Result<Page<E::Model>, DbErr> {
    let _turn = db.turn_for_a_list().await;
    let scanning = db.for_scanning().await?;
    let db = scanning.as_ref().unwrap_or(db);
    let rows = query.clone().offset(paging.offset()).limit(paging.limit()).all(db).await?;
    let total = total_of(db, query, paging, rows.len() as u64).await?;
    Ok(paging.of(rows, total))
}

/// Counts only if the rows that were `found` for the page do not tell.
pub(super) async fn total_of<E: EntityTrait<Model: Sync>>(
    db: &Db,
    query: Select<E>,
    paging: Paging,
    found: u64,
) -> Result<u64, DbErr> {
    if found < paging.limit() && (found > 0 || paging.offset() == 0) {
        return Ok(paging.offset() + found);
    }
    let scanning = db.for_scanning().await?;
    query.count(scanning.as_ref().unwrap_or(db)).await
}

pub async fn insert_all<A, M>(db: &Db, rows: impl IntoIterator<Item = M>) -> Result<(), DbErr>
where
    A: ActiveModelTrait<Entity: EntityTrait<Model = M>>,
    M: IntoActiveModel<A>,
{
    write_all(db, rows.into_iter().map(IntoActiveModel::into_active_model).collect(), None).await
}

/// A row whose key exists gives it these columns. No key may come twice.
pub async fn upsert_all<A, M>(
    db: &Db,
    rows: Vec<M>,
    columns: &[<A::Entity as EntityTrait>::Column],
) -> Result<(), DbErr>
where
    A: ActiveModelTrait<Entity: EntityTrait<Model = M>>,
    M: IntoActiveModel<A>,
{
    let key = <A::Entity as EntityTrait>::PrimaryKey::iter().map(PrimaryKeyToColumn::into_column);
    let or_update = OnConflict::columns(key).update_columns(columns.iter().copied()).to_owned();
    write_all(db, rows.into_iter().map(IntoActiveModel::into_active_model).collect(), Some(or_update)).await
}

async fn write_all<A: ActiveModelTrait>(db: &Db, rows: Vec<A>, or_update: Option<OnConflict>) -> Result<(), DbErr>
where
    <A::Entity as EntityTrait>::Model: IntoActiveModel<A>,
{
    let mut rows = rows.into_iter();
    while let left @ 1.. = rows.len() {
        let size = ROWS_PER_INSERT.into_iter().find(|size| *size <= left).unwrap_or(left);
        let insert = A::Entity::insert_many(rows.by_ref().take(size));
        let insert = if let Some(or_update) = &or_update { insert.on_conflict(or_update.clone()) } else { insert };
        insert.exec_without_returning(db).await?;
    }
    Ok(())
}
