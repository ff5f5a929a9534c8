//! The API described: for programs, and for people.

mod json;
pub mod openapi;
pub mod reference;
mod request;
