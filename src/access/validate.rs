//! Turns submitted policies and requirements into valid ones, or names the place that is wrong.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::ToSchema;

use super::{
    Condition, Fact, Operator, Policy, Requirement, Role, Shallow,
    limits::{MAX_CONDITIONS, MAX_STRING_BYTES, excess},
    requirements::ANY,
    time::{MAX_OFFSET_DAYS, Time},
    values::{check_list, check_scalar},
};
use crate::{
    identifier::check_identifier,
    ids::PolicyId,
    text::{quoted, t},
};

// Not translated: JSON.
const OBJECTS: &str = r#"{"user":"id"}, {"app":"id"}, {"time":"2026-01-31T00:00:00Z"}, {"now":"-30d"}"#;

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
    /// A row's field, `user.NAME` or `app.NAME`.
    pub field: String,
    #[schema(value_type = Operator)]
    pub operator: String,
    /// Left out for `is_null` and `not_null`.
    #[serde(default, deserialize_with = "Shallow::value")]
    pub value: Value,
}

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({
    "entity": "*", "action": "*", "conditions": [{"field": "workspace_id", "operator": "eq", "value": {"app": "id"}}]
}))]
pub struct RequirementDraft {
    /// Or `*` for any.
    pub entity: String,
    /// Or `*` for any.
    pub action: String,
    pub conditions: Vec<ConditionDraft>,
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
    pub(super) fn in_set(place: impl Into<String>, problem: String) -> Self {
        Self { place: place.into(), message: problem.clone(), problem }
    }

    pub(super) fn at(place: String, problem: &str) -> Self {
        Self { message: t!(invalid_policy_at, place, problem), place, problem: problem.into() }
    }
}

fn validate_conditions(prefix: &str, drafts: Vec<ConditionDraft>) -> Result<Vec<Condition>, PolicyFault> {
    if drafts.len() > MAX_CONDITIONS {
        return Err(PolicyFault::at(format!("{prefix}conditions"), &t!(invalid_condition_count, max = MAX_CONDITIONS)));
    }
    let validate = |(index, draft): (usize, ConditionDraft)| {
        draft
            .validate()
            .map_err(|(part, problem)| PolicyFault::at(format!("{prefix}conditions[{index}].{part}"), &problem))
    };
    drafts.into_iter().enumerate().map(validate).collect()
}

impl RequirementDraft {
    pub(super) fn validate_at(self, prefix: &str) -> Result<Requirement, PolicyFault> {
        let at = |place: &str, problem: &str| PolicyFault::at(format!("{prefix}{place}"), problem);
        for (place, name) in [("entity", &self.entity), ("action", &self.action)] {
            if name != ANY {
                check_identifier(name).map_err(|problem| at(place, &problem))?;
            }
        }
        let conditions = validate_conditions(prefix, self.conditions)?;
        match conditions.iter().position(|condition| excess(condition) > 0) {
            _ if conditions.is_empty() => Err(at("conditions", t!(invalid_requirement_empty))),
            Some(index) => {
                Err(at(&format!("conditions[{index}].value"), &t!(invalid_value_too_long, max = MAX_STRING_BYTES)))
            }
            None => Ok(Requirement { entity: self.entity, action: self.action, conditions }),
        }
    }
}

impl PolicyDraft {
    pub fn validate(self, id: PolicyId, custom_roles: &[String]) -> Result<Policy, PolicyFault> {
        self.validate_at("", id, &custom_roles.iter().map(String::as_str).collect())
    }

