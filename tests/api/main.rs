//! Everything that holds on both databases. On SQLite, unless `ROLECALL_TEST_POSTGRES` names a server.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic, reason = "test helpers fail by panicking")]

#[path = "../support/mod.rs"]
mod support;

mod apps;
mod audit;
mod authenticators;
mod audit_sizes;
mod backup;
mod checks;
mod command_line;
mod crashes;
mod deployment;
mod events;
mod example;
mod filter_types;
mod filters;
mod freshness;
mod held_roles;
mod import_costs;
mod import_files;
mod imported_states;
mod imports;
mod invite_lives;
mod invites;
mod isolation;
mod limits;
mod mail;
mod mail_server;
mod members;
mod mistakes;
mod openapi;
mod operations;
mod pages;
mod passwords;
mod policies;
mod policy_limits;
mod proxies;
mod races;
mod releases;
mod resets;
mod resource_model;
mod resource_questions;
mod resources;
mod restores;
mod second_factors;
mod sessions;
mod shared_database;
mod signing_keys;
mod tokens;
mod unread_input;
mod users;
mod walk;
