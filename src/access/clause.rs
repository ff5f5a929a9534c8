//! A condition, made ready to be asked many times.

use std::slice::from_ref;

use serde_json::{Value, json};
use uuid::fmt::Hyphenated;

use super::{
    Condition, Fact, Layers, Operator, Predicate, Subject,
    list::List,
    record::Datum,
    scalar::Scalar,
    size::Size,
    subject::Spelling,
    time::{self, Time},
};
use crate::text::t;

/// A denial repeats a value of up to this much JSON whole.
const MAX_QUOTED_BYTES: usize = 2_048;
const ROOM: Spelling = [0; Hyphenated::LENGTH];

pub struct Clause {
    field: String,
    /// Where the field is none of the row's.
    about: Option<Fact>,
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
    Fact(Fact),
}

/// As in SQL, a missing or null value fails every operator but `is_null`. So does a value of another type.
fn accepts(operator: Operator, given: Datum<'_>, expected: Datum<'_>) -> bool {
    use Datum::{Lists, Missing, One};
    match (operator, given, expected) {
        (_, Missing, _) => operator == Operator::IsNull,
        (Operator::NotNull, ..) | (Operator::NotIn, _, Lists([])) => true,
        (Operator::In | Operator::NotIn, One(given), Lists([list])) => {
            list.contains(given) == Some(operator == Operator::In)
        }
        (Operator::Overlaps, Lists(items), Lists([list])) => {
            let alike = list.values().next().and_then(|first| items.iter().find(|items| items.has_type_of(first)));
            alike.is_some_and(|items| items.overlaps(list))
        }
        (Operator::Contains, Lists(items), One(value)) => items.iter().any(|items| items.contains(value) == Some(true)),
        (_, _, One(Scalar::Boolean(_))) if operator.orders() => false,
        (_, One(given), One(expected)) => given.compare(expected).is_some_and(|ordering| operator.accepts(ordering)),
        _ => false,
    }
}

impl Clause {
    pub fn of(Condition { field, operator, value }: Condition) -> Self {
        let is_long = value.as_str().is_some_and(|text| text.len() > MAX_QUOTED_BYTES)
            || serde_json::to_writer([0_u8; MAX_QUOTED_BYTES].as_mut_slice(), &value).is_err();
        let operand = match (&value, Fact::of_value(&value), Time::of(&value)) {
            (Value::Array(list), ..) => Operand::List(List::of(list)),
            (_, Some(fact), _) => Operand::Fact(fact),
            (_, _, Some(time)) => Operand::Time(time, value[time.key()].as_str().unwrap_or_default().into()),
            _ => Operand::One(value),
        };
        Self { about: Fact::of_field(&field), field, operator, operand, is_long }
    }

    fn given<'a>(&self, subject: &'a Subject<'_>, row: Layers<'a>, room: &'a mut Spelling) -> Datum<'a> {
        match &self.about {
            Some(fact) => subject.fact(fact, room),
            None => row.get(&self.field),
        }
    }

    /// A time is compared apart.
    fn expected<'a>(&'a self, subject: &'a Subject<'_>, room: &'a mut Spelling) -> Datum<'a> {
        match &self.operand {
            Operand::One(value) => Scalar::of(value).map_or(Datum::Missing, Datum::One),
            Operand::List(list) => Datum::Lists(from_ref(list)),
            Operand::Fact(fact) => subject.fact(fact, room),
            Operand::Time(..) => Datum::Missing,
        }
    }

    pub fn holds(&self, subject: &Subject<'_>, row: Layers<'_>) -> bool {
        let [mut left, mut right] = [ROOM; 2];
        match (self.given(subject, row, &mut left), &self.operand) {
            (Datum::One(Scalar::Text(given)), Operand::Time(time, _)) => {
                time::instant(given).is_some_and(|given| self.operator.accepts(given.cmp(&time.as_of(subject.now))))
            }
            (given, _) => accepts(self.operator, given, self.expected(subject, &mut right)),
        }
    }

    /// What it asks of a row, with the user, the app and the present filled in. The error is its answer for every row.
    fn on_rows(&self, subject: &Subject<'_>) -> Result<Predicate, bool> {
        if self.about.is_some() {
            return Err(self.holds(subject, Layers([None; 2])));
        }
        let (mut room, operator) = (ROOM, self.operator);
        let (operator, value) = match (&self.operand, self.expected(subject, &mut room)) {
            (Operand::Time(time, _), _) => (operator, json!({"time": time::spelled(time.as_of(subject.now))})),
            _ if operator.takes_no_value() => (operator, Value::Null),
            (_, Datum::Lists([])) if operator == Operator::NotIn => (Operator::NotNull, Value::Null),
            (_, Datum::Lists([list])) if operator.takes_list() => {
                (operator, list.values().map(Scalar::to_value).collect())
            }
            (_, Datum::One(Scalar::Boolean(_))) if operator.orders() => return Err(false),
            (_, Datum::One(value)) if !operator.takes_list() => (operator, value.to_value()),
            _ => return Err(false),
        };
        Ok(Predicate::Compare { field: self.field.clone(), operator, value })
    }

