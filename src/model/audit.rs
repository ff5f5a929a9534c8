use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use strum::{EnumString, IntoStaticStr, VariantArray};
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;

use super::AppId;
use crate::text::t;

/// Each row: the variant, its name in the API and the database, its label, and its sentence after the actor.
macro_rules! actions {
    ($($variant:ident $name:tt $label:ident $sentence:ident($($hole:ident),*),)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr, VariantArray)]
        pub enum Action {
            $(#[serde(rename = $name)] #[strum(serialize = $name)] $variant,)*
        }

        impl Action {
            pub fn label(self) -> &'static str {
                match self { $(Self::$variant => t!($label),)* }
            }

            /// `{target}` stands for the target's name, and `{field}` for a changed field's value.
            pub fn template(self) -> String {
                match self {
                    $(Self::$variant => t!($sentence $(, $hole = concat!("{", stringify!($hole), "}"))*).into(),)*
                }
            }
        }
    };
}

actions! {
    AppCreated "app.created" action_app_created action_app_created_line(target),
    AppUpdated "app.updated" action_app_updated action_app_updated_line(target),
    AppArchived "app.archived" action_app_archived action_app_archived_line(target),
    AppRestored "app.restored" action_app_restored action_app_restored_line(target),
    AppTransferred "app.transferred" action_app_transferred action_app_transferred_line(target),
    AppDeleted "app.deleted" action_app_deleted action_app_deleted_line(target),
    MemberAdded "member.added" action_member_added action_member_added_line(target, role),
    MemberRoleChanged "member.role_changed" action_member_role_changed action_member_role_changed_line(target, role),
    MemberUpdated "member.updated" action_member_updated action_member_updated_line(target),
    MemberRemoved "member.removed" action_member_removed action_member_removed_line(target),
    GroupCreated "group.created" action_group_created action_group_created_line(target),
    GroupUpdated "group.updated" action_group_updated action_group_updated_line(target),
    GroupDeleted "group.deleted" action_group_deleted action_group_deleted_line(target),
    GroupMemberAdded "group.member_added" action_group_member_added action_group_member_added_line(target, group),
    GroupMemberRemoved "group.member_removed" action_group_member_removed
        action_group_member_removed_line(target, group),
    InviteCreated "invite.created" action_invite_created action_invite_created_line(target, role),
    InviteResent "invite.resent" action_invite_resent action_invite_resent_line(target),
    InviteRevoked "invite.revoked" action_invite_revoked action_invite_revoked_line(target),
    InviteAccepted "invite.accepted" action_invite_accepted action_invite_accepted_line(role),
    RoleCreated "role.created" action_role_created action_role_created_line(target),
    RoleDeleted "role.deleted" action_role_deleted action_role_deleted_line(target),
    PolicyCreated "policy.created" action_policy_created action_policy_created_line(target),
    PolicyUpdated "policy.updated" action_policy_updated action_policy_updated_line(target),
    PolicyDeleted "policy.deleted" action_policy_deleted action_policy_deleted_line(target),
    PolicySetReplaced "policy_set.replaced" action_policy_set_replaced action_policy_set_replaced_line(),
    SharedRulesReplaced "shared_rules.replaced" action_shared_rules_replaced action_shared_rules_replaced_line(),
    ServiceKeyCreated "service_key.created" action_service_key_created action_service_key_created_line(target),
    ServiceKeyRevoked "service_key.revoked" action_service_key_revoked action_service_key_revoked_line(target),
    KeyCreated "key.created" action_key_created action_key_created_line(target),
    KeyRevoked "key.revoked" action_key_revoked action_key_revoked_line(target),
    ResourceCreated "resource.created" action_resource_created action_resource_created_line(target),
    ResourceUpdated "resource.updated" action_resource_updated action_resource_updated_line(target),
    ResourceDeleted "resource.deleted" action_resource_deleted action_resource_deleted_line(target),
    ShareGranted "share.granted" action_share_granted action_share_granted_line(target, user),
    ShareRevoked "share.revoked" action_share_revoked action_share_revoked_line(target, user),
    UserCreated "user.created" action_user_created action_user_created_line(target),
    UserUpdated "user.updated" action_user_updated action_user_updated_line(target),
    UserDisabled "user.disabled" action_user_disabled action_user_disabled_line(target),
    UserEnabled "user.enabled" action_user_enabled action_user_enabled_line(target),
    UserDeleted "user.deleted" action_user_deleted action_user_deleted_line(target),
    UserPasswordChanged "user.password_changed" action_user_password_changed action_user_password_changed_line(),
    UserResetRequested "user.reset_requested" action_user_reset_requested action_user_reset_requested_line(target),
    UserChangedHands "user.changed_hands" action_user_changed_hands action_user_changed_hands_line(),
    UserVerificationRequested "user.verification_requested" action_user_verification_requested
        action_user_verification_requested_line(),
    UserEmailVerified "user.email_verified" action_user_email_verified action_user_email_verified_line(),
    UserAddressChangeRequested "user.email_change_requested" action_user_address_change_requested
        action_user_address_change_requested_line(email),
    IdentityLinked "user.identity.linked" action_identity_linked action_identity_linked_line(provider),
    IdentityUnlinked "user.identity.unlinked" action_identity_unlinked action_identity_unlinked_line(provider, target),
    UserSetupCompleted "user.setup_completed" action_user_setup_completed action_user_setup_completed_line(),
    UserSetupTokenRegenerated "user.setup_token.regenerated" action_user_setup_token_regenerated
        action_user_setup_token_regenerated_line(target),
    UserSetupTokenExpired "user.setup_token.expired" action_user_setup_token_expired
        action_user_setup_token_expired_line(target),
    UserForceLogout "user.force_logout" action_user_force_logout action_user_force_logout_line(target),
    SecondFactorStarted "user.second_factor.started" action_second_factor_started action_second_factor_started_line(),
    SecondFactorAdded "user.second_factor.added" action_second_factor_added action_second_factor_added_line(),
    SecondFactorRemoved "user.second_factor.removed" action_second_factor_removed action_second_factor_removed_line(),
    SecondFactorReset "user.second_factor.reset" action_second_factor_reset action_second_factor_reset_line(target),
    RecoveryCodesRenewed "user.recovery_codes.renewed" action_recovery_codes_renewed
        action_recovery_codes_renewed_line(),
    SessionStarted "session.started" action_session_started action_session_started_line(),
    SessionEnded "session.ended" action_session_ended action_session_ended_line(),
    SessionRefreshReused "session.refresh_reused" action_session_refresh_reused
        action_session_refresh_reused_line(target),
    TokenCreated "token.created" action_token_created action_token_created_line(name),
    TokenRevoked "token.revoked" action_token_revoked action_token_revoked_line(name),
    ClientCreated "client.created" action_client_created action_client_created_line(target),
    ClientUpdated "client.updated" action_client_updated action_client_updated_line(target),
    ClientSecretRotated "client.secret_rotated" action_client_secret_rotated action_client_secret_rotated_line(target),
    ClientDeleted "client.deleted" action_client_deleted action_client_deleted_line(target),
    ClientRegistered "client.registered" action_client_registered action_client_registered_line(target),
    GrantGiven "grant.given" action_grant_given action_grant_given_line(client),
    GrantDenied "grant.denied" action_grant_denied action_grant_denied_line(client),
    GrantUsed "grant.used" action_grant_used action_grant_used_line(client),
    GrantRevoked "grant.revoked" action_grant_revoked action_grant_revoked_line(client),
    GrantTokenRevoked "grant.token_revoked" action_grant_token_revoked action_grant_token_revoked_line(target),
    GrantTokenReused "grant.token_reused" action_grant_token_reused action_grant_token_reused_line(target, client),
    ProviderCreated "provider.created" action_provider_created action_provider_created_line(target),
    ProviderUpdated "provider.updated" action_provider_updated action_provider_updated_line(target),
    ProviderDeleted "provider.deleted" action_provider_deleted action_provider_deleted_line(target),
    WebhookCreated "webhook.created" action_webhook_created action_webhook_created_line(target),
    WebhookUpdated "webhook.updated" action_webhook_updated action_webhook_updated_line(target),
    WebhookSecretRotated "webhook.secret_rotated" action_webhook_secret_rotated
        action_webhook_secret_rotated_line(target),
    WebhookDeleted "webhook.deleted" action_webhook_deleted action_webhook_deleted_line(target),
    WebhookTested "webhook.tested" action_webhook_tested action_webhook_tested_line(target),
    WebhookResent "webhook.resent" action_webhook_resent action_webhook_resent_line(target),
    SigningKeyRotated "signing_key.rotated" action_signing_key_rotated action_signing_key_rotated_line(),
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
        let of_accounts = matches!(self.area(), "user" | "session" | "token" | "grant");
        let of_the_installation = matches!(self.area(), "signing_key" | "shared_rules" | "service_key" | "provider");
        !(of_accounts || of_the_installation || self == Self::ClientRegistered)
    }

    /// Membership and settings events, which every member may read. A member's attributes are not for all to see.
    pub fn is_open_to_members(self) -> bool {
        (matches!(self.area(), "app" | "member") && self != Self::MemberUpdated) || self == Self::InviteAccepted
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, ToSchema, EnumString, IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum PartyKind {
    User,
    App,
    AppKey,
    Client,
    Invite,
    Role,
    Policy,
    Resource,
    CommandLine,
    System,
    Anonymous,
    Group,
    ServiceKey,
    Provider,
    Webhook,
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
        // Not translated: it is stored in the audit log.
        Self::new(PartyKind::System, None, "Rolecall")
    }

    /// Who has not signed in.
    pub fn someone() -> Self {
        // Not translated: it is stored in the audit log.
        Self::new(PartyKind::Anonymous, None, "Someone")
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
