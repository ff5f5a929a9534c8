//! A real server on a real database, with a client for each user, so that a test reads like a story.
#![allow(dead_code, unused_imports, reason = "each test binary uses a part of this")]

mod app;
mod authenticator;
mod browser;
mod client;
mod database;
mod filled;
mod filtering;
mod idp;
mod listener;
mod mailbox;
mod oauth;
mod piles;
mod process;
mod random;
mod rules;
mod trees;
mod triggers;
mod unverified;
mod webhooks;

pub use app::*;
pub use authenticator::*;
pub use browser::*;
pub use chrono::TimeDelta;
pub use client::*;
pub use database::*;
pub use filled::*;
pub use filtering::*;
pub use idp::*;
pub use listener::*;
pub use mailbox::*;
pub use oauth::*;
pub use process::*;
pub use random::*;
pub use rules::*;
pub use serde_json::{Value, json};
pub use trees::*;
pub use webhooks::*;

pub const PASSWORD: &str = "a phrase for the tests";
pub const OTHER_PASSWORD: &str = "another phrase for the tests";
pub const ROLES: [&str; 6] = ["viewer", "user", "reviewer", "config_manager", "app_admin", "owner"];
pub const UNKNOWN_ID: &str = "019b3a6e-7c1e-7f3a-9c1d-5b2f8e4a6d10";

pub trait Text {
    fn text(&self) -> String;
    /// One field of each item of a list.
    fn column(&self, field: &str) -> Vec<String>;
}

impl Text for Value {
    #[track_caller]
    fn text(&self) -> String {
        self.as_str().unwrap_or_else(|| panic!("{self} is no string")).to_owned()
    }

    #[track_caller]
    fn column(&self, field: &str) -> Vec<String> {
        self.as_array().unwrap_or_else(|| panic!("{self} is no list")).iter().map(|item| item[field].text()).collect()
    }
}

/// The token of the first link in the text.
#[track_caller]
pub fn token_in(text: &str) -> String {
    text.split_once("?token=").unwrap_or_else(|| panic!("no link in {text}")).1[..43].to_owned()
}

/// For what happens in the background, such as mail.
pub async fn eventually<T>(what: &str, mut attempt: impl AsyncFnMut() -> Option<T>) -> T {
    for _ in 0..1_200 {
        if let Some(found) = attempt().await {
            return found;
        }
        tokio::time::sleep(std::time::Duration::from_millis(25)).await;
    }
    panic!("gave up waiting for {what}");
}
