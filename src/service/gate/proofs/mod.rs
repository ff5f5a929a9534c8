//! The proofs. Only the gate can make one, and every use case asks for one, so a forgotten check does not compile.

mod in_app;
mod keeper;
mod known_client;
mod needs;
mod overseer;
mod signed_in;
mod superadmin;

pub use in_app::{Authorized, InApp, authorize};
pub use keeper::Keeper;
pub use known_client::KnownClient;
pub use needs::*;
pub use overseer::{Overseer, UserOrService};
pub use signed_in::{OwnAccount, OwnSession, SignedIn};
pub(in crate::service) use signed_in::{RECENT_SIGN_IN, is_recent, sign_in_too_old};
pub use superadmin::Superadmin;
