//! Sign-in, invites, members, roles, row rules and sharing for any application.
//!
//! Rolecall is a service: applications use its HTTP API. The Rust interface is [`access`], which reads
//! that API's answers. With only the `condition` feature it builds without the server.
#![recursion_limit = "256"]
#![cfg_attr(
    not(feature = "ssr"),
    allow(dead_code, unused_imports, reason = "the server's build finds what is really unused")
)]

pub mod access;
mod identifier;
mod ids;
mod model;
mod text;
#[cfg(feature = "_pages")]
mod ui;

#[cfg(feature = "ssr")]
mod cli;
#[cfg(feature = "ssr")]
mod clock;
#[cfg(feature = "ssr")]
mod config;
#[cfg(feature = "ssr")]
mod crypto;
#[cfg(feature = "ssr")]
mod failure;
#[cfg(feature = "ssr")]
mod heavy;
#[cfg(feature = "ssr")]
mod http;
#[cfg(feature = "ssr")]
mod mail;
#[cfg(feature = "ssr")]
mod memory;
#[cfg(feature = "ssr")]
mod outbound;
#[cfg(feature = "ssr")]
mod server;
#[cfg(feature = "ssr")]
mod service;
#[cfg(feature = "ssr")]
mod sheet;
#[cfg(feature = "ssr")]
mod store;
#[cfg(feature = "ssr")]
mod tls;
#[cfg(feature = "ssr")]
mod upstream;

/// For this package's own binary and tests. Not a stable interface.
#[cfg(feature = "ssr")]
#[doc(hidden)]
pub mod internal {
    pub use crate::{cli::main, clock::Clock, config::Settings, server::Server};
}