    pub(super) fn validate_at(
        self,
        prefix: &str,
        id: PolicyId,
        custom_roles: &HashSet<&str>,
    ) -> Result<Policy, PolicyFault> {
        let at = |place: &str, message: &str| PolicyFault::at(format!("{prefix}{place}"), message);
        check_identifier(&self.entity).map_err(|message| at("entity", &message))?;
        check_identifier(&self.action).map_err(|message| at("action", &message))?;
        if self.roles.is_empty() {
            return Err(at("roles", t!(invalid_policy_no_role)));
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
        let conditions = validate_conditions(prefix, self.conditions)?;
        Ok(Policy { id, entity: self.entity, action: self.action, roles, conditions })
    }
}

impl Policy {
    /// A policy that was stored with strings over the limit can be saved again, as long as they do not grow.
    /// `prefix` is its place in a set.
    pub fn check_strings(&self, prefix: &str, stored: Option<&Self>) -> Result<(), PolicyFault> {
        let total = |policy: &Self| policy.conditions.iter().map(excess).sum::<usize>();
        match self.conditions.iter().position(|condition| excess(condition) > 0) {
            Some(index) if total(self) > stored.map_or(0, total) => Err(PolicyFault::at(
                format!("{prefix}conditions[{index}].value"),
                &t!(invalid_value_too_long, max = MAX_STRING_BYTES),
            )),
            _ => Ok(()),
        }
    }
}

impl ConditionDraft {
    fn validate(mut self) -> Result<Condition, (&'static str, String)> {
        let fact = Fact::of_field(&self.field);
        check_identifier(fact.as_ref().map_or(&self.field, Fact::name)).map_err(|message| ("field", message))?;
        let operator: Operator = self.operator.parse().map_err(|_| {
            let names: Vec<&str> = Operator::ALL.iter().map(|operator| operator.as_str()).collect();
            ("operator", t!(invalid_operator, name = quoted(&self.operator), operators = names.join(", ")))
        })?;
        if matches!(fact, Some(Fact::Groups)) && !operator.looks_into_list() {
            return Err(("operator", t!(invalid_operator_on_groups).into()));
        }
        check_operand(operator, &self.value).map_err(|message| ("value", message))?;
        if matches!(fact, Some(Fact::UserEmail)) {
            spell_as_stored(&mut self.value);
        }
        Ok(Condition { field: self.field, operator, value: self.value })
    }
}

/// Pages show an address with its domain's own letters, and a check compares it in ASCII.
fn spell_as_stored(value: &mut Value) {
    match value {
        Value::Array(list) => list.iter_mut().for_each(spell_as_stored),
        Value::String(text) => {
            if let Some((local, domain)) = text.rsplit_once('@').filter(|(_, domain)| !domain.is_ascii())
                && let Ok(domain) = idna::domain_to_ascii_strict(domain)
            {
                *text = format!("{local}@{domain}");
            }
        }
        _ => {}
    }
}

fn check_operand(operator: Operator, value: &Value) -> Result<(), String> {
    match value {
        Value::Null if operator.takes_no_value() => Ok(()),
        _ if operator.takes_no_value() => Err(t!(invalid_value_unwanted, operator = operator.as_str())),
        _ if let Some(fact) = Fact::of_value(value) => match (fact.is_list(), operator.takes_list()) {
            (Some(true), false) => Err(t!(invalid_value_is_list).into()),
            (Some(false), true) => Err(t!(invalid_value_needs_list, operator = operator.as_str())),
            _ => check_identifier(fact.name()),
        },
        Value::Array(list) if operator.takes_list() => check_list(list),
        Value::Array(_) => Err(t!(invalid_value_is_list).into()),
        _ if operator.takes_list() => Err(t!(invalid_value_needs_list, operator = operator.as_str())),
        Value::Bool(_) if operator.orders() => Err(t!(invalid_value_unordered).into()),
        Value::Object(object) => match object.keys().next().filter(|_| object.len() == 1).map(String::as_str) {
            Some("time" | "now") if operator.looks_into_list() => Err(t!(invalid_value_time_in_list).into()),
            Some("time" | "now") if Time::of(value).is_some() => Ok(()),
            Some("time") => Err(t!(invalid_value_time).into()),
            Some("now") => Err(t!(invalid_value_offset, max = MAX_OFFSET_DAYS)),
            _ => Err(t!(invalid_value_object, objects = OBJECTS)),
        },
        scalar => check_scalar(scalar),
    }
}
