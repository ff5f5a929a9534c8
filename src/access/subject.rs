use chrono::{DateTime, Utc};

use super::Standing;
use crate::ids::UserId;

/// The user that a question is about, in one app.
#[derive(Clone, Copy, Debug)]
pub struct Subject<'a> {
    pub id: UserId,
    pub email: &'a str,
    pub standing: Standing,
    pub custom_roles: &'a [String],
    /// When it was asked.
    pub now: DateTime<Utc>,
}

impl Subject<'_> {
    pub(super) fn role_name(&self) -> Option<String> {
        if self.standing.superadmin {
            Some("superadmin".into())
        } else {
            self.standing.role.map(|role| role.as_str().into())
        }
    }
}
