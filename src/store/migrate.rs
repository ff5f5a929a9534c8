//! Applies the migrations. They are noted in SeaORM's table, but its migrator is not used: that turns on all of SeaORM's
//! default features, which slows every build.

use rolecall_migration::{MIGRATIONS, Migration, NEW_NAME_KEYS};
use sea_orm::DbErr;

use super::{
    Db,
    connect::{Pool, Source},
    error::explain,
    ownership,
    purpose::Purpose,
    rekey, revisions, sqlite,
    write::lock_installation,
};

const ONE_AT_A_TIME: &str = "hashtext('rolecall migrations ' || current_schema())";
const CREATE_NOTES: &str =
    "CREATE TABLE seaql_migrations (version VARCHAR NOT NULL PRIMARY KEY, applied_at BIGINT NOT NULL)";

/// The writers of the database, once its schema is up to date.
pub async fn open(source: &Source) -> Result<Pool, DbErr> {
    // Merely opening a file for writing changes its kind of journal.
    if let Source::Sqlite(file) = source {
        let look = Pool::Sqlite(sqlite::Pool::open_to_look(file).await?);
        let checked = ownership::applied_migrations(&Db::begin(&look, Purpose::Snapshot).await?).await;
        look.close().await;
        checked?;
    }
    let writers = source.writers().await?;
    run(&writers).await?;
    Ok(writers)
}

/// All or nothing, and one process at a time: nodes that start together migrate once.
async fn run(writers: &Pool) -> Result<(), DbErr> {
    let tx = Db::begin(writers, Purpose::Maintenance).await?;
    if tx.is_postgres() {
        take_turn(&tx).await?;
    }
    let applied = ownership::applied_migrations(&tx).await?;
    let pending: Vec<_> = MIGRATIONS.iter().filter(|known| applied.iter().all(|name| name != known.name)).collect();
    let is_upgrade = !applied.is_empty() && !pending.is_empty();
    if applied.is_empty() {
        tx.execute_patiently(CREATE_NOTES).await?;
    } else if is_upgrade {
        tracing::info!(steps = pending.len(), "migrating the database; a large one can take minutes");
        // Nodes of the earlier release may still be running.
        keep_writers_out(&tx).await?;
        revisions::append_gap(&tx).await?;
    }
    for migration in pending {
        apply(&tx, migration).await.map_err(|error| {
            DbErr::Custom(format!("migration {} failed, so nothing was changed: {}", migration.name, explain(&error)))
        })?;
    }
    if let Some(encoding) = ownership::narrow_encoding(&tx).await? {
        tracing::warn!(encoding, "the database cannot hold every name; move to one in UTF8 with `rolecall copy-db`");
    }
    tx.commit().await?;
    if is_upgrade {
        tracing::info!("migrated the database; earlier releases no longer open it");
    }
    Ok(())
}

async fn take_turn(tx: &Db) -> Result<(), DbErr> {
    if tx.texts(&format!("SELECT 'taken' WHERE pg_try_advisory_xact_lock({ONE_AT_A_TIME})")).await?.is_empty() {
        tracing::info!("waiting while another process checks or migrates the database");
        tx.execute_patiently(&format!("SELECT pg_advisory_xact_lock({ONE_AT_A_TIME})")).await?;
    }
    Ok(())
}

/// Release 0.1.0 locks the table's row instead. One that waited for it would hold the table, and deadlock with a change
/// to that, so this takes the whole table.
pub async fn keep_writers_out(tx: &Db) -> Result<(), DbErr> {
    if tx.is_postgres() {
        tx.execute_patiently(&lock_installation()).await?;
        tx.execute_patiently("LOCK TABLE installation IN EXCLUSIVE MODE").await?;
    }
    Ok(())
}

async fn apply(tx: &Db, migration: &Migration) -> Result<(), DbErr> {
    let (sql, now) = if tx.is_postgres() {
        (migration.postgres.to_owned(), "extract(epoch FROM now())")
    } else {
        (migration.sqlite(), "unixepoch()")
    };
    tx.execute_patiently(&sql).await?;
    if NEW_NAME_KEYS.contains(&migration.name) {
        rekey::all(tx).await?;
    }
    let note = format!("INSERT INTO seaql_migrations (version, applied_at) VALUES ('{}', {now})", migration.name);
    tx.execute_patiently(&note).await.map(drop)
}
