use std::{borrow::Cow, cmp::Ordering, mem::discriminant};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use strum::{EnumString, IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use super::{
    Role, Subject,
    scalar::{compare, type_name},
};
use crate::{identifier::humanize, ids::PolicyId, text::t};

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
            Self::Eq => t!(operator_eq),
            Self::Neq => t!(operator_neq),
            Self::In => t!(operator_in),
            Self::NotIn => t!(operator_not_in),
            Self::Gt => t!(operator_gt),
            Self::Gte => t!(operator_gte),
            Self::Lt => t!(operator_lt),
            Self::Lte => t!(operator_lte),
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
    pub(super) fn misfit(&self, subject: &Subject<'_>, record: &Record) -> Option<Misfit> {
        let Some(actual) = record.get(&self.field).filter(|actual| !actual.is_null()) else {
            return Some(Misfit::Missing);
        };
        let expected = self.value_for(subject);
        let wanted = expected.get(0).unwrap_or(&expected);
        (discriminant(actual) != discriminant(wanted))
            .then(|| Misfit::WrongType { given: type_name(actual), wanted: type_name(wanted) })
    }

    pub(crate) fn sentence(&self) -> String {
        let (field, value) = (&self.field, self.value_in_words());
        match self.operator {
            Operator::Eq => t!(operator_eq_condition, field, value),
            Operator::Neq => t!(operator_neq_condition, field, value),
            Operator::In => t!(operator_in_condition, field, value),
            Operator::NotIn => t!(operator_not_in_condition, field, value),
            Operator::Gt => t!(operator_gt_condition, field, value),
            Operator::Gte => t!(operator_gte_condition, field, value),
            Operator::Lt => t!(operator_lt_condition, field, value),
            Operator::Lte => t!(operator_lte_condition, field, value),
        }
    }

    fn value_in_words(&self) -> Cow<'static, str> {
        const SHOWN: usize = 8;
        match (&self.value, self.value.get("user").and_then(Value::as_str)) {
            (Value::Array(list), _) => {
                let values = list.iter().take(SHOWN).map(Value::to_string).collect::<Vec<_>>().join(", ");
                let count = list.len().saturating_sub(SHOWN);
                if count > 0 { t!(label_values_and_more, values, count) } else { values }.into()
            }
            (_, Some("id")) => t!(label_user_id).into(),
            (_, Some("email")) => t!(label_user_email).into(),
            (value, _) => value.to_string().into(),
        }
    }
}

pub(super) enum Misfit {
    Missing,
    WrongType { given: &'static str, wanted: &'static str },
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

    /// Only its identifiers, in no language, since the audit log stores it.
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
