//! Who is calling, the proofs of what they may do, and the cached look-ups. It uses no other room.

mod account;
mod authenticate;
mod context;
mod credential;
pub(super) mod lookup;
mod memos;
pub mod proofs;
mod request;
mod trees;
mod unrevoked;
mod uses;

pub use crate::store::once_flushed;
pub(super) use account::standing_in;
pub use authenticate::{Caller, Presented, authenticate};
pub use context::Context;
pub(super) use credential::{APP_KEY_PREFIX, PERSONAL_TOKEN_PREFIX};
pub use request::RequestInfo;
pub(super) use unrevoked::wait_for_chores;
