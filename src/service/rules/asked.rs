//! Whom a question is about, and who may ask it.

use std::sync::Arc;

use chrono::{DateTime, Utc};

use super::reach::Holder;
use crate::{
    access::{Reason, ReasonKind, Standing, Subject},
    model::{Error, Result, UserId},
    service::{
        Context,
        gate::{lookup, proofs::InApp, standing_in},
    },
    store::{entity::user, rows::members::Seat},
    text::t,
};

/// The user that a question is about.
#[derive(Clone)]
pub struct Asked {
    pub user: Arc<user::Model>,
    seat: Option<Arc<Seat>>,
    pub standing: Standing,
    now: DateTime<Utc>,
}

impl Asked {
    pub fn subject(&self) -> Subject<'_> {
        let custom_roles = self.seat.as_ref().map_or(&[][..], |seat| &seat.custom_roles);
        Subject { id: self.user.id, email: &self.user.email, standing: self.standing, custom_roles, now: self.now }
    }

    pub fn holder(&self) -> Holder {
        Holder { user: Some(self.user.id), standing: self.standing }
    }
}

/// Such a caller may ask about others, and learn which resources exist.
pub fn sees_everything(by: &InApp) -> bool {
    by.is_key() || (by.standing().administers() && !by.is_confined())
}

/// The inner error is the reason why that user is denied everything.
pub async fn asked_about(ctx: &Context, by: &InApp, user: Option<UserId>) -> Result<Result<Asked, Box<Reason>>> {
    let now = ctx.clock.now();
    let other = match (by.account(), user) {
        (Some(me), None) => {
            return Ok(Ok(Asked {
                user: Arc::clone(me.user()),
                seat: by.seat().cloned(),
                standing: by.standing(),
                now,
            }));
        }
        (Some(me), Some(id)) if id == me.user().id => return Box::pin(asked_about(ctx, by, None)).await,
        (None, None) => return Err(Error::invalid("user_id", t!(error_check_user_needed))),
        (_, Some(id)) if sees_everything(by) => id,
        _ if by.is_confined() => return Err(Error::forbidden(t!(error_client_token_limits))),
        _ => return Err(Error::forbidden(t!(error_check_about_others))),
    };
    let denied = |kind, message: &str| Ok(Err(Box::new(Reason::new(kind, message))));
    let not_a_member = || denied(ReasonKind::NotMember, t!(error_asked_not_a_member));
    let Some(user) = lookup::user(ctx, other).await? else { return not_a_member() };
    let seat = lookup::seat(ctx, by.app_id(), other).await?;
    let standing = standing_in(by.app(), seat.as_deref(), user.is_superadmin);
    if standing.rung().is_none() && !standing.personal {
        not_a_member()
    } else if !user.is_active() {
        denied(ReasonKind::UserInactive, t!(error_asked_inactive))
    } else if !user.has_second_factor
        && (by.app().require_second_factor || ctx.config.requires_second_factor(user.is_superadmin))
    {
        denied(ReasonKind::SecondFactorMissing, t!(error_asked_factor_missing))
    } else {
        Ok(Ok(Asked { user, seat, standing, now }))
    }
}
