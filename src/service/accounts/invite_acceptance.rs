//! Accepting an invite. The link proves the invite, and a mailed one the mailbox, but never a verified account.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    address_change, handover,
    passwords::{self, Proven},
    sessions::{self, Basis, Started},
    setup, verification,
};
use crate::{
    crypto::Digest,
    model::{
        AcceptInvite, Action, AppId, Delivery, Email, Error, ErrorCode, InField, InvitePreview, InviteStatus, Result,
        SessionKind, SignInMethod, UserId, UserStatus, WayIn, both, parse_name,
    },
    service::{
        Context, RequestInfo, chores,
        gate::{proofs::OwnSession, wait_for_chores},
    },
    store::{
        Db, Scope, Tx,
        entity::{app, invite, user},
        rows,
    },
    text::t,
};

/// Stored in the audit log.
const METHOD: &str = "mailed invite";

pub(super) async fn find(ctx: &Context, db: &Db, token: &str) -> Result<(invite::Model, app::Model)> {
    let invalid = |why: &str| Error::new(ErrorCode::InviteInvalid, why);
    let invite = invite::Entity::find().filter(invite::Column::TokenHash.eq(Digest::of(token))).one(db).await?;
    let invite = invite.ok_or_else(|| invalid(t!(error_accept_unknown)))?;
    let app = rows::apps::find(db, invite.app_id).await?.ok_or_else(|| invalid(t!(error_accept_unknown)))?;
    match rows::invites::status_at(&invite, ctx.clock.now()) {
        InviteStatus::Pending if chores::is_being_revoked(db, &invite, ctx.clock.now()).await? => {
            return Err(invalid(t!(error_accept_revoked)));
        }
        InviteStatus::Pending => {}
        InviteStatus::Accepted => return Err(invalid(t!(error_accept_accepted))),
        InviteStatus::Revoked => return Err(invalid(t!(error_accept_revoked))),
        InviteStatus::Expired => return Err(Error::new(ErrorCode::InviteExpired, t!(error_accept_expired))),
    }
    if app.archived_at.is_some() { Err(Error::archived()) } else { Ok((invite, app)) }
}

fn way_in(invite: &invite::Model, user: Option<&user::Model>) -> WayIn {
    let Some(user) = user else { return WayIn::NewAccount };
    match (user.status(), invite.delivery) {
        (UserStatus::SetupPending, Delivery::Email) => WayIn::FirstPassword,
        (UserStatus::SetupPending, Delivery::Link) => WayIn::SetupLinkFirst,
        (UserStatus::Active, Delivery::Email) if !user.email_verified => WayIn::HolderOrTakeover,
        (UserStatus::Active | UserStatus::Disabled, _) => WayIn::Holder,
    }
}

pub async fn preview(ctx: &Context, token: &str) -> Result<InvitePreview> {
    let db = ctx.store.read();
    let (invite, app) = find(ctx, db, token).await?;
    let user = rows::users::by_email(db, &invite.email).await?;
    let way_in = way_in(&invite, user.as_ref());
    // Only the mailbox's owner may learn from the length that this is a superadmin.
    let superadmin = invite.delivery == Delivery::Email && user.is_some_and(|user| user.is_superadmin);
    Ok(InvitePreview {
        app_id: app.id,
        app_name: app.name.clone(),
        inviter: rows::users::by_ids(db, Vec::from_iter(invite.invited_by))
            .await?
            .into_values()
            .next()
            .map(|inviter| inviter.name),
        way_in,
        expires_at: invite.expires_at,
        password_min_length: ctx.config.password_min_length(superadmin),
        email: invite.email,
        name: invite.name,
        role: invite.role,
    })
}

/// Makes or claims the account if need be, makes the membership and signs in, all or nothing.
pub async fn accept(
    ctx: &Arc<Context>,
    request: &RequestInfo,
    session: Option<&OwnSession>,
    input: AcceptInvite,
    kind: SessionKind,
) -> Result<(Started, AppId)> {
    let Proven { mut tx, user, basis } = Box::pin(enter_account(ctx, request, session, &input)).await?;
    let (user, app) = seat(ctx, &mut tx, request, &input.token, user).await?;
    Ok((sessions::start(ctx, tx, request, user, kind, basis).await?, app))
}

/// Before the transaction that calls `seat`.
pub(super) async fn make_way(ctx: &Context, app: AppId, user: Option<UserId>) -> Result<()> {
    if let Some(user) = user {
        Box::pin(chores::end_if_lapsed(ctx, app, user)).await?;
    }
    wait_for_chores(ctx, app).await
}

