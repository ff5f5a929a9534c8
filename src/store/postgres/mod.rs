//! Connections to Postgres. Each is opened by `Primary`, so that all of a node's connections reach the same server.
//!
//! Nothing is kept in a session but prepared statements, and behind a pooler not even those.

mod address;
mod connection;
mod pool;
mod primary;
mod server;
mod trouble;
mod watch;

pub use connection::{Answer, Sql};
pub use pool::{Pool, Transaction};
pub use primary::Primary;
pub use watch::Watch;
