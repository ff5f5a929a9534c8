//! Addresses as mail clients write them.

use super::{Candidate, cell::clean};
use crate::model::Email;

impl Candidate {
    /// `address`, `mailto:address`, `Name <address>` or `"Last, First" <address>`.
    pub fn from_mailbox(entry: &str) -> Self {
        let entry = clean(entry);
        let (name, address) = entry.strip_suffix('>').and_then(|rest| rest.rsplit_once('<')).unwrap_or(("", &entry));
        let address = address.trim();
        let address = address
            .get(.."mailto:".len())
            .filter(|start| start.eq_ignore_ascii_case("mailto:"))
            .map_or(address, |start| &address[start.len()..]);
        let name = name.trim().trim_matches(['"', '\'', '“', '”']).replace("\\\"", "\"");
        // Two addresses with nothing between them must not pass as one with a strange name.
        if name.contains('@') && !name.eq_ignore_ascii_case(address) {
            return Self { email: entry.clone(), ..Self::default() };
        }
        Self {
            email: address.into(),
            name: Some(name).filter(|name| !name.is_empty() && !name.contains('@')),
            ..Self::default()
        }
    }
}

pub(super) fn is_address(cell: &str) -> bool {
    cell.contains('@') && Email::parse(&Candidate::from_mailbox(cell).email).is_ok()
}
