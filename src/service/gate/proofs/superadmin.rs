//! Proof that the caller manages the whole installation.

use std::sync::Arc;

use chrono::{DateTime, TimeDelta, Utc};

use crate::{
    model::{Action, Error, Party, Result, UserId},
    service::gate::{Caller, Context, RequestInfo, credential::Credential, unrevoked},
    store::{
        Author, Event, Scope, Tx,
        entity::{app, user},
    },
    text::t,
};

const RECENT_SIGN_IN: TimeDelta = TimeDelta::minutes(15);

/// A superadmin with the second factor that the installation requires of them, or the command line.
pub struct Superadmin {
    credential: Credential,
    /// `None` for the command line.
    caller: Option<Caller>,
    request: Arc<RequestInfo>,
}

impl Superadmin {
    pub fn of(caller: &Caller) -> Result<Self> {
        let account = caller
            .credential
            .account()
            .filter(|account| account.is_superadmin())
            .ok_or_else(|| Error::forbidden(t!(error_superadmin_only)))?;
        account.require_factor(false)?;
        Ok(Self {
            credential: caller.credential.clone(),
            caller: Some(caller.clone()),
            request: Arc::clone(&caller.request),
        })
    }

    pub fn command_line() -> Self {
        Self { credential: Credential::CommandLine, caller: None, request: Arc::default() }
    }

    pub fn is(&self, user: UserId) -> bool {
        self.credential.account().is_some_and(|account| account.user.id == user)
    }

    /// Opens the transaction for a change, if the caller still is a superadmin under its locks.
    pub(in crate::service) async fn begin(&self, ctx: &Context, scope: Scope) -> Result<Tx> {
        let Some(caller) = &self.caller else { return ctx.write(scope).await };
        let (tx, caller) = unrevoked::begin(ctx, caller, scope).await?;
        Self::of(&caller).map(|_| tx)
    }

    /// An app that requires a second factor requires it of superadmins too.
    pub(in crate::service) fn may_enter(&self, app: &app::Model) -> Result<()> {
        self.credential.account().map_or(Ok(()), |account| account.require_factor(app.require_second_factor))
    }

    /// A token that could make or reset a superadmin could get a session, and with it all that tokens are denied.
    pub(in crate::service) fn may_give_access(&self, as_superadmin: bool) -> Result<()> {
        let by_token = match self.credential {
            Credential::Session(..) | Credential::CommandLine => false,
            Credential::PersonalToken(_) | Credential::ClientToken(..) | Credential::AppKey(_) => true,
        };
        let refused = || Error::forbidden(t!(error_token_gives_no_access));
        if by_token && as_superadmin { Err(refused()) } else { Ok(()) }
    }

    /// Their own address, reset link or factors take a recent sign-in, or an open browser would be enough to take
    /// the account over.
    pub(in crate::service) fn may_change_sign_in(&self, user: &user::Model, now: DateTime<Utc>) -> Result<()> {
        self.may_give_access(user.is_superadmin)?;
        if self.is(user.id) && self.credential.session().is_none_or(|session| now - session.created_at > RECENT_SIGN_IN)
        {
            let minutes = RECENT_SIGN_IN.num_minutes();
            return Err(Error::forbidden(t!(error_recent_sign_in_needed, minutes)));
        }
        Ok(())
    }

    pub(in crate::service) fn author(&self) -> Author {
        self.request.author(self.credential.party())
    }

    pub(in crate::service) fn event(&self, action: Action, target: Party) -> Event {
        self.request.event(action, self.credential.party(), target)
    }
}
