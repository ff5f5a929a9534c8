//! A user as one credential presents them, and what follows from that.

use std::sync::Arc;

use crate::{
    access::{Role, Standing},
    model::{Error, Result},
    store::{
        entity::{app, user},
        rows::seats::Seat,
    },
    text::t,
};

#[derive(Clone)]
pub struct Account {
    pub(super) user: Arc<user::Model>,
    pub(super) max_role: Option<Role>,
    pub(super) second_factor: bool,
    /// The installation requires one of this user, whatever an app says.
    pub(super) factor_required: bool,
}

impl Account {
    pub fn user(&self) -> &Arc<user::Model> {
        &self.user
    }

    /// The cap of a token that has one.
    pub fn max_role(&self) -> Option<Role> {
        self.max_role
    }

    /// The credential was made with a second factor. The user merely having one is not enough.
    pub fn shows_second_factor(&self) -> bool {
        self.second_factor
    }

    pub fn standing_in(&self, app: &app::Model, seat: Option<&Seat>) -> Standing {
        let standing = standing_in(app, seat, self.is_superadmin());
        Standing {
            role: standing.role.map(|role| self.max_role.map_or(role, |cap| role.min(cap))),
            read_only: self.is_read_only(),
            ..standing
        }
    }

    /// A capped token never carries it.
    pub(super) fn is_superadmin(&self) -> bool {
        self.user.is_superadmin && self.max_role.is_none()
    }

    fn is_read_only(&self) -> bool {
        self.max_role == Some(Role::Viewer)
    }

    pub(super) fn require_writable(&self) -> Result<()> {
        if self.is_read_only() { Err(Error::forbidden(t!(error_token_reads_only))) } else { Ok(()) }
    }

    pub fn require_factor(&self, app_requires: bool) -> Result<()> {
        if self.second_factor || !(app_requires || self.factor_required) {
            return Ok(());
        }
        let message =
            if self.factor_required { t!(error_installation_requires_factor) } else { t!(error_app_requires_factor) };
        Err(Error::forbidden(message).with_details(|details| details.second_factor_required = true))
    }
}

/// What a user's own rows give them, whatever credential they use.
pub fn standing_in(app: &app::Model, seat: Option<&Seat>, superadmin: bool) -> Standing {
    // A personal space is private, from superadmins too.
    Standing {
        role: seat.map(|seat| seat.role),
        superadmin: superadmin && !app.personal,
        read_only: false,
        archived: app.archived_at.is_some(),
        personal: app.personal,
    }
}
