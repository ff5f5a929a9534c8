//! Which values a condition or an attribute may hold.

use std::mem::discriminant;

use serde_json::Value;

use super::limits::MAX_LIST_VALUES;
use crate::text::t;

pub fn check_list(list: &[Value]) -> Result<(), String> {
    let first = list.first().ok_or(t!(invalid_list_empty))?;
    if list.len() > MAX_LIST_VALUES {
        return Err(t!(invalid_list_too_long, max = MAX_LIST_VALUES));
    }
    if list.iter().any(|value| discriminant(value) != discriminant(first)) {
        return Err(t!(invalid_list_mixed).into());
    }
    list.iter().try_for_each(check_scalar)
}

/// Refuses what the databases cannot hold, and so could not filter by.
pub fn check_scalar(value: &Value) -> Result<(), String> {
    match value {
        Value::String(text) if text.contains('\0') => Err(t!(invalid_value_nul).into()),
        Value::Number(number) if number.is_u64() && !number.is_i64() => Err(t!(invalid_value_too_big).into()),
        Value::String(_) | Value::Number(_) | Value::Bool(_) => Ok(()),
        _ => Err(t!(invalid_value_type).into()),
    }
}
