//! The use cases, in rooms by subject. Each takes a proof from the gate, and only this module holds the database.
//!
//! A room uses only those before it: `gate`, `chores`, `teams`, `rules`, `accounts`, `oauth`, `operations`, `webhooks`.
//! Every room after the gate sends its mail through `notices` and its calls by `turns`, and queries that several
//! need are in `store::rows`.

pub mod accounts;
pub mod chores;
pub mod gate;
mod notices;
pub mod oauth;
pub mod operations;
pub mod rules;
pub mod teams;
mod turns;
mod urls;
pub mod webhooks;

pub use gate::{Context, RequestInfo};
