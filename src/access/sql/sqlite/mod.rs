mod time;

use chrono::{DateTime, Utc};

use super::{
    column_type::ColumnType,
    dialect::{Column, Dialect, Number, Operand, Params, integers_among, json, negation_and_sign, survives_json},
    query::Placeholder,
};
use crate::access::Operator;

/// No field has a space in its name, so these hide none.
const ROW: &str = "`the row`";
const ITEM: &str = "`list item`";

pub struct Sqlite;

fn items_of(params: &mut Params, list: String) -> String {
    format!("(SELECT value FROM json_each({}))", params.bind(list))
}

/// SQLite may round a decimal as it reads it. So each number travels as an integer and a power of two, and is
/// scaled here in exact steps.
fn exact_items_of(params: &mut Params, numbers: Vec<Number>) -> String {
    format!(
        "(WITH RECURSIVE scaled(x, e) AS (\
         SELECT json_extract(value, '$[0]'), json_extract(value, '$[1]') FROM json_each({}) \
         UNION ALL SELECT CASE WHEN e > 0 THEN x * 1.0 * (1 << min(e, 62)) ELSE x * 1.0 / (1 << min(-e, 62)) END, \
         e - max(-62, min(e, 62)) FROM scaled WHERE e <> 0) SELECT x FROM scaled WHERE e = 0)",
        params.bind(json(&Vec::from_iter(numbers.into_iter().map(scaled))))
    )
}

/// The number is the first times two to the power of the second.
fn scaled(number: Number) -> (i64, i64) {
    let float = match number {
        Number::Integer(integer) => return (integer, 0),
        Number::Float(float) => float,
    };
    let (fraction, exponent) = ((float.to_bits() & ((1 << 52) - 1)) as i64, ((float.to_bits() >> 52) & 0x7ff) as i64);
    let (whole, exponent) = if exponent == 0 { (fraction, -1_074) } else { (fraction | (1 << 52), exponent - 1_075) };
    let zeros = whole.trailing_zeros().min(52);
    let whole = whole >> zeros;
    (if float < 0.0 { -whole } else { whole }, exponent + i64::from(zeros))
}

fn may_be_a_list_or_object(text: &str) -> bool {
    text.trim_start().starts_with(['[', '{'])
}

/// An equality rules out by itself what does not look like its value.
fn has_type_of(column: &str, operator: Operator, operand: &Operand<'_>) -> String {
    let is_equality = matches!(operator, Operator::Eq | Operator::In);
    let (text, number) = (format!("typeof({column}) = 'text'"), format!("typeof({column}) IN ('integer', 'real')"));
    match operand {
        Operand::Text(one) if is_equality && !may_be_a_list_or_object(one) => text,
        Operand::Texts(all) if is_equality && !all.iter().copied().any(may_be_a_list_or_object) => text,
        // Lists and objects are stored as text, and fail every condition of the check.
        Operand::Text(_) | Operand::Texts(_) => format!(
            "{text} AND CASE WHEN json_valid({column}) THEN json_type({column}) NOT IN ('array', 'object') ELSE 1 END"
        ),
        Operand::Number(_) | Operand::Numbers(_) if is_equality => number,
        // A record cannot hold an infinity.
        Operand::Number(_) | Operand::Numbers(_) => format!("{number} AND {column} * 0 IS NOT NULL"),
        Operand::Boolean(_) | Operand::Booleans(_) => format!("typeof({column}) = 'integer' AND {column} IN (0, 1)"),
    }
}

/// For a column whose value has the operand's type.
fn test(params: &mut Params, column: &str, sign: &str, operand: Operand<'_>) -> String {
    let among = |params: &mut Params, list| format!("{column} COLLATE BINARY IN {}", items_of(params, list));
    match operand {
        Operand::Text(text) if sign == "=" => format!("{column} COLLATE BINARY = {}", params.bind(text)),
        // The plus drops the column's affinity, which could turn the parameter into a number, or round it.
        Operand::Text(text) => format!("+{column} COLLATE BINARY {sign} {}", params.bind(text)),
        Operand::Number(Number::Integer(integer)) if survives_json(integer) => {
            format!("{column} {sign} {}", params.bind(integer))
        }
        Operand::Number(Number::Integer(integer)) => {
            format!("{column} {sign} +CAST({} AS INTEGER)", params.bind(integer.to_string()))
        }
        Operand::Number(Number::Float(float)) => format!("{column} {sign} {}", params.bind(float)),
        Operand::Boolean(flag) => format!("{column} {sign} {}", params.bind(i64::from(flag))),
        Operand::Texts(texts) => among(params, json(&texts)),
        Operand::Booleans(flags) => among(params, json(&flags)),
        Operand::Numbers(numbers) if numbers.iter().all(|number| matches!(number, Number::Integer(_))) => {
            among(params, json(&numbers))
        }
        Operand::Numbers(numbers) => format!("+{column} IN {}", exact_items_of(params, numbers)),
    }
}

impl Dialect for Sqlite {
    const PLACEHOLDER: Placeholder = Placeholder::QuestionMark;

    /// In double quotes, SQLite would read a mistyped column as a string.
    fn quoted(identifier: &str) -> String {
        format!("`{identifier}`")
    }

    fn null_test(column: &Column, is_null: bool) -> String {
        format!("{} IS {}NULL", column.name, if is_null { "" } else { "NOT " })
    }

    fn comparison(params: &mut Params, column: &Column, operator: Operator, operand: Operand<'_>) -> String {
        let ((negation, sign), guard) = (negation_and_sign(operator), has_type_of(&column.name, operator, &operand));
        format!("{guard} AND {negation}({})", test(params, &column.name, sign, operand))
    }

    fn time_comparison(params: &mut Params, column: &Column, operator: Operator, time: DateTime<Utc>) -> String {
        time::comparison(params, &column.name, operator, time)
    }

    fn overlap(params: &mut Params, Column { name: column, .. }: &Column, list: Operand<'_>) -> String {
        let types = match list {
            Operand::Text(_) | Operand::Texts(_) => "'text'",
            Operand::Number(_) | Operand::Numbers(_) => "'integer', 'real'",
            Operand::Boolean(_) | Operand::Booleans(_) => "'true', 'false'",
        };
        // Some versions cut a string short at an escaped NUL, and all stop reading at a plain one.
        let items = format!(
            "CASE WHEN typeof({column}) = 'text' AND json_valid({column}) AND NOT instr({column}, char(0)) \
             AND NOT instr({column}, char(92) || 'u0000') THEN CASE json_type({column}) WHEN 'array' THEN {column} END END"
        );
        // Given the column itself, json_each would take one called `value` or `type` for its own.
        format!(
            "EXISTS (SELECT 1 FROM (SELECT {items} AS items) AS {ROW}, json_each({ROW}.items) AS {ITEM} \
             WHERE {ITEM}.type IN ({types}) AND {})",
            test(params, &format!("{ITEM}.atom"), "=", list)
        )
    }

    fn is_among_uids(params: &mut Params, Column { name: column, declared }: &Column, uids: &[String]) -> String {
        match declared {
            Some(ColumnType::Integer) => {
                let integers = items_of(params, json(&integers_among(uids)));
                format!("typeof({column}) = 'integer' AND {column} IN {integers}")
            }
            Some(ColumnType::Text | ColumnType::Uuid) => {
                format!("typeof({column}) = 'text' AND {column} COLLATE BINARY IN {}", items_of(params, json(&uids)))
            }
            _ => format!("CAST({column} AS TEXT) COLLATE BINARY IN {}", items_of(params, json(&uids))),
        }
    }
}
