/// One entry as it was written. Nothing about it has been judged yet.
#[derive(Clone, Default, PartialEq)]
pub struct Candidate {
    pub row: Option<usize>,
    pub email: String,
    pub name: Option<String>,
    pub role: Option<String>,
    /// Why the row cannot be read with confidence.
    pub fault: Option<String>,
}
