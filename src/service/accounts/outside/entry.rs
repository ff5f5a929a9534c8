//! Entering the account that a provider's answer leads to. Making or linking it, an invite and the session are one change.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    identities::{self, METHOD},
    route::{Account, Arrival, Link, Route},
    steps::Step,
};
use crate::{
    model::{
        Action, Email, Error, InField, Password, ProviderJoin, Result, SessionKind, StillNeeded, UserStatus, parse_name,
    },
    service::{
        Context, RequestInfo,
        accounts::{
            address_change, codes, handover, invite_acceptance,
            passwords::{self, Code},
            required,
            sessions::{self, Basis, Started},
            setup,
        },
        gate::proofs::OwnSession,
        teams::apps,
    },
    store::{
        Scope, Tx,
        entity::{NO_PASSWORD, invite, joined_identity, user},
        insert_all, rows,
    },
    text::t,
    upstream::Visitor,
};

/// What the visitor shows beside the provider's word.
#[derive(Clone, Copy, Default)]
pub struct Shown<'a> {
    pub session: Option<&'a OwnSession>,
    pub password: Option<&'a str>,
    pub code: Option<&'a str>,
    /// They have read what a handover removes.
    pub takes_over: bool,
}

pub struct Entered {
    pub started: Started,
    pub destination: String,
}

/// An open transaction in which all that the route needs has been shown.
struct Proven {
    tx: Tx,
    with_code: bool,
    changes_hands: bool,
}

async fn prove(
    ctx: &Context,
    request: &RequestInfo,
    route: &Route,
    arrival: &Arrival,
    shown: Shown<'_>,
) -> Result<Proven> {
    let (app, plain) = (route.invited_to(), |tx| Proven { tx, with_code: false, changes_hands: false });
    let Some(user) = route.user() else {
        return ctx.write(Scope::bookkeeping().and_apps(app).and_apps(route.provider.join_app_id)).await.map(plain);
    };
    match route.needs(ctx, arrival, shown.session).await? {
        Some(StillNeeded::ConsentToHandover) if shown.takes_over => {
            Ok(Proven { changes_hands: true, ..plain(ctx.write(handover::scope()).await?) })
        }
        Some(StillNeeded::Proof | StillNeeded::ConsentToHandover) => {
            let password = Password::presented(shown.password.unwrap_or_default()).in_field("password")?;
            let proven = passwords::verify(ctx, request, &user.email, password, Code::Given(shown.code), app).await;
            let proven = proven.map_err(|error| passwords::about_field(error, "password"))?;
            let with_code = matches!(proven.basis, Basis::Shown(method) if method.has_second_factor());
            if proven.user.id == user.id {
                Ok(Proven { with_code, ..plain(proven.tx) })
            } else {
                Err(changed_meanwhile())
            }
        }
        needs @ (None | Some(StillNeeded::Code | StillNeeded::Consent)) => {
            let tx = ctx.write(Scope::user(user.id).and_apps(app)).await?;
            if let Some(session) =
                shown.session.filter(|session| session.id() == user.id && needs == Some(StillNeeded::Consent))
            {
                sessions::require_live(&tx, session).await?;
            }
            let user = rows::users::by_id(&tx, user.id).await?;
            let (tx, with_code) = codes::demand(ctx, tx, request, &user, shown.code).await?;
            Ok(Proven { with_code, ..plain(tx) })
        }
    }
}

pub fn changed_meanwhile() -> Error {
    Error::conflict(t!(outside_changed_meanwhile))
}

