//! The browser's door: the pages, their server functions and their assets.

pub mod assets;
pub mod denied;
pub mod flash;
pub mod functions;
mod held_password;
pub mod plain;
mod plain_sign_in;
mod render;
mod waiting;

use axum::{
    Router,
    routing::{get, post},
};
pub use render::{not_found, turn_away};

use super::request::Ctx;

/// All but the server functions, which `flash` must wrap from outside the guard.
pub fn routes() -> Router<Ctx> {
    render::routes()
        .route(plain_sign_in::PAGE, post(plain_sign_in::pass_on))
        .route("/assets/{version}/{*name}", get(assets::serve))
        .route("/favicon.ico", get(assets::favicon))
}
