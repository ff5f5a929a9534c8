//! What a user meets on the way to and from a client.

pub mod consent;
pub mod device;
pub mod logout;
mod question;
