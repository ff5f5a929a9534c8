//! Tests for a column whose type is declared, which ordinary indexes serve. `None` where that is of no help.

use chrono::{DateTime, Utc};
use uuid::Uuid;

use super::{
    any_type,
    pieces::{array_of, bind, bind_integer, has_room_for_hints, items_of, type_of},
    time,
};
use crate::access::{
    Operator,
    sql::{
        column_type::{ColumnType, Item},
        dialect::{Column, FALSE, Number, Operand, Params, integers_among, json, negation_and_sign},
    },
};

/// Where no index serves, an array is searched from its start for each row. A longer list is hashed instead.
const MAX_SEARCHED: usize = 1_000;

/// With a declaration that is wrong, the test could hold for rows that the check denies. It then holds for none.
fn guarded(column: &Column, test: &str) -> Option<String> {
    let types = match column.declared? {
        ColumnType::Text => "'text'::regtype, 'varchar'",
        ColumnType::Uuid => "'uuid'::regtype",
        ColumnType::Integer => "'int2'::regtype, 'int4', 'int8'",
        ColumnType::Boolean => "'boolean'::regtype",
        ColumnType::Timestamptz => "'timestamptz'::regtype",
        ColumnType::Timestamp => "'timestamp'::regtype",
        ColumnType::Date => "'date'::regtype",
        ColumnType::Jsonb => "'jsonb'::regtype",
        ColumnType::Array(_) | ColumnType::Other => return None,
    };
    Some(format!("{test} AND {} IN ({types})", type_of(&column.name)))
}

/// As Postgres spells one, which is the only text that equals it.
fn is_uuid(text: &str) -> bool {
    Uuid::try_parse(text).is_ok_and(|id| id.hyphenated().encode_lower(&mut Uuid::encode_buffer()) == text)
}

fn is_integer(number: &Number) -> bool {
    matches!(number, Number::Integer(_))
}

/// `list` is JSON.
fn is_among(params: &mut Params, column: &str, list: String, length: usize, cast: &str) -> String {
    if length <= MAX_SEARCHED {
        format!("{column} = ANY({})", array_of(params, list, cast))
    } else {
        format!("{column} IN {}", items_of(params, list, cast))
    }
}

fn is_among_uuids(params: &mut Params, column: &str, texts: &[impl AsRef<str>]) -> String {
    let ids = Vec::from_iter(texts.iter().map(AsRef::as_ref).filter(|text| is_uuid(text)));
    is_among(params, column, json(&ids), ids.len(), "uuid")
}

/// The first half is for the index. The second tells apart what the column's collation may not.
fn is_among_texts(params: &mut Params, column: &str, list: String, length: usize) -> String {
    let hint = is_among(params, column, list.clone(), length, "text");
    format!("{hint} AND {column} COLLATE \"C\" IN {}", items_of(params, list, "text"))
}

pub fn null_test(column: &Column, is_null: bool) -> Option<String> {
    column.declared.filter(|declared| *declared != ColumnType::Jsonb)?;
    guarded(column, &format!("{} IS {}NULL", column.name, if is_null { "" } else { "NOT " }))
}

