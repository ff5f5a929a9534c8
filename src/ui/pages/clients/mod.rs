//! The clients of an app, and those of the installation. One set of pages serves both.

mod form;
pub mod list;
pub mod one;
#[cfg(feature = "ssr")]
mod recipes;
