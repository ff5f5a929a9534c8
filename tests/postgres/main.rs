//! Postgres as it is really run. `make test` starts a server for these; a test that stops one has its own.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic, reason = "test helpers fail by panicking")]

#[path = "../support/mod.rs"]
mod support;

mod commits;
mod copies;
mod failover;
mod filter_plans;
mod locks;
mod network;
mod outages;
mod plans;
mod poolers;
mod rig;
mod settings;
mod start_up;
