//! The browser's door: the pages, their server functions and their assets.

pub mod assets;
mod brand;
pub mod denied;
pub mod flash;
pub mod functions;
mod held_password;
pub mod plain;
mod plain_sign_in;
mod render;
mod tasks;
mod waiting;

use axum::{
    Router,
    routing::{get, post},
};
pub use render::{not_found, turn_away};

use super::request::Ctx;
use crate::config::Brand;

/// All but the server functions, which `flash` must wrap from outside the guard.
pub fn routes() -> Router<Ctx> {
    render::routes()
        .route(plain_sign_in::PAGE, post(plain_sign_in::pass_on))
        .route("/assets/{version}/{*name}", get(assets::serve))
        .route(Brand::LOGO_PATH, get(brand::logo))
        .route(Brand::STYLESHEET_PATH, get(brand::stylesheet))
        .route("/favicon.ico", get(brand::favicon))
}
