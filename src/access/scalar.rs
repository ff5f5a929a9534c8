//! How two JSON values compare.

use std::cmp::Ordering;

use serde_json::{Number, Value};

use crate::text::t;

/// A value that a condition can compare.
#[derive(Clone, Copy)]
pub enum Scalar<'a> {
    Text(&'a str),
    Number(&'a Number),
    Boolean(bool),
}

impl<'a> Scalar<'a> {
    /// `None` for nulls, lists and objects.
    pub fn of(value: &'a Value) -> Option<Self> {
        match value {
            Value::String(text) => Some(Self::Text(text)),
            Value::Number(number) => Some(Self::Number(number)),
            Value::Bool(flag) => Some(Self::Boolean(*flag)),
            _ => None,
        }
    }

    /// `None` for values of different types.
    pub fn compare(self, other: Scalar<'_>) -> Option<Ordering> {
        match (self, other) {
            (Self::Text(left), Scalar::Text(right)) => Some(left.as_bytes().cmp(right.as_bytes())),
            (Self::Boolean(left), Scalar::Boolean(right)) => Some(left.cmp(&right)),
            (Self::Number(left), Scalar::Number(right)) => compare_numbers(left, right),
            _ => None,
        }
    }

    pub fn to_value(self) -> Value {
        match self {
            Self::Text(text) => text.into(),
            Self::Number(number) => number.clone().into(),
            Self::Boolean(flag) => flag.into(),
        }
    }

    /// With a long text cut short, for quoting.
    pub fn abridged(self) -> Value {
        const SHOWN: usize = 80;
        match self {
            Self::Text(text) => match text.char_indices().nth(SHOWN) {
                Some((end, _)) => format!("{}…", &text[..end]).into(),
                None => text.into(),
            },
            other => other.to_value(),
        }
    }
}

pub fn type_name(value: &Value) -> &'static str {
    match value {
        Value::String(_) => t!(label_type_string),
        Value::Number(_) => t!(label_type_number),
        Value::Bool(_) => t!(label_type_boolean),
        Value::Array(_) => t!(label_type_list),
        Value::Object(_) => t!(label_type_object),
        Value::Null => t!(label_type_null),
    }
}

fn compare_numbers(left: &Number, right: &Number) -> Option<Ordering> {
    match (left.as_i128(), right.as_i128()) {
        (Some(left), Some(right)) => Some(left.cmp(&right)),
        (Some(left), None) => compare_integer_to_float(left, right.as_f64()?),
        (None, Some(right)) => compare_integer_to_float(right, left.as_f64()?).map(Ordering::reverse),
        (None, None) => left.as_f64()?.partial_cmp(&right.as_f64()?),
    }
}

/// Converting the integer to a float would round it above 2^53, so the float is split instead.
fn compare_integer_to_float(integer: i128, float: f64) -> Option<Ordering> {
    // The cast saturates, far outside the range of a JSON integer.
    Some(integer.cmp(&(float.trunc() as i128)).then(0.0.partial_cmp(&float.fract())?))
}

/// The number as an `i64`, where that loses nothing: 1.0 is 1.
pub fn exact_integer(number: &Number) -> Option<i64> {
    number.as_i64().or_else(|| {
        let float = number.as_f64().filter(|float| number.is_f64() && float.fract() == 0.0)?;
        i64::try_from(float as i128).ok()
    })
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn compare(left: &Value, right: &Value) -> Option<Ordering> {
        Scalar::of(left)?.compare(Scalar::of(right)?)
    }

    #[test]
    fn numbers_compare_by_value_and_exactly() {
        for (left, right, expected) in [
            (json!(1), json!(1.0), Ordering::Equal),
            (json!(0), json!(-0.0), Ordering::Equal),
            (json!(0), json!(-0.5), Ordering::Greater),
            (json!(-1), json!(-1.5), Ordering::Greater),
            (json!(9_007_199_254_740_993_i64), json!(9_007_199_254_740_992.0), Ordering::Greater),
            (json!(i64::MAX), json!(9_223_372_036_854_775_808.0), Ordering::Less),
            (json!(u64::MAX), json!(-1), Ordering::Greater),
            (json!(i64::MAX), json!(1e300), Ordering::Less),
        ] {
            assert_eq!(compare(&left, &right), Some(expected), "{left} against {right}");
            assert_eq!(compare(&right, &left), Some(expected.reverse()), "{right} against {left}");
        }
    }

    #[test]
    fn other_types_do_not_compare() {
        for (left, right) in
            [(json!("5"), json!(5)), (json!(true), json!(1)), (json!(null), json!(null)), (json!([1]), json!([1]))]
        {
            assert_eq!(compare(&left, &right), None);
        }
    }
}
