//! Writes a predicate as SQL that agrees with the check without knowing the columns' types.
//!
//! Each comparison is guarded by the type of the row's value, because both databases would
//! otherwise convert between text and numbers. Text compares by bytes, whatever the collation.

use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::ToSchema;

use super::{Operator, Predicate, scalar::exact_integer};

const TRUE: &str = "1 = 1";
const FALSE: &str = "1 = 0";

/// A condition to put after `WHERE`, with its parameters in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Sql {
    pub text: String,
    /// Strings, numbers and booleans only. A list travels as one string of JSON.
    pub params: Vec<Value>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[non_exhaustive]
pub struct Dialects {
    /// With `$1`, `$2`, … for the parameters.
    pub postgres: Sql,
    /// With `?` for each parameter.
    pub sqlite: Sql,
}

impl Dialects {
    pub(super) fn constant(allowed: bool) -> Self {
        let sql = Sql { text: if allowed { TRUE } else { FALSE }.into(), params: Vec::new() };
        Self { postgres: sql.clone(), sqlite: sql }
    }

    pub(super) fn of(predicate: &Predicate) -> Self {
        Self { postgres: write::<Postgres>(predicate), sqlite: write::<Sqlite>(predicate) }
    }
}

/// The right-hand side of one comparison. The lists stand for "is one of".
enum Operand<'a> {
    Text(&'a str),
    Integer(i64),
    Decimal(f64),
    Boolean(bool),
    Texts(String),
    SmallIntegers(String),
}

/// Integers of this size are also exact as floats, even four-byte ones.
fn is_small(integer: i64) -> bool {
    integer.unsigned_abs() <= 1 << 24
}

impl<'a> Operand<'a> {
    fn scalar(value: &'a Value) -> Option<Self> {
        match value {
            Value::String(text) => Some(Self::Text(text)),
            Value::Bool(flag) => Some(Self::Boolean(*flag)),
            Value::Number(number) => exact_integer(number).map(Self::Integer).or(number.as_f64().map(Self::Decimal)),
            _ => None,
        }
    }

    /// A list is one parameter where that is exact; databases round when they parse decimals.
    fn list(values: &'a [Value]) -> Vec<Self> {
        let json = || Value::from(values).to_string();
        if values.iter().all(Value::is_string) {
            vec![Self::Texts(json())]
        } else if values.iter().all(|value| value.as_i64().is_some_and(is_small)) {
            vec![Self::SmallIntegers(json())]
        } else {
            values.iter().filter_map(Self::scalar).collect()
        }
    }
}

/// Parameters are pushed in the order in which their placeholders appear.
trait Dialect {
    fn column(field: &str) -> String;
    fn has_type_of(column: &str, value: &Value) -> String;
    fn compare(params: &mut Vec<Value>, column: &str, sign: &str, operand: Operand<'_>) -> String;
    fn is_among_uids(params: &mut Vec<Value>, column: &str, json: String) -> String;

    /// A redundant test, ending in `AND`, for an equality whose exact form cannot use an index.
    fn index_hint(_params: &mut Vec<Value>, _column: &str, _operand: &Operand<'_>) -> String {
        String::new()
    }
}

fn write<D: Dialect>(predicate: &Predicate) -> Sql {
    let mut params = Vec::new();
    Sql { text: expression::<D>(&mut params, predicate), params }
}

fn expression<D: Dialect>(params: &mut Vec<Value>, predicate: &Predicate) -> String {
    let mut all = |parts: &[Predicate]| parts.iter().map(|part| expression::<D>(params, part)).collect::<Vec<_>>();
    match predicate {
        Predicate::Or { or } => join(&all(or), "OR"),
        Predicate::And { and } => join(&all(and), "AND"),
        Predicate::Uids { field, uids } => {
            D::is_among_uids(params, &D::column(field), Value::from(uids.as_slice()).to_string())
        }
        Predicate::Compare { field, operator, value } => comparison::<D>(params, &D::column(field), *operator, value),
    }
}

fn comparison<D: Dialect>(params: &mut Vec<Value>, column: &str, operator: Operator, value: &Value) -> String {
    let (sample, operands) = match value {
        Value::Array(list) => (list.first().unwrap_or(&Value::Null), Operand::list(list)),
        scalar => (scalar, Operand::scalar(scalar).into_iter().collect()),
    };
    let (negation, sign) = match operator {
        Operator::Eq | Operator::In => ("", "="),
        Operator::Neq => ("", "<>"),
        Operator::NotIn => ("NOT ", "="),
        Operator::Gt => ("", ">"),
        Operator::Gte => ("", ">="),
        Operator::Lt => ("", "<"),
        Operator::Lte => ("", "<="),
    };
    let hint = match operands.as_slice() {
        [operand] if matches!(operator, Operator::Eq | Operator::In) => D::index_hint(params, column, operand),
        _ => String::new(),
    };
    let tests: Vec<String> = operands.into_iter().map(|operand| D::compare(params, column, sign, operand)).collect();
    format!("({hint}{} AND {negation}{})", D::has_type_of(column, sample), join(&tests, "OR"))
}

/// Nests in halves, since SQLite refuses expressions more than 1,000 deep. Nothing joined is false.
fn join(parts: &[String], word: &str) -> String {
    match parts {
        [] => format!("({FALSE})"),
        [only] => only.clone(),
        few if few.len() <= 8 => format!("({})", few.join(&format!(" {word} "))),
        many => {
            let (left, right) = many.split_at(many.len() / 2);
            format!("({} {word} {})", join(left, word), join(right, word))
        }
    }
}

struct Postgres;

impl Postgres {
    fn bind(params: &mut Vec<Value>, value: impl Into<Value>, cast: &str) -> String {
        params.push(value.into());
        format!("${}::{cast}", params.len())
    }

