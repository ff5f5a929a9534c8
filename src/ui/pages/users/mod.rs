//! User administration, for superadmins.

pub mod edit;
pub mod link;
pub mod list;
pub mod new;
