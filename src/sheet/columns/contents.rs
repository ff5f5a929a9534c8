//! What stands in each column of a table.

use crate::{
    model::{ColumnUse, ListColumn, quoted},
    sheet::{Wanted, heading::Heading, labels, question::Question, row::Row, words::qualifiers},
    text::t,
};

/// Enough values to tell what kind a column holds.
const SAMPLE: usize = 200;

pub struct Contents<'a> {
    pub header: Option<&'a Row>,
    /// One for each column. Without a header they are empty.
    pub headings: Vec<Heading>,
    /// Those with an address, if any has one.
    rows: Vec<&'a Row>,
    wanted: &'a Wanted,
}

impl<'a> Contents<'a> {
    pub fn of(header: Option<&'a Row>, body: &[&'a Row], wanted: &'a Wanted) -> Self {
        let has_people = body.iter().any(|row| row.has_address());
        let rows: Vec<&Row> = body.iter().copied().filter(|row| row.has_address() || !has_people).collect();
        let width = rows.iter().chain(&header).map(|row| row.cells.len()).max().unwrap_or_default();
        let heading = |column| header.and_then(|row| row.cell(Some(column))).map(Heading::of).unwrap_or_default();
        Self { header, headings: (0..width).map(heading).collect(), rows, wanted }
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub fn first_row(&self) -> usize {
        self.rows.first().map_or(1, |row| row.number)
    }

    pub fn header_of(&self, column: usize) -> Option<&'a str> {
        self.header?.cell(Some(column))
    }

    /// The filled cells. They end early once no one waits for the answer.
    pub fn values(&self, column: usize) -> impl Iterator<Item = &'a str> {
        self.rows.iter().take_while(|_| self.wanted.check().is_ok()).filter_map(move |row| row.cell(Some(column)))
    }

    pub fn is_filled(&self, column: usize) -> bool {
        self.values(column).next().is_some()
    }

    pub fn mostly(&self, column: usize, test: fn(&str) -> bool) -> bool {
        self.values(column).take(SAMPLE).map(|value| if test(value) { 1 } else { -1 }).sum::<i32>() > 0
    }

    /// Whether it makes no difference to take the first of the two.
    pub fn agree(&self, first: usize, second: usize) -> bool {
        self.rows.iter().all(|row| {
            row.cell(Some(second))
                .is_none_or(|value| row.cell(Some(first)).is_some_and(|own| own.eq_ignore_ascii_case(value)))
        })
    }

    pub fn ask_between(&self, about: ColumnUse, first: usize, second: usize, among: Vec<usize>) -> Question {
        let [first, second] = [first, second].map(|column| quoted(self.header_of(column).unwrap_or_default()));
        let row = self.header.map_or(1, |header| header.number);
        Question { about, cause: t!(sheet_columns_alike, row, first, second), among }
    }

    /// Those that have a header or a value, each as yet unused.
    pub fn describe(&self) -> Vec<ListColumn> {
        let described = |(column, heading): (usize, &Heading)| {
            let (header, example) = (self.header_of(column), self.values(column).next());
            header.or(example)?;
            let is_secret = heading.mentions(&qualifiers::SECRET) || heading.has_word(&qualifiers::SECRET_WORDS);
            let example = example.filter(|_| !is_secret);
            let [header, example] = [header, example].map(|text| text.map(|text| labels::cut(text).to_owned()));
            Some(ListColumn { number: column + 1, header, example, used_as: None })
        };
        self.headings.iter().enumerate().filter_map(described).collect()
    }
}
