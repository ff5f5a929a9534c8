use rolecall_migration::{Migrator, MigratorTrait};
use sea_orm::{ConnectionTrait, DatabaseConnection, DbBackend, DbErr};

use super::tx::begin_immediate;

/// All or nothing, and one process at a time: nodes that start together migrate once.
pub async fn run(writer: &DatabaseConnection) -> Result<(), DbErr> {
    let tx = begin_immediate(writer).await?;
    if tx.get_database_backend() == DbBackend::Postgres {
        tx.execute_unprepared("SELECT pg_advisory_xact_lock(hashtext('rolecall migrations ' || current_schema()))")
            .await?;
    }
    Migrator::install(&tx).await?;
    let applied = Migrator::get_migration_models(&tx).await?;
    if let Some(newer) = applied.iter().find(|migration| !rolecall_migration::is_known(&migration.version)) {
        return Err(DbErr::Custom(format!(
            "it was written by a newer Rolecall (migration {}); run that version or a later one",
            newer.version
        )));
    }
    Migrator::up(&tx, None).await?;
    tx.commit().await
}
