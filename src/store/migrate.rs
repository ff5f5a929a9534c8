//! Applies the migrations. They are noted in SeaORM's table, but its migrator is not used: that turns on all of SeaORM's
//! default features, which slows every build.

use rolecall_migration::{MIGRATIONS, Migration};
use sea_orm::{ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, Statement};

use super::tx::begin_immediate;

/// All or nothing, and one process at a time: nodes that start together migrate once.
pub async fn run(writer: &DatabaseConnection) -> Result<(), DbErr> {
    let tx = begin_immediate(writer).await?;
    if tx.get_database_backend() == DbBackend::Postgres {
        tx.execute_unprepared("SELECT pg_advisory_xact_lock(hashtext('rolecall migrations ' || current_schema()))")
            .await?;
    }
    let applied = applied(&tx).await?;
    if let Some(newer) = applied.iter().find(|name| MIGRATIONS.iter().all(|known| known.name != *name)) {
        return Err(DbErr::Custom(format!(
            "it was written by a newer Rolecall (migration {newer}); run that version or a later one"
        )));
    }
    for migration in MIGRATIONS.iter().filter(|migration| applied.iter().all(|name| name != migration.name)) {
        apply(&tx, migration).await?;
    }
    tx.commit().await
}

async fn applied(tx: &DatabaseTransaction) -> Result<Vec<String>, DbErr> {
    tx.execute_unprepared(
        "CREATE TABLE IF NOT EXISTS seaql_migrations (version VARCHAR NOT NULL PRIMARY KEY, applied_at BIGINT NOT NULL)",
    )
    .await?;
    let names =
        Statement::from_string(tx.get_database_backend(), "SELECT version FROM seaql_migrations ORDER BY version");
    tx.query_all_raw(names).await?.iter().map(|row| row.try_get_by_index(0)).collect()
}

async fn apply(tx: &DatabaseTransaction, migration: &Migration) -> Result<(), DbErr> {
    let (sql, now) = match tx.get_database_backend() {
        DbBackend::Sqlite => (migration.sqlite(), "unixepoch()"),
        _ => (migration.postgres.to_owned(), "extract(epoch FROM now())"),
    };
    tx.execute_unprepared(&sql).await?;
    let note = format!("INSERT INTO seaql_migrations (version, applied_at) VALUES ('{}', {now})", migration.name);
    tx.execute_unprepared(&note).await.map(drop)
}
