//! Which column holds what: as the sender chose, else by the header, else by the contents.

mod address;
mod contents;
mod names;
mod status;

use self::names::{Names, may_be_name};
pub use self::{
    contents::Contents,
    names::{full_name, holds_part},
    status::{Kind as StatusKind, Status, kind_of as status_kind_of, says_gone},
};
use super::{
    cell::role_named, choices::Chosen, errors::unreadable, heading::is_header, mailbox::is_address, question::Question,
};
use crate::{
    model::{ColumnUse, Result, quoted},
    text::t,
};

#[derive(Default)]
pub struct Columns {
    pub email: Option<usize>,
    pub names: Names,
    pub role: Option<usize>,
    /// The first thing that is still open.
    pub question: Option<Question>,
}

impl Columns {
    /// Only the address and the name, and the name never by a guess.
    pub fn of_people(contents: &Contents<'_>, chosen: &Chosen) -> Result<Self> {
        let mut columns = Self::default();
        match chosen.get(ColumnUse::Email).map_or_else(|| address::find(contents, &columns.free(contents, chosen)), Ok)
        {
            Ok(None) => return Err(unreadable(t!(sheet_no_addresses))),
            Ok(email) => columns.email = email,
            Err(question) => columns.question = Some(question),
        }
        columns.names = Names::find(contents, &columns.free(contents, chosen), chosen);
        Ok(columns)
    }

    pub fn of(contents: &Contents<'_>, chosen: &Chosen) -> Result<Self> {
        let mut columns = Self::of_people(contents, chosen)?;
        columns.role = chosen.get(ColumnUse::Role).flatten();
        if !contents.header.is_some_and(is_header) {
            columns.guess_by_contents(contents, chosen);
            columns.doubt_guessed_role(contents, chosen);
        } else if chosen.get(ColumnUse::Role).is_none() {
            columns.find_named_role(contents, chosen);
        }
        Ok(columns)
    }

    pub fn use_of(&self, column: usize) -> Option<ColumnUse> {
        let mut uses =
            [(self.email, ColumnUse::Email), (self.role, ColumnUse::Role)].into_iter().chain(self.names.uses());
        uses.find(|(used, _)| *used == Some(column)).map(|(_, purpose)| purpose)
    }

    /// Those that are neither used yet nor chosen for anything.
    pub fn free(&self, contents: &Contents<'_>, chosen: &Chosen) -> Vec<usize> {
        (0..contents.headings.len())
            .filter(|column| self.use_of(*column).or(chosen.use_of(*column)).is_none())
            .collect()
    }

    fn find_named_role(&mut self, contents: &Contents<'_>, chosen: &Chosen) {
        let ranked = |column: usize| Some((contents.headings[column].role_rank()?, column));
        let named: Vec<(usize, usize)> = self.free(contents, chosen).into_iter().filter_map(ranked).collect();
        let Some(&(best_rank, first)) = named.iter().min() else { return };
        let mut equals = named.iter().filter(|(rank, _)| *rank == best_rank).map(|(_, column)| *column);
        let best = equals.clone().find(|column| contents.is_filled(*column)).unwrap_or(first);
        match equals.find(|other| !contents.agree(best, *other)) {
            None => self.role = Some(best),
            Some(rival) => {
                let among = named.iter().map(|(_, column)| *column).collect();
                self.question.get_or_insert(contents.ask_between(ColumnUse::Role, best, rival, among));
            }
        }
    }

    /// Under a header in unknown words, "Admin" may as well be a department.
    fn doubt_guessed_role(&mut self, contents: &Contents<'_>, chosen: &Chosen) {
        if let (Some(header), Some(column), None) = (contents.header, self.role, chosen.get(ColumnUse::Role)) {
            let name = quoted(contents.header_of(column).unwrap_or_default());
            let cause = t!(sheet_roles_unnamed, row = header.number, name);
            self.role = None;
            self.question.get_or_insert(Question { about: ColumnUse::Role, cause, among: vec![column] });
        }
    }

    /// The column with the most roles holds roles, and a single other one holds names.
    fn guess_by_contents(&mut self, contents: &Contents<'_>, chosen: &Chosen) {
        let mut others = self.free(contents, chosen);
        let statuses = Status::find(contents, &others, chosen);
        others.retain(|&column| {
            contents.is_filled(column)
                && !contents.mostly(column, is_address)
                && statuses.iter().all(|status| status.column != column)
        });
        if chosen.get(ColumnUse::Role).is_none() {
            let roles = |&column: &usize| (contents.values(column).filter_map(role_named).count(), column);
            self.role = others.iter().map(roles).filter(|(roles, _)| *roles > 0).max().map(|(_, column)| column);
            others.retain(|column| Some(*column) != self.role);
        } else if self.role.is_none() {
            others.retain(|column| !contents.mostly(*column, |value| role_named(value).is_some()));
        }
        let is_named = self.names.uses().iter().any(|(column, _)| column.is_some());
        if is_named || chosen.get(ColumnUse::Name).is_some() {
            return;
        }
        if others.len() > 1 {
            let cause = match contents.header {
                Some(header) => t!(sheet_header_unknown, row = header.number),
                None => t!(sheet_header_missing, row = contents.first_row()),
            };
            self.question.get_or_insert(Question { about: ColumnUse::Name, cause, among: others });
        } else {
            self.names.whole = others.pop().filter(|column| contents.mostly(*column, may_be_name));
        }
    }
}
