//! Apps, their members and their invites. It may use `gate`.

pub mod apps;
pub mod bulk_invites;
pub mod invites;
pub mod members;
mod obstacles;
