//! Connections to Postgres. Each is opened by `Primary`, so that all of a node's connections reach the same server.
//!
//! A session keeps only its prepared statements and `jit = off`, and behind a pooler not even those.

mod address;
mod connection;
mod pool;
mod primary;
mod server;
mod trouble;
mod watch;

pub use pool::{Pool, Transaction};
pub use primary::Primary;
pub use watch::Watch;
