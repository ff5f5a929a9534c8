//! Turns submitted policies into valid ones, or names the place that is wrong.

use std::{collections::HashSet, mem::discriminant};

use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::ToSchema;

use super::{
    Condition, Operator, Policy, PolicySet, Role, Shallow,
    limits::{MAX_CONDITIONS, MAX_CUSTOM_ROLES, MAX_LIST_VALUES, MAX_POLICIES, MAX_STRING_BYTES, excess},
    time::{MAX_OFFSET_DAYS, Time},
};
use crate::{
    identifier::check_identifier,
    ids::PolicyId,
    text::{quoted, t},
};

// Not translated: JSON.
const OBJECTS: &str = r#"{"user":"id"}, {"user":"email"}, {"time":"2026-01-31T00:00:00Z"}, {"now":"-30d"}"#;

/// Unknown fields are refused: a mistyped `conditions` would otherwise allow every row.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({
    "entity": "invoice", "action": "update", "roles": ["config_manager"],
    "conditions": [{"field": "status", "operator": "in", "value": ["draft", "sent"]}]
}))]
pub struct PolicyDraft {
    /// In a policy set, the id to keep. Elsewhere it is ignored, so that what was read can be sent back.
    #[serde(default, skip_serializing)]
    pub id: Option<PolicyId>,
    pub entity: String,
    pub action: String,
    pub roles: Vec<String>,
    #[serde(default)]
    pub conditions: Vec<ConditionDraft>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ConditionDraft {
    pub field: String,
    #[schema(value_type = Operator)]
    pub operator: String,
    /// Left out for `is_null` and `not_null`.
    #[serde(default, deserialize_with = "Shallow::value")]
    pub value: Value,
}

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct PolicySetDraft {
    pub roles: Vec<String>,
    pub policies: Vec<PolicyDraft>,
}

pub fn check_custom_role_name(name: &str) -> Result<(), String> {
    check_identifier(name)?;
    let lower = name.to_ascii_lowercase();
    if Role::named(&lower).is_some() || lower == "superadmin" {
        return Err(t!(invalid_custom_role_built_in, name = quoted(name)));
    }
    Ok(())
}

#[derive(Debug)]
pub struct PolicyFault {
    /// The path of the field, such as `policies[2].roles`.
    pub place: String,
    /// What is wrong, to show beside the field.
    pub problem: String,
    /// The same, to show alone.
    pub message: String,
}

impl PolicyFault {
    fn in_set(place: impl Into<String>, problem: String) -> Self {
        Self { place: place.into(), message: problem.clone(), problem }
    }

    fn in_policy(place: String, problem: &str) -> Self {
        Self { message: t!(invalid_policy_at, place, problem), place, problem: problem.into() }
    }
}

impl PolicySetDraft {
    pub fn validate(self, mut new_id: impl FnMut() -> PolicyId) -> Result<PolicySet, PolicyFault> {
        if self.policies.len() > MAX_POLICIES {
            return Err(PolicyFault::in_set("policies", t!(invalid_policy_count, max = MAX_POLICIES)));
        }
        if self.roles.len() > MAX_CUSTOM_ROLES {
            return Err(PolicyFault::in_set("roles", t!(invalid_custom_role_count, max = MAX_CUSTOM_ROLES)));
        }
        for (index, name) in self.roles.iter().enumerate() {
            check_custom_role_name(name).map_err(|problem| PolicyFault::in_set(format!("roles[{index}]"), problem))?;
        }
        let mut roles = self.roles;
        roles.sort();
        roles.dedup();
        let known = roles.iter().map(String::as_str).collect();
        let policies = (self.policies.into_iter().enumerate())
            .map(|(index, draft)| draft.validate_at(&format!("policies[{index}]."), new_id(), &known))
            .collect::<Result<_, _>>()?;
        Ok(PolicySet { roles, policies })
    }
}

impl PolicyDraft {
    pub fn validate(self, id: PolicyId, custom_roles: &[String]) -> Result<Policy, PolicyFault> {
        self.validate_at("", id, &custom_roles.iter().map(String::as_str).collect())
    }

