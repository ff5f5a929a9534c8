//! Custom roles, policies, resources, shares, and the decisions made from them. It may use `gate` and `teams`.

pub mod admission;
mod asked;
pub mod custom_roles;
pub mod decisions;
pub mod filters;
mod inquiry;
pub mod policies;
pub mod policy_sets;
mod reach;
pub mod resources;
pub mod shares;
