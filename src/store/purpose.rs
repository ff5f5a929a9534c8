/// What a transaction is for. Its isolation and its time limits follow from this, never from the database's defaults.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// A short change, which others may be waiting for.
    Change,
    /// A migration or a copy, which takes as long as it takes.
    Maintenance,
    /// Reading one state of the whole database.
    Snapshot,
}
