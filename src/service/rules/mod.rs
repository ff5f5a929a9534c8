//! Custom roles, policies, resources, shares, and the decisions made from them. It may use `gate`, `chores` and `teams`.

pub mod abilities;
pub mod actions;
pub mod admission;
mod asked;
pub mod authzen;
pub mod custom_roles;
pub mod decisions;
mod filter_request;
pub mod filters;
mod grantees;
mod inquiry;
mod opened;
pub mod policies;
mod policy_difference;
pub mod policy_sets;
mod reach;
mod registry;
mod replacement;
pub mod resource_batches;
pub mod resources;
pub mod rule_tests;
pub mod share_lists;
pub mod shared_rules;
pub mod shares;
mod sharing;
pub mod who;
