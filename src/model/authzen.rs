//! The shapes of the OpenID AuthZEN Authorization API 1.0. Unlike the rest, they pass over unknown fields.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::access::{Reason, Record, Shallow};

/// A subject or a resource.
#[derive(Clone, Hash, Deserialize, ToSchema)]
#[schema(as = AuthzenEntity)]
pub struct Entity {
    /// `user` for a subject. For a resource, the entity.
    #[serde(rename = "type")]
    #[schema(example = "user")]
    pub kind: String,
    /// A member's `external_id`, id or address, or a resource's uid.
    #[schema(example = "uma@example.com")]
    pub id: String,
    /// A resource's are the record. A subject's count where the member has no attribute of that name.
    #[schema(value_type = Option<Object>)]
    #[serde(default, deserialize_with = "Shallow::record")]
    pub properties: Option<Arc<Record>>,
}

/// What a search is for.
#[derive(Hash, Deserialize, ToSchema)]
#[schema(as = AuthzenSought)]
pub struct Sought {
    #[serde(rename = "type")]
    #[schema(example = "user")]
    pub kind: String,
    /// A subject's count as in an evaluation. A resource's are ignored.
    #[schema(value_type = Option<Object>)]
    #[serde(default, deserialize_with = "Shallow::record")]
    pub properties: Option<Arc<Record>>,
}

#[derive(Clone, Hash, Serialize, Deserialize, ToSchema)]
#[schema(as = AuthzenAction)]
pub struct Action {
    #[schema(example = "read")]
    pub name: String,
}

#[derive(Deserialize, ToSchema)]
#[schema(as = AuthzenEvaluation)]
#[schema(example = json!({
    "subject": {"type": "user", "id": "uma@example.com"}, "action": {"name": "read"},
    "resource": {"type": "invoice", "id": "42"}
}))]
pub struct Evaluation {
    pub subject: Entity,
    pub action: Action,
    pub resource: Entity,
}

/// What it leaves out is taken from the request's top.
#[derive(Deserialize, ToSchema)]
#[schema(as = AuthzenPartialEvaluation)]
pub struct PartialEvaluation {
    pub subject: Option<PartialEntity>,
    pub action: Option<PartialAction>,
    pub resource: Option<PartialEntity>,
}

/// Without `type` or `id`, only its own evaluation fails.
#[derive(Deserialize, ToSchema)]
#[schema(as = AuthzenPartialEntity)]
pub struct PartialEntity {
    #[serde(rename = "type")]
    pub kind: Option<String>,
    pub id: Option<String>,
    #[schema(value_type = Option<Object>)]
    #[serde(default, deserialize_with = "Shallow::record")]
    pub properties: Option<Arc<Record>>,
}

#[derive(Deserialize, ToSchema)]
#[schema(as = AuthzenPartialAction)]
pub struct PartialAction {
    pub name: Option<String>,
}

#[derive(Deserialize, ToSchema)]
#[schema(as = AuthzenEvaluations)]
#[schema(example = json!({
    "subject": {"type": "user", "id": "uma@example.com"}, "action": {"name": "read"},
    "evaluations": [{"resource": {"type": "invoice", "id": "42"}}]
}))]
pub struct Evaluations {
    pub subject: Option<Entity>,
    pub action: Option<Action>,
    pub resource: Option<Entity>,
    /// With none, the request is a single evaluation.
    #[schema(max_items = 1000)]
    pub evaluations: Option<Vec<PartialEvaluation>>,
    pub options: Option<Options>,
}

#[derive(Deserialize, ToSchema)]
#[schema(as = AuthzenOptions)]
pub struct Options {
    #[schema(inline)]
    pub evaluations_semantic: Option<Semantic>,
}

#[derive(Clone, Copy, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Semantic {
    ExecuteAll,
    DenyOnFirstDeny,
    PermitOnFirstPermit,
}

#[derive(Serialize, ToSchema)]
#[schema(as = AuthzenVerdict)]
pub struct Verdict {
    pub decision: bool,
    /// Only with a denial: a caller that does not understand it may reject a permit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub context: Option<Grounds>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = AuthzenGrounds)]
pub struct Grounds {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<Reason>,
    /// In place of a reason, where there was nothing to evaluate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Fault>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = AuthzenFault)]
pub struct Fault {
    pub status: u16,
    pub message: String,
}

#[derive(Serialize, ToSchema)]
#[serde(untagged)]
#[schema(as = AuthzenVerdicts)]
pub enum Verdicts {
    Many { evaluations: Vec<Verdict> },
    One(Box<Verdict>),
}

#[derive(Default, Deserialize, ToSchema)]
#[schema(as = AuthzenPageWanted)]
pub struct PageWanted {
    pub token: Option<String>,
    /// Without it, with 0 and with more: 1,000.
    pub limit: Option<u64>,
}

#[derive(Deserialize, ToSchema)]
#[schema(as = AuthzenSubjectSearch)]
#[schema(example = json!({
    "subject": {"type": "user"}, "action": {"name": "read"},
    "resource": {"type": "invoice", "id": "42"}
}))]
pub struct SubjectSearch {
    pub subject: Sought,
    pub action: Action,
    pub resource: Entity,
    pub page: Option<PageWanted>,
}

#[derive(Deserialize, ToSchema)]
#[schema(as = AuthzenResourceSearch)]
#[schema(example = json!({
    "subject": {"type": "user", "id": "uma@example.com"}, "action": {"name": "read"},
    "resource": {"type": "invoice"}
}))]
pub struct ResourceSearch {
    pub subject: Entity,
    pub action: Action,
    pub resource: Sought,
    pub page: Option<PageWanted>,
}

#[derive(Deserialize, ToSchema)]
#[schema(as = AuthzenActionSearch)]
#[schema(example = json!({
    "subject": {"type": "user", "id": "uma@example.com"}, "resource": {"type": "invoice", "id": "42"}
}))]
pub struct ActionSearch {
    pub subject: Entity,
    pub resource: Entity,
    pub page: Option<PageWanted>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = AuthzenNamed)]
pub struct Named {
    #[serde(rename = "type")]
    pub kind: String,
    pub id: String,
}

#[derive(Serialize, ToSchema)]
#[schema(as = AuthzenPageGiven)]
pub struct PageGiven {
    /// Empty at the end. A page before that may be short, or have no results.
    pub next_token: String,
    pub count: usize,
}

#[derive(Serialize, ToSchema)]
#[schema(as = AuthzenFound)]
pub struct Found<T> {
    pub page: PageGiven,
    pub results: Vec<T>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = AuthzenMetadata)]
pub struct Metadata {
    pub policy_decision_point: String,
    pub access_evaluation_endpoint: String,
    pub access_evaluations_endpoint: String,
    pub search_subject_endpoint: String,
    pub search_resource_endpoint: String,
    pub search_action_endpoint: String,
}
