//! An invite as its recipient meets it.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::{access::Role, ids::AppId};

#[derive(Default, Deserialize, ToSchema)]
#[schema(example = json!({"token": "TOKEN", "name": "Grace", "password": "PASSWORD"}))]
pub struct AcceptInvite {
    pub token: String,
    /// For a new account. An existing one keeps its name.
    pub name: Option<String>,
    /// The password to set, or an existing account's own. Not needed with that account's session.
    pub password: Option<String>,
    pub code: Option<String>,
    /// In place of `password`: takes an unverified account over, which removes all that its holder made.
    /// Only with a mailed invite.
    pub new_password: Option<String>,
}

/// What accepting takes, which follows from the address's account and from who has seen the link.
///
/// `new_account` takes a `name` and a new `password`, and `first_password` only the password. `holder` takes the
/// account's own password, or its access token. `holder_or_takeover` also takes a `new_password` instead.
/// With `setup_link_first` the invite cannot be accepted until the user has followed their setup link.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum WayIn {
    NewAccount,
    /// The user is `setup_pending`, and only their mailbox saw the link.
    FirstPassword,
    /// The user is `setup_pending`, and the inviter saw the link too.
    SetupLinkFirst,
    /// The account's password or session.
    Holder,
    /// The same, or a new password: the account is unverified, and only the mailbox saw the link.
    HolderOrTakeover,
}

/// What the holder of an invite link is told before accepting.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct InvitePreview {
    pub app_id: AppId,
    #[schema(example = "Billing")]
    pub app_name: String,
    /// The sender's name. Null for a service key, and for a user who has been deleted.
    pub inviter: Option<String>,
    #[schema(example = "grace@example.com")]
    pub email: String,
    /// To pre-fill the form, if the invite came with one.
    pub name: Option<String>,
    pub role: Role,
    pub expires_at: DateTime<Utc>,
    pub way_in: WayIn,
    /// Of a password that is chosen here.
    pub password_min_length: usize,
}
