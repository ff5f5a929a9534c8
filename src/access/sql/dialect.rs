//! What the two databases' writers share.

use serde::Serialize;
use serde_json::Value;

use crate::access::{Operator, scalar::exact_integer};

/// Each parameter has one placeholder, and they are pushed in the order of those. A program may therefore turn
/// every `$n` into its driver's own mark.
pub trait Dialect {
    fn column(field: &str) -> String;
    fn comparison(params: &mut Vec<Value>, column: &str, operator: Operator, operand: Operand<'_>) -> String;
    fn is_among_uids(params: &mut Vec<Value>, column: &str, json: String) -> String;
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
            Value::Array(list) => match list.first()? {
                Value::String(_) => list.iter().map(Value::as_str).collect::<Option<_>>().map(Self::Texts),
                Value::Bool(_) => list.iter().map(Value::as_bool).collect::<Option<_>>().map(Self::Booleans),
                _ => list.iter().map(Number::of).collect::<Option<_>>().map(Self::Numbers),
            },
            other => Number::of(other).map(Self::Number),
        }
    }
}

/// What goes in front of the test, and the sign within it.
pub fn negation_and_sign(operator: Operator) -> (&'static str, &'static str) {
    match operator {
        Operator::Eq | Operator::In => ("", "="),
        Operator::Neq => ("", "<>"),
        Operator::NotIn => ("NOT ", "="),
        Operator::Gt => ("", ">"),
        Operator::Gte => ("", ">="),
        Operator::Lt => ("", "<"),
        Operator::Lte => ("", "<="),
    }
}

pub fn json(value: &impl Serialize) -> String {
    let mut json = serde_json::to_string(value).unwrap_or_default();
    json.shrink_to_fit();
    json
}
