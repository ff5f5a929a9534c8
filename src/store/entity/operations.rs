use crate::model::{Action, AppId, InviteId, MailStatus, PartyKind, UserId};

entity!(signing_key, "signing_keys", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: Uuid,
    pub sealed_private_key: Vec<u8>,
    pub created_at: DateTimeUtc,
    /// When it stops signing, which may lie ahead.
    pub retired_at: Option<DateTimeUtc>,
});

entity!(outbox, "outbox", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: Uuid,
    pub recipient: String,
    pub subject: String,
    pub sealed_body: Option<Vec<u8>>,
    pub invite_id: Option<InviteId>,
    /// Someone is waiting for its link, as for a reset. It goes before all other mail.
    pub urgent: bool,
    /// It is one of many, or has been put off. It goes after other mail.
    pub bulk: bool,
    pub status: MailStatus,
    pub attempts: i64,
    /// The attempts that may have delivered it.
    pub unacknowledged: i64,
    pub last_error: Option<String>,
    pub next_attempt_at: DateTimeUtc,
    pub expires_at: DateTimeUtc,
    pub created_at: DateTimeUtc,
});

entity!(chore, "chores", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: Uuid,
    /// `None` if it takes the whole installation.
    pub app_id: Option<AppId>,
    /// Whom it is about.
    pub user_id: Option<UserId>,
    /// The app's other changes wait until it is done.
    pub holds_app: bool,
    /// JSON.
    pub task: String,
});

entity!(audit_event, "audit_events", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: Uuid,
    pub at: DateTimeUtc,
    pub action: Action,
    pub actor_kind: PartyKind,
    pub actor_id: Option<Uuid>,
    pub actor_name: String,
    pub actor_email: Option<String>,
    pub target_kind: PartyKind,
    pub target_id: Option<Uuid>,
    pub target_name: String,
    pub target_email: Option<String>,
    pub app_id: Option<AppId>,
    pub app_name: Option<String>,
    /// JSON. It can be large, so it is parsed only where that is needed.
    pub changes: String,
    pub ip: Option<String>,
    pub request_id: Option<Uuid>,
});
