//! Lists of people as they really arrive: saved from spreadsheets, pasted from mail clients, or exported by other systems.

mod candidate;
mod cell;
mod choices;
mod columns;
mod decode;
mod delimited;
mod errors;
#[cfg(test)]
mod fuzz;
mod heading;
mod labels;
mod list;
mod mailbox;
mod pasted;
mod people;
mod question;
mod role_map;
mod row;
mod texts;
mod users;
mod value;
mod wanted;
mod words;
mod write;
mod xlsx;

pub use candidate::Candidate;
pub use choices::ColumnChoices;
pub use errors::too_many_rows;
pub use list::{List, read_list};
pub use pasted::read_pasted;
pub use question::Question;
pub use role_map::{RoleMap, role_pairs};
pub use users::{ExportedUser, StatusMap, read_users};
pub use wanted::Wanted;
pub use write::{csv_header, csv_rows};
pub use xlsx::is_workbook;
