//! The proofs. Only this module can make one, and every use case asks for one, so a forgotten check does not compile.

use std::{marker::PhantomData, ops::Deref, sync::Arc};

use chrono::{DateTime, TimeDelta, Utc};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    Context, RequestInfo,
    authenticate::{Account, Caller, Identity},
    lookup::{self, Seat},
};
use crate::{
    access::{Capability, Role, Standing},
    model::{Action, AppId, Error, Party, PartyKind, Person, Result, SessionId, UserId},
    store::{
        Event, Tx,
        entity::{app, share, user},
    },
};

const KEY_LIMITS: &str =
    "An app key can only read members, ask checks and filters, and manage resources and shares, in its own app.";
const READS_ONLY: &str = "A token that is capped at viewer only reads.";
const RECENT_SIGN_IN: TimeDelta = TimeDelta::minutes(15);

/// A user, by session or personal token.
pub struct SignedIn {
    pub(super) account: Account,
    pub(super) caller: Caller,
}

impl SignedIn {
    pub fn of(caller: &Caller) -> Result<Self> {
        let account = caller.account().ok_or_else(|| Error::forbidden(KEY_LIMITS))?;
        Ok(Self { account: account.clone(), caller: caller.clone() })
    }

    pub fn id(&self) -> UserId {
        self.account.user.id
    }

    pub fn person(&self) -> Person {
        self.account.user.person()
    }

    pub fn is_superadmin(&self) -> bool {
        self.account.is_superadmin()
    }

    /// Passes unless the installation requires a second factor and the credential has none.
    pub fn require_factor(&self) -> Result<()> {
        self.account.require_factor(false)
    }

    pub(super) fn user(&self) -> &user::Model {
        &self.account.user
    }

    /// Opens the transaction for a change to the user's own account.
    pub(super) async fn begin(&self, ctx: &Context) -> Result<Tx> {
        if self.account.is_read_only() { Err(Error::forbidden(READS_ONLY)) } else { ctx.write().await }
    }

    /// Something that the user does to their own account.
    pub(super) fn event(&self, action: Action) -> Event {
        self.caller.request.event(action, self.user().party(), self.user().party())
    }
}

/// A user in a session of their own. Credentials are changed only with this, never with a token.
pub struct InSession {
    signed_in: SignedIn,
    pub(super) session: SessionId,
}

impl InSession {
    pub fn of(caller: &Caller) -> Result<Self> {
        let signed_in = SignedIn::of(caller)?;
        let session = signed_in
            .account
            .session
            .as_ref()
            .map(|session| session.id)
            .ok_or_else(|| Error::forbidden("This needs a signed-in session. A personal token cannot do it."))?;
        Ok(Self { signed_in, session })
    }
}

impl Deref for InSession {
    type Target = SignedIn;

    fn deref(&self) -> &SignedIn {
        &self.signed_in
    }
}

pub struct Superadmin {
    pub(super) actor: Party,
    request: Arc<RequestInfo>,
    by_token: bool,
    signed_in_at: Option<DateTime<Utc>>,
}

impl Superadmin {
    pub fn of(caller: &Caller) -> Result<Self> {
        let account = caller
            .account()
            .filter(|account| account.is_superadmin())
            .ok_or_else(|| Error::forbidden("Only a superadmin can do this."))?;
        account.require_factor(false)?;
        Ok(Self {
            actor: caller.party(),
            request: Arc::clone(&caller.request),
            by_token: account.session.is_none(),
            signed_in_at: account.session.as_ref().map(|session| session.created_at),
        })
    }

    /// Whoever runs the binary holds the database and its key already.
    pub fn command_line() -> Self {
        Self {
            actor: Party::new(PartyKind::CommandLine, None, "The command line"),
            request: Arc::default(),
            by_token: false,
            signed_in_at: None,
        }
    }

    pub fn is(&self, user: UserId) -> bool {
        self.actor.id == Some(user.0)
    }

    /// A token that could make or reset a superadmin could get a session, and with it all that tokens are denied.
    pub(super) fn may_give_access(&self, as_superadmin: bool) -> Result<()> {
        let refused = || Error::forbidden("A personal token cannot make a superadmin, or change how one signs in.");
        if self.by_token && as_superadmin { Err(refused()) } else { Ok(()) }
    }

    /// Their own address, reset link or factors take a recent sign-in, or an open browser would be enough to take
    /// the account over.
    pub(super) fn may_change_sign_in(&self, user: &user::Model, now: DateTime<Utc>) -> Result<()> {
        self.may_give_access(user.is_superadmin)?;
        if self.is(user.id) && self.signed_in_at.is_none_or(|at| now - at > RECENT_SIGN_IN) {
            let minutes = RECENT_SIGN_IN.num_minutes();
            return Err(Error::forbidden(format!(
                "To change how you yourself sign in, sign in again first and do it within {minutes} minutes."
            )));
        }
        Ok(())
    }

    pub(super) fn event(&self, action: Action, target: Party) -> Event {
        self.request.event(action, self.actor.clone(), target)
    }
}

/// What a use case needs of its caller in an app.
pub trait Need: Send + Sync + 'static {
    const CAPABILITY: Capability;
    /// The app's own keys are let in too.
    const KEYS: bool = false;
    /// So are the users that a personal space has shared something with.
    const GUESTS: bool = false;
}

