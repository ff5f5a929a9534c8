//! The REST door. A handler takes its proof and its input, calls one service function, and shapes the reply.

mod account;
mod apps;
mod audit;
mod auth;
mod clients;
mod decisions;
mod docs;
mod endpoints;
mod groups;
mod invites;
mod members;
mod pieces;
mod policies;
mod policy_sets;
mod prelude;
mod providers;
mod resources;
mod service_keys;
pub mod shortcut;
mod status;
mod users;
mod verify;
mod webhooks;

use std::sync::LazyLock;

use axum::{Router, routing::get};

use super::request::{Ctx, inputs::Inputs};

pub fn routes() -> Router<Ctx> {
    docs::openapi::described_routes().split_for_parts().0.route("/api/docs", get(docs::reference::page))
}

/// From the OpenAPI document, so a handler must declare there all that it reads.
pub fn inputs() -> &'static Inputs {
    static INPUTS: LazyLock<Inputs> = LazyLock::new(|| Inputs::of(&docs::openapi::document()));
    &INPUTS
}
