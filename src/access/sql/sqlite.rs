use serde_json::Value;

use super::dialect::{Dialect, Number, Operand, json, negation_and_sign};
use crate::access::Operator;

const LIST: &str = "SELECT value FROM json_each(?)";
/// SQLite may round a decimal as it reads it. So each number travels as an integer and a power of two, and is
/// scaled here in exact steps.
const SCALED_LIST: &str = "WITH RECURSIVE scaled(x, e) AS (\
    SELECT json_extract(value, '$[0]'), json_extract(value, '$[1]') FROM json_each(?) \
    UNION ALL SELECT CASE WHEN e > 0 THEN x * 1.0 * (1 << min(e, 62)) ELSE x * 1.0 / (1 << min(-e, 62)) END, \
    e - max(-62, min(e, 62)) FROM scaled WHERE e <> 0) SELECT x FROM scaled WHERE e = 0";

pub struct Sqlite;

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

impl Dialect for Sqlite {
    /// In double quotes, SQLite would read a mistyped column as a string.
    fn column(field: &str) -> String {
        format!("`{field}`")
    }

    fn comparison(params: &mut Vec<Value>, column: &str, operator: Operator, operand: Operand<'_>) -> String {
        let ((negation, sign), guard) = (negation_and_sign(operator), has_type_of(column, operator, &operand));
        let (plain, among) = (format!("{column} {sign} ?"), format!("{column} COLLATE BINARY IN ({LIST})"));
        let (test, param): (String, Value) = match operand {
            Operand::Text(text) if sign == "=" => (format!("{column} COLLATE BINARY = ?"), text.into()),
            // The plus drops the column's affinity, which could turn the parameter into a number, or round it.
            Operand::Text(text) => (format!("+{column} COLLATE BINARY {sign} ?"), text.into()),
            Operand::Number(Number::Integer(integer)) => (plain, integer.into()),
            Operand::Number(Number::Float(float)) => (plain, float.into()),
            Operand::Boolean(flag) => (plain, i64::from(flag).into()),
            Operand::Texts(texts) => (among, json(&texts).into()),
            Operand::Booleans(flags) => (among, json(&flags).into()),
            Operand::Numbers(numbers) if numbers.iter().all(|number| matches!(number, Number::Integer(_))) => {
                (among, json(&numbers).into())
            }
            Operand::Numbers(numbers) => {
                let pairs: Vec<_> = numbers.into_iter().map(scaled).collect();
                (format!("+{column} IN ({SCALED_LIST})"), json(&pairs).into())
            }
        };
        params.push(param);
        format!("({guard} AND {negation}({test}))")
    }

    fn is_among_uids(params: &mut Vec<Value>, column: &str, json: String) -> String {
        params.push(json.into());
        format!("(CAST({column} AS TEXT) COLLATE BINARY IN ({LIST}))")
    }
}