macro_rules! needs {
    ($($name:ident),*) => {$(
        pub struct $name;

        impl Need for $name {
            const CAPABILITY: Capability = Capability::$name;
        }
    )*};
}

needs!(
    ReadApp,
    ViewAudit,
    InviteUsers,
    ManageMembers,
    ManagePolicies,
    ManageApp,
    TransferOwnership,
    ArchiveApp,
    DeleteApp
);

pub struct ReadMembers;

impl Need for ReadMembers {
    const CAPABILITY: Capability = Capability::ReadApp;
    const KEYS: bool = true;
}

/// Checks, filters, resources and shares. Levels decide the rest.
pub struct UseResources;

impl Need for UseResources {
    const CAPABILITY: Capability = Capability::ReadApp;
    const KEYS: bool = true;
    const GUESTS: bool = true;
}

/// A caller inside one app.
pub struct InApp {
    pub(super) app: Arc<app::Model>,
    pub(super) caller: Caller,
    pub(super) seat: Option<Arc<Seat>>,
    standing: Standing,
}

pub(super) fn standing_in(app: &app::Model, seat: Option<&Seat>, superadmin: bool) -> Standing {
    // A personal space is private, from superadmins too.
    Standing {
        role: seat.map(|seat| seat.role),
        superadmin: superadmin && !app.personal,
        read_only: false,
        archived: app.archived_at.is_some(),
        personal: app.personal,
    }
}

impl Account {
    fn is_read_only(&self) -> bool {
        self.max_role == Some(Role::Viewer)
    }

    fn require_factor(&self, app_requires: bool) -> Result<()> {
        if self.second_factor || !(app_requires || self.factor_required) {
            return Ok(());
        }
        let who = if self.factor_required { "This installation" } else { "This app" };
        let advice = "Add one to your account, or sign in again with yours.";
        let error = Error::forbidden(format!("{who} requires a second factor. {advice}"));
        Err(error.with_details(|details| details.second_factor_required = true))
    }

    pub(super) fn standing_in(&self, app: &app::Model, seat: Option<&Seat>) -> Standing {
        let standing = standing_in(app, seat, self.is_superadmin());
        Standing {
            role: standing.role.map(|role| self.max_role.map_or(role, |cap| role.min(cap))),
            read_only: self.is_read_only(),
            ..standing
        }
    }
}

impl InApp {
    fn new(app: Arc<app::Model>, caller: Caller, seat: Option<Arc<Seat>>) -> Self {
        let standing = caller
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
        self.caller.account().map(|account| account.user.id)
    }

    pub(super) fn is_key(&self) -> bool {
        self.user_id().is_none()
    }

    pub(super) fn actor_name(&self) -> String {
        self.caller.party().name
    }

    pub(super) fn event(&self, action: Action, target: Party) -> Event {
        self.caller.request.event(action, self.caller.party(), target).in_app(&self.app)
    }

    fn admit(&self, capability: Capability, keys: bool, guests: bool) -> Result<()> {
        let account = match &self.caller.identity {
            Identity::AppKey(key) if keys && key.app_id == Some(self.app.id) => return Ok(()),
            Identity::AppKey(_) => return Err(Error::forbidden(KEY_LIMITS)),
            Identity::User(account) => account,
        };
        if self.standing.rung().is_none() && !(guests && self.app.personal) {
            return Err(Error::forbidden("You need to be a member of this app."));
        }
        account.require_factor(self.app.require_second_factor)?;
        if self.standing.rung().is_none() || self.standing.holds(capability) {
            Ok(())
        } else if self.standing.rung() >= Some(capability.min_role()) {
            Err(Error::forbidden(Standing::PERSONAL))
        } else {
            Err(Error::lacking(capability))
        }
    }

    async fn enter(ctx: &Context, caller: &Caller, app: &str) -> Result<Self> {
        let user = caller.account().map(|account| account.user.id);
        let id = match app {
            "personal" => user.ok_or_else(|| Error::forbidden(KEY_LIMITS))?.personal_space(),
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
            .ok_or_else(|| Error::forbidden("Nothing in this space is shared with you."))
    }

    async fn reread(&self, tx: &Tx) -> Result<Self> {
        let seat = if let Some(user) = self.user_id() { lookup::load_seat(tx, self.app.id, user).await? } else { None };
        Ok(Self::new(lookup::load_app(tx, self.app.id).await?, self.caller.clone(), seat))
    }
}

/// Proof that the caller meets `N` in one app. Queries take the app's id from here.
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
    pub(super) async fn begin(self, ctx: &Context) -> Result<(Tx, Self)> {
        if self.standing.read_only {
            return Err(Error::forbidden(READS_ONLY));
        }
        let tx = ctx.write().await?;
        let inside = self.0.reread(&tx).await?;
        inside.admit(N::CAPABILITY, N::KEYS, N::GUESTS)?;
        if inside.standing.archived && !matches!(N::CAPABILITY, Capability::ArchiveApp | Capability::DeleteApp) {
            return Err(Error::conflict(Standing::ARCHIVED));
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
