//! Conditions to and from the form's fields.

use serde_json::{Value, json};

use crate::{
    access::{Condition, ConditionDraft, Fact, Operator, Shallow, Time, instant, spelled},
    ui::prelude::*,
};

/// A condition as the form holds it. `kind` says how to read `value`.
#[derive(Clone, Debug, Default, PartialEq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct TypedCondition {
    pub field: String,
    pub operator: String,
    pub kind: String,
    pub value: String,
}

impl TypedCondition {
    pub fn of(condition: &Condition) -> Self {
        let values = condition.values();
        let time = Time::of(&condition.value).map(Time::key);
        let fact = Fact::of_value(&condition.value);
        let kind = match values.first() {
            Some(Value::Number(_)) => "number",
            Some(Value::Bool(_)) => "boolean",
            _ => match &fact {
                Some(fact @ (Fact::UserId | Fact::UserEmail | Fact::Groups)) => fact.name(),
                other => other.as_ref().map(Fact::holder).or(time).unwrap_or("text"),
            },
        };
        // Text that commas, or an input's trimming of line breaks, would change is shown as JSON.
        let is_list = condition.value.is_array();
        let awkward = |text: &str| {
            text.contains(['\n', '\r'])
                || text.starts_with(['"', '['])
                || (is_list && (text.contains(',') || text.trim() != text || text.is_empty()))
        };
        let value = match &condition.value {
            Value::Object(_) | Value::Null => condition.value[kind].as_str().unwrap_or_default().into(),
            whole if values.iter().filter_map(Value::as_str).any(awkward) => whole.to_string(),
            _ => values
                .iter()
                .map(|value| value.as_str().map_or_else(|| value.to_string(), str::to_owned))
                .collect::<Vec<_>>()
                .join(", "),
        };
        Self { field: condition.field.clone(), operator: condition.operator.as_str().into(), kind: kind.into(), value }
    }

    pub fn into_draft(self) -> Result<ConditionDraft, String> {
        let one = |text: &str| match self.kind.as_str() {
            "number" => text
                .trim()
                .parse()
                .map(Value::Number)
                .map_err(|_| t!(permissions_not_a_number, value = model::quoted(text))),
            "boolean" => text
                .trim()
                .to_ascii_lowercase()
                .parse()
                .map(Value::Bool)
                .map_err(|_| t!(permissions_not_a_boolean).to_owned()),
            _ => Ok(text.into()),
        };
        let as_json = Some(&self.value)
            .filter(|text| text.starts_with(['"', '[']))
            .and_then(|text| serde_json::from_str(text).ok());
        let value = match as_json {
            _ if self.operator.parse().is_ok_and(Operator::takes_no_value) => Value::Null,
            _ if self.kind == "now" => json!({"now": self.value.trim()}),
            _ if self.kind == "time" => time(self.value.trim())?,
            _ if matches!(self.kind.as_str(), "id" | "email" | "groups") => json!({"user": self.kind}),
            _ if matches!(self.kind.as_str(), "user" | "app") => json!({&self.kind: self.value.trim()}),
            Some(Shallow(value)) => value,
            None if self.operator.parse().is_ok_and(Operator::takes_list) => self
                .value
                .split(',')
                .map(str::trim)
                .filter(|text| !text.is_empty())
                .map(one)
                .collect::<Result<_, _>>()?,
            None => one(&self.value)?,
        };
        Ok(ConditionDraft { field: self.field.trim().into(), operator: self.operator, value })
    }
}

/// A form may leave out the zone, or the time of day.
fn time(text: &str) -> Result<Value, String> {
    let as_typed = json!({"time": text});
    if Time::of(&as_typed).is_some() {
        return Ok(as_typed);
    }
    let time = instant(text).ok_or_else(|| t!(permissions_not_a_time, value = model::quoted(text)))?;
    Ok(json!({"time": spelled(time)}))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn editing_a_condition_without_touching_it_keeps_its_value() {
        let scalars = [
            json!("a, b"),
            json!(" padded "),
            json!(""),
            json!("5"),
            json!("\"quoted\""),
            json!("[1]"),
            json!("two\nlines"),
            json!(1.5),
            json!(i64::MAX),
            json!(true),
            json!({"user": "email"}),
            json!({"user": "groups"}),
            json!({"user": "external_id"}),
            json!({"user": "user"}),
            json!({"app": "id"}),
            json!({"time": "2026-01-31T01:00:00.5+01:00"}),
            json!({"now": "-30d"}),
        ];
        let lists = [
            json!(["draft", "sent"]),
            json!(["a, b", "c"]),
            json!([""]),
            json!([" x"]),
            json!([1, 2.5]),
            json!([false]),
        ];
        let others =
            [(Operator::IsNull, json!(null)), (Operator::Contains, json!("a, b")), (Operator::Overlaps, json!([1]))];
        let plain =
            scalars.map(|value| (Operator::Eq, value)).into_iter().chain(lists.map(|value| (Operator::In, value)));
        for (operator, value) in plain.chain(others) {
            let condition = Condition { field: "f".into(), operator, value: value.clone() };
            assert_eq!(TypedCondition::of(&condition).into_draft().unwrap().value, value);
        }
    }
}
