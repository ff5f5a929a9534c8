//! An invite as its recipient meets it.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::access::Role;

#[derive(Deserialize, ToSchema)]
pub struct AcceptInvite {
    pub token: String,
    /// For a new account. An existing one keeps its name.
    pub name: Option<String>,
    /// The password to set, or an existing account's own. Not needed with that account's session.
    pub password: Option<String>,
    pub code: Option<String>,
}

/// What the holder of an invite link is told before accepting.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InvitePreview {
    pub app_name: String,
    pub inviter: Option<String>,
    pub email: String,
    pub name: Option<String>,
    pub role: Role,
    pub has_account: bool,
}
