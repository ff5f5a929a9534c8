//! Tests that are exact whatever the column's type is.

use super::pieces::{ITEM, array_of, bind, bind_integer, has_room_for_hints, items_in_form, text_of, type_of};
use crate::access::{
    Operator,
    sql::dialect::{Number, Operand, Params, json, negation_and_sign},
};

const MAX_TRIED_IN_TURN: usize = 8;
const OWN_ITEM: &str = "\"own item\"";
/// In JSON these are strings too, or their NaN is, but not spelled as the application spells them.
const SPELLED_OTHERWISE: &str =
    "'timestamptz'::regtype, 'timestamp', 'timetz', 'interval', 'bytea', 'float4', 'float8', 'numeric'";
const ARRAYS_SPELLED_OTHERWISE: &str =
    "'timestamptz[]'::regtype, 'timestamp[]', 'timetz[]', 'interval[]', 'bytea[]', 'float4[]', 'float8[]', 'numeric[]'";

/// An array can use an index, but is otherwise searched from its start for each row. A subquery after `IN` is hashed.
fn any_of(params: &mut Params, list: String, cast: &str) -> String {
    format!("ANY({})", array_of(params, list, cast))
}

/// Integers of this size are also exact as floats, even four-byte ones.
fn is_small(number: Number) -> bool {
    matches!(number, Number::Integer(integer) if integer.unsigned_abs() <= 1 << 24)
}

/// Compared directly, a large integer would be rounded to a float column's type.
fn number_of(column: &str) -> String {
    format!(
        "CASE WHEN {} = 'float8'::regtype AND abs({column}::float8) > 9e15 \
         AND {column} >= -9223372036854775808::float8 AND {column} < 9223372036854775808::float8 \
         THEN to_jsonb({column}::bigint) ELSE to_jsonb({column}) END",
        type_of(column)
    )
}

/// By the value's JSON form, so that uuid and enum columns count as strings.
fn has_type_of(column: &str, operand: &Operand<'_>) -> String {
    let json_type = format!("jsonb_typeof(to_jsonb({column}))");
    match operand {
        Operand::Text(_) | Operand::Texts(_) => {
            format!("{json_type} = 'string' AND {} NOT IN ({SPELLED_OTHERWISE})", type_of(column))
        }
        Operand::Number(_) | Operand::Numbers(_) => format!("{json_type} = 'number'"),
        Operand::Boolean(_) | Operand::Booleans(_) => format!("{json_type} = 'boolean'"),
    }
}

/// In a form that can use an index. The default collation is always one that tells all bytes apart.
fn is_among_texts(params: &mut Params, column: &str, texts: String) -> String {
    let spelling = format!(
        "CASE WHEN {} IN ('jsonb'::regtype, 'json') THEN {ITEM}::text ELSE {ITEM} #>> '{{}}' END",
        type_of(column)
    );
    // A cast to text is not always the value: it drops the padding of char(n).
    format!(
        "{column}::text COLLATE \"default\" = ANY(ARRAY{}) AND {column}::text IN ({}, to_jsonb({column})::text COLLATE \"C\")",
        items_in_form(params, texts, &spelling),
        text_of(column)
    )
}

