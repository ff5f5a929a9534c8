use std::{borrow::Cow, cmp::Ordering};

use serde::{Deserialize, Serialize};
use serde_json::Value;
use strum::{EnumString, IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use super::{Fact, Role, scalar::Scalar, time::Time};
use crate::{identifier::humanize, ids::PolicyId, text::t};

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
    IsNull,
    NotNull,
    Contains,
    Overlaps,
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
            Self::IsNull => t!(operator_is_null),
            Self::NotNull => t!(operator_not_null),
            Self::Contains => t!(operator_contains),
            Self::Overlaps => t!(operator_overlaps),
        }
    }

    pub(crate) fn takes_list(self) -> bool {
        matches!(self, Self::In | Self::NotIn | Self::Overlaps)
    }

    pub(crate) fn takes_no_value(self) -> bool {
        matches!(self, Self::IsNull | Self::NotNull)
    }

    /// Its field is a list.
    pub(crate) fn looks_into_list(self) -> bool {
        matches!(self, Self::Contains | Self::Overlaps)
    }

    pub(crate) fn orders(self) -> bool {
        matches!(self, Self::Gt | Self::Gte | Self::Lt | Self::Lte)
    }

    pub(super) fn accepts(self, ordering: Ordering) -> bool {
        match self {
            Self::Eq => ordering.is_eq(),
            Self::Neq => ordering.is_ne(),
            Self::Gt => ordering.is_gt(),
            Self::Gte => ordering.is_ge(),
            Self::Lt => ordering.is_lt(),
            Self::Lte => ordering.is_le(),
            Self::In | Self::NotIn | Self::IsNull | Self::NotNull | Self::Contains | Self::Overlaps => false,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Condition {
    /// A row's field, `user.NAME` or `app.NAME`.
    pub field: String,
    pub operator: Operator,
    /// A string, number or boolean, a list of one of those, `{"user": NAME}`, `{"app": NAME}`,
    /// `{"time": "2026-01-31T00:00:00Z"}` or `{"now": "-30d"}`. Null for `is_null` and `not_null`.
    pub value: Value,
}

impl Condition {
    /// How many of a list's values are quoted.
    pub(super) const SHOWN_VALUES: usize = 8;

    /// Its list, or else its one value.
    pub(crate) fn values(&self) -> &[Value] {
        self.value.as_array().map_or(std::slice::from_ref(&self.value), Vec::as_slice)
    }

    pub(crate) fn sentence(&self) -> String {
        self.sentence_among(self.values().len())
    }

    /// For a list that is the start of one with `length` values.
    pub(super) fn sentence_among(&self, length: usize) -> String {
        let (fact, value) = (Fact::of_field(&self.field), self.value_in_words(length));
        let field = fact.as_ref().map_or(Cow::from(&self.field), |fact| fact.in_words().into());
        let (is_time, is_groups) = (Time::of(&self.value).is_some(), matches!(fact, Some(Fact::Groups)));
        match self.operator {
            Operator::Contains if is_groups => t!(operator_in_group_condition, value),
            Operator::Overlaps if is_groups => t!(operator_in_groups_condition, value),
            Operator::Gt if is_time => t!(operator_after_condition, field, value),
            Operator::Gte if is_time => t!(operator_not_before_condition, field, value),
            Operator::Lt if is_time => t!(operator_before_condition, field, value),
            Operator::Lte if is_time => t!(operator_not_after_condition, field, value),
            Operator::Eq => t!(operator_eq_condition, field, value),
            Operator::Neq => t!(operator_neq_condition, field, value),
            Operator::In => t!(operator_in_condition, field, value),
            Operator::NotIn => t!(operator_not_in_condition, field, value),
            Operator::Gt => t!(operator_gt_condition, field, value),
            Operator::Gte => t!(operator_gte_condition, field, value),
            Operator::Lt => t!(operator_lt_condition, field, value),
            Operator::Lte => t!(operator_lte_condition, field, value),
            Operator::IsNull => t!(operator_is_null_condition, field),
            Operator::NotNull => t!(operator_not_null_condition, field),
            Operator::Contains => t!(operator_contains_condition, field, value),
            Operator::Overlaps => t!(operator_overlaps_condition, field, value),
        }
    }

    fn value_in_words(&self, length: usize) -> Cow<'static, str> {
        let quoted = |value: &Value| Scalar::of(value).map(Scalar::abridged).unwrap_or_default().to_string();
        match (&self.value, Fact::of_value(&self.value)) {
            (Value::Array(list), _) => {
                let values = list.iter().take(Self::SHOWN_VALUES).map(quoted).collect::<Vec<_>>().join(", ");
                let count = length.saturating_sub(Self::SHOWN_VALUES);
                if count > 0 { t!(label_values_and_more, values, count) } else { values }.into()
            }
            (_, Some(fact)) => fact.in_words().into(),
            (value, _) => Time::of(value).map_or_else(|| quoted(value), Time::in_words).into(),
        }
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
    pub fn who(&self) -> Vec<String> {
        self.roles.iter().map(|name| Role::named(name).map_or_else(|| humanize(name), Role::or_higher)).collect()
    }

    /// Only its identifiers, in no language, since the audit log stores it.
    pub fn what(&self) -> String {
        format!("{} {}", humanize(&self.action), humanize(&self.entity))
    }
}
