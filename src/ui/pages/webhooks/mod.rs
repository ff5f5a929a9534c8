//! The webhooks of an app, and those of the installation. One set of pages serves both.

mod deliveries;
mod form;
pub mod list;
pub mod one;
