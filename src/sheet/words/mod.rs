//! The words that exports use, in many languages.

pub mod addresses;
pub mod names;
pub mod qualifiers;
pub mod roles;
pub mod states;

mod set;

pub use set::{Words, fold, split};
