//! What is kept of each user until the whole file has been seen.

use super::{
    meanings::{Field, Meanings},
    password::{self, ExportedHash},
    person,
    record::Record,
};
use crate::sheet::Candidate;

/// Objects within a user that may say that they are barred.
const ACCOUNT_PARTS: &[&str] = &["account", "auth", "security", "flags", "appmetadata", "rawappmetadata"];

pub struct Entry {
    pub candidate: Candidate,
    pub hash: Option<ExportedHash>,
    pub provides_for_hash: bool,
    pub fields: Vec<Field>,
}

impl Entry {
    pub fn new(mut candidate: Candidate, user: &Record, meanings: &mut Meanings) -> Self {
        let hash = password::hash_of(user).unwrap_or_else(|fault| {
            candidate.fault.get_or_insert(fault);
            None
        });
        let mut fields = meanings.fields_in(user);
        for inner in user.objects(ACCOUNT_PARTS) {
            fields.extend(meanings.fields_in(&inner).into_iter().filter(Field::is_bar));
        }
        for mut listed in person::about_address(user, &candidate.email) {
            // Its other members, such as a status, are not about the account.
            listed.members.retain(|member| member.word.ends_with("verified"));
            fields.extend(meanings.fields_in(&listed));
        }
        Self { candidate, provides_for_hash: hash.is_some() || password::is_provided_for(user), hash, fields }
    }

    pub fn refused(row: usize, fault: String) -> Self {
        let candidate = Candidate { row: Some(row), fault: Some(fault), ..Candidate::default() };
        Self { candidate, hash: None, provides_for_hash: false, fields: Vec::new() }
    }
}
