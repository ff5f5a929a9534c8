//! The command line. Results go to standard output, and logs and progress to standard error.

mod demo;
mod maintenance;
mod serve;
mod user;

use std::{io::IsTerminal, path::PathBuf, process::ExitCode};

use clap::{Parser, Subcommand};
use tracing::Level;
use tracing_subscriber::{filter::Targets, fmt, prelude::*};

use crate::{
    clock::Clock,
    config::{Config, Database, Settings},
    service::operations::installation::{self, Fatal},
};

/// Sign-in, invites, members, roles, row rules and sharing for any application
#[derive(Parser)]
#[command(
    name = "rolecall",
    version,
    max_term_width = 100,
    after_help = "Without a command, it serves. Durations read like 90s, 1h or 7d."
)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Subcommand)]
enum Command {
    /// Migrate the database and serve (the default)
    Serve,
    /// Serve a throw-away installation with a made-up team; it never touches your data
    Demo {
        /// Also serve a second installation, which stands in for a company's sign-in provider
        #[arg(long)]
        with_provider: bool,
    },
    #[command(flatten)]
    Task(Task),
    /// Write a consistent copy of the SQLite database (for Postgres, use pg_dump)
    Backup { file: PathBuf },
    /// Send a test message through the configured mail server
    MailTest { address: String },
}

/// These work while a server runs on the same database.
#[derive(Subcommand)]
enum Task {
    /// Create, import or recover users
    #[command(subcommand)]
    User(user::Command),
    /// Bring the database's schema up to date
    Migrate,
    /// Copy everything into an empty database, such as from SQLite to Postgres
    CopyDb {
        /// The target: postgres://… or sqlite://PATH
        #[arg(long, value_name = "URL")]
        to: String,
    },
    /// Publish a new key that signs access tokens 15 minutes later; those already issued stay valid
    RotateKey {
        /// Sign with the new key at once, and withdraw all others, so that their tokens stop working
        #[arg(long)]
        compromised: bool,
    },
}

pub fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(Arguments { command, settings }: Arguments) -> Result<(), Fatal> {
    let command = command.unwrap_or(Command::Serve);
    let settings = if matches!(command, Command::Demo { .. }) { demo::harmless_part(settings) } else { settings };
    let config = Config::parse(&settings)?;
    start_logging(&config);
    tokio::runtime::Runtime::new()?.block_on(async {
        match command {
            Command::Serve => serve::run(&settings).await,
            Command::Demo { with_provider } => demo::run(settings, with_provider).await,
            Command::Backup { file } => {
                require_database(&config, false)?;
                maintenance::back_up(&config, &file).await
            }
            Command::MailTest { address } => maintenance::mail_test(&config, &address).await,
            Command::Task(task) => run_task(config, task).await,
        }
    })
}

fn require_database(config: &Config, may_start_empty: bool) -> Result<(), Fatal> {
    if let Database::Sqlite(file) = &config.database
        && !file.exists()
    {
        let file = file.display();
        if !may_start_empty {
            return Err(format!("there is no database at {file}; check ROLECALL_DATA_DIR and DATABASE_URL").into());
        }
        eprintln!("There is no database at {file}, so this starts a new installation there.");
    }
    Ok(())
}

async fn run_task(config: Config, task: Task) -> Result<(), Fatal> {
    let may_start_empty =
        matches!(task, Task::Migrate | Task::User(user::Command::Create { .. } | user::Command::Import { .. }));
    require_database(&config, may_start_empty)?;
    let ctx = installation::open(config, Clock::default()).await?;
    let outcome = match task {
        Task::User(command) => user::run(&ctx, command).await,
        Task::CopyDb { to } => maintenance::copy(&ctx, &to).await,
        Task::RotateKey { compromised: false } => maintenance::rotate_key(&ctx).await,
        Task::RotateKey { compromised: true } => maintenance::replace_compromised_keys(&ctx).await,
        Task::Migrate => {
            println!("The database is up to date.");
            Ok(())
        }
    };
    ctx.close().await;
    outcome
}

fn start_logging(config: &Config) {
    // Libraries stay at warnings, because some log whole messages and credentials below that.
    let filter = Targets::new()
        .with_target("rolecall", config.log_level)
        .with_target("webauthn_rs_core", Level::ERROR)
        .with_default(Level::WARN.min(config.log_level));
    let lines = fmt::layer().with_writer(std::io::stderr).with_target(false);
    let lines = if config.log_as_json {
        lines.json().flatten_event(true).boxed()
    } else {
        lines.with_ansi(std::io::stderr().is_terminal()).boxed()
    };
    tracing_subscriber::registry().with(filter).with(lines).init();
}
