//! The questions of the OpenID AuthZEN Authorization API 1.0, answered by the single check.

mod evaluations;
mod metadata;
mod pages;
mod searches;
mod subjects;

pub use evaluations::{evaluate, evaluate_all};
pub use metadata::metadata;
pub use searches::{search_actions, search_resources, search_subjects};
