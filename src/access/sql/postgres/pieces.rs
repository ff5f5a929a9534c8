//! Expressions that several tests use.

use serde_json::Value;

use crate::access::sql::dialect::{Params, survives_json};

/// Hints take parameters of their own, and a filter with more than these is not answered from indexes anyway.
const HINTED_PARAMETERS: usize = 1_000;
/// No field has a space in its name, so this hides none.
pub const ITEM: &str = "\"list item\"";

pub fn has_room_for_hints(params: &Params) -> bool {
    params.values.len() < HINTED_PARAMETERS
}

pub fn bind(params: &mut Params, value: impl Into<Value>, cast: &str) -> String {
    format!("{}::{cast}", params.bind(value))
}

/// A subquery.
pub fn items_of(params: &mut Params, list: String, cast: &str) -> String {
    format!("(SELECT jsonb_array_elements_text({}::jsonb)::{cast})", bind(params, list, "text"))
}

pub fn array_of(params: &mut Params, list: String, cast: &str) -> String {
    format!("ARRAY{}", items_of(params, list, cast))
}

/// `form` is an expression of `ITEM`.
pub fn items_in_form(params: &mut Params, list: String, form: &str) -> String {
    let list = bind(params, list, "text");
    format!("(SELECT {form} FROM jsonb_array_elements({list}::jsonb) AS {ITEM}({ITEM}))")
}

/// Sees through a domain. It reads no row, so the planner takes it for a constant.
pub fn type_of(column: &str) -> String {
    format!("pg_typeof(CASE WHEN false THEN {column} END)")
}

pub fn text_of(column: &str) -> String {
    format!("(to_jsonb({column}) #>> '{{}}') COLLATE \"C\"")
}

pub fn bind_integer(params: &mut Params, integer: i64) -> String {
    if survives_json(integer) {
        bind(params, integer, "bigint")
    } else {
        bind(params, integer.to_string(), "text::bigint")
    }
}
