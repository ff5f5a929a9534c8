pub mod account;
pub mod app_settings;
pub mod audit;
pub mod forgot;
pub mod home;
pub mod invite;
pub mod login;
pub mod members;
pub mod overview;
pub mod permissions;
pub mod reset;
pub mod resources;
pub mod setup;
mod takeover;
mod token_list;
pub mod users;
pub mod verify_email;

pub use members::bulk::UPLOAD_PATH;