pub fn comparison(params: &mut Params, column: &str, operator: Operator, operand: Operand<'_>) -> String {
    let ((negation, sign), guard) = (negation_and_sign(operator), has_type_of(column, &operand));
    // Redundant, but the exact test cannot use an index. The second spelling is that of a jsonb column.
    let hint = match operand {
        Operand::Text(text) if operator == Operator::Eq && has_room_for_hints(params) => {
            format!("{column}::text IN ({}, {}) AND ", bind(params, text, "text"), bind(params, json(&text), "text"))
        }
        _ => String::new(),
    };
    let test = match operand {
        Operand::Text(text) => format!("{} {sign} {}", text_of(column), bind(params, text, "text")),
        Operand::Texts(texts) if operator == Operator::In => is_among_texts(params, column, json(&texts)),
        Operand::Texts(texts) => {
            format!("{} IN {}", text_of(column), items_in_form(params, json(&texts), &format!("{ITEM} #>> '{{}}'")))
        }
        Operand::Boolean(flag) => format!("{column} {sign} {}", bind(params, flag, "boolean")),
        Operand::Booleans(flags) => format!("{column} = {}", any_of(params, json(&flags), "boolean")),
        Operand::Number(number @ Number::Integer(integer)) if is_small(number) => {
            format!("{column} {sign} {}", bind_integer(params, integer))
        }
        Operand::Number(Number::Integer(integer)) => {
            format!("{} {sign} to_jsonb({})", number_of(column), bind_integer(params, integer))
        }
        // Through JSON, a float is its shortest decimal, which is how the check received it.
        Operand::Number(Number::Float(float)) => {
            format!("to_jsonb({column}) {sign} to_jsonb({})", bind(params, float, "float8"))
        }
        Operand::Numbers(numbers) if numbers.iter().copied().all(is_small) => {
            format!("{column} = {}", any_of(params, json(&numbers), "bigint"))
        }
        Operand::Numbers(numbers) => {
            // Postgres must spell the floats itself, since it has its own idea of the shortest decimal.
            let form = format!(
                "CASE WHEN scale({ITEM}::numeric) = 0 AND abs({ITEM}::numeric) <= 9223372036854775808 \
                     THEN {ITEM} ELSE to_jsonb({ITEM}::float8) END"
            );
            format!("{} IN {}", number_of(column), items_in_form(params, json(&numbers), &form))
        }
    };
    format!("{hint}{guard} AND {negation}({test})")
}

/// JSON's null is null too. `IS NULL` would also hold for a composite value whose fields are.
pub fn null_test(column: &str, is_null: bool) -> String {
    // By its text, since a `json` value may be one that `to_jsonb` refuses.
    let is_json_null = format!(
        "({} IN ('jsonb'::regtype, 'json') AND {column}::text COLLATE \"C\" ~ '^[[:space:]]*null')",
        type_of(column)
    );
    if is_null {
        format!("{column} IS NOT DISTINCT FROM NULL OR {is_json_null}")
    } else {
        format!("{column} IS DISTINCT FROM NULL AND NOT {is_json_null}")
    }
}

/// `document` is an expression of type `jsonb`. A GIN index can serve this, and otherwise each value is tried on each row.
pub fn holds_any(params: &mut Params, document: &str, list: &Operand<'_>) -> String {
    format!("{document} @> ANY(ARRAY{})", items_in_form(params, json(list), &format!("jsonb_build_array({ITEM})")))
}

/// The same for a long list. `IS TRUE` keeps the planner from making a join of it, so the list is hashed once.
fn has_item_among(params: &mut Params, document: &str, list: &Operand<'_>) -> String {
    format!(
        "EXISTS (SELECT 1 FROM jsonb_array_elements(CASE jsonb_typeof({document}) WHEN 'array' THEN {document} END) \
         AS {OWN_ITEM}({OWN_ITEM}) WHERE ({OWN_ITEM} IN {}) IS TRUE)",
        items_in_form(params, json(list), ITEM)
    )
}

pub fn overlap(params: &mut Params, column: &str, list: &Operand<'_>) -> String {
    let test = if list.length() > MAX_TRIED_IN_TURN { has_item_among } else { holds_any };
    let test = test(params, &format!("to_jsonb({column})"), list);
    match list {
        Operand::Texts(_) => format!("{test} AND {} NOT IN ({ARRAYS_SPELLED_OTHERWISE})", type_of(column)),
        _ => test,
    }
}

pub fn is_among_uids(params: &mut Params, column: &str, uids: &[String]) -> String {
    let list = bind(params, json(&uids), "text");
    format!("{column}::text COLLATE \"C\" IN (SELECT jsonb_array_elements_text({list}::jsonb))")
}
