//! Custom roles, policies, resources, shares, and the decisions made from them. It may use `gate`, `chores` and `teams`.

pub mod admission;
mod asked;
pub mod custom_roles;
pub mod decisions;
mod filter_request;
pub mod filters;
mod grantees;
mod inquiry;
mod opened;
pub mod policies;
pub mod policy_sets;
mod reach;
mod registry;
pub mod resource_batches;
pub mod resources;
pub mod shares;
