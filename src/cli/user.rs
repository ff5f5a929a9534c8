use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use clap::Subcommand;

use crate::{
    crypto::FirebaseConfig,
    model::{NewUser, UserStatus},
    service::{
        Context,
        accounts::{issued_links, new_users, second_factors, user_import, users},
        gate::proofs::Superadmin,
        operations::installation::Fatal,
    },
    sheet,
};

const MAX_EXPORT_MIB: u64 = 1_024;
const MAX_HASH_CONFIG_MIB: u64 = 1;

#[derive(Subcommand)]
pub enum Command {
    /// Create a user, and print a setup link unless a password is given
    Create {
        #[arg(long)]
        email: String,
        #[arg(long)]
        name: String,
        /// Let the user manage all users and apps
        #[arg(long)]
        superadmin: bool,
        /// Read the password from the first line of standard input
        #[arg(long)]
        password_stdin: bool,
    },
    /// Print a link with which a user chooses a new password
    ResetLink {
        #[arg(long)]
        email: String,
    },
    /// Vouch that whoever holds an account owns its address; nothing is removed
    MarkVerified {
        #[arg(long)]
        email: String,
    },
    /// Remove a user's authenticator app, recovery codes and passkeys
    ResetSecondFactor {
        #[arg(long)]
        email: String,
    },
    /// Import users with their password hashes; existing addresses are left alone
    Import {
        /// Another system's export, as CSV, xlsx, JSON or JSON Lines
        file: PathBuf,
        /// For an export from Firebase: a file with the project's password hash parameters
        #[arg(long, value_name = "FILE")]
        hash_config: Option<PathBuf>,
        /// What the values of a status column mean, such as 1:active,0:disabled,2:unverified
        #[arg(long, value_name = "PAIRS")]
        status_map: Option<sheet::StatusMap>,
        /// Report what would happen, and change nothing
        #[arg(long)]
        dry_run: bool,
    },
}

pub async fn run(ctx: &Context, command: Command) -> Result<(), Fatal> {
    let by = Superadmin::command_line();
    match command {
        Command::Create { email, name, superadmin, password_stdin: true } => {
            let password = io::stdin().lines().next().transpose()?.unwrap_or_default();
            let new = NewUser { email, name, is_superadmin: superadmin, ..NewUser::default() };
            let user = new_users::create_with_password(ctx, &by, new, &password).await?;
            println!("Created {} with id {}.", user.email, user.id);
        }
        Command::Create { email, name, superadmin, password_stdin: false } => {
            let new = NewUser { email, name, is_superadmin: superadmin, ..NewUser::default() };
            let (user, issued) = new_users::create(ctx, &by, new).await?;
            eprintln!("Created {} with id {}. They choose a password at this link:", user.email, user.id);
            println!("{}", issued.link.url);
        }
        Command::ResetLink { email } => reset_link(ctx, &by, &email).await?,
        Command::MarkVerified { email } => {
            println!("{} is verified.", users::mark_address(ctx, &by, &email, true).await?.email);
        }
        Command::ResetSecondFactor { email } => {
            let user = second_factors::reset(ctx, &by, users::find_by_email(ctx, &by, &email).await?.id).await?;
            println!("{} now signs in with a password alone.", user.email);
        }
        Command::Import { file, hash_config, status_map, dry_run } => {
            import(ctx, &by, &file, hash_config.as_deref(), &status_map.unwrap_or_default(), dry_run).await?
        }
    }
    Ok(())
}

/// Only the link goes to standard output, for scripts.
async fn reset_link(ctx: &Context, by: &Superadmin, email: &str) -> Result<(), Fatal> {
    let user = users::find_by_email(ctx, by, email).await?;
    let link = if user.status == UserStatus::SetupPending {
        issued_links::renew_setup(ctx, by, user.id, None).await?.link
    } else {
        let issued = issued_links::reset(ctx, by, user.id).await?;
        if let Some(warning) = issued.warning {
            eprintln!("{warning} The command for that is `rolecall user mark-verified`.");
        }
        issued.link
    };
    println!("{}", link.url);
    Ok(())
}

fn read_at_most(file: &Path, max_mib: u64) -> Result<Vec<u8>, String> {
    let (mut bytes, max) = (Vec::new(), max_mib << 20);
    match File::open(file).and_then(|opened| opened.take(max + 1).read_to_end(&mut bytes)) {
        Ok(length) if length as u64 > max => Err(format!("{} is over the limit of {max_mib} MiB", file.display())),
        Ok(_) => Ok(bytes),
        Err(error) => Err(format!("cannot read {}: {error}", file.display())),
    }
}

fn read_hash_config(file: &Path) -> Result<FirebaseConfig, String> {
    let bytes = read_at_most(file, MAX_HASH_CONFIG_MIB)?;
    FirebaseConfig::parse(&encoding_rs::UTF_8.decode(&bytes).0)
}

async fn import(
    ctx: &Context,
    by: &Superadmin,
    file: &Path,
    hash_config: Option<&Path>,
    statuses: &sheet::StatusMap,
    dry_run: bool,
) -> Result<(), Fatal> {
    let firebase = hash_config.map(read_hash_config).transpose()?;
    let exported = sheet::read_users(&read_at_most(file, MAX_EXPORT_MIB)?, statuses)?;
    let progress = |done| eprintln!("{done} of {} rows", exported.len());
    let report = user_import::import(ctx, by, &exported, firebase.as_ref(), dry_run, progress).await?;
    for (row, reason) in &report.refused {
        println!("Row {row}: {reason}");
    }
    let verb = if dry_run { "Dry run: would create" } else { "Created" };
    let noun = if report.created == 1 { "user" } else { "users" };
    println!(
        "{verb} {} {noun}; {} existed already; {} refused.",
        report.created,
        report.existing,
        report.refused.len()
    );
    if report.disabled + report.unverified > 0 {
        println!(
            "Of the new users, the file marks {} as disabled and {} as unverified.",
            report.disabled, report.unverified
        );
    }
    if report.without_password > 0 {
        println!("Of the new users, the file gives no password for {}.", report.without_password);
    }
    if report.refused.is_empty() {
        Ok(())
    } else {
        Err("some rows were refused; mend them and run the import again".into())
    }
}
