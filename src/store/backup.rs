//! Copies a SQLite database as it is. It is not migrated, so the copy also opens in the release that wrote it.

use std::{path::Path, sync::Arc};

use sea_orm::{DbBackend, DbErr, EntityTrait, QuerySelect, Statement};

use super::{
    Db,
    connect::Pool,
    entity::installation,
    ownership,
    purpose::{Purpose, Sql},
    sqlite,
};
use crate::config::Database;

pub struct Original(sqlite::Pool);

impl Original {
    pub async fn open(database: &Database) -> Result<Self, DbErr> {
        let Database::Sqlite(path) = database else {
            return Err(DbErr::Custom("this database is Postgres; back it up with pg_dump".into()));
        };
        sqlite::Pool::open_to_look(&Arc::new(sqlite::File::at(path))).await.map(Self)
    }

    /// What the installation's key must fit. Fails on a database that is another program's, or a later release's.
    pub async fn key_check(&self) -> Result<Option<Vec<u8>>, DbErr> {
        let db = Db::begin(&Pool::Sqlite(self.0.clone()), Purpose::Snapshot).await?;
        if ownership::applied_migrations(&db).await?.is_empty() {
            return Ok(None);
        }
        let check = installation::Entity::find().select_only().column(installation::Column::KeyCheck);
        Ok(check.into_tuple().one(&db).await?.flatten())
    }

    /// `file` must be empty or absent.
    pub async fn copy_into(&self, file: &Path) -> Result<(), DbErr> {
        let values = [file.to_string_lossy().into_owned().into()];
        let statement = Statement::from_sql_and_values(DbBackend::Sqlite, "VACUUM INTO $1", values);
        self.0.run(Sql::Statement(&statement), &mut |_| Ok(())).await.map(drop)
    }

    pub async fn close(self) {
        self.0.close().await;
    }
}
