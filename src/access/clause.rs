//! A condition, made ready to be asked many times.

use std::mem::discriminant;

use serde_json::{Value, json};
use uuid::Uuid;

use super::{
    Condition, Operator, Record, Subject,
    list::List,
    scalar::{Scalar, type_name},
};
use crate::text::t;

/// A denial repeats a value of up to this much JSON whole.
const MAX_QUOTED_BYTES: usize = 2_048;

pub struct Clause {
    field: String,
    operator: Operator,
    operand: Operand,
    is_long: bool,
}

enum Operand {
    One(Value),
    List(List),
    UserId,
    UserEmail,
}

impl Clause {
    pub fn of(Condition { field, operator, value }: Condition) -> Self {
        let is_long = value.as_str().is_some_and(|text| text.len() > MAX_QUOTED_BYTES)
            || serde_json::to_writer([0_u8; MAX_QUOTED_BYTES].as_mut_slice(), &value).is_err();
        let operand = match (&value, value.get("user").and_then(Value::as_str)) {
            (Value::Array(list), _) => Operand::List(List::of(list)),
            (_, Some("id")) => Operand::UserId,
            (_, Some("email")) => Operand::UserEmail,
            _ => Operand::One(value),
        };
        Self { field, operator, operand, is_long }
    }

    /// As in SQL, a missing or null field fails every operator. So does a value of another type.
    pub fn holds(&self, subject: &Subject<'_>, record: &Record) -> bool {
        let Some(actual) = record.get(&self.field).and_then(Scalar::of) else { return false };
        let accepts = |expected: Scalar<'_>| {
            !self.operator.takes_list()
                && actual.compare(expected).is_some_and(|ordering| self.operator.accepts(ordering))
        };
        match &self.operand {
            Operand::List(list) => {
                self.operator.takes_list() && list.contains(actual) == Some(self.operator == Operator::In)
            }
            Operand::One(value) => Scalar::of(value).is_some_and(accepts),
            Operand::UserId => {
                accepts(Scalar::Text(subject.id.0.hyphenated().encode_lower(&mut Uuid::encode_buffer())))
            }
            Operand::UserEmail => accepts(Scalar::Text(subject.email)),
        }
    }

    fn with_value(&self, value: Value) -> Condition {
        Condition { field: self.field.clone(), operator: self.operator, value }
    }

    /// The condition, with a reference to the user filled in.
    pub fn filled_in(&self, subject: &Subject<'_>) -> Condition {
        self.with_value(match &self.operand {
            Operand::One(value) => value.clone(),
            Operand::List(list) => list.values().map(Scalar::to_value).collect(),
            Operand::UserId => subject.id.to_string().into(),
            Operand::UserEmail => subject.email.into(),
        })
    }

    /// The condition as a denial repeats it, and why the record fails it.
    pub fn failure(&self, record: &Record) -> (Condition, String) {
        let quote = |value: Scalar<'_>| if self.is_long { value.abridged() } else { value.to_value() };
        let (value, length) = match &self.operand {
            Operand::One(value) => (Scalar::of(value).map(quote).unwrap_or_default(), 1),
            Operand::List(list) => {
                let shown = if self.is_long { Condition::SHOWN_VALUES } else { usize::MAX };
                (list.values().take(shown).map(quote).collect::<Value>(), list.values().len())
            }
            Operand::UserId => (json!({"user": "id"}), 1),
            Operand::UserEmail => (json!({"user": "email"}), 1),
        };
        let quoted = self.with_value(value);
        let (condition, field, any_text) = (quoted.sentence_among(length), &self.field, Value::from(""));
        let wanted = if quoted.value.is_object() { &any_text } else { quoted.value.get(0).unwrap_or(&quoted.value) };
        let message = match record.get(field) {
            None => match record.keys().find(|name| name.eq_ignore_ascii_case(field)) {
                Some(near) => t!(reason_field_other_case, condition, field, near),
                None => t!(reason_field_missing, condition, field),
            },
            Some(Value::Null) => t!(reason_field_missing, condition, field),
            Some(given) if discriminant(given) != discriminant(wanted) => {
                t!(reason_field_wrong_type, condition, field, given = type_name(given), wanted = type_name(wanted))
            }
            Some(_) => t!(reason_condition_failed, condition),
        };
        (quoted, message)
    }

    /// About what it takes in memory.
    pub fn bytes(&self) -> usize {
        // What the allocator adds to its few small blocks.
        const OVERHEAD: usize = 96;
        let operand = match &self.operand {
            Operand::One(value) => value.as_str().map_or(0, str::len),
            Operand::List(list) => list.heap_bytes(),
            Operand::UserId | Operand::UserEmail => 0,
        };
        size_of::<Self>() + OVERHEAD + self.field.len() + operand
    }
}
