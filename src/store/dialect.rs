//! Pieces of SQL that the two databases spell differently. A list travels as one parameter of JSON, so that one prepared
//! statement serves lists of every length.

use sea_orm::Value;
use serde::Serialize;

use super::Db;

pub fn list(items: &impl Serialize) -> Value {
    serde_json::to_string(items).unwrap_or_default().into()
}

impl Db {
    /// A join that looks up each row on its left by itself, whatever the planner believes about the table.
    pub(super) fn looking_up(&self, table: &str, alias: &str, on: &str) -> String {
        if self.is_postgres() {
            format!("CROSS JOIN LATERAL (SELECT * FROM {table} {alias} WHERE {on} OFFSET 0) {alias}")
        } else {
            format!("CROSS JOIN {table} {alias} ON {on}")
        }
    }

    /// The same, which keeps a row on its left that finds nothing.
    pub(super) fn looking_up_if_any(&self, table: &str, alias: &str, on: &str) -> String {
        if self.is_postgres() {
            format!("LEFT JOIN LATERAL (SELECT * FROM {table} {alias} WHERE {on} OFFSET 0) {alias} ON TRUE")
        } else {
            format!("LEFT JOIN {table} {alias} ON {on}")
        }
    }

    /// A list of texts, as a table whose column is `value`.
    pub(super) fn text_items(&self, parameter: &str) -> String {
        if self.is_postgres() {
            format!("json_array_elements_text(CAST({parameter} AS json))")
        } else {
            format!("json_each({parameter})")
        }
    }

    /// A list of pairs, as a table whose columns are `pair.value ->> 0` and `pair.value ->> 1`.
    pub(super) fn pairs(&self, parameter: &str) -> String {
        if self.is_postgres() {
            format!("json_array_elements(CAST({parameter} AS json)) AS pair")
        } else {
            format!("json_each({parameter}) AS pair")
        }
    }

    /// SQLite prepares a statement anew for each run if its planner has looked at a parameter's value.
    pub(super) fn unseen_by_planner(&self, parameter: &str) -> String {
        format!("{}{parameter}", if self.is_postgres() { "" } else { "+" })
    }

    pub(super) fn id_from(&self, text: &str) -> String {
        if self.is_postgres() { format!("CAST({text} AS uuid)") } else { format!("unhex({text}, '-')") }
    }

    pub(super) fn id_as_text(&self) -> &'static str {
        if self.is_postgres() { "CAST(id AS TEXT)" } else { "hex(id)" }
    }

    /// Whether the column is in a list of ids.
    pub(super) fn among(&self, column: &str, parameter: &str) -> String {
        let id = self.id_from("value");
        if self.is_postgres() {
            format!("{column} = ANY (ARRAY(SELECT {id} FROM json_array_elements_text(CAST({parameter} AS json))))")
        } else {
            format!("{column} IN (SELECT {id} FROM json_each({parameter}))")
        }
    }

    /// Where a row lies, whatever its table's key.
    pub(super) fn row_address(&self) -> &'static str {
        if self.is_postgres() { "ctid" } else { "rowid" }
    }
}
