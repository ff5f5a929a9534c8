//! What every request passes through, and what every door reads it and answers it with. It knows no door.

pub mod audience;
mod client;
pub mod cookies;
mod cors;
pub mod cross_site;
pub mod envelope;
pub mod extract;
pub mod guard;
pub mod inputs;
pub mod language;
pub mod listener;
pub mod metrics;
pub mod proxied;
pub mod reply;
pub mod unread;

use std::sync::Arc;

use crate::service::Context;

pub type Ctx = Arc<Context>;
