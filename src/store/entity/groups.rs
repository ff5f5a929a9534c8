use crate::{
    access::Level,
    model::{AppId, GroupId, Party, PartyKind, ResourceId, UserId},
};

entity!(group, "app_groups", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: GroupId,
    pub app_id: AppId,
    pub name: String,
    pub name_key: String,
    pub created_at: DateTimeUtc,
});

impl group::Model {
    pub fn party(&self) -> Party {
        Party::new(PartyKind::Group, Some(self.id.0), &self.name)
    }
}

entity!(group_role, "group_roles", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub group_id: GroupId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub name: String,
    pub app_id: AppId,
});

entity!(group_member, "group_members", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub app_id: AppId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub group_id: GroupId,
});

entity!(group_share, "group_shares", {
    #[sea_orm(primary_key, auto_increment = false)]
    pub resource_id: ResourceId,
    /// Or the app's `everyone`.
    #[sea_orm(primary_key, auto_increment = false)]
    pub group_id: GroupId,
    pub app_id: AppId,
    pub level: Level,
    pub granted_by: Option<UserId>,
    pub expires_at: Option<DateTimeUtc>,
    pub created_at: DateTimeUtc,
});
