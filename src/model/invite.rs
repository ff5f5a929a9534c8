use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr};
use utoipa::ToSchema;

use super::{AppId, GroupId, InviteId, ListColumn, RoleWord, UserId};
use crate::access::Role;

pub const IMPORT_MAX_ROWS: usize = 10_000;
pub const IMPORT_MAX_BYTES: usize = 5 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum InviteStatus {
    Pending,
    Accepted,
    Revoked,
    Expired,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Delivery {
    /// Mailed to the address. The default where mail is configured.
    #[serde(alias = "mail")]
    Email,
    /// Shown to the inviter, once.
    Link,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum MailStatus {
    Queued,
    Sent,
    Failed,
}

#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Invite {
    pub id: InviteId,
    pub app_id: AppId,
    #[schema(example = "grace@example.com")]
    pub email: String,
    /// Pre-fills the accept form.
    pub name: Option<String>,
    pub role: Role,
    pub custom_roles: Vec<String>,
    pub groups: Vec<GroupId>,
    pub status: InviteStatus,
    pub delivery: Delivery,
    pub mail_status: Option<MailStatus>,
    /// Why the last attempt to mail it failed.
    pub mail_error: Option<String>,
    /// Who sent it last. Null once that user is deleted.
    pub invited_by: Option<UserId>,
    pub expires_at: DateTime<Utc>,
    pub accepted_at: Option<DateTime<Utc>>,
    pub created_at: DateTime<Utc>,
    /// Only in the reply that makes the link, and only when it is not mailed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub link: Option<String>,
    /// Only beside a `link` that cannot be used yet: why, and what to do instead.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub warning: Option<String>,
}

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NewInvite {
    #[schema(example = "grace@example.com")]
    pub email: String,
    #[schema(value_type = Role)]
    pub role: String,
    pub custom_roles: Option<Vec<String>>,
    /// At most 20, which the new member joins.
    pub groups: Option<Vec<GroupId>>,
    #[schema(minimum = 1, maximum = 8760)]
    pub expires_in_hours: Option<i64>,
    pub delivery: Option<Delivery>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct BulkInvite {
    #[schema(example = json!(["grace@example.com", "Alan <alan@example.com>"]), max_items = 10000)]
    pub emails: Vec<String>,
    #[schema(value_type = Role)]
    pub role: String,
    pub custom_roles: Option<Vec<String>>,
    /// At most 20, which the new member joins.
    pub groups: Option<Vec<GroupId>>,
    #[schema(minimum = 1, maximum = 8760)]
    pub expires_in_hours: Option<i64>,
    pub delivery: Option<Delivery>,
}

/// What a dry run would create.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct PlannedInvite {
    pub email: String,
    pub name: Option<String>,
    pub role: Role,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct SkippedInvite {
    pub email: String,
    pub reason: String,
    /// The row of the file, from 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct BulkSummary {
    pub total: usize,
    pub created: usize,
    pub skipped: usize,
}

#[derive(Serialize, ToSchema)]
#[serde(untagged)]
pub enum CreatedInvite {
    Sent(Box<Invite>),
    Planned(PlannedInvite),
}

#[derive(Serialize, ToSchema)]
pub struct BulkResult {
    pub created: Vec<CreatedInvite>,
    pub skipped: Vec<SkippedInvite>,
    pub summary: BulkSummary,
    /// Only for a file: each column that has a header or a value, at most 200.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<Vec<ListColumn>>,
    /// Only for a file: the first 100 different words in its column of roles.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub role_words: Option<Vec<RoleWord>>,
}
