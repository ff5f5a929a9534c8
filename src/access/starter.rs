//! Ready-made custom roles and policies.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use strum::{EnumString, IntoStaticStr, VariantArray};
use utoipa::ToSchema;

use super::{ConditionDraft, PolicyDraft, PolicySetDraft};
use crate::text::t;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Starter {
    Operations,
    Workspace,
    Invoicing,
}

impl Starter {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn label(self) -> &'static str {
        match self {
            Self::Operations => t!(starter_operations),
            Self::Workspace => t!(starter_workspace),
            Self::Invoicing => t!(starter_invoicing),
        }
    }

    pub fn draft(self) -> PolicySetDraft {
        let (roles, policies) = match self {
            Self::Operations => (Vec::new(), operations()),
            Self::Workspace => (Vec::new(), workspace()),
            Self::Invoicing => (vec!["accountant".into()], invoicing()),
        };
        PolicySetDraft { roles, policies, ..PolicySetDraft::default() }
    }
}

fn allow(role: &str, actions: &[&str], entities: &[&str], conditions: &[(&str, &str, Value)]) -> Vec<PolicyDraft> {
    let conditions: Vec<ConditionDraft> = (conditions.iter())
        .map(|(field, operator, value)| ConditionDraft {
            field: (*field).into(),
            operator: (*operator).into(),
            value: value.clone(),
        })
        .collect();
    let policy = |entity: &str, action: &str| PolicyDraft {
        id: None,
        entity: entity.into(),
        action: action.into(),
        roles: vec![role.into()],
        conditions: conditions.clone(),
    };
    entities.iter().flat_map(|entity| actions.iter().map(|action| policy(entity, action))).collect()
}

fn operations() -> Vec<PolicyDraft> {
    [
        allow("viewer", &["read"], &["dashboard", "alert", "audit", "host"], &[]),
        allow("config_manager", &["run", "cancel"], &["job"], &[]),
        allow("config_manager", &["restore", "diff"], &["snapshot"], &[]),
        allow("config_manager", &["acknowledge", "resolve"], &["alert"], &[]),
        allow(
            "config_manager",
            &["update"],
            &["schedule", "source_group", "retention", "hook", "repository_credential"],
            &[],
        ),
        allow("config_manager", &["create", "delete"], &["host"], &[]),
        allow("app_admin", &["update"], &["notification_channel"], &[]),
    ]
    .concat()
}

fn workspace() -> Vec<PolicyDraft> {
    let manage = ["create", "update", "delete"];
    [
        allow("viewer", &["read"], &["job", "routine", "memory", "settings"], &[]),
        allow("viewer", &["search"], &["memory"], &[]),
        allow("user", &["send"], &["chat"], &[]),
        allow("user", &["create", "cancel"], &["job"], &[]),
        allow("user", &["write"], &["memory"], &[]),
        allow("user", &manage, &["routine"], &[("owner_id", "eq", json!({"user": "id"}))]),
        allow("app_admin", &manage, &["routine"], &[]),
        allow("app_admin", &["update"], &["settings"], &[]),
    ]
    .concat()
}

fn invoicing() -> Vec<PolicyDraft> {
    let finance = ("department", "eq", json!("finance"));
    let editable = [finance.clone(), ("status", "in", json!(["draft", "sent"])), ("total", "lte", json!(10_000))];
    [
        allow("accountant", &["read"], &["invoice"], &[finance]),
        allow("accountant", &["update"], &["invoice"], &editable),
    ]
    .concat()
}
