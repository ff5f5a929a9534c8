//! Copies a whole installation into an empty database.

use sea_orm::{
    ActiveModelTrait, ColumnTrait, ConnectionTrait, DbErr, EntityName, EntityTrait, ExprTrait, IntoActiveModel,
    Iterable, ModelTrait, PaginatorTrait, PrimaryKeyToColumn, QueryFilter, QueryOrder, QuerySelect, Select,
    sea_query::Expr,
};

use super::{Db, Store, connect::Source, entity::*, insert_all, migrate, purpose::Purpose, rows};
use crate::config::Database;

const BATCH: u64 = 2_000;
const BATCH_BYTES: i64 = 4 << 20;

impl Store {
    /// From one snapshot and in one transaction. Returns the number of rows of each table.
    pub async fn copy_to(&self, target: &Database) -> Result<Vec<(&'static str, usize)>, DbErr> {
        let target = migrate::open(&Source::of(target)?).await?;
        let to = Db::begin(&target, Purpose::Maintenance).await?;
        migrate::keep_writers_out(&to).await?;
        if user::Entity::find().count(&to).await? > 0 {
            return Err(DbErr::Custom("the target database already has users; copy into an empty one".into()));
        }
        // A server that was started on the target and never used leaves these behind.
        for table in ["installation", "changes", "signing_keys", "provider_keys", "links", "throttles", "ceremonies"] {
            to.execute_unprepared(&format!("DELETE FROM {table}")).await?;
        }
        let from = Db::begin(&self.readers, Purpose::Snapshot).await?;

        macro_rules! copy {
            ($($table:ident),*) => { vec![$(($table::Entity.table_name(), Box::pin(copy_table::<$table::ActiveModel>(&from, &to)).await?)),*] };
        }
        // Tables that others refer to come first.
        let counts = copy![
            installation,
            change,
            signing_key,
            user,
            session,
            refresh_token,
            link,
            throttle,
            totp_secret,
            recovery_code,
            passkey,
            ceremony,
            provider,
            identity,
            app,
            membership,
            joined_identity,
            custom_role,
            member_role,
            group,
            group_role,
            group_member,
            invite,
            policy,
            app_rules,
            shared_role,
            shared_rules,
            token,
            service_key,
            resource,
            resource_attributes,
            share,
            group_share,
            provider_key,
            client,
            client_audience,
            audience_owner,
            grant,
            client_session,
            device_request,
            revoked_token,
            logout_notice,
            webhook,
            webhook_delivery,
            outbox,
            chore,
            audit_event
        ];
        to.commit().await?;
        target.close().await;
        Ok(counts)
    }
}

async fn copy_table<A: ActiveModelTrait>(from: &Db, to: &Db) -> Result<usize, DbErr>
where
    <A::Entity as EntityTrait>::Model: IntoActiveModel<A>,
{
    let key: Vec<_> = <A::Entity as EntityTrait>::PrimaryKey::iter().map(PrimaryKeyToColumn::into_column).collect();
    let in_order = key.iter().fold(A::Entity::find(), |query, column| query.order_by_asc(*column)).limit(BATCH);
    let (mut query, mut copied) = (in_order.clone(), 0);
    loop {
        let rows = within_bytes(from, query).await?.all(from).await?;
        let Some(last) = rows.last() else { return Ok(copied) };
        let after = Expr::tuple(key.iter().map(|column| Expr::value(last.get(*column))));
        query = in_order.clone().filter(Expr::tuple(key.iter().map(|column| column.into_expr())).gt(after));
        copied += rows.len();
        insert_all::<A, _>(to, rows).await?;
    }
}

/// Shortens a batch of the tables whose rows can be large. It keeps at least one row.
async fn within_bytes<E: EntityTrait>(from: &Db, batch: Select<E>) -> Result<Select<E>, DbErr> {
    let bytes = match E::default().table_name() {
        "policies" => rows::policies::BYTES,
        "app_rules" => "CAST(octet_length(requirements) + octet_length(tests) AS BIGINT)",
        "apps" | "memberships" | "resource_attributes" => "CAST(octet_length(attributes) AS BIGINT)",
        "audit_events" => "CAST(octet_length(changes) AS BIGINT)",
        _ => return Ok(batch),
    };
    let sizes: Vec<i64> =
        batch.clone().select_only().column_as(Expr::cust(bytes), "bytes").into_tuple().all(from).await?;
    let mut total = 0;
    let fitting = sizes.into_iter().take_while(|size| {
        total += size;
        total <= BATCH_BYTES
    });
    Ok(batch.limit(Ord::max(fitting.count() as u64, 1)))
}
