//! Lists of people as they really arrive: saved from spreadsheets, pasted from mail clients, or exported by other systems.

mod candidate;
mod cell;
mod columns;
mod decode;
mod delimited;
mod errors;
#[cfg(test)]
mod fuzz;
mod mailbox;
mod pasted;
mod people;
mod row;
mod texts;
mod users;
mod value;
mod wanted;
mod write;
mod xlsx;

pub use candidate::Candidate;
pub use cell::role_as_typed;
pub use errors::too_many_rows;
pub use pasted::read_pasted;
pub use people::read_people;
pub use users::{ExportedUser, read_users};
pub use wanted::Wanted;
pub use write::{csv_header, csv_rows};
pub use xlsx::is_workbook;
