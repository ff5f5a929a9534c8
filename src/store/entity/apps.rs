use crate::{
    access::{Attributes, Condition, Level, Role},
    model::{
        AppId, Delivery, GroupId, InviteId, InviteStatus, MailStatus, Party, PartyKind, PolicyId, ResourceId,
        ResourceKey, TokenId, UserId,
    },
    store::Json,
};

type Names = Json<Vec<String>>;
type GroupIds = Json<Vec<GroupId>>;
type Conditions = Json<Vec<Condition>>;

entity!(app, "apps", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: AppId,
    pub name: String,
    pub name_key: String,
    pub personal: bool,
    pub require_second_factor: bool,
    pub archived_at: Option<DateTimeUtc>,
    /// It is gone for every answer, and its rows are being purged.
    pub deleted_at: Option<DateTimeUtc>,
    pub created_at: DateTimeUtc,
    pub members_register_resources: bool,
    pub attributes: Attributes,
    pub url: Option<String>,
    pub release_workflow: bool,
});

impl app::Model {
    /// A personal space has no settings, and no releases.
    pub fn shows_release_workflow(&self) -> bool {
        self.release_workflow && !self.personal
    }

    pub fn party(&self) -> Party {
        Party::new(PartyKind::App, Some(self.id.0), &self.name)
    }
}

entity!(membership, "memberships", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub app_id: AppId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    pub role: Role,
    pub name_key: String,
    pub email: String,
    pub joined_at: DateTimeUtc,
    /// From then on it is gone for every answer. The sweep ends it later.
    pub expires_at: Option<DateTimeUtc>,
    pub external_id: Option<String>,
    pub attributes: Attributes,
});

entity!(custom_role, "custom_roles", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub app_id: AppId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub name: String,
    /// Or else it stands for a shared role that the app uses.
    pub is_own: bool,
});

entity!(member_role, "member_roles", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub app_id: AppId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub name: String,
});

entity!(invite, "invites", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: InviteId,
    pub app_id: AppId,
    pub email: String,
    pub name: Option<String>,
    pub role: Role,
    pub custom_roles: Names,
    pub token_hash: Vec<u8>,
    pub status: InviteStatus,
    pub delivery: Delivery,
    pub mail_status: Option<MailStatus>,
    pub mail_error: Option<String>,
    pub invited_by: Option<UserId>,
    pub expires_at: DateTimeUtc,
    pub created_at: DateTimeUtc,
    pub lifetime_hours: Option<i64>,
    pub accepted_at: Option<DateTimeUtc>,
    /// Some may have been deleted since.
    pub group_ids: GroupIds,
    /// In place of `invited_by`.
    pub service_key_id: Option<TokenId>,
});

impl invite::Model {
    pub fn party(&self) -> Party {
        Self::party_of(self.id, self.email.clone())
    }

    pub fn party_of(id: InviteId, email: String) -> Party {
        let named = Party::new(PartyKind::Invite, Some(id.0), &email);
        Party { email: Some(email), ..named }
    }
}

entity!(policy, "policies", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: PolicyId,
    pub app_id: AppId,
    pub entity: String,
    pub action: String,
    pub roles: Names,
    pub conditions: Conditions,
});

entity!(resource, "resources", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: ResourceId,
    pub app_id: AppId,
    pub kind: String,
    pub uid: String,
    pub name: String,
    pub owner_id: UserId,
    pub parent_id: Option<ResourceId>,
    /// The levels in its subtree: 1 for a leaf.
    pub height: i64,
    pub created_at: DateTimeUtc,
});

impl resource::Model {
    pub fn key(&self) -> ResourceKey {
        ResourceKey { kind: self.kind.clone(), uid: self.uid.clone() }
    }

    pub fn party(&self) -> Party {
        Party::new(PartyKind::Resource, Some(self.id.0), &self.name)
    }
}

entity!(share, "shares", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub resource_id: ResourceId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    pub app_id: AppId,
    pub level: Level,
    pub granted_by: Option<UserId>,
    pub created_at: DateTimeUtc,
    pub expires_at: Option<DateTimeUtc>,
});

entity!(resource_attributes, "resource_attributes", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub resource_id: ResourceId,
    pub attributes: Attributes,
});
