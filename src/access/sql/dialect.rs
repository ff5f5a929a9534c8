//! What the two databases' writers share.

use chrono::{DateTime, Utc};
use serde::Serialize;
use serde_json::Value;

use super::{
    column_type::ColumnType,
    query::{Placeholder, Query},
};
use crate::access::{Operator, scalar::exact_integer};

pub const FALSE: &str = "1 = 0";

/// But for its placeholders, the text holds no `?`, `%` or `$1`, which a driver could take for one.
pub trait Dialect {
    const PLACEHOLDER: Placeholder;

    fn quoted(identifier: &str) -> String;
    fn null_test(column: &Column, is_null: bool) -> String;
    fn comparison(params: &mut Params, column: &Column, operator: Operator, operand: Operand<'_>) -> String;
    fn time_comparison(params: &mut Params, column: &Column, operator: Operator, time: DateTime<Utc>) -> String;
    /// Whether the column is a list that shares a value with this one.
    fn overlap(params: &mut Params, column: &Column, list: Operand<'_>) -> String;
    fn is_among_uids(params: &mut Params, column: &Column, uids: &[String]) -> String;
}

pub struct Column {
    /// Quoted, and after its table's.
    pub name: String,
    pub declared: Option<ColumnType>,
}

impl Column {
    pub fn of<D: Dialect>(query: &Query, field: &str) -> Self {
        let table = query.table.as_deref().map(|table| D::quoted(table) + ".").unwrap_or_default();
        Self { name: table + &D::quoted(field), declared: query.columns.get(field).copied() }
    }
}

/// Each parameter has one placeholder, and they must be bound in the order of those in the text.
pub struct Params {
    pub values: Vec<Value>,
    placeholder: Placeholder,
    first: usize,
}

impl Params {
    pub fn new(placeholder: Placeholder, first: usize) -> Self {
        Self { values: Vec::new(), placeholder, first }
    }

    /// Gives its placeholder.
    pub fn bind(&mut self, value: impl Into<Value>) -> String {
        self.values.push(value.into());
        match self.placeholder {
            Placeholder::Numbered => format!("${}", self.first + self.values.len() - 1),
            Placeholder::QuestionMark => "?".into(),
            Placeholder::Format => "%s".into(),
        }
    }
}

#[derive(Clone, Copy, Serialize)]
#[serde(untagged)]
pub enum Number {
    Integer(i64),
    /// A fraction, or beyond 64 bits.
    Float(f64),
}

impl Number {
    fn of(value: &Value) -> Option<Self> {
        let number = value.as_number()?;
        exact_integer(number).map(Self::Integer).or(number.as_f64().map(Self::Float))
    }
}

/// The right-hand side of one comparison. A list is one parameter.
#[derive(Serialize)]
#[serde(untagged)]
pub enum Operand<'a> {
    Text(&'a str),
    Number(Number),
    Boolean(bool),
    Texts(Vec<&'a str>),
    Numbers(Vec<Number>),
    Booleans(Vec<bool>),
}

impl<'a> Operand<'a> {
    pub fn of(value: &'a Value) -> Option<Self> {
        match value {
            Value::String(text) => Some(Self::Text(text)),
            Value::Bool(flag) => Some(Self::Boolean(*flag)),
            Value::Array(list) => Self::of_list(list),
            other => Number::of(other).map(Self::Number),
        }
    }

    pub fn length(&self) -> usize {
        match self {
            Self::Text(_) | Self::Number(_) | Self::Boolean(_) => 1,
            Self::Texts(texts) => texts.len(),
            Self::Numbers(numbers) => numbers.len(),
            Self::Booleans(flags) => flags.len(),
        }
    }

    pub fn of_list(list: &'a [Value]) -> Option<Self> {
        match list.first()? {
            Value::String(_) => list.iter().map(Value::as_str).collect::<Option<_>>().map(Self::Texts),
            Value::Bool(_) => list.iter().map(Value::as_bool).collect::<Option<_>>().map(Self::Booleans),
            _ => list.iter().map(Number::of).collect::<Option<_>>().map(Self::Numbers),
        }
    }
}

/// What goes in front of the test, and the sign within it.
pub fn negation_and_sign(operator: Operator) -> (&'static str, &'static str) {
    match operator {
        Operator::Neq => ("", "<>"),
        Operator::NotIn => ("NOT ", "="),
        Operator::Gt => ("", ">"),
        Operator::Gte => ("", ">="),
        Operator::Lt => ("", "<"),
        Operator::Lte => ("", "<="),
        _ => ("", "="),
    }
}

/// JavaScript rounds a larger one as it reads the reply, so that travels as text.
pub fn survives_json(integer: i64) -> bool {
    integer.unsigned_abs() <= 1 << 53
}

/// The uids that an integer is spelled as.
pub fn integers_among(uids: &[String]) -> Vec<i64> {
    uids.iter().filter_map(|uid| uid.parse().ok().filter(|integer: &i64| integer.to_string() == *uid)).collect()
}

pub fn json(value: &impl Serialize) -> String {
    let mut json = serde_json::to_string(value).unwrap_or_default();
    json.shrink_to_fit();
    json
}
