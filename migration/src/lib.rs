//! Rolecall's schema. A released migration is never edited: add a file and a line below.

pub use sea_orm_migration::MigratorTrait;
use sea_orm_migration::{prelude::*, sea_orm::DbBackend};

const MIGRATIONS: &[SqlMigration] = &[SqlMigration { name: "0001_initial", sql: include_str!("0001_initial.sql") }];

/// Migrations are written for Postgres. These replacements make them SQLite's.
const SQLITE_SPELLINGS: &[(&str, &str)] = &[
    (" UUID", " BLOB"),
    (" BYTEA", " BLOB"),
    (" TIMESTAMPTZ", " TEXT"),
    (" BIGINT", " INTEGER"),
    (" COLLATE \"C\"", ""),
];

pub struct Migrator;

impl MigratorTrait for Migrator {
    fn migrations() -> Vec<Box<dyn MigrationTrait>> {
        MIGRATIONS.iter().map(|migration| Box::new(*migration) as Box<dyn MigrationTrait>).collect()
    }
}

pub fn is_known(name: &str) -> bool {
    MIGRATIONS.iter().any(|migration| migration.name == name)
}

#[derive(Clone, Copy)]
struct SqlMigration {
    name: &'static str,
    sql: &'static str,
}

impl MigrationName for SqlMigration {
    fn name(&self) -> &str {
        self.name
    }
}

#[async_trait::async_trait]
impl MigrationTrait for SqlMigration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let spellings = if manager.get_database_backend() == DbBackend::Sqlite { SQLITE_SPELLINGS } else { &[] };
        let sql = spellings.iter().fold(self.sql.to_owned(), |sql, (postgres, sqlite)| sql.replace(postgres, sqlite));
        manager.get_connection().execute_unprepared(&sql).await.map(drop)
    }
}
