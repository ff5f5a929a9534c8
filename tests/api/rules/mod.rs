//! Attributes, groups, expiry, requirements, shared rules and their tests.

mod attributes;
mod differential;
mod expiry;
mod groups;
mod questions;
mod requirements;
mod shared;
mod tested;
