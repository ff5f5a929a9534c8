//! User administration, for superadmins.

pub mod edit;
pub mod link;
pub mod list;
mod memberships;
pub mod new;
mod sign_in;