/// `known` is the arrival's route as it was read before. `step` is where the arrival has waited, if it has.
pub async fn enter(
    ctx: &Arc<Context>,
    request: &RequestInfo,
    arrival: Arrival,
    known: Route,
    shown: Shown<'_>,
    step: Option<Step>,
) -> Result<Entered> {
    if let Some(app) = known.invited_to() {
        invite_acceptance::make_way(ctx, app, known.user().map(|user| user.id)).await?;
    }
    let (mut tx, route, with_code) = loop {
        let Proven { tx, with_code, changes_hands } = Box::pin(prove(ctx, request, &known, &arrival, shown)).await?;
        tx.lock_names(&[&identities::name_of(&arrival.visitor), &address_change::name_of(&known.email)]).await?;
        let route = Some(Route::of(ctx, &tx, &arrival).await?)
            .filter(|route| route.is_like(&known))
            .ok_or_else(changed_meanwhile)?;
        let Some(user) = route.user().filter(|_| changes_hands).cloned() else { break (tx, route, with_code) };
        if let Some((tx, user)) = Box::pin(handover::change_hands(ctx, tx, request, user, NO_PASSWORD, METHOD)).await? {
            break (tx, Route { account: Account::Namesake(user), ..route }, with_code);
        }
    };
    if let Some(step) = step {
        step.spend(&tx).await?;
    }
    let mut user = Box::pin(settle(ctx, &mut tx, request, &route, &arrival)).await?;
    if let Some(Link::Invite(token)) = &arrival.link {
        (user, _) = Box::pin(invite_acceptance::seat(ctx, &mut tx, request, token, user)).await?;
    }
    // The provider works for them again.
    if user.excused_from_provider && required::binds(&route.provider, &user.email) {
        let event = request.event(Action::UserUpdated, user.party(), user.party());
        tx.record(event.changed("excused_from_provider", true, false));
        user = rows::users::save(&mut tx, user::Model { excused_from_provider: false, ..user }).await?;
    }
    let home = if let Some(app) = route.invited_to() { apps::way_in(ctx, app).await } else { "/".into() };
    let basis =
        Basis::Provider { name: route.provider.name, with_code, authenticated_at: arrival.visitor.authenticated_at };
    let started = sessions::start(ctx, tx, request, user, SessionKind::Browser, basis).await?;
    Ok(Entered { started, destination: arrival.next.unwrap_or(home) })
}

/// Gives the account, with the identity linked to it.
async fn settle(
    ctx: &Context,
    tx: &mut Tx,
    request: &RequestInfo,
    route: &Route,
    arrival: &Arrival,
) -> Result<user::Model> {
    let (provider, visitor) = (&route.provider, &arrival.visitor);
    let user = match &route.account {
        Account::Linked(user, identity) => {
            return identities::note_use(tx, *identity, visitor).await.map(|()| user.clone());
        }
        Account::Namesake(user) if user.status() == UserStatus::SetupPending => {
            setup::finish(tx, request, user.clone(), NO_PASSWORD.into()).await?
        }
        Account::Namesake(user) => return identities::add(ctx, tx, request, user.clone(), provider, visitor).await,
        Account::New => create(ctx, tx, request, route, visitor).await?,
    };
    identities::insert(tx, request, &user, provider, visitor).await.map(|()| user)
}

async fn create(
    ctx: &Context,
    tx: &mut Tx,
    request: &RequestInfo,
    route: &Route,
    visitor: &Visitor,
) -> Result<user::Model> {
    let name =
        parse_name(visitor.name.as_deref().or(route.email.split('@').next()).unwrap_or_default()).in_field("name")?;
    let user =
        rows::users::new_user(Email::parse(&route.email).in_field("email")?, name, Some(NO_PASSWORD.into()), tx.now());
    let user = user::Model { email_verified: true, ..user };
    rows::users::insert(tx, std::slice::from_ref(&user)).await?;
    tx.record(request.event(Action::UserCreated, user.party(), user.party()).set("provider", &route.provider.name));
    join(ctx, tx, request, route, visitor, &user).await.map(|()| user)
}

/// Once for each identity, so that deleting the account and signing in again does not undo a removal.
async fn join(
    ctx: &Context,
    tx: &mut Tx,
    request: &RequestInfo,
    route: &Route,
    visitor: &Visitor,
    user: &user::Model,
) -> Result<()> {
    let Some(ProviderJoin { app_id, role }) = route.provider.join() else { return Ok(()) };
    let Some(app) = rows::apps::find(tx, app_id).await?.filter(|app| app.archived_at.is_none()) else { return Ok(()) };
    let hash = ctx.keyring.sign("joined", &identities::name_of(visitor)).to_vec();
    if joined_identity::Entity::find_by_id((app_id, hash.clone())).one(&**tx).await?.is_some() {
        return Ok(());
    }
    insert_all(tx, [joined_identity::Model { app_id, hash }]).await?;
    // An invite to the same app says more, also before its link is opened.
    let invites = rows::invites::pending_to(app_id, &user.email);
    let is_invited = invites.filter(invite::Column::ExpiresAt.gt(tx.now())).one(&**tx).await?.is_some();
    if route.invited_to() != Some(app_id) && !is_invited {
        rows::members::insert(tx, app_id, user, role, &[], None).await?;
        tx.record(
            request.event(Action::MemberAdded, route.provider.party(), user.party()).in_app(&app).set("role", role),
        );
    }
    Ok(())
}
