//! Rolecall as an OpenID Connect and OAuth provider. It may use `gate` and `accounts`.
//!
//! A *grant* is what a user has allowed a client. A *client session* is one sign-in under it: a code, and then its tokens.

mod answer;
mod audiences;
pub mod authorization;
mod claims;
mod client_settings;
pub mod clients;
mod codes;
pub mod consent;
mod crowding;
pub mod device;
pub mod discovery;
pub mod exchange;
mod fault;
pub mod grants;
mod id_token_hint;
pub mod introspection;
pub mod logout;
pub mod logout_notices;
mod params;
mod pending;
mod pkce;
mod refresh;
mod refresh_token;
pub mod registration;
mod request;
pub mod revocation;
mod terms;
mod tokens;
mod uris;

pub use answer::{Answer, ResponseMode};
pub use fault::{Code, Fault};
pub use params::Params;
pub use pending::Pending;
pub use request::{Checked, check_request};
