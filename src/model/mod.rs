//! Validated values, the shapes of requests and replies, and errors. No I/O; compiled for both sides.
//!
//! Requests refuse unknown fields, since a mistyped `max_role` or `user_id` would otherwise pass as left out.

mod acceptance;
mod app;
mod audit;
pub mod authzen;
mod check;
mod client;
mod credential;
mod dry_run;
mod email;
mod error;
mod expiry;
mod grant;
mod group;
mod invite;
mod list;
mod member;
mod not_found;
mod paging;
mod password;
mod provider;
mod resource;
mod share;
mod text;
mod user;
mod webhook;

pub use acceptance::*;
pub use app::*;
pub use audit::*;
pub use check::*;
pub use client::*;
pub use credential::*;
pub use dry_run::*;
pub use email::*;
pub use error::*;
pub use expiry::*;
pub use grant::*;
pub use group::*;
pub use invite::*;
pub use list::*;
pub use member::*;
pub use paging::*;
pub use password::*;
pub use provider::*;
pub use resource::*;
pub use share::*;
pub use text::*;
pub use user::*;
pub use webhook::*;

pub(crate) use crate::access::Attributes;
pub use crate::{access::ResourceKey, identifier::*, ids::*, text::quoted};
