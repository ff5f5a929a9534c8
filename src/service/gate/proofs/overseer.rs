//! Proof that the caller works across all apps.

use std::sync::Arc;

use super::signed_in::OwnAccount;
use crate::{
    model::{Action, Error, Party, Result},
    service::gate::{Caller, Context, RequestInfo, credential::Credential, unrevoked},
    store::{Author, Event, Scope, Tx},
    text::t,
};

/// A service key, or whoever could be a `Superadmin`.
pub struct Overseer {
    pub(super) credential: Credential,
    /// `None` for the command line.
    caller: Option<Caller>,
    request: Arc<RequestInfo>,
}

impl Overseer {
    pub fn of(caller: &Caller) -> Result<Self> {
        if !caller.credential.is_service_key() {
            let account = caller.credential.account().filter(|account| account.is_superadmin());
            account.ok_or_else(|| Error::forbidden(t!(error_superadmin_only)))?.require_factor(false)?;
        }
        let request = Arc::clone(&caller.request);
        Ok(Self { credential: caller.credential.clone(), caller: Some(caller.clone()), request })
    }

    pub(super) fn command_line() -> Self {
        Self { credential: Credential::CommandLine, caller: None, request: Arc::default() }
    }

    /// Opens the transaction for a change, if the caller still is what they were under its locks.
    pub(in crate::service) async fn begin(&self, ctx: &Context, scope: Scope) -> Result<Tx> {
        let Some(caller) = &self.caller else { return ctx.write(scope).await };
        let (tx, caller) = unrevoked::begin(ctx, caller, scope).await?;
        Self::of(&caller).map(|_| tx)
    }

    pub(in crate::service) fn author(&self) -> Author {
        self.request.author(self.credential.party())
    }

    pub(in crate::service) fn event(&self, action: Action, target: Party) -> Event {
        self.request.event(action, self.credential.party(), target)
    }
}

/// For the routes that serve both.
pub enum UserOrService {
    User(OwnAccount),
    Service(Overseer),
}

impl UserOrService {
    pub fn of(caller: &Caller) -> Result<Self> {
        if caller.credential.is_service_key() {
            Overseer::of(caller).map(Self::Service)
        } else {
            OwnAccount::of(caller).map(Self::User)
        }
    }
}
