//! What both databases' connections are asked.

use sea_orm::{DbErr, QueryResult, Statement};

/// What a transaction is for. Its isolation and its time limits follow from this, never from the database's defaults.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// A short change, which others may be waiting for.
    Change,
    /// A migration or a copy, which takes as long as it takes.
    Maintenance,
    /// Reading one state of the whole database.
    Snapshot,
    /// The same, by indexes alone.
    Walk,
}

impl Purpose {
    pub fn writes(self) -> bool {
        matches!(self, Self::Change | Self::Maintenance)
    }
}

#[derive(Clone, Copy)]
pub enum Sql<'a> {
    /// Any number of statements without values, in one round trip.
    Script(&'a str),
    Statement(&'a Statement),
}

/// Each connection keeps statements prepared, at some hundred bytes for each value. Long inserts come in only a few
/// sizes, while any other long statement holds a list whose length will hardly come again.
pub fn is_worth_keeping(statement: &Statement) -> bool {
    statement.values.as_ref().is_none_or(|values| values.0.len() <= 128) || statement.sql.starts_with("INSERT")
}

/// If SQLite's planner could see the limit, it would prepare the statement anew for each run.
pub fn unseen_limit(parameter: &str) -> String {
    format!("LIMIT {parameter} + 0")
}

/// Takes each row as it arrives.
pub type Sink<'a> = &'a mut (dyn FnMut(QueryResult) -> Result<(), DbErr> + Send);
