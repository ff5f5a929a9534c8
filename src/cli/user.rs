use std::{
    io,
    path::{Path, PathBuf},
};

use clap::Subcommand;

use crate::{
    model::{NewUser, UserStatus},
    service::{
        Context,
        accounts::{second_factors, user_import, users},
        gate::proofs::Superadmin,
        operations::installation::Fatal,
    },
    sheet,
};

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
    /// Remove a user's authenticator app, recovery codes and passkeys
    ResetSecondFactor {
        #[arg(long)]
        email: String,
    },
    /// Import users with their bcrypt or Argon2 hashes; existing addresses are left alone
    Import {
        /// CSV or JSON Lines, with email, name and password_hash
        file: PathBuf,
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
            let user =
                users::create_with_password(ctx, &by, NewUser { email, name, is_superadmin: superadmin }, &password)
                    .await?;
            println!("Created {} with id {}.", user.email, user.id);
        }
        Command::Create { email, name, superadmin, password_stdin: false } => {
            let (user, link) = users::create(ctx, &by, NewUser { email, name, is_superadmin: superadmin }).await?;
            eprintln!("Created {} with id {}. They choose a password at this link:", user.email, user.id);
            println!("{}", link.url);
        }
        Command::ResetLink { email } => {
            let user = users::find_by_email(ctx, &by, &email).await?;
            let link = match user.status {
                UserStatus::SetupPending => users::regenerate_setup_link(ctx, &by, user.id).await?,
                _ => users::issue_reset_link(ctx, &by, user.id).await?,
            };
            println!("{}", link.url);
        }
        Command::ResetSecondFactor { email } => {
            let user = second_factors::reset(ctx, &by, users::find_by_email(ctx, &by, &email).await?.id).await?;
            println!("{} now signs in with a password alone.", user.email);
        }
        Command::Import { file, dry_run } => import(ctx, &by, &file, dry_run).await?,
    }
    Ok(())
}

async fn import(ctx: &Context, by: &Superadmin, file: &Path, dry_run: bool) -> Result<(), Fatal> {
    let bytes = std::fs::read(file).map_err(|error| format!("cannot read {}: {error}", file.display()))?;
    let candidates = sheet::read_users(&bytes)?;
    let report =
        user_import::import(ctx, by, &candidates, dry_run, |done| eprintln!("{done} of {} rows", candidates.len()))
            .await?;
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
    if report.refused.is_empty() {
        Ok(())
    } else {
        Err("some rows were refused; mend them and run the import again".into())
    }
}
