use super::{mailbox::is_address, texts::Texts};

/// Room for a title and a header, on top of a limit on people.
pub const PREAMBLE_ROWS: usize = 50;
/// Further columns are not read.
pub const MAX_COLUMNS: usize = 200;

/// A row that is not empty, numbered as a spreadsheet shows it.
pub struct Row {
    pub number: usize,
    pub cells: Texts,
    /// In a workbook, by hand or by a filter.
    pub is_hidden: bool,
    has_address: bool,
}

impl Row {
    pub fn new(number: usize, texts: impl IntoIterator<Item = String>) -> Self {
        let mut cells = Texts::default();
        texts.into_iter().for_each(|text| cells.push(&text));
        let has_address = cells.iter().any(is_address);
        Self { number, cells, is_hidden: false, has_address }
    }

    pub fn cell(&self, column: Option<usize>) -> Option<&str> {
        self.cells.get(column?).filter(|cell| !cell.is_empty())
    }

    pub fn has_address(&self) -> bool {
        self.has_address
    }
}
