//! What the caller has said about the query that a filter goes into.

use std::collections::BTreeMap;

use serde::Deserialize;
use utoipa::ToSchema;

use super::column_type::ColumnType;

/// How a driver marks a parameter: `$1`, `?` or `%s`.
#[derive(Clone, Copy, Deserialize, ToSchema)]
pub enum Placeholder {
    #[serde(rename = "$")]
    Numbered,
    #[serde(rename = "?")]
    QuestionMark,
    #[serde(rename = "%s")]
    Format,
}

/// Its table is an identifier, and goes into the SQL.
pub struct Query {
    pub table: Option<String>,
    /// `None` for each database's own.
    pub placeholder: Option<Placeholder>,
    pub first_param: usize,
    pub columns: BTreeMap<String, ColumnType>,
}
