//! Apps, their members, groups and invites. It may use `gate` and `chores`.

mod app_views;
pub mod apps;
pub mod bulk_invites;
pub mod groups;
mod invite_lists;
pub mod invites;
mod member_details;
pub mod members;
pub mod new_apps;
mod obstacles;
