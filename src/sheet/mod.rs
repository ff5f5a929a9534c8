//! Lists of people as they really arrive: saved from spreadsheets, or pasted from mail clients.

mod candidate;
mod cell;
mod columns;
mod decode;
mod delimited;
mod errors;
mod mailbox;
mod pasted;
mod people;
mod row;
mod write;
mod xlsx;

pub use candidate::Candidate;
pub use cell::role_as_typed;
pub use errors::too_many_rows;
pub use pasted::read_pasted;
pub use people::{read_people, read_users};
pub use write::{csv_header, csv_rows};
