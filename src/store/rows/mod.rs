//! The loaders and writers that several rooms of `service` share. They ask for no proof: their callers have one.

pub mod apps;
pub mod callers;
pub mod chores;
pub mod client_sessions;
pub mod clients;
pub mod custom_roles;
pub mod groups;
pub mod identities;
pub mod invites;
pub mod logout_notices;
pub mod member_list;
pub mod member_views;
pub mod members;
pub mod policies;
pub mod provider_keys;
pub mod seats;
pub mod sessions;
pub mod shares;
pub mod signing_keys;
pub mod users;
pub mod webhooks;
