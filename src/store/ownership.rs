//! Whose database is this? Nothing is changed in one that is not Rolecall's, or not this version's.

use rolecall_migration::{MIGRATIONS, Migration};
use sea_orm::DbErr;

use super::Db;

const POSTGRES_NAMES: &str = "SELECT CAST(relname AS TEXT) FROM pg_class \
    WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())";
const SQLITE_NAMES: &str = "SELECT lower(name) FROM sqlite_master";
const SCHEMAS_WITH_AN_INSTALLATION: &str = "SELECT CAST(table_schema AS TEXT) FROM information_schema.columns \
    WHERE table_name = 'installation' AND column_name = 'key_check' AND table_schema = ANY (current_schemas(false))";

/// The migrations that it has had. None, if Rolecall can move in.
pub async fn applied_migrations(db: &Db) -> Result<Vec<String>, DbErr> {
    let names = db.texts(if db.is_postgres() { POSTGRES_NAMES } else { SQLITE_NAMES }).await?;
    let has = |table: &str| names.iter().any(|name| name == table);
    if !has("seaql_migrations") {
        let taken: Vec<&str> = MIGRATIONS.iter().flat_map(Migration::tables).filter(|table| has(table)).collect();
        if !taken.is_empty() {
            return Err(shared(
                db,
                &format!("another application has tables named like Rolecall's ({})", taken.join(", ")),
            ));
        }
        if db.is_postgres() {
            must_suit_a_new_installation(db).await?;
        }
        return Ok(Vec::new());
    }

    let applied = db.texts("SELECT version FROM seaql_migrations ORDER BY version").await?;
    let is_installed = has("installation") && applied.iter().any(|name| name == MIGRATIONS[0].name);
    let foreign = applied.iter().find(|name| !is_installed || !is_named_like_ours(name));
    // Even an empty table: the other's migrator would stop at the first row of ours.
    if foreign.is_some() || !is_installed {
        let example = foreign.map(|name| format!(" (such as {name})")).unwrap_or_default();
        return Err(shared(db, &format!("another application notes its migrations{example} in seaql_migrations")));
    }
    match applied.iter().find(|name| MIGRATIONS.iter().all(|known| known.name != *name)) {
        Some(newer) => Err(DbErr::Custom(format!(
            "it was written by a newer Rolecall (migration {newer}); run that version or a later one"
        ))),
        None => Ok(applied),
    }
}

fn is_named_like_ours(migration: &str) -> bool {
    migration.split_once('_').is_some_and(|(number, _)| number.len() == 4 && number.parse::<u16>().is_ok())
}

fn shared(db: &Db, cause: &str) -> DbErr {
    let remedy = if db.is_postgres() {
        "a database of its own, or a schema: CREATE SCHEMA rolecall, and ?options=-csearch_path%3Drolecall in the URL"
    } else {
        "a file of its own"
    };
    DbErr::Custom(format!("{cause}, so nothing was changed; give Rolecall {remedy}"))
}

async fn must_suit_a_new_installation(db: &Db) -> Result<(), DbErr> {
    let refusal = if db.texts("SELECT CAST(unnest(current_schemas(false)) AS TEXT)").await?.is_empty() {
        "its search_path names no schema that exists and that this role may use; create one, or grant it".to_owned()
    } else if let Some(schema) = db.texts(SCHEMAS_WITH_AN_INSTALLATION).await?.pop() {
        format!(
            "the installation is in the schema {schema}, and search_path puts an empty one before it; \
             put {schema} first, or leave it out to start anew"
        )
    } else if let Some(encoding) = narrow_encoding(db).await? {
        format!("its encoding is {encoding}, which cannot hold every name; create the database with ENCODING 'UTF8'")
    } else {
        return Ok(());
    };
    Err(DbErr::Custom(refusal))
}

/// SQL_ASCII stores bytes as they come, so it loses nothing.
pub async fn narrow_encoding(db: &Db) -> Result<Option<String>, DbErr> {
    if !db.is_postgres() {
        return Ok(None);
    }
    let encoding = db.texts("SELECT current_setting('server_encoding')").await?.pop();
    Ok(encoding.filter(|name| !matches!(name.as_str(), "UTF8" | "SQL_ASCII")))
}
