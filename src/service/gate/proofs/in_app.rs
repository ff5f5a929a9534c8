//! Proof of what the caller may do in one app.

use std::{marker::PhantomData, ops::Deref, sync::Arc};

use chrono::{DateTime, Utc};

use super::Need;
use crate::{
    access::{Capability, Role, Standing},
    failure::failure,
    model::{Action, AppId, Error, Party, Result, TokenId, UserId},
    service::gate::{
        Caller, Context,
        account::{Account, standing_in},
        credential::{Credential, Remit, beyond_a_client},
        lookup, reached, unrevoked,
    },
    store::{
        Author, Event, Scope, Tx,
        entity::{app, user},
        rows::seats::Seat,
    },
    text::t,
};

/// A caller inside one app.
pub struct InApp {
    app: Arc<app::Model>,
    caller: Caller,
    seat: Option<Arc<Seat>>,
    standing: Standing,
    /// Known once a change has begun.
    owner: Option<UserId>,
}

fn not_a_member() -> Error {
    Error::forbidden(t!(error_not_a_member))
}

impl InApp {
    fn new(app: Arc<app::Model>, caller: Caller, seat: Option<Arc<Seat>>) -> Self {
        let standing = match caller.credential.account() {
            Some(account) => account.standing_in(&app, seat.as_deref()),
            // A service key manages admins as an owner does. The needs say where it is let in.
            None => Standing {
                role: caller.credential.is_service_key().then_some(Role::Owner),
                ..standing_in(&app, None, false)
            },
        };
        Self { app, caller, seat, standing, owner: None }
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

    /// `None` for a key.
    pub fn user_id(&self) -> Option<UserId> {
        self.account().map(|account| account.user.id)
    }

    pub(in crate::service) fn app(&self) -> &Arc<app::Model> {
        &self.app
    }

    pub(in crate::service) fn caller(&self) -> &Caller {
        &self.caller
    }

    /// `None` for a key.
    pub(in crate::service) fn account(&self) -> Option<&Account> {
        self.caller.credential.account()
    }

    pub(in crate::service) fn seat(&self) -> Option<&Arc<Seat>> {
        self.seat.as_ref()
    }

    pub(in crate::service) fn owner(&self) -> Result<UserId> {
        self.owner.ok_or_else(|| failure("name an app's owner", "no change has begun"))
    }

    pub(in crate::service) fn is_key(&self) -> bool {
        match self.caller.credential {
            Credential::AppKey(_) | Credential::ServiceKey(_) => true,
            Credential::Session(..)
            | Credential::PersonalToken(_)
            | Credential::ClientToken(..)
            | Credential::CommandLine => false,
        }
    }

    pub(in crate::service) fn is_service_key(&self) -> bool {
        self.caller.credential.is_service_key()
    }

    pub(in crate::service) fn service_key_id(&self) -> Option<TokenId> {
        if let Credential::ServiceKey(key) = &self.caller.credential { Some(key.id) } else { None }
    }

    /// A service key leaves superadmins alone.
    pub(in crate::service) fn may_touch(&self, user: &user::Model) -> Result<()> {
        if self.is_service_key() && user.is_superadmin { Err(Error::superadmin_untouched()) } else { Ok(()) }
    }

    /// Whether the app's setting lets the caller register resources. Their role must too.
    pub fn may_register(&self) -> bool {
        self.app.members_register_resources || self.is_key()
    }

    /// The same for deleting them, which takes their attributes too.
    pub fn may_unregister(&self) -> bool {
        self.may_register() || self.standing.administers()
    }

    /// Whose shares count, as of `now`.
    pub(in crate::service) fn viewer(&self, now: DateTime<Utc>) -> Option<(UserId, DateTime<Utc>)> {
        self.user_id().map(|user| (user, now))
    }

    pub(in crate::service) fn is_confined(&self) -> bool {
        self.caller.is_confined()
    }

    /// For mail. A service key's name would mean nothing to its reader.
    pub(in crate::service) fn actor_name(&self) -> String {
        if self.is_service_key() { t!(mail_service_key_actor).into() } else { self.caller.credential.party().name }
    }

    pub(in crate::service) fn author(&self) -> Author {
        self.caller.request.author(self.caller.credential.party())
    }

    pub(in crate::service) fn event(&self, action: Action, target: Party) -> Event {
        self.caller.request.event(action, self.caller.credential.party(), target).in_app(&self.app)
    }

    fn admit<N: Need>(&self, guests: bool) -> Result<()> {
        let capability = N::CAPABILITY;
        let account = match &self.caller.credential {
            Credential::AppKey(key) if N::KEYS && key.app_id == Some(self.app.id) => return Ok(()),
            Credential::ServiceKey(_) if N::SERVICE_KEYS && !self.app.personal => return Ok(()),
            key @ (Credential::AppKey(_) | Credential::ServiceKey(_)) => return Err(key.beyond_a_key()),
            Credential::CommandLine => return Err(not_a_member()),
            Credential::ClientToken(account, remit) => match *remit {
                Remit::Api => account,
                Remit::Questions if N::CLIENTS && !self.app.personal => account,
                Remit::QuestionsIn(app) if N::CLIENTS && app == self.app.id => account,
                Remit::Questions | Remit::QuestionsIn(_) => return Err(beyond_a_client()),
            },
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
            "personal" => user.ok_or_else(|| caller.credential.beyond_a_key())?.personal_space(),
            id => id.parse()?,
        };
        let app = lookup::app(ctx, id).await?;
        let seat = if let Some(user) = user { lookup::seat(ctx, id, user).await? } else { None };
        Ok(Self::new(app, caller.clone(), seat))
    }

    async fn admit_guest(&self, ctx: &Context) -> Result<()> {
        let Some(user) = self.user_id().filter(|_| self.standing.rung().is_none()) else { return Ok(()) };
        let shared = reached::has_shares(ctx, self.app.id, user);
        Box::pin(shared).await?.then_some(()).ok_or_else(|| Error::forbidden(t!(error_nothing_shared)))
    }
}

/// Proof that the caller meets `N` in one app, with any second factor that is required there.
/// Queries take the app's id from here.
pub struct Authorized<N: Need>(InApp, PhantomData<N>);

/// `app` is an id, or `personal`.
pub async fn authorize<N: Need>(ctx: &Context, caller: &Caller, app: &str) -> Result<Authorized<N>> {
    let inside = InApp::enter(ctx, caller, app).await?;
    inside.admit::<N>(N::GUESTS)?;
    inside.admit_guest(ctx).await?;
    Ok(Authorized(inside, PhantomData))
}

impl<N: Need> Authorized<N> {
    /// Opens the transaction for a change, and proves the need again under the app's lock, so that two
    /// racing changes see each other. An archived app refuses here.
    pub(in crate::service) async fn begin(self, ctx: &Context) -> Result<(Tx, Self)> {
        self.begin_relying_on(ctx, None).await
    }