    /// Whether every row meets them all. `None` if no row can.
    pub(super) fn met_by_every_row(clauses: &[Self], subject: &Subject<'_>) -> Option<bool> {
        clauses.iter().try_fold(true, |so_far, clause| {
            let needs_subject = clause.about.is_some() || matches!(clause.operand, Operand::Fact(_));
            match needs_subject.then(|| clause.on_rows(subject)) {
                Some(Err(holds)) => holds.then_some(so_far),
                _ => Some(false),
            }
        })
    }

    /// What they all ask of a row. `None` if no row can meet them.
    pub fn all_on_rows(clauses: &[Self], subject: &Subject<'_>) -> Option<Vec<Predicate>> {
        let open = clauses.iter().map(|clause| clause.on_rows(subject)).filter(|open| !matches!(open, Err(true)));
        open.map(Result::ok).collect()
    }

    /// The condition as a denial repeats it, and why it fails. `rule` makes a sentence of the condition in words.
    pub fn failure(&self, subject: &Subject<'_>, row: Layers<'_>, rule: fn(&str) -> String) -> (Condition, String) {
        let quote = |value: Scalar<'_>| if self.is_long { value.abridged() } else { value.to_value() };
        let (value, length) = match &self.operand {
            Operand::One(value) => (Scalar::of(value).map(quote).unwrap_or_default(), 1),
            Operand::List(list) => {
                let shown = if self.is_long { Condition::SHOWN_VALUES } else { usize::MAX };
                (list.values().take(shown).map(quote).collect::<Value>(), list.values().len())
            }
            Operand::Time(time, written) => (json!({time.key(): written}), 1),
            Operand::Fact(fact) => (fact.to_value(), 1),
        };
        let quoted = Condition { field: self.field.clone(), operator: self.operator, value };
        let reason = rule(&quoted.sentence_among(length));
        match self.mismatch(subject, row) {
            Some(detail) => (quoted, t!(reason_with_detail, reason, detail)),
            None => (quoted, reason),
        }
    }

    /// Where the two sides could not even be compared.
    fn mismatch(&self, subject: &Subject<'_>, row: Layers<'_>) -> Option<String> {
        let [mut left, mut right] = [ROOM; 2];
        let (given, expected) = (self.given(subject, row, &mut left), self.expected(subject, &mut right));
        let (field, unset) = (&self.field, |fact: &Fact| t!(reason_fact_missing, fact = fact.in_words()));
        let wanted = match (given, expected, &self.operand) {
            (Datum::Missing, ..) => {
                return Some(match (&self.about, row.near(field)) {
                    (Some(fact), _) => unset(fact),
                    (None, Some(near)) => t!(reason_field_other_case, field, near),
                    (None, None) => t!(reason_field_missing, field),
                });
            }
            (Datum::One(Scalar::Text(text)), _, Operand::Time(..)) if time::instant(text).is_some() => return None,
            (.., Operand::Time(..)) => t!(label_type_time),
            (_, Datum::Missing, Operand::Fact(fact)) => return Some(unset(fact)),
            (_, _, Operand::Fact(fact)) if matches!(expected, Datum::Lists(_)) != self.operator.takes_list() => {
                let wanted = if self.operator.takes_list() { t!(label_type_list) } else { t!(label_type_single) };
                return Some(t!(reason_fact_wrong_type, fact = fact.in_words(), given = expected.type_name(), wanted));
            }
            _ if self.operator.takes_no_value() => return None,
            _ if self.operator.looks_into_list() => t!(label_type_list),
            (_, Datum::Lists(lists), _) => Datum::One(lists.first()?.values().next()?).type_name(),
            _ => expected.type_name(),
        };
        match (&self.about, given.type_name()) {
            (_, given) if given == wanted => None,
            (Some(fact), given) => Some(t!(reason_fact_wrong_type, fact = fact.in_words(), given, wanted)),
            (None, _) if matches!(self.operand, Operand::Time(..)) => Some(t!(reason_field_no_time, field)),
            (None, given) => Some(t!(reason_field_wrong_type, field, given, wanted)),
        }
    }

    pub fn size(&self) -> Size {
        // What the allocator adds to its few small blocks.
        const OVERHEAD: usize = 96;
        // Both dialects spell out what a time looks like.
        const TIME_TESTS: usize = 3_000;
        let (steps, operand_bytes) = match &self.operand {
            Operand::One(value) => (1, value.as_str().map_or(0, str::len)),
            Operand::List(list) if self.operator == Operator::Overlaps => (list.values().len(), list.heap_bytes()),
            Operand::List(list) => (1, list.heap_bytes()),
            Operand::Time(_, written) => (1, written.len()),
            Operand::Fact(fact) => (1, fact.name().len()),
        };
        let bytes = size_of::<Self>() + OVERHEAD + self.field.len() + operand_bytes;
        Size {
            steps,
            facts: usize::from(matches!(&self.operand, Operand::Fact(fact) if fact.is_list() != Some(false))),
            looks_into_lists: self.operator.looks_into_list(),
            bytes,
            written_bytes: bytes + if matches!(self.operand, Operand::Time(..)) { TIME_TESTS } else { 0 },
        }
    }
}
