use std::{collections::BTreeMap, sync::Arc};

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{ResourceKey, UserId};
use crate::access::{Capability, Placeholder, Reason, Record, Role, Shallow};

/// Either `capability`, or `entity` and `action`.
#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({"entity": "invoice", "action": "update", "record": {"status": "draft", "total": 950}}))]
pub struct Check {
    pub capability: Option<Capability>,
    /// Whose thing it is, for the `…own…` capabilities.
    pub owner_id: Option<UserId>,
    pub entity: Option<String>,
    pub action: Option<String>,
    /// The row's fields, for the conditions. With `uid`, the resource's attributes give those that it lacks.
    #[schema(value_type = Option<Object>)]
    #[serde(default, deserialize_with = "Shallow::record")]
    pub record: Option<Arc<Record>>,
    /// Also pass by the user's level on the resource of this uid and of type `entity`, or for the action `share`
    /// by their right to manage it.
    pub uid: Option<String>,
    /// Also pass by the user's level on this resource, as a filter does by `parent_columns`. The row itself then need not
    /// be registered.
    pub parent: Option<ResourceKey>,
    /// Ask about someone else. For app keys, app admins and superadmins.
    pub user_id: Option<UserId>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckBatch {
    #[schema(max_items = 1000)]
    pub checks: Vec<Check>,
    /// For the checks that name no user of their own.
    pub user_id: Option<UserId>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({"entity": "invoice", "action": "update", "record": {"status": "draft", "total": 950}}))]
pub struct WhoRequest {
    pub entity: String,
    pub action: String,
    #[schema(value_type = Option<Object>)]
    #[serde(default, deserialize_with = "Shallow::record")]
    pub record: Option<Arc<Record>>,
    pub uid: Option<String>,
    pub parent: Option<ResourceKey>,
}

#[derive(Serialize, ToSchema)]
pub struct AllowedMember {
    pub user_id: UserId,
    pub email: String,
    pub name: String,
    pub external_id: Option<String>,
    pub role: Option<Role>,
    pub reason: Reason,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({"entity": "invoice", "record": {"status": "draft", "total": 950}}))]
pub struct ActionsRequest {
    pub entity: String,
    #[schema(value_type = Option<Object>)]
    #[serde(default, deserialize_with = "Shallow::record")]
    pub record: Option<Arc<Record>>,
    pub uid: Option<String>,
    pub parent: Option<ResourceKey>,
    /// Ask about someone else. For app keys, app admins and superadmins.
    pub user_id: Option<UserId>,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct FilterRequest {
    #[schema(example = "invoice")]
    pub entity: String,
    #[schema(example = "read")]
    pub action: String,
    /// The column that holds resource uids. With it, shares count.
    #[schema(example = "id")]
    pub uid_column: Option<String>,
    /// For each type of parent, the column that holds its uid. The filter then names parents in place of their rows.
    /// At most 8.
    #[schema(example = json!({"folder": "folder_id"}))]
    pub parent_columns: Option<BTreeMap<String, String>>,
    /// Ask about someone else. For app keys, app admins and superadmins.
    pub user_id: Option<UserId>,
    /// A table or an alias, to put before each column.
    #[schema(example = "invoices")]
    pub table: Option<String>,
    pub placeholder: Option<Placeholder>,
    /// The number of the first `$` placeholder.
    #[schema(minimum = 1, maximum = 30_000)]
    pub first_param: Option<u32>,
    /// The columns' types, with which the SQL uses ordinary indexes. At most 2,000.
    #[schema(example = json!({"author_id": "uuid", "tags": "text[]"}))]
    pub columns: Option<BTreeMap<String, String>>,
}
