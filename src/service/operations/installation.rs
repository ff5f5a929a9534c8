//! Opening an installation, backing it up and copying it.

use std::{
    fs::{self, DirBuilder, File, OpenOptions},
    io::{self, Write},
    path::Path,
};

use sea_orm::{DbErr, EntityTrait, Set};

use crate::{
    clock::Clock,
    config::{Config, Database},
    crypto::{Hasher, Keyring, Secret},
    model,
    service::{Context, gate::proofs::Superadmin},
    store::{Original, Scope, Store, entity::installation, explain, rows},
};

pub const KEY_FILE: &str = "secret.key";
const KEY_CHECK: &str = "key check";
const NO_INSTALLATION: &str = "the database holds no installation";

/// Stops a command, with a message for the operator.
pub type Fatal = Box<dyn std::error::Error + Send + Sync>;

/// Connects, migrates, and makes the installation's keys at the first run.
pub async fn open(config: Config, clock: Clock) -> Result<Context, Fatal> {
    prepare(&config.database)?;
    let store = Store::open(&config.database, config.cache_ttl.to_std()?).await;
    let store = store.map_err(unopened)?;
    let keyring = unlock(&config, &store, &clock).await?;
    Ok(Context::new(config, clock, keyring, store, Hasher::start()?))
}

fn unopened(error: DbErr) -> String {
    format!("cannot open the database (DATABASE_URL): {}", explain(&error))
}

/// The gate has just read the database. This fails while the node cannot also write to it.
pub async fn ready(ctx: &Context) -> model::Result<()> {
    ctx.store.takes_changes().await
}

/// Makes a SQLite file private from the start. SQLite gives its other files the same mode.
fn prepare(database: &Database) -> Result<(), Fatal> {
    let Database::Sqlite(file) = database else { return Ok(()) };
    match create_private_file(file) {
        Err(error) if error.kind() != io::ErrorKind::AlreadyExists => {
            Err(format!("cannot create {} (ROLECALL_DATA_DIR, DATABASE_URL): {error}", file.display()).into())
        }
        _ => Ok(()),
    }
}

async fn unlock(config: &Config, store: &Store, clock: &Clock) -> Result<Keyring, Fatal> {
    let tx = store.write(Scope::installation(), || clock.now()).await?;
    let check = installation::Entity::find().one(&*tx).await?.ok_or(NO_INSTALLATION)?.key_check;
    let keyring = keyring_for(config, check.as_deref())?;
    if check.is_none() {
        let key_check = Set(Some(keyring.sign(KEY_CHECK, b"").to_vec()));
        installation::Entity::update_many()
            .set(installation::ActiveModel { key_check, ..Default::default() })
            .exec(&*tx)
            .await?;
        rows::signing_keys::add(&tx, &keyring).await?;
        tx.commit().await?;
    }
    Ok(keyring)
}

/// Without a `check`, any key fits, and one is made if there is none.
fn keyring_for(config: &Config, check: Option<&[u8]>) -> Result<Keyring, Fatal> {
    let file = config.data_dir.join(KEY_FILE);
    let key = match (&config.secret_key, fs::read_to_string(&file)) {
        (Some(key), _) => key.clone(),
        (None, Ok(text)) if !text.trim().is_empty() => text.trim().to_owned(),
        (None, Err(error)) if error.kind() == io::ErrorKind::NotFound && check.is_none() => {
            let key = Secret::generate().expose();
            let written =
                create_private_file(&file).and_then(|mut out| writeln!(out, "{key}").and_then(|()| out.sync_all()));
            written.map_err(|error| format!("cannot write {} (ROLECALL_DATA_DIR): {error}", file.display()))?;
            key
        }
        (None, _) => {
            return Err(format!(
                "this database needs its key: set ROLECALL_SECRET_KEY, or put it in {}",
                file.display()
            )
            .into());
        }
    };
    let keyring = Keyring::new(&key);
    if check.is_some_and(|check| !keyring.verifies(KEY_CHECK, b"", check)) {
        let file = file.display();
        return Err(format!("ROLECALL_SECRET_KEY (or {file}) is not the key that this database was made with").into());
    }
    Ok(keyring)
}

/// Fails if the file exists. It, and any folders made for it, are for their owner's eyes only.
fn create_private_file(path: &Path) -> io::Result<File> {
    let (mut folders, mut file) = (DirBuilder::new(), OpenOptions::new());
    #[cfg(unix)]
    {
        use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
        folders.mode(0o700);
        file.mode(0o600);
    }
    if let Some(parent) = path.parent() {
        folders.recursive(true).create(parent).map_err(io::Error::other)?;
    }
    file.write(true).create_new(true).open(path)
}

/// Consistent while a server is writing. The file appears only once it is complete.
pub async fn back_up(config: &Config, _: &Superadmin, file: &Path) -> Result<(), Fatal> {
    let original = Original::open(&config.database).await.map_err(unopened)?;
    let outcome = copy_into_new_file(config, &original, file).await;
    original.close().await;
    outcome
}

async fn copy_into_new_file(config: &Config, original: &Original, file: &Path) -> Result<(), Fatal> {
    // A backup is of no use without its key.
    keyring_for(config, Some(&original.key_check().await.map_err(unopened)?.ok_or(NO_INSTALLATION)?))?;
    if file.exists() {
        return Err(format!("{} exists; a backup never overwrites a file", file.display()).into());
    }
    let partial = file.with_added_extension(format!("partial-{}", std::process::id()));
    let written = async {
        let handle = create_private_file(&partial)?;
        original.copy_into(&partial).await.map_err(|error| explain(&error))?;
        handle.sync_all()?;
        Ok::<_, Fatal>(fs::rename(&partial, file)?)
    };
    written.await.map_err(|error| {
        _ = fs::remove_file(&partial);
        format!("cannot write {}: {error}", file.display()).into()
    })
}

pub async fn copy_to(ctx: &Context, _: &Superadmin, target: &Database) -> Result<Vec<(&'static str, usize)>, Fatal> {
    prepare(target)?;
    Ok(ctx.store.copy_to(target).await.map_err(|error| format!("nothing was copied: {}", explain(&error)))?)
}
