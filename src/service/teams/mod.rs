//! Apps, their members and their invites. It may use `gate` and `chores`.

pub mod apps;
pub mod bulk_invites;
mod invite_lists;
pub mod invites;
pub mod members;
mod obstacles;
