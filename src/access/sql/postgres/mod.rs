mod any_type;
mod declared;
mod pieces;
mod time;

use chrono::{DateTime, Utc};

use super::{
    dialect::{Column, Dialect, Operand, Params},
    query::Placeholder,
};
use crate::access::Operator;

pub struct Postgres;

impl Dialect for Postgres {
    const PLACEHOLDER: Placeholder = Placeholder::Numbered;

    fn quoted(identifier: &str) -> String {
        format!("\"{identifier}\"")
    }

    fn null_test(column: &Column, is_null: bool) -> String {
        declared::null_test(column, is_null).unwrap_or_else(|| any_type::null_test(&column.name, is_null))
    }

    fn comparison(params: &mut Params, column: &Column, operator: Operator, operand: Operand<'_>) -> String {
        declared::comparison(params, column, operator, &operand)
            .unwrap_or_else(|| any_type::comparison(params, &column.name, operator, operand))
    }

    fn time_comparison(params: &mut Params, column: &Column, operator: Operator, time: DateTime<Utc>) -> String {
        declared::time_comparison(params, column, operator, time)
            .unwrap_or_else(|| time::of_any_type(params, &column.name, operator, time))
    }

    fn overlap(params: &mut Params, column: &Column, list: Operand<'_>) -> String {
        declared::overlap(params, column, &list).unwrap_or_else(|| any_type::overlap(params, &column.name, &list))
    }

    fn is_among_uids(params: &mut Params, column: &Column, uids: &[String]) -> String {
        declared::is_among_uids(params, column, uids)
            .unwrap_or_else(|| any_type::is_among_uids(params, &column.name, uids))
    }
}
