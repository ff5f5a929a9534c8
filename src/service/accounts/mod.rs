//! Users, their credentials and every way to sign in. It may use `gate`, `chores`, `teams` and `rules`.

pub mod account;
mod address_change;
mod codes;
mod grants;
mod handover;
pub mod invite_acceptance;
pub mod issued_links;
mod links;
pub mod new_users;
pub mod passkeys;
mod passwords;
pub mod resets;
pub mod second_factors;
pub mod service_keys;
pub mod sessions;
pub mod setup;
pub mod sign_in;
pub(super) mod throttle;
pub mod tokens;
pub mod totp;
pub mod user_import;
pub mod users;
pub mod verification;
