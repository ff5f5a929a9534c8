//! Telling other servers what the audit log records, by Standard Webhooks. It may use every other room.
//!
//! `store::write` queues a *delivery* for each audit row and each webhook that wants it.

pub mod deliveries;
pub mod endpoints;
mod sending;
mod signing;

pub use sending::send_until_stopped;
