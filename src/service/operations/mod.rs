//! Running an installation: its keys, audit log, exports, live updates and clean-up.
//! It may use every other room but `webhooks`.

pub mod audit;
pub mod export;
pub mod installation;
mod lapsed;
pub mod live;
pub mod own_data;
pub mod signing_keys;
pub mod sweep;
