//! Whom a question is about, and who may ask it.

use std::sync::Arc;

use chrono::{DateTime, Utc};

use super::reach::Holder;
use crate::{
    access::{Reason, ReasonKind, Record, Standing, Subject, Traits},
    model::{Error, Result, UserId},
    service::{
        Context,
        gate::{lookup, proofs::InApp, standing_in},
    },
    store::{
        entity::{app, user},
        rows::seats::Seat,
    },
    text::t,
};

static NO_TRAITS: Traits = Traits::none();

/// The user that a question is about.
#[derive(Clone)]
pub struct Asked {
    pub user: Arc<user::Model>,
    seat: Option<Arc<Seat>>,
    app: Arc<app::Model>,
    pub standing: Standing,
    /// What the caller says about them.
    claimed: Option<Arc<Record>>,
    pub now: DateTime<Utc>,
}

/// Or why that user is denied everything.
pub type Admitted = Result<Asked, Box<Reason>>;

pub fn denied(kind: ReasonKind, message: &str) -> Admitted {
    Err(Box::new(Reason::new(kind, message)))
}

pub fn not_a_member() -> Admitted {
    denied(ReasonKind::NotMember, t!(error_asked_not_a_member))
}

impl Asked {
    /// By their own rows, whatever credentials they have.
    pub fn other(
        ctx: &Context,
        by: &InApp,
        user: Arc<user::Model>,
        seat: Option<Arc<Seat>>,
        now: DateTime<Utc>,
    ) -> Admitted {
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
            Ok(Self { user, seat, app: Arc::clone(by.app()), standing, claimed: None, now })
        }
    }

    /// As their credential presents them. `None` for a key.
    pub fn caller(by: &InApp, now: DateTime<Utc>) -> Option<Self> {
        let (user, app) = (Arc::clone(by.account()?.user()), Arc::clone(by.app()));
        Some(Self { user, seat: by.seat().cloned(), app, standing: by.standing(), claimed: None, now })
    }

    #[must_use]
    pub fn claiming(self, claimed: Option<Arc<Record>>) -> Self {
        Self { claimed, ..self }
    }

    pub fn traits(&self) -> &Traits {
        self.seat.as_ref().map_or(&NO_TRAITS, |seat| &seat.traits)
    }

    pub fn subject(&self) -> Subject<'_> {
        Subject {
            id: self.user.id,
            email: &self.user.email,
            standing: self.standing,
            traits: self.traits(),
            claimed: self.claimed.as_deref(),
            app: self.app.id,
            app_attributes: &self.app.attributes,
            now: self.now,
        }
    }

    pub fn holder(&self) -> Holder {
        Holder { user: Some(self.user.id), standing: self.standing }
    }
}

/// Such a caller may ask about others, and learn which resources exist.
pub fn sees_everything(by: &InApp) -> bool {
    by.is_key() || (by.standing().administers() && !by.is_confined())
}

pub fn require_sight(by: &InApp) -> Result<()> {
    match sees_everything(by) {
        true => Ok(()),
        false if by.is_confined() => Err(Error::forbidden(t!(error_client_token_limits))),
        false => Err(Error::forbidden(t!(error_check_about_others))),
    }
}

pub async fn asked_about(ctx: &Context, by: &InApp, user: Option<UserId>) -> Result<Admitted> {
    let now = ctx.clock.now();
    let Some(other) = user.filter(|user| Some(*user) != by.user_id()) else {
        return Asked::caller(by, now).map(Ok).ok_or_else(|| Error::invalid("user_id", t!(error_check_user_needed)));
    };
    require_sight(by)?;
    let Some(user) = lookup::user(ctx, other).await? else { return Ok(not_a_member()) };
    Ok(Asked::other(ctx, by, user, lookup::seat(ctx, by.app_id(), other).await?, now))
}
