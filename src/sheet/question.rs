use super::{errors::unreadable, labels};
use crate::{
    model::{ColumnUse, Error, ListColumn},
    text::t,
};

/// What no rule can settle about a list's columns.
pub struct Question {
    pub about: ColumnUse,
    /// A sentence that says why.
    pub cause: String,
    /// The columns that come into question, from 0.
    pub(super) among: Vec<usize>,
}

impl Question {
    /// For a program, which answers with a parameter.
    pub fn into_error(self, columns: &[ListColumn]) -> Error {
        let columns = labels::listed(columns.iter().filter(|column| self.among.contains(&(column.number - 1))));
        let (cause, parameter) = (self.cause, self.about.parameter());
        let message = if self.about == ColumnUse::Email {
            t!(sheet_ask_for_column, cause, parameter, columns)
        } else {
            t!(sheet_ask_for_column_or_none, cause, parameter, columns)
        };
        unreadable(message).at(parameter)
    }
}
