use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr};
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;

use super::{Action, AppId, AuditEvent, WebhookDeliveryId, WebhookId};

pub const EVERY_EVENT: &str = "*";

/// `pattern` is an action, a beginning such as `member.*`, or `*`.
pub fn names_action(pattern: &str, action: Action) -> bool {
    match pattern.strip_suffix('*') {
        Some(start) => (start.is_empty() || start.ends_with('.')) && action.as_str().starts_with(start),
        None => pattern == action.as_str(),
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Webhook {
    pub id: WebhookId,
    /// Null for the installation's.
    pub app_id: Option<AppId>,
    #[schema(example = "https://app.example.com/rolecall")]
    pub url: String,
    pub events: Vec<String>,
    pub enabled: bool,
    /// Since then no delivery has arrived.
    pub failing_since: Option<DateTime<Utc>>,
    pub created_at: DateTime<Utc>,
    /// Only in the reply that makes it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub secret: Option<String>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NewWebhook {
    #[schema(example = "https://app.example.com/rolecall")]
    pub url: String,
    /// Audit actions, or beginnings such as `member.*`. Without it, `*`.
    pub events: Option<Vec<String>>,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(example = json!({"enabled": false}))]
pub struct WebhookChanges {
    pub url: Option<String>,
    pub events: Option<Vec<String>>,
    /// While it is off, nothing is queued or sent.
    pub enabled: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum DeliveryStatus {
    Pending,
    Delivered,
    Failed,
}

/// One event on its way to one endpoint.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct WebhookDelivery {
    pub id: WebhookDeliveryId,
    /// Of the audit row. It is sent as `webhook-id`.
    pub event_id: Uuid,
    #[serde(rename = "type")]
    pub action: Action,
    pub status: DeliveryStatus,
    pub attempts: u32,
    pub last_attempt_at: Option<DateTime<Utc>>,
    pub last_error: Option<String>,
    pub next_attempt_at: Option<DateTime<Utc>>,
    pub created_at: DateTime<Utc>,
}

#[derive(Default, Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct DeliveryQuery {
    pub status: Option<DeliveryStatus>,
}

/// What an endpoint is sent.
#[derive(Serialize, ToSchema)]
pub struct WebhookEvent {
    #[serde(rename = "type")]
    pub action: Action,
    pub timestamp: DateTime<Utc>,
    pub data: AuditEvent,
}