    fn bind_list(params: &mut Vec<Value>, json: String, cast: &str) -> String {
        format!("ANY(ARRAY(SELECT jsonb_array_elements_text({}::jsonb){cast}))", Self::bind(params, json, "text"))
    }
}

impl Dialect for Postgres {
    fn column(field: &str) -> String {
        format!("\"{field}\"")
    }

    /// By the value's JSON form, so that uuid and enum columns count as strings.
    fn has_type_of(column: &str, value: &Value) -> String {
        let name = match value {
            Value::String(_) => "string",
            Value::Number(_) => "number",
            _ => "boolean",
        };
        // Times and NaN are strings in JSON too, but not spelled as the application spells them.
        let spelled_otherwise = "'timestamptz'::regtype, 'timestamp', 'timetz', 'float4', 'float8', 'numeric'";
        let only_text = if value.is_string() {
            format!(" AND pg_typeof({column}) NOT IN ({spelled_otherwise})")
        } else {
            String::new()
        };
        format!("jsonb_typeof(to_jsonb({column})) = '{name}'{only_text}")
    }

    fn compare(params: &mut Vec<Value>, column: &str, sign: &str, operand: Operand<'_>) -> String {
        let bytes = format!("(to_jsonb({column}) #>> '{{}}') COLLATE \"C\"");
        match operand {
            Operand::Text(text) => format!("({bytes} {sign} {})", Self::bind(params, text, "text")),
            Operand::Texts(json) => format!("({bytes} = {})", Self::bind_list(params, json, "")),
            Operand::Boolean(flag) => format!("({column} {sign} {})", Self::bind(params, flag, "boolean")),
            Operand::SmallIntegers(json) => format!("({column} = {})", Self::bind_list(params, json, "::bigint")),
            Operand::Integer(integer) if is_small(integer) => {
                format!("({column} {sign} {})", Self::bind(params, integer, "bigint"))
            }
            // Compared directly, the integer would be rounded to a float column's type.
            Operand::Integer(integer) => format!(
                "(CASE WHEN pg_typeof({column}) = 'float8'::regtype AND abs({column}::float8) > 9e15 \
                 AND {column} >= -9223372036854775808::float8 AND {column} < 9223372036854775808::float8 \
                 THEN to_jsonb({column}::bigint) ELSE to_jsonb({column}) END {sign} to_jsonb({}))",
                Self::bind(params, integer, "bigint")
            ),
            // Through JSON, a float is its shortest decimal, which is how the check received it.
            Operand::Decimal(decimal) => {
                format!("(to_jsonb({column}) {sign} to_jsonb({}))", Self::bind(params, decimal, "float8"))
            }
        }
    }

    fn is_among_uids(params: &mut Vec<Value>, column: &str, json: String) -> String {
        format!(
            "({column}::text COLLATE \"C\" IN (SELECT jsonb_array_elements_text({}::jsonb)))",
            Self::bind(params, json, "text")
        )
    }

    fn index_hint(params: &mut Vec<Value>, column: &str, operand: &Operand<'_>) -> String {
        match operand {
            Operand::Text(text) => format!("{column}::text = {} AND ", Self::bind(params, *text, "text")),
            Operand::Texts(json) => format!("{column}::text = {} AND ", Self::bind_list(params, json.clone(), "")),
            _ => String::new(),
        }
    }
}

struct Sqlite;

impl Dialect for Sqlite {
    /// In double quotes, SQLite would read a mistyped column as a string.
    fn column(field: &str) -> String {
        format!("`{field}`")
    }

    fn has_type_of(column: &str, value: &Value) -> String {
        match value {
            Value::String(_) => format!("typeof({column}) = 'text'"),
            Value::Number(_) => format!("typeof({column}) IN ('integer', 'real')"),
            _ => format!("typeof({column}) = 'integer' AND {column} IN (0, 1)"),
        }
    }

    fn compare(params: &mut Vec<Value>, column: &str, sign: &str, operand: Operand<'_>) -> String {
        let (text, param): (String, Value) = match operand {
            Operand::Text(text) if sign == "=" => (format!("({column} COLLATE BINARY = ?)"), text.into()),
            // The plus drops the column's affinity, which could turn the parameter into a number.
            Operand::Text(text) => (format!("(+{column} COLLATE BINARY {sign} ?)"), text.into()),
            Operand::Texts(json) | Operand::SmallIntegers(json) => {
                (format!("({column} COLLATE BINARY IN (SELECT value FROM json_each(?)))"), json.into())
            }
            Operand::Integer(integer) => (format!("({column} {sign} ?)"), integer.into()),
            Operand::Decimal(decimal) => (format!("({column} {sign} ?)"), decimal.into()),
            Operand::Boolean(flag) => (format!("({column} {sign} ?)"), i64::from(flag).into()),
        };
        params.push(param);
        text
    }

    fn is_among_uids(params: &mut Vec<Value>, column: &str, json: String) -> String {
        params.push(json.into());
        format!("(CAST({column} AS TEXT) COLLATE BINARY IN (SELECT value FROM json_each(?)))")
    }
}
