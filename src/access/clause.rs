//! A condition, made ready to be asked many times.

use std::mem::discriminant;

use serde_json::{Value, json};
use uuid::Uuid;

use super::{
    Condition, Operator, Record, Subject,
    list::List,
    scalar::{Scalar, type_name},
    time::{self, Time},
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
    /// Null where the operator takes no value.
    One(Value),
    List(List),
    /// With its text as it was written.
    Time(Time, Box<str>),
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
            _ => match Time::of(&value) {
                Some(time) => Operand::Time(time, value[time.key()].as_str().unwrap_or_default().into()),
                None => Operand::One(value),
            },
        };
        Self { field, operator, operand, is_long }
    }

    /// As in SQL, a missing or null field fails every operator but `is_null`. So does a value of another type.
    pub fn holds(&self, subject: &Subject<'_>, record: &Record) -> bool {
        let given = record.get(&self.field).filter(|value| !value.is_null());
        let Some(given) = given else { return self.operator == Operator::IsNull };
        let items_like = |value| record.list(&self.field, value);
        match (&self.operand, self.operator) {
            (_, Operator::NotNull) => true,
            (Operand::List(list), Operator::Overlaps) => {
                list.values().next().and_then(items_like).is_some_and(|items| items.overlaps(list))
            }
            (Operand::List(list), Operator::In | Operator::NotIn) => {
                Scalar::of(given).and_then(|given| list.contains(given)) == Some(self.operator == Operator::In)
            }
            (Operand::List(_), _) => false,
            (Operand::Time(time, _), operator) => (given.as_str().and_then(time::instant))
                .is_some_and(|given| operator.accepts(given.cmp(&time.as_of(subject.now)))),
            (Operand::One(value), _) => Scalar::of(value).is_some_and(|value| self.accepts(record, given, value)),
            (Operand::UserId, _) => {
                let mut spelled = Uuid::encode_buffer();
                self.accepts(record, given, Scalar::Text(subject.id.0.hyphenated().encode_lower(&mut spelled)))
            }
            (Operand::UserEmail, _) => self.accepts(record, given, Scalar::Text(subject.email)),
        }
    }

    fn accepts(&self, record: &Record, given: &Value, expected: Scalar<'_>) -> bool {
        if self.operator == Operator::Contains {
            return record.list(&self.field, expected).and_then(|items| items.contains(expected)) == Some(true);
        }
        let ordering = Scalar::of(given).and_then(|given| given.compare(expected));
        ordering.is_some_and(|ordering| self.operator.accepts(ordering))
    }

    /// How many values of its own one check may compare.
    pub fn steps(&self) -> usize {
        match &self.operand {
            Operand::List(list) if self.operator == Operator::Overlaps => list.values().len(),
            _ => 1,
        }
    }

    pub fn looks_into_list(&self) -> bool {
        self.operator.looks_into_list()
    }

    fn with_value(&self, value: Value) -> Condition {
        Condition { field: self.field.clone(), operator: self.operator, value }
    }

    /// The condition, with a reference to the user or to the present filled in.
    pub fn filled_in(&self, subject: &Subject<'_>) -> Condition {
        self.with_value(match &self.operand {
            Operand::One(value) => value.clone(),
            Operand::List(list) => list.values().map(Scalar::to_value).collect(),
            Operand::Time(time, _) => json!({"time": time::spelled(time.as_of(subject.now))}),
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
            Operand::Time(time, written) => (json!({time.key(): written}), 1),
            Operand::UserId => (json!({"user": "id"}), 1),
            Operand::UserEmail => (json!({"user": "email"}), 1),
        };
        let quoted = self.with_value(value);
        let message = self.cause(&quoted, &quoted.sentence_among(length), record);
        (quoted, message)
    }

    /// `condition` is `quoted` in words.
    fn cause(&self, quoted: &Condition, condition: &str, record: &Record) -> String {
        let (field, any_text, any_list) = (&self.field, Value::from(""), Value::Array(Vec::new()));
        let wanted = match &quoted.value {
            _ if self.looks_into_list() => &any_list,
            Value::Object(_) => &any_text,
            value => value.get(0).unwrap_or(value),
        };
        match record.get(field) {
            None => match record.names().find(|name| name.eq_ignore_ascii_case(field)) {
                Some(near) => t!(reason_field_other_case, condition, field, near),
                None => t!(reason_field_missing, condition, field),
            },
            Some(Value::Null) => t!(reason_field_missing, condition, field),
            Some(given) if matches!(self.operand, Operand::Time(..)) => match given.as_str().and_then(time::instant) {
                Some(_) => t!(reason_condition_failed, condition),
                None => t!(reason_field_no_time, condition, field),
            },
            Some(given) if !self.operator.takes_no_value() && discriminant(given) != discriminant(wanted) => {
                t!(reason_field_wrong_type, condition, field, given = type_name(given), wanted = type_name(wanted))
            }
            Some(_) => t!(reason_condition_failed, condition),
        }
    }

    /// About what a filter writes for it.
    pub fn written_bytes(&self) -> usize {
        // Both dialects spell out what a time looks like.
        const TIME_TESTS: usize = 3_000;
        self.bytes() + if matches!(self.operand, Operand::Time(..)) { TIME_TESTS } else { 0 }
    }

    /// About what it takes in memory.
    pub fn bytes(&self) -> usize {
        // What the allocator adds to its few small blocks.
        const OVERHEAD: usize = 96;
        let operand = match &self.operand {
            Operand::One(value) => value.as_str().map_or(0, str::len),
            Operand::List(list) => list.heap_bytes(),
            Operand::Time(_, written) => written.len(),
            Operand::UserId | Operand::UserEmail => 0,
        };
        size_of::<Self>() + OVERHEAD + self.field.len() + operand
    }
}
