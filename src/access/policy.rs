use std::{borrow::Cow, cmp::Ordering};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use strum::{EnumString, IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use super::{
    Role, Subject,
    scalar::{compare, type_name},
};
use crate::{identifier::humanize, ids::PolicyId};

/// The fields of the row that a check asks about.
pub type Record = Map<String, Value>;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Operator {
    Eq,
    Neq,
    In,
    NotIn,
    Gt,
    Gte,
    Lt,
    Lte,
}

impl Operator {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn as_str(self) -> &'static str {
        self.into()
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Eq => "is",
            Self::Neq => "is not",
            Self::In => "is one of",
            Self::NotIn => "is none of",
            Self::Gt => "is above",
            Self::Gte => "is at least",
            Self::Lt => "is below",
            Self::Lte => "is at most",
        }
    }

    pub(crate) fn takes_list(self) -> bool {
        matches!(self, Self::In | Self::NotIn)
    }

    pub(crate) fn orders(self) -> bool {
        matches!(self, Self::Gt | Self::Gte | Self::Lt | Self::Lte)
    }

    fn accepts(self, ordering: Ordering) -> bool {
        match self {
            Self::Eq | Self::In => ordering.is_eq(),
            Self::Neq | Self::NotIn => ordering.is_ne(),
            Self::Gt => ordering.is_gt(),
            Self::Gte => ordering.is_ge(),
            Self::Lt => ordering.is_lt(),
            Self::Lte => ordering.is_le(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Condition {
    pub field: String,
    pub operator: Operator,
    /// A string, number or boolean, a list of one of those, `{"user": "id"}` or `{"user": "email"}`.
    pub value: Value,
}

impl Condition {
    /// The value, with a reference to the user filled in.
    pub(super) fn value_for(&self, subject: &Subject<'_>) -> Cow<'_, Value> {
        match self.value.get("user").and_then(Value::as_str) {
            Some("id") => Cow::Owned(subject.id.to_string().into()),
            Some("email") => Cow::Owned(subject.email.into()),
            _ => Cow::Borrowed(&self.value),
        }
    }

    /// As in SQL, a missing or null field fails every operator. So does a value of another type.
    pub(super) fn holds(&self, subject: &Subject<'_>, record: &Record) -> bool {
        let Some(actual) = record.get(&self.field) else { return false };
        let accepts =
            |expected: &Value| compare(actual, expected).is_some_and(|ordering| self.operator.accepts(ordering));
        match (self.operator, self.value_for(subject).as_ref()) {
            (Operator::In, Value::Array(list)) => list.iter().any(accepts),
            (Operator::NotIn, Value::Array(list)) => !list.is_empty() && list.iter().all(accepts),
            (operator, expected) => !operator.takes_list() && accepts(expected),
        }
    }

    /// Why the record's field cannot pass whatever its value, if that is so.
    pub(super) fn misfit(&self, subject: &Subject<'_>, record: &Record) -> Option<String> {
        let (field, expected) = (&self.field, self.value_for(subject));
        let Some(actual) = record.get(field).filter(|actual| !actual.is_null()) else {
            return Some(format!("The record has no {field}."));
        };
        let (given, wanted) = (type_name(actual), type_name(expected.get(0).unwrap_or(&expected)));
        (given != wanted).then(|| format!("The record's {field} is {given}, not {wanted}."))
    }

    pub(crate) fn sentence(&self) -> String {
        const SHOWN: usize = 8;
        let value = match &self.value {
            Value::Array(list) => {
                let shown: Vec<String> = list.iter().take(SHOWN).map(Value::to_string).collect();
                let rest = if list.len() > SHOWN { format!(" and {} more", list.len() - SHOWN) } else { String::new() };
                shown.join(", ") + &rest
            }
            value => match value.get("user").and_then(Value::as_str) {
                Some(attribute) => format!("the user's {attribute}"),
                None => value.to_string(),
            },
        };
        format!("{} {} {value}", self.field, self.operator.label())
    }
}

/// A rule that has passed validation. It allows when one role matches and all conditions hold.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Policy {
    pub id: PolicyId,
    pub entity: String,
    pub action: String,
    /// Custom roles, and rungs, each of which means that rung or higher.
    pub roles: Vec<String>,
    pub conditions: Vec<Condition>,
}

impl Policy {
    /// The first of its roles that the subject has.
    pub(super) fn role_held_by(&self, subject: &Subject<'_>) -> Option<&str> {
        let held = |name: &&String| match Role::named(name) {
            Some(rung) => subject.standing.rung() >= Some(rung),
            None => subject.custom_roles.contains(name) && (!subject.standing.read_only || self.action == "read"),
        };
        self.roles.iter().find(held).map(String::as_str)
    }

    pub fn says_the_same_as(&self, other: &Self) -> bool {
        (&self.entity, &self.action, &self.roles, &self.conditions)
            == (&other.entity, &other.action, &other.roles, &other.conditions)
    }

    pub fn who(&self) -> Vec<String> {
        self.roles.iter().map(|name| Role::named(name).map_or_else(|| humanize(name), Role::or_higher)).collect()
    }

    pub fn what(&self) -> String {
        format!("{} {}", humanize(&self.action), humanize(&self.entity))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct PolicySet {
    /// The custom roles.
    pub roles: Vec<String>,
    pub policies: Vec<Policy>,
}

impl PolicySet {
    pub(super) fn about<'a>(&'a self, entity: &'a str, action: &'a str) -> impl Iterator<Item = &'a Policy> {
        self.policies.iter().filter(move |policy| policy.entity == entity && policy.action == action)
    }
}
