//! An invite as its recipient meets it.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::access::Role;

#[derive(Default, Deserialize, ToSchema)]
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
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InvitePreview {
    pub app_name: String,
    pub inviter: Option<String>,
    pub email: String,
    pub name: Option<String>,
    pub role: Role,
    pub way_in: WayIn,
    /// Of a password that is chosen here.
    pub min_length: usize,
}
