//! Proof of what the caller may do in one app.

use std::{marker::PhantomData, ops::Deref, sync::Arc};

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::Need;
use crate::{
    access::{Capability, Standing},
    model::{Action, AppId, Error, Party, Result, UserId},
    service::gate::{
        Caller, Context,
        account::{Account, standing_in},
        credential::{Credential, beyond_a_key},
        lookup, unrevoked,
    },
    store::{
        Event, Tx,
        entity::{app, share},
        rows::{self, members::Seat},
    },
    text::t,
};

/// A caller inside one app.
pub struct InApp {
    app: Arc<app::Model>,
    caller: Caller,
    seat: Option<Arc<Seat>>,
    standing: Standing,
}

fn not_a_member() -> Error {
    Error::forbidden(t!(error_not_a_member))
}

impl InApp {
    fn new(app: Arc<app::Model>, caller: Caller, seat: Option<Arc<Seat>>) -> Self {
        let standing = caller
            .credential
            .account()
            .map_or_else(|| standing_in(&app, None, false), |account| account.standing_in(&app, seat.as_deref()));
        Self { app, caller, seat, standing }
    }

    pub fn app_id(&self) -> AppId {
        self.app.id
    }

    pub fn app_name(&self) -> &str {
        &self.app.name
    }

    pub fn standing(&self) -> Standing {
        self.standing
    }

    /// `None` for an app key.
    pub fn user_id(&self) -> Option<UserId> {
        self.account().map(|account| account.user.id)
    }

    pub(in crate::service) fn app(&self) -> &app::Model {
        &self.app
    }

    pub(in crate::service) fn caller(&self) -> &Caller {
        &self.caller
    }

    /// `None` for an app key.
    pub(in crate::service) fn account(&self) -> Option<&Account> {
        self.caller.credential.account()
    }

    pub(in crate::service) fn seat(&self) -> Option<&Arc<Seat>> {
        self.seat.as_ref()
    }

    pub(in crate::service) fn is_key(&self) -> bool {
        match self.caller.credential {
            Credential::AppKey(_) => true,
            Credential::Session(..) | Credential::PersonalToken(_) | Credential::CommandLine => false,
        }
    }

    pub(in crate::service) fn actor_name(&self) -> String {
        self.caller.credential.party().name
    }

    pub(in crate::service) fn event(&self, action: Action, target: Party) -> Event {
        self.caller.request.event(action, self.caller.credential.party(), target).in_app(&self.app)
    }

    fn admit(&self, capability: Capability, keys: bool, guests: bool) -> Result<()> {
        let account = match &self.caller.credential {
            Credential::AppKey(key) if keys && key.app_id == Some(self.app.id) => return Ok(()),
            Credential::AppKey(_) => return Err(beyond_a_key()),
            Credential::CommandLine => return Err(not_a_member()),
            Credential::Session(account, _) | Credential::PersonalToken(account) => account,
        };
        if self.standing.rung().is_none() && !(guests && self.app.personal) {
            return Err(not_a_member());
        }
        account.require_factor(self.app.require_second_factor)?;
        if self.standing.rung().is_none() || self.standing.holds(capability) {
            Ok(())
        } else if self.standing.rung() >= Some(capability.min_role()) {
            Err(Error::personal_space())
        } else {
            Err(Error::lacking(capability))
        }
    }

    async fn enter(ctx: &Context, caller: &Caller, app: &str) -> Result<Self> {
        let user = caller.credential.account().map(|account| account.user.id);
        let id = match app {
            "personal" => user.ok_or_else(beyond_a_key)?.personal_space(),
            id => id.parse()?,
        };
        let app = lookup::app(ctx, id).await?;
        let seat = if let Some(user) = user { lookup::seat(ctx, id, user).await? } else { None };
        Ok(Self::new(app, caller.clone(), seat))
    }

    async fn admit_guest(&self, ctx: &Context) -> Result<()> {
        let Some(user) = self.user_id().filter(|_| self.standing.rung().is_none()) else { return Ok(()) };
        let shares =
            share::Entity::find().filter(share::Column::UserId.eq(user)).filter(share::Column::AppId.eq(self.app.id));
        Box::pin(shares.one(ctx.store.read()))
            .await?
            .map(drop)
            .ok_or_else(|| Error::forbidden(t!(error_nothing_shared)))
    }

    async fn reread(&self, tx: &Tx) -> Result<Self> {
        let seat =
            if let Some(user) = self.user_id() { rows::members::seat(tx, self.app.id, user).await? } else { None };
        Ok(Self::new(Arc::new(rows::apps::by_id(tx, self.app.id).await?), self.caller.clone(), seat.map(Arc::new)))
    }
}

/// Proof that the caller meets `N` in one app, with any second factor that is required there.
/// Queries take the app's id from here.
pub struct Authorized<N: Need>(InApp, PhantomData<N>);

/// `app` is an id, or `personal`.
pub async fn authorize<N: Need>(ctx: &Context, caller: &Caller, app: &str) -> Result<Authorized<N>> {
    let inside = InApp::enter(ctx, caller, app).await?;
    inside.admit(N::CAPABILITY, N::KEYS, N::GUESTS)?;
    inside.admit_guest(ctx).await?;
    Ok(Authorized(inside, PhantomData))
}

impl<N: Need> Authorized<N> {
    /// Opens the transaction for a change, and proves the need again under its lock, so that two
    /// racing changes see each other. An archived app refuses here.
    pub(in crate::service) async fn begin(self, ctx: &Context) -> Result<(Tx, Self)> {
        self.account().map_or(Ok(()), Account::require_writable)?;
        let tx = unrevoked::begin(ctx, self.caller.pointer).await?;
        let inside = self.0.reread(&tx).await?;
        inside.admit(N::CAPABILITY, N::KEYS, N::GUESTS)?;
        if inside.standing.archived && !matches!(N::CAPABILITY, Capability::ArchiveApp | Capability::DeleteApp) {
            return Err(Error::archived());
        }
        Ok((tx, Self(inside, PhantomData)))
    }

    /// A further proof for the same caller and app, if they have it.
    pub fn also<M: Need>(&self) -> Result<Authorized<M>> {
        self.0.admit(M::CAPABILITY, M::KEYS, M::GUESTS && N::GUESTS)?;
        Ok(Authorized(InApp::new(Arc::clone(&self.app), self.caller.clone(), self.seat.clone()), PhantomData))
    }
}

impl<N: Need> Deref for Authorized<N> {
    type Target = InApp;

    fn deref(&self) -> &InApp {
        &self.0
    }
}