    fn validate_at(self, prefix: &str, id: PolicyId, custom_roles: &HashSet<&str>) -> Result<Policy, PolicyFault> {
        let at = |place: &str, message: &str| PolicyFault::in_policy(format!("{prefix}{place}"), message);
        check_identifier(&self.entity).map_err(|message| at("entity", &message))?;
        check_identifier(&self.action).map_err(|message| at("action", &message))?;
        if self.roles.is_empty() {
            return Err(at("roles", t!(invalid_policy_no_role)));
        }
        if self.conditions.len() > MAX_CONDITIONS {
            return Err(at("conditions", &t!(invalid_condition_count, max = MAX_CONDITIONS)));
        }
        let (mut roles, mut seen) = (Vec::new(), HashSet::new());
        for (index, name) in self.roles.into_iter().enumerate() {
            let name = match Role::named(&name) {
                Some(rung) => rung.as_str().to_owned(),
                None if custom_roles.contains(name.as_str()) => name,
                None => {
                    return Err(at(&format!("roles[{index}]"), &t!(invalid_policy_role, name = quoted(&name))));
                }
            };
            if seen.insert(name.clone()) {
                roles.push(name);
            }
        }
        let conditions = (self.conditions.into_iter().enumerate())
            .map(|(index, draft)| {
                draft.validate().map_err(|(part, message)| at(&format!("conditions[{index}].{part}"), &message))
            })
            .collect::<Result<_, _>>()?;
        Ok(Policy { id, entity: self.entity, action: self.action, roles, conditions })
    }
}

impl Policy {
    /// A policy that was stored with strings over the limit can be saved again, as long as they do not grow.
    /// `prefix` is its place in a set.
    pub fn check_strings(&self, prefix: &str, stored: Option<&Self>) -> Result<(), PolicyFault> {
        let total = |policy: &Self| policy.conditions.iter().map(excess).sum::<usize>();
        match self.conditions.iter().position(|condition| excess(condition) > 0) {
            Some(index) if total(self) > stored.map_or(0, total) => Err(PolicyFault::in_policy(
                format!("{prefix}conditions[{index}].value"),
                &t!(invalid_value_too_long, max = MAX_STRING_BYTES),
            )),
            _ => Ok(()),
        }
    }
}

impl ConditionDraft {
    fn validate(self) -> Result<Condition, (&'static str, String)> {
        check_identifier(&self.field).map_err(|message| ("field", message))?;
        let operator: Operator = self.operator.parse().map_err(|_| {
            let names: Vec<&str> = Operator::ALL.iter().map(|operator| operator.as_str()).collect();
            ("operator", t!(invalid_operator, name = quoted(&self.operator), operators = names.join(", ")))
        })?;
        check_operand(operator, &self.value).map_err(|message| ("value", message))?;
        Ok(Condition { field: self.field, operator, value: self.value })
    }
}

fn check_operand(operator: Operator, value: &Value) -> Result<(), String> {
    match value {
        Value::Null if operator.takes_no_value() => Ok(()),
        _ if operator.takes_no_value() => Err(t!(invalid_value_unwanted, operator = operator.as_str())),
        Value::Array(list) if operator.takes_list() => check_list(list),
        Value::Array(_) => Err(t!(invalid_value_is_list).into()),
        _ if operator.takes_list() => Err(t!(invalid_value_needs_list, operator = operator.as_str())),
        Value::Bool(_) if operator.orders() => Err(t!(invalid_value_unordered).into()),
        Value::Object(object) => match object.keys().next().filter(|_| object.len() == 1).map(String::as_str) {
            Some("user") if matches!(value["user"].as_str(), Some("id" | "email")) => Ok(()),
            Some("time" | "now") if operator.looks_into_list() => Err(t!(invalid_value_time_in_list).into()),
            Some("time" | "now") if Time::of(value).is_some() => Ok(()),
            Some("time") => Err(t!(invalid_value_time).into()),
            Some("now") => Err(t!(invalid_value_offset, max = MAX_OFFSET_DAYS)),
            _ => Err(t!(invalid_value_object, objects = OBJECTS)),
        },
        scalar => check_scalar(scalar),
    }
}

fn check_list(list: &[Value]) -> Result<(), String> {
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
fn check_scalar(value: &Value) -> Result<(), String> {
    match value {
        Value::String(text) if text.contains('\0') => Err(t!(invalid_value_nul).into()),
        Value::Number(number) if number.is_u64() && !number.is_i64() => Err(t!(invalid_value_too_big).into()),
        Value::String(_) | Value::Number(_) | Value::Bool(_) => Ok(()),
        _ => Err(t!(invalid_value_type).into()),
    }
}
