//! What is kept of each user until the whole file has been seen.

use super::{
    account_state::Field,
    password::{self, ExportedHash},
    person,
    record::Record,
};
use crate::sheet::Candidate;

pub struct Entry {
    pub candidate: Candidate,
    pub hash: Option<ExportedHash>,
    pub provides_for_hash: bool,
    pub fields: Vec<Field>,
}

impl Entry {
    pub fn new(mut candidate: Candidate, user: &Record) -> Self {
        let hash = password::hash_of(user).unwrap_or_else(|fault| {
            candidate.fault.get_or_insert(fault);
            None
        });
        let mut fields = Field::all_in(user);
        for mut listed in person::about_address(user, &candidate.email) {
            // Its other members, such as a status, are not about the account.
            listed.members.retain(|member| member.word == "verified");
            fields.extend(Field::all_in(&listed));
        }
        Self { candidate, hash, provides_for_hash: password::is_provided_for(user), fields }
    }

    pub fn refused(row: usize, fault: String) -> Self {
        Self::new(Candidate { row: Some(row), fault: Some(fault), ..Candidate::default() }, &Record::default())
    }
}
