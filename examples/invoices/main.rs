//! An invoicing service with its own table and no access rules of its own. See README.md beside this file.

mod app;

use std::{env, error::Error};

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let setting = |name: &str, default: &str| env::var(name).unwrap_or_else(|_| default.into());
    let app_id = env::var("INVOICES_APP_ID").map_err(|_| "set INVOICES_APP_ID to the id of an app in Rolecall")?;
    let rolecall = app::Rolecall::new(&setting("INVOICES_ROLECALL_URL", "http://localhost:3000"), &app_id);
    let router = app::router(rolecall, &setting("INVOICES_DATABASE_URL", "sqlite::memory:")).await?;
    let listener = tokio::net::TcpListener::bind(setting("INVOICES_LISTEN", "127.0.0.1:4000")).await?;
    println!("Invoices are at http://{}/invoices", listener.local_addr()?);
    Ok(axum::serve(listener, router).await?)
}
