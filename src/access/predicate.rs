use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::ToSchema;

use super::Operator;

/// A condition on a row, as a tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(untagged)]
#[schema(no_recursion)]
pub enum Predicate {
    Or {
        or: Vec<Predicate>,
    },
    And {
        and: Vec<Predicate>,
    },
    /// A time is `{"time": …}`, and `is_null` and `not_null` have the value null.
    Compare {
        field: String,
        operator: Operator,
        value: Value,
    },
    /// The field, as text, is one of these resource uids.
    Uids {
        field: String,
        uids: Vec<String>,
    },
}