/// For the proven holder of the invited address's account, in a transaction that holds the app.
pub(super) async fn seat(
    ctx: &Context,
    tx: &mut Tx,
    request: &RequestInfo,
    token: &str,
    mut user: user::Model,
) -> Result<(user::Model, AppId)> {
    let (invite, app) = find(ctx, tx, token).await?;
    if rows::chores::hold(tx, app.id).await? {
        return Err(Error::unavailable(t!(error_app_busy)));
    }
    chores::require_none_lapsed(tx, app.id, user.id).await?;
    rows::members::insert(tx, app.id, &user, invite.role, &invite.custom_roles.0, None).await?;
    let groups = rows::groups::by_ids(tx, app.id, invite.group_ids.0.iter().copied().collect()).await?;
    rows::groups::join(tx, app.id, user.id, groups.into_keys().collect()).await?;
    rows::invites::close(tx, &[invite.id], InviteStatus::Accepted).await?;
    if invite.delivery == Delivery::Email && !user.email_verified {
        user = verification::confirm(tx, request, user, METHOD).await?;
    }
    tx.record(request.event(Action::InviteAccepted, user.party(), user.party()).in_app(&app).set("role", invite.role));
    Ok((user, app.id))
}

async fn enter_account(
    ctx: &Arc<Context>,
    request: &RequestInfo,
    session: Option<&OwnSession>,
    input: &AcceptInvite,
) -> Result<Proven> {
    let (invite, _) = find(ctx, ctx.store.read(), &input.token).await?;
    let user = rows::users::by_email(ctx.store.read(), &invite.email).await?;
    make_way(ctx, invite.app_id, user.as_ref().map(|user| user.id)).await?;
    let (way, password) = (way_in(&invite, user.as_ref()), input.password.as_deref());
    let new_password = passwords::replacement(password, input.new_password.as_deref())?;
    if new_password.is_some() && way != WayIn::HolderOrTakeover {
        return Err(Error::invalid("new_password", t!(error_accept_no_takeover)));
    }
    let Some(user) = user else { return create_account(ctx, request, &invite, input).await };
    let (user, tx) = match (way, new_password) {
        (_, Some(new_password)) => {
            let hash = passwords::hash_new(ctx, "new_password", new_password, user.is_superadmin).await?;
            loop {
                let (tx, user) = lock_account(ctx, handover::scope(), &input.token, &user, way).await?;
                if let Some((tx, user)) = handover::change_hands(ctx, tx, request, user, &hash, METHOD).await? {
                    break (user, tx);
                }
            }
        }
        (WayIn::FirstPassword, None) => {
            let hash = passwords::hash_new(ctx, "password", password.unwrap_or_default(), user.is_superadmin).await?;
            let scope = Scope::user(user.id).and_apps([invite.app_id]);
            let (mut tx, user) = lock_account(ctx, scope, &input.token, &user, way).await?;
            (setup::finish(&mut tx, request, user, hash).await?, tx)
        }
        (WayIn::SetupLinkFirst, None) => {
            return Err(Error::new(ErrorCode::InvalidCredentials, t!(error_accept_setup_first)));
        }
        (_, None) => {
            let shown = (password, input.code.as_deref());
            let proven = passwords::prove_holder(ctx, request, session, &user, shown, Some(invite.app_id)).await;
            return if way == WayIn::HolderOrTakeover { proven.map_err(passwords::offering_takeover) } else { proven };
        }
    };
    Ok(Proven { tx, user, basis: Basis::Shown(SignInMethod::Password) })
}

/// The account may have been set up, verified or disabled while the new password was hashed.
async fn lock_account(
    ctx: &Context,
    scope: Scope,
    token: &str,
    known: &user::Model,
    way: WayIn,
) -> Result<(Tx, user::Model)> {
    let tx = ctx.write(scope).await?;
    let (invite, _) = find(ctx, &tx, token).await?;
    let user = rows::users::by_email(&tx, &invite.email).await?;
    let user = user.filter(|user| user.id == known.id && way_in(&invite, Some(user)) == way);
    Ok((tx, user.ok_or_else(|| Error::conflict(t!(error_accept_account_changed)))?))
}

async fn create_account(
    ctx: &Context,
    request: &RequestInfo,
    invite: &invite::Model,
    input: &AcceptInvite,
) -> Result<Proven> {
    let fallback = invite.name.as_deref().or(invite.email.split('@').next());
    let name = parse_name(input.name.as_deref().or(fallback).unwrap_or_default()).in_field("name");
    let (name, password) =
        both(name, passwords::check_new(ctx, "password", input.password.as_deref().unwrap_or_default(), false))?;
    let hash = ctx.hasher.hash(password).await?;
    let mut tx = ctx.write(Scope::app(invite.app_id)).await?;
    find(ctx, &tx, &input.token).await?;
    address_change::lock(&tx, &invite.email).await?;
    if rows::users::by_email(&tx, &invite.email).await?.is_some() {
        return Err(Error::conflict(t!(error_accept_account_just_made)));
    }
    let user = user::Model {
        email_verified: invite.delivery == Delivery::Email,
        ..rows::users::new_user(Email::parse(&invite.email).in_field("email")?, name, Some(hash), tx.now())
    };
    rows::users::insert(&tx, std::slice::from_ref(&user)).await?;
    tx.record(request.event(Action::UserCreated, user.party(), user.party()));
    Ok(Proven { tx, user, basis: Basis::Shown(SignInMethod::Password) })
}
