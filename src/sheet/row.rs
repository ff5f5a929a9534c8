use super::mailbox::is_address;

/// Room for a title and a header, on top of a limit on people.
pub const PREAMBLE_ROWS: usize = 50;
/// Further columns are not read.
pub const MAX_COLUMNS: usize = 200;

/// A row that is not empty, numbered as a spreadsheet shows it.
pub struct Row {
    pub number: usize,
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, column: Option<usize>) -> Option<&str> {
        self.cells.get(column?).map(String::as_str).filter(|cell| !cell.is_empty())
    }

    pub fn has_address(&self) -> bool {
        self.cells.iter().any(|cell| is_address(cell))
    }
}