    /// The same for a change that copies from another user's account, or ends their sign-ins to clients.
    pub(in crate::service) async fn begin_relying_on(self, ctx: &Context, user: Option<UserId>) -> Result<(Tx, Self)> {
        self.account().map_or(Ok(()), Account::require_writable)?;
        let scope = Scope::app(self.app.id).relying_on(user);
        let (tx, caller, found) = unrevoked::begin_in(ctx, &self.caller, self.app.id, scope).await?;
        // No one else has a seat in a personal space. Custom roles allow no change, so they are not read again.
        let seat = if found.app.personal { self.0.seat } else { found.role.map(|role| Arc::new(Seat::bare(role))) };
        let inside = InApp { owner: Some(found.owner), ..InApp::new(Arc::new(found.app), caller, seat) };
        inside.admit::<N>(N::GUESTS)?;
        if inside.standing.archived && !matches!(N::CAPABILITY, Capability::ArchiveApp | Capability::DeleteApp) {
            return Err(Error::archived());
        }
        Ok((tx, Self(inside, PhantomData)))
    }

    /// For a request that makes several changes, each of which proves it again.
    pub(in crate::service) fn again(&self) -> Self {
        Self(InApp::new(Arc::clone(&self.app), self.caller.clone(), self.seat.clone()), PhantomData)
    }

    /// A further proof for the same caller and app, if they have it.
    pub fn also<M: Need>(&self) -> Result<Authorized<M>> {
        self.0.admit::<M>(M::GUESTS && N::GUESTS)?;
        Ok(Authorized(InApp::new(Arc::clone(&self.app), self.caller.clone(), self.seat.clone()), PhantomData))
    }
}

impl<N: Need> Deref for Authorized<N> {
    type Target = InApp;

    fn deref(&self) -> &InApp {
        &self.0
    }
}
