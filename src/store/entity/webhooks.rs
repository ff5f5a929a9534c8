use url::{Position, Url};

use crate::{
    model::{Action, AppId, DeliveryStatus, Party, PartyKind, UserId, WebhookDeliveryId, WebhookId},
    store::Json,
};

type Patterns = Json<Vec<String>>;

entity!(webhook, "webhooks", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: WebhookId,
    pub app_id: Option<AppId>,
    pub url: String,
    pub events: Patterns,
    pub enabled: bool,
    pub sealed_secret: Vec<u8>,
    /// It signs too for a while, so that an endpoint can change over.
    pub sealed_former_secret: Option<Vec<u8>>,
    pub former_secret_until: Option<DateTimeUtc>,
    /// With the next, for when their account changes hands.
    pub url_set_by: UserId,
    pub secret_shown_to: UserId,
    pub failing_since: Option<DateTimeUtc>,
    pub created_at: DateTimeUtc,
});

impl webhook::Model {
    /// All of its URL that is logged or audited, since the rest may be a secret.
    pub fn host(&self) -> String {
        Url::parse(&self.url).map(|url| url[Position::BeforeHost..Position::AfterPort].into()).unwrap_or_default()
    }

    pub fn party(&self) -> Party {
        Party::new(PartyKind::Webhook, Some(self.id.0), self.host())
    }
}

entity!(webhook_delivery, "webhook_deliveries", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: WebhookDeliveryId,
    /// Once that is gone, the delivery counts for nothing.
    pub webhook_id: WebhookId,
    /// The audit row, from which each attempt makes the body.
    pub event_id: Uuid,
    pub action: Action,
    pub status: DeliveryStatus,
    pub attempts: i64,
    pub next_attempt_at: Option<DateTimeUtc>,
    pub last_attempt_at: Option<DateTimeUtc>,
    pub last_error: Option<String>,
    pub give_up_at: DateTimeUtc,
    pub created_at: DateTimeUtc,
});
