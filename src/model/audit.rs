use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use strum::{EnumString, IntoStaticStr, VariantArray};
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;

use super::AppId;

/// Each row: the variant, its name in the API and the database, its label, and its sentence after the actor.
macro_rules! actions {
    ($($variant:ident $name:tt $label:literal $sentence:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr, VariantArray)]
        pub enum Action {
            $(#[serde(rename = $name)] #[strum(serialize = $name)] $variant,)*
        }

        impl Action {
            pub fn label(self) -> &'static str {
                match self { $(Self::$variant => $label,)* }
            }

            /// `{target}` stands for the target's name, and `{field}` for a changed field's value.
            pub fn sentence(self) -> &'static str {
                match self { $(Self::$variant => $sentence,)* }
            }
        }
    };
}

actions! {
    AppCreated "app.created" "App created" "created the app {target}",
    AppUpdated "app.updated" "App settings changed" "changed the settings of {target}",
    AppArchived "app.archived" "App archived" "archived {target}",
    AppRestored "app.restored" "App restored" "restored {target}",
    AppTransferred "app.transferred" "Ownership transferred" "made {target} the owner",
    AppDeleted "app.deleted" "App deleted" "deleted the app {target}",
    MemberAdded "member.added" "Member added" "added {target} as {role}",
    MemberRoleChanged "member.role_changed" "Role changed" "made {target} {role}",
    MemberRemoved "member.removed" "Member removed" "removed {target}",
    InviteCreated "invite.created" "Invite sent" "invited {target} as {role}",
    InviteResent "invite.resent" "Invite resent" "resent the invite to {target}",
    InviteRevoked "invite.revoked" "Invite revoked" "revoked the invite to {target}",
    InviteAccepted "invite.accepted" "Invite accepted" "accepted an invite and joined as {role}",
    RoleCreated "role.created" "Custom role created" "created the custom role {target}",
    RoleDeleted "role.deleted" "Custom role deleted" "deleted the custom role {target}",
    PolicyCreated "policy.created" "Policy created" "added a policy to {target}",
    PolicyUpdated "policy.updated" "Policy changed" "changed a policy to {target}",
    PolicyDeleted "policy.deleted" "Policy deleted" "deleted a policy to {target}",
    PolicySetReplaced "policy_set.replaced" "Policies replaced" "replaced the custom roles and policies",
    KeyCreated "key.created" "App key created" "created the app key {target}",
    KeyRevoked "key.revoked" "App key revoked" "revoked the app key {target}",
    ResourceCreated "resource.created" "Resource registered" "registered {target}",
    ResourceUpdated "resource.updated" "Resource changed" "changed {target}",
    ResourceDeleted "resource.deleted" "Resource deleted" "deleted {target}",
    ShareGranted "share.granted" "Resource shared" "shared {target} with {user}",
    ShareRevoked "share.revoked" "Share revoked" "stopped sharing {target} with {user}",
    UserCreated "user.created" "User created" "created the account of {target}",
    UserUpdated "user.updated" "User changed" "changed the account of {target}",
    UserDisabled "user.disabled" "User disabled" "disabled {target}",
    UserEnabled "user.enabled" "User enabled" "enabled {target}",
    UserDeleted "user.deleted" "User deleted" "deleted the account of {target}",
    UserPasswordChanged "user.password_changed" "Password changed" "changed their password",
    UserResetRequested "user.reset_requested" "Reset link issued" "asked for a password reset link for {target}",
    UserSetupCompleted "user.setup_completed" "Setup completed" "finished setting up their account",
    UserSetupTokenRegenerated "user.setup_token.regenerated" "Setup link renewed" "made a new setup link for {target}",
    UserSetupTokenExpired "user.setup_token.expired" "Setup link expired" "removed the expired setup link of {target}",
    UserForceLogout "user.force_logout" "Signed out everywhere" "signed {target} out everywhere",
    SecondFactorStarted "user.second_factor.started" "Second factor setup begun" "began setting up a second factor",
    SecondFactorAdded "user.second_factor.added" "Second factor added" "added a second factor",
    SecondFactorRemoved "user.second_factor.removed" "Second factor removed" "removed a second factor",
    SecondFactorReset "user.second_factor.reset" "Second factors reset" "removed the second factors of {target}",
    RecoveryCodesRenewed "user.recovery_codes.renewed" "Recovery codes renewed" "made new recovery codes",
    SessionStarted "session.started" "Signed in" "signed in",
    SessionEnded "session.ended" "Signed out" "ended a session",
    SessionRefreshReused "session.refresh_reused" "Refresh token reused" "ended a session of {target} because an old refresh token came back",
    TokenCreated "token.created" "Personal token created" "created the personal token {name}",
    TokenRevoked "token.revoked" "Personal token revoked" "revoked the personal token {name}",
    SigningKeyRotated "signing_key.rotated" "Signing key rotated" "rotated the signing key",
}

impl Action {
    pub fn as_str(self) -> &'static str {
        self.into()
    }

    /// The part of the name before the first dot.
    pub fn area(self) -> &'static str {
        self.as_str().split('.').next().unwrap_or_default()
    }

    pub fn is_about_an_app(self) -> bool {
        !matches!(self.area(), "user" | "session" | "token" | "signing_key")
    }

    /// Membership and settings events, which every member may read.
    pub fn is_open_to_members(self) -> bool {
        matches!(self.area(), "app" | "member") || self == Self::InviteAccepted
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum PartyKind {
    User,
    App,
    AppKey,
    Invite,
    Role,
    Policy,
    Resource,
    CommandLine,
    System,
    Anonymous,
}

/// An actor or a target, as it was named at the time.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct Party {
    #[serde(rename = "type")]
    pub kind: PartyKind,
    pub id: Option<Uuid>,
    pub name: String,
    pub email: Option<String>,
}

impl Party {
    pub fn new(kind: PartyKind, id: Option<Uuid>, name: impl Into<String>) -> Self {
        Self { kind, id, name: name.into(), email: None }
    }

    pub fn system() -> Self {
        Self::new(PartyKind::System, None, "Rolecall")
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct FieldChange {
    pub from: Value,
    pub to: Value,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema)]
pub struct AuditEvent {
    pub id: Uuid,
    pub at: DateTime<Utc>,
    pub action: Action,
    pub actor: Party,
    pub target: Party,
    pub app_id: Option<AppId>,
    pub app_name: Option<String>,
    pub changes: BTreeMap<String, FieldChange>,
    /// Only superadmins see it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ip: Option<String>,
    pub request_id: Option<Uuid>,
}

#[derive(Default, Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct AuditQuery {
    /// An action, such as `member.removed`.
    pub action: Option<String>,
    /// The actor's id or address.
    pub actor: Option<String>,
    /// An RFC 3339 time, or a date in UTC.
    pub since: Option<String>,
}
