//! Users, their credentials and every way to sign in. It may use `gate`, `teams` and `rules`.

pub mod account;
mod codes;
pub mod invite_acceptance;
mod links;
pub mod passkeys;
mod passwords;
pub mod resets;
pub mod second_factors;
pub mod sessions;
pub mod setup;
pub mod sign_in;
mod throttle;
pub mod tokens;
pub mod totp;
pub mod user_import;
pub mod users;
