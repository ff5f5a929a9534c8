//! The columns that the sender has chosen.

use std::collections::BTreeMap;

use super::{cell::clean, labels, words::fold};
use crate::{
    model::{CHOICE_NONE, ColumnUse, Error, LIST_LABEL_MAX_LENGTH, ListColumn, Result, quoted},
    text::t,
};

/// By number or header, as they were written.
pub type ColumnChoices = BTreeMap<ColumnUse, String>;

/// Counted from 0. `None` is the choice of no column.
#[derive(Default)]
pub struct Chosen(BTreeMap<ColumnUse, Option<usize>>);

impl Chosen {
    pub fn find(choices: &ColumnChoices, columns: &[ListColumn]) -> Result<Self> {
        let mut chosen = Self::default();
        for (&purpose, written) in choices {
            let parameter = purpose.parameter();
            let refused = |message: String| Error::invalid(&parameter, message);
            if written.chars().count() > LIST_LABEL_MAX_LENGTH {
                return Err(refused(t!(sheet_choice_too_long, parameter, max = LIST_LABEL_MAX_LENGTH)));
            }
            let written = clean(written);
            if written.eq_ignore_ascii_case(CHOICE_NONE) {
                if purpose == ColumnUse::Email {
                    return Err(refused(t!(sheet_choice_needs_address, parameter)));
                }
                chosen.0.insert(purpose, None);
                continue;
            }
            let name = quoted(&written);
            let column = match matching(&written, columns).as_slice() {
                [only] => only.number - 1,
                [] => {
                    let columns = labels::listed(columns.iter());
                    return Err(refused(t!(sheet_choice_unknown, parameter, name, columns)));
                }
                several => {
                    let columns = labels::listed(several.iter().copied());
                    return Err(refused(t!(sheet_choice_unclear, parameter, name, columns)));
                }
            };
            if let Some(other) = chosen.use_of(column) {
                return Err(refused(t!(sheet_choice_twice, parameter, other = other.parameter())));
            }
            chosen.0.insert(purpose, Some(column));
        }
        Ok(chosen)
    }

    pub fn get(&self, purpose: ColumnUse) -> Option<Option<usize>> {
        self.0.get(&purpose).copied()
    }

    pub fn use_of(&self, column: usize) -> Option<ColumnUse> {
        self.0.iter().find(|(_, chosen)| **chosen == Some(column)).map(|(purpose, _)| *purpose)
    }
}

/// By number, else by the exact header, else by the header in any case and punctuation.
fn matching<'a>(written: &str, columns: &'a [ListColumn]) -> Vec<&'a ListColumn> {
    let those = |test: &dyn Fn(&ListColumn) -> bool| columns.iter().filter(|column| test(column)).collect::<Vec<_>>();
    if let Ok(number) = written.parse::<usize>() {
        return those(&|column| column.number == number);
    }
    let (exact, folded) = (those(&|column| column.header.as_deref() == Some(written)), fold(written));
    if !exact.is_empty() || folded.is_empty() {
        return exact;
    }
    those(&|column| column.header.as_deref().is_some_and(|header| fold(header) == folded))
}