pub fn comparison(params: &mut Params, column: &Column, operator: Operator, operand: &Operand<'_>) -> Option<String> {
    let (name, (_, sign)) = (&column.name, negation_and_sign(operator));
    let mut listed = |cast: &str| match operator {
        Operator::In => is_among(params, name, json(operand), operand.length(), cast),
        _ => format!("{name} NOT IN {}", items_of(params, json(operand), cast)),
    };
    let test = match (column.declared?, operand) {
        (ColumnType::Uuid, Operand::Texts(texts)) if texts.iter().copied().all(is_uuid) => listed("uuid"),
        (ColumnType::Integer, Operand::Numbers(numbers)) if numbers.iter().all(is_integer) => listed("bigint"),
        (ColumnType::Boolean, Operand::Booleans(_)) => listed("boolean"),
        (ColumnType::Uuid, Operand::Texts(texts)) if operator == Operator::In => is_among_uuids(params, name, texts),
        (ColumnType::Uuid, Operand::Text(text)) if operator == Operator::Eq && !is_uuid(text) => FALSE.into(),
        (ColumnType::Uuid, Operand::Text(text)) if is_uuid(text) => {
            format!("{name} {sign} {}", bind(params, *text, "text::uuid"))
        }
        (ColumnType::Integer, Operand::Number(Number::Integer(integer))) => {
            format!("{name} {sign} {}", bind_integer(params, *integer))
        }
        (ColumnType::Boolean, Operand::Boolean(flag)) => format!("{name} {sign} {}", bind(params, *flag, "boolean")),
        (ColumnType::Text, Operand::Text(text)) => {
            let wants_hint = operator == Operator::Eq && has_room_for_hints(params);
            let hint =
                if wants_hint { format!("{name} = {} AND ", bind(params, *text, "text")) } else { String::new() };
            format!("{hint}{name} COLLATE \"C\" {sign} {}", bind(params, *text, "text"))
        }
        (ColumnType::Text, Operand::Texts(texts)) if operator == Operator::In && has_room_for_hints(params) => {
            is_among_texts(params, name, json(texts), texts.len())
        }
        // Postgres would refuse the query, and one member's attribute may be of any type.
        (ColumnType::Text | ColumnType::Uuid | ColumnType::Boolean, Operand::Number(_) | Operand::Numbers(_))
        | (ColumnType::Text | ColumnType::Uuid | ColumnType::Integer, Operand::Boolean(_) | Operand::Booleans(_)) => {
            FALSE.into()
        }
        _ => return None,
    };
    guarded(column, &test)
}

pub fn time_comparison(params: &mut Params, column: &Column, operator: Operator, at: DateTime<Utc>) -> Option<String> {
    let cast = match column.declared? {
        ColumnType::Timestamptz => "timestamptz",
        ColumnType::Timestamp | ColumnType::Date => "timestamp",
        _ => return None,
    };
    guarded(column, &time::natively(params, &column.name, operator, at, cast))
}

/// Those of the list that an array of such items can hold, as JSON.
fn fitting(item: Item, list: &Operand<'_>) -> Option<String> {
    let fits = |number: &&Number| match (item, number) {
        (Item::Smallint, Number::Integer(integer)) => i16::try_from(*integer).is_ok(),
        (Item::Integer, Number::Integer(integer)) => i32::try_from(*integer).is_ok(),
        _ => is_integer(number),
    };
    match (item, list) {
        (Item::Text | Item::Varchar, Operand::Texts(texts)) => Some(json(texts)),
        (Item::Uuid, Operand::Texts(texts)) => Some(json(&Vec::from_iter(texts.iter().filter(|text| is_uuid(text))))),
        (Item::Smallint | Item::Integer | Item::Bigint, Operand::Numbers(numbers)) => {
            Some(json(&Vec::from_iter(numbers.iter().filter(fits))))
        }
        _ => None,
    }
}

/// The hint comes last, so that where no index serves it, only the rows that pass meet it.
pub fn overlap(params: &mut Params, column: &Column, list: &Operand<'_>) -> Option<String> {
    let name = &column.name;
    match column.declared.filter(|_| has_room_for_hints(params))? {
        ColumnType::Jsonb => {
            Some(format!("{} AND {}", any_type::overlap(params, name, list), any_type::holds_any(params, name, list)))
        }
        // By itself, the operator would also find the items of a nested array.
        ColumnType::Array(item) => {
            let fitting = fitting(item, list)?;
            let exact = any_type::overlap(params, name, list);
            Some(format!("{exact} AND {name} && {}", array_of(params, fitting, item.into())))
        }
        _ => None,
    }
}

pub fn is_among_uids(params: &mut Params, column: &Column, uids: &[String]) -> Option<String> {
    let name = &column.name;
    let test = match column.declared? {
        ColumnType::Text => is_among_texts(params, name, json(&uids), uids.len()),
        ColumnType::Uuid => is_among_uuids(params, name, uids),
        ColumnType::Integer => {
            let integers = integers_among(uids);
            is_among(params, name, json(&integers), integers.len(), "bigint")
        }
        _ => return None,
    };
    guarded(column, &test)
}
